using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization.Tests.Mip;

namespace FpsoLayout.Optimization.Tests;

/// <summary>The solver on plants that are known to have a layout. FPSO_TEST_SEEDS raises their number.</summary>
public class PlantedPlantTests
{
    [Fact]
    public void Solve_TinyPlants_IsNeverDearerThanThePlantedLayout() => Trials.ForSeeds(6, seed =>
    {
        PlantedPlant planted = PlantedPlants.Tiny(seed);

        SolveResult result = PlantSolver.Solve(planted.Project, Trials.Steps(seed, 100));

        AssertNoDearer(planted, result);
    });

    [Fact]
    public void Solve_LargerPlants_IsNeverDearerThanThePlantedLayout() => Trials.ForSeeds(3, seed =>
    {
        PlantedPlant planted = PlantedPlants.Of(seed, items: 8 + (seed % 8), modules: 2 + (seed % 3));

        SolveResult result = PlantSolver.Solve(planted.Project, Trials.Steps(seed, 100));

        AssertNoDearer(planted, result);
    });

    [Fact]
    public void Solve_TinyShipsWithTheMipEngine_IsNeverDearerThanThePlantedLayout() => Trials.ForSeeds(2, seed =>
    {
        PlantedPlant planted = PlantedPlants.TinyShip(seed);

        SolveResult result = PlantSolver.Solve(planted.Project, Trials.Steps(seed, 1) with { Engine = Engine.Mip });

        AssertNoDearer(planted, result);
    });

    /// <summary>Many have nothing to spare anywhere, so a few steps may not find their layout.</summary>
    [Fact]
    public void Solve_LargerShips_NeverCallsOneImpossible() => Trials.ForSeeds(2, seed =>
    {
        PlantedPlant planted = PlantedPlants.Ship(seed, items: 8 + (seed % 8), modules: 2 + (seed % 3));

        SolveResult result = PlantSolver.Solve(planted.Project, Trials.Steps(seed, 10));

        Assert.True(result.Outcome != Outcome.Impossible, string.Join(' ', result.Reasons));
        Assert.All(
            result.Layout?.Searches.Where(search => search.Stage == Stage.Plant) ?? [],
            search => Assert.InRange(search.LowerBound, 0, planted.Objective + Trials.Gap(planted.Objective)));
    });

    [Fact]
    public void Solve_LayoutValidOnlyByTheTolerance_FindsOne() => Trials.ForSeeds(8, seed =>
    {
        PlantedPlant planted = PlantedPlants.ShortByAHair(seed);

        SolveResult result = PlantSolver.Solve(planted.Project, Trials.Steps(seed, 20));

        Trials.Accepted(planted.Project, result);
    });

    [Fact]
    public void Solve_HardlyAnyStepsFromThePlantedLayout_KeepsItOrBetter() => Trials.ForSeeds(20, seed =>
    {
        PlantedPlant planted = PlantedPlants.Of(seed, items: 2 + (seed % 12), modules: 1 + (seed % 4));
        SolveSettings settings = Trials.Steps(seed, 1) with { Start = planted.Layout };

        AssertNoDearer(planted, PlantSolver.Solve(planted.Project, settings));
    });

    private static void AssertNoDearer(PlantedPlant planted, SolveResult result) => Assert.InRange(
        Trials.Accepted(planted.Project, result).Objective!.Value,
        0,
        planted.Objective + Trials.Gap(planted.Objective));
}
