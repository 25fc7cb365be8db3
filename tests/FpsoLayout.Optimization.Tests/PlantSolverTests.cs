using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Files;

namespace FpsoLayout.Optimization.Tests;

public class PlantSolverTests
{
    [Fact]
    public void Solve_M10_ProvesTheKnownOptimum()
    {
        Layout layout = PlantSolver.Solve(Samples.M10, Samples.ToProof).Layout!;

        Assert.True(layout.IsOptimal);
        Assert.Equal(229_719.6, layout.Cost!.Total, 0.05);
    }

    [Theory]
    [InlineData(0, 614_623.3)]
    [InlineData(0.25, 566_966.0)]
    [InlineData(0.5, 515_106.5)]
    [InlineData(0.75, 454_269.1)]
    [InlineData(1, 386_031.9)]
    public void Solve_P75_ProvesTheKnownOptimum(double alpha, double optimum)
    {
        Project project = Samples.P75;
        project = project with { Hull = project.Hull! with { Alpha = alpha } };
        Layout layout = PlantSolver.Solve(project, Samples.ToProof).Layout!;

        Assert.True(layout.IsOptimal);
        Assert.Equal(optimum, layout.Searches.Single().Objective, 0.1);
    }

    [Fact]
    public void Solve_StoppedEarly_HasABoundBelowTheOptimumAndClaimsNoProof()
    {
        SearchRecord search = PlantSolver.Solve(Samples.M10, Samples.Steps(25)).Layout!.Searches.Single();

        Assert.False(search.IsOptimal);
        Assert.InRange(229_719.6, search.LowerBound, search.Objective + 0.05);
    }

    [Fact]
    public void Solve_OneThreadAndAnIterationLimit_RepeatsExactly()
    {
        Project project = SyntheticPlant.Module(18, seed: 2, fill: 0.5);
        string Run(int seed) => LayoutJson.ToText(
            PlantSolver.Solve(project, Samples.Steps(150) with { Seed = seed }).Layout! with { Searches = [] });

        Assert.Equal(Run(7), Run(7));
        Assert.NotEqual(Run(7), Run(8));
    }

    [Fact]
    public void Solve_CancelledAtTheFirstLayout_ReturnsIt()
    {
        using var cancellation = new CancellationTokenSource();
        SolveResult result = PlantSolver.Solve(
            SyntheticPlant.Module(30, seed: 1, fill: 0.5),
                Samples.ToProof, new CancelAtFirst(cancellation), cancellation.Token);

        Assert.Equal(Outcome.Solved, result.Outcome);
        Assert.False(result.Layout!.IsOptimal);
    }

    /// <summary>Each bar lies above the worst of eight seeds, and below what the first layout costs.</summary>
    [Theory]
    [InlineData(30, 0.95, 750_000)]
    [InlineData(100, 0.6, 1_600_000)]
    public void Solve_TightOrLargeModule_StaysUnderItsKnownCost(int count, double fill, double bar)
    {
        Project project = SyntheticPlant.Module(count, seed: 1, fill);

        Assert.InRange(PlantSolver.Solve(project, Samples.Steps(800)).Layout!.Cost!.Total, 0, bar);
    }

    [Fact]
    public void Solve_ItemsThatTileTheDeckExactly_FindsTheTiling()
    {
        // With a metre between them, these make a pinwheel of 10 by 10 m round the small one.
        Project project = Samples.Plant(
            Samples.Item("A", 6, 3),
            Samples.Item("B", 6, 3),
            Samples.Item("C", 6, 3),
            Samples.Item("D", 6, 3),
            Samples.Item("E", 2, 2));
        project = project with { Modules = [project.Modules[0] with { MaxDecks = 1, MaxLength = 10 }] };

        Assert.Equal(10, PlantSolver.Solve(project, Samples.ToProof).Layout!.Modules[0].Length, 1e-9);
    }

    [Fact]
    public void Solve_CheapestPartitionDoesNotFit_ShiftsAnItem()
    {
        // The two have room by area, but a safety distance keeps them from sharing a module.
        Project project = Samples.Plant(
            Samples.Item("A", 4, 4, "M1"), Samples.Item("B", 4, 4, null), Samples.Item("C", 1, 1, "M2")) with
        {
            Pipes = [new Pipe("L", "A", "B", 100)],
            Rules = [new MinDistanceRule(8) { Items = ["A", "B"] }],
        };

        Assert.Equal("M2", PlantSolver.Solve(project, Samples.ToProof).Layout!.Equipment[1].Module);
    }

    private sealed class CancelAtFirst(CancellationTokenSource cancellation) : IProgress<SearchProgress>
    {
        public void Report(SearchProgress value)
        {
            if (value.Best is not null)
            {
                cancellation.Cancel();
            }
        }
    }
}
