using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Equipment.Bounds;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Searching;
using FpsoLayout.Optimization.Stages;
using FpsoLayout.Optimization.Tests.Mip;

namespace FpsoLayout.Optimization.Tests.Equipment;

public class EquipmentSearchTests
{
    private static readonly SolveSettings NoTime = new() { TimeLimit = TimeSpan.Zero };

    [Fact]
    public void Solve_400ItemsAndNoTime_StillGivesALayout() =>
        Assert.Equal(Outcome.Solved, PlantSolver.Solve(SyntheticPlant.Module(400, seed: 1, fill: 0.6), NoTime).Outcome);

    [Fact]
    public void Solve_SquaresThatFillTheDeckAndNoTime_PacksThem()
    {
        Project project = Samples.Plant(
            [.. Enumerable.Range(1, 100).Select(number => Samples.Item($"E-{number}", 1, 1))]);
        project = project with
        {
            Clearance = new Clearance(0, 0),
            Modules = [project.Modules[0] with { MaxDecks = 1, MaxLength = 10 }],
        };

        Assert.Equal(100, PlantSolver.Solve(project, NoTime).Layout!.Cost!.Total, 1e-9);
    }

    [Theory]
    [InlineData(0.0000, 6)]
    [InlineData(0.0025, 6)]
    [InlineData(0.0100, 10)]
    public void Solve_TwoItemsAHairTooWideToStandAbreast_UsesTheToleranceOnlyWhereItSuffices(double over, double length)
    {
        Project project = Samples.Plant(Samples.Item("A", 6, 4.5 + over), Samples.Item("B", 6, 4.5));
        project = project with { Modules = [project.Modules[0] with { MaxDecks = 1 }] };

        Layout layout = PlantSolver.Solve(project, Samples.ToProof).Layout!;

        Assert.True(layout.IsOptimal);
        Assert.Equal(length, layout.Modules[0].Length, 0.011);
    }

    [Fact]
    public void Solve_HeightIsFreeAndOneDeckIsAsShort_StaysOnTheLowestUnmirrored()
    {
        Project project = Samples.Plant(Samples.Item("A", 9, 3), Samples.Item("B", 2, 2), Samples.Item("C", 2, 2));

        project = project with { Rules = [new ForeAftRule { Items = ["A"] }] };
        Layout layout = PlantSolver.Solve(project, Samples.ToProof).Layout!;

        Assert.All(
            layout.Equipment,
            item => Assert.Equal((0, false), (item.Position!.Deck, item.Position.Orientation.Mirrored)));
    }

    [Fact]
    public void ClusterBound_AnyModule_IsNoMoreThanTheOptimum()
    {
        (Project Module, double Optimum)[] solved =
        [
            .. from seed in RandomProjects.Seeds(60)
               let project = seed % 6 == 0 ? SyntheticPlant.Module(5, seed, fill: 0.25) : RandomProjects.Module(seed)
               let module = ModuleProject.Of(project, project.Modules[0].Id, project.Equipment.Select(item => item.Id))
               let best = EquipmentSearch.Solve(module, null, Trials.Unlimited()).Best
               where best is not null
               select (module, Judge.Check(module, best).Objective!.Value),
        ];

        Assert.NotEmpty(solved);
        Assert.All(
            solved, each => Assert.InRange(Bound(each.Module), double.NegativeInfinity, each.Optimum * (1 + 1e-4)));
    }

    [Fact]
    public void ClusterBound_PipedModule_IsOverHalfOfWhatTheSearchFinds()
    {
        Project module = SyntheticPlant.Module(14, seed: 1, fill: 0.4);
        double found = PlantSolver.Solve(module, Samples.Steps(100)).Layout!.Cost!.Total;

        Assert.InRange(Bound(module, steps: 4000), found / 2, found);
    }

    [Fact]
    public void Checked_BoundAboveTheJudgesCost_IsAnErrorAndNoProof()
    {
        Project project = Samples.Plant(Samples.Item("A", 4, 3));
        Layout layout = PlantSolver.Solve(project, Samples.ToProof).Layout!;

        Assert.Equal(30, BoundCheck.Checked(30 + 1e-9, 30, project, layout));
        Assert.Throws<InvalidOperationException>(() => BoundCheck.Checked(30.1, 30, project, layout));
    }

    [SkippableTheory]
    [InlineData("urea", 117_431.0)]
    [InlineData("strip-16", 400)]
    public void Solve_PublishedCase_ProvesItsOptimum(string name, double optimum)
    {
        Project project = Trials.Read(Repository.Shared($"cases/literature/{name}.json"));

        Layout layout = PlantSolver.Solve(project, Samples.Steps(20_000)).Layout!;

        Assert.True(layout.IsOptimal);
        Assert.Equal(optimum, layout.Cost!.Total, 0.05);
    }

    private static double Bound(Project module, long steps = 2000) => ClusterBound.Of(
        new FramedProblems(module, Surroundings.None, Grid.Tolerance),
            double.PositiveInfinity,
            new SearchRun(null, steps, default));
}
