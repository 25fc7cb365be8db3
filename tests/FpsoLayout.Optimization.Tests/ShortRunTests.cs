using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Searching;
using FpsoLayout.Optimization.Stages;

namespace FpsoLayout.Optimization.Tests;

/// <summary>What a few steps must bring. Each bar is about a tenth above the usual result.</summary>
public class ShortRunTests
{
    [Theory]
    [InlineData(40, 300, 490_000)]
    [InlineData(100, 300, 1_520_000)]
    [InlineData(400, 600, 6_100_000)]
    public void Solve_LargeModuleInFewSteps_IsCheap(int items, long steps, double most)
    {
        Project project = SyntheticPlant.Module(items, seed: 21, fill: 0.6);

        Assert.InRange(Solve(project, steps), 0, most);
    }

    [Fact]
    public void Solve_LargeModuleWithPricedDecks_CostsNoMoreThanWithFreeOnesPlusTheirPrice()
    {
        const double PerDeck = 1000;
        Project free = SyntheticPlant.Module(200, seed: 23, fill: 0.6);
        Project priced = free with { Costs = free.Costs with { PerDeck = PerDeck } };

        Assert.InRange(Solve(priced, 2000), 0, (1.03 * Solve(free, 2000)) + (PerDeck * free.Modules[0].MaxDecks));
    }

    [Fact]
    public void Solve_LargePlantInFewSteps_KeepsItsTrainsTogether()
    {
        Project one = SyntheticPlant.Module(480, seed: 22, fill: 0.6);
        Module Home(int number) => one.Modules[0] with { Id = $"M-{number}", MaxLength = 35, MaxWeight = 450 };
        Project plant = one with
        {
            Hull = new Hull(6, 1),
            Modules = [.. Enumerable.Range(1, 40).Select(Home)],
            Equipment = [.. one.Equipment.Select(item => item with { Module = null }).OrderBy(item => item.Weight)],
        };

        Assert.InRange(Solve(plant, steps: 150), 0, 3_400_000);
    }

    [Fact]
    public void Solve_ShipWithNoTimeAtAll_StillHasALayout() => Assert.All(RandomProjects.Seeds(5), seed =>
    {
        Project ship = RandomProjects.PlantedShip(seed, itemCount: 30, moduleCount: 6).Project;

        SolveResult result = PlantSolver.Solve(ship, new SolveSettings { TimeLimit = TimeSpan.Zero, Threads = 1 });

        Assert.True(result.Layout is not null, string.Join(" ", result.Reasons));
    });

    [Fact]
    public void Next_ShareOfARun_EndsThereAndCountsItsStepsForTheRun()
    {
        var run = new SearchRun(null, 1000, CancellationToken.None);
        run.Step(200);

        SearchRun next = run.Next(0.5);

        Assert.True(next.Step(399));
        Assert.False(next.Step(2));
        Assert.Equal(399, run.NominalStepsLeft);
    }

    [Fact]
    public void LateSaving_TwoSearches_IsWhatTheirLastHalvesSavedTogether() => Assert.Equal(
        0.1,
        SearchHistory.LateSaving([[(0, 900), (4, 600), (6, 550), (10, 500)], [(10, 400), (30, 400)]])!.Value,
        1e-12);

    private static double Solve(Project project, long steps)
    {
        var settings = new SolveSettings { TimeLimit = null, IterationLimit = steps, Threads = 1 };
        return Judge.Check(project, PlantSolver.Solve(project, settings).Layout!).Cost!.Total;
    }
}
