using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Stages;

namespace FpsoLayout.Optimization.Tests;

public class RestartTests
{
    private static readonly Project Module = SyntheticPlant.Module(6, seed: 3, fill: 0.3);

    [Fact]
    public void Solve_FromAnyMirrorImageOfTheOptimum_KeepsIt()
    {
        Layout optimum = PlantSolver.Solve(Module, Samples.ToProof).Layout! with { Searches = [] };

        Assert.All(ModuleImages.Of(optimum), image => Assert.Equal(
            image.Equipment, PlantSolver.Solve(Module, Samples.ToProof with { Start = image }).Layout!.Equipment));
    }

    [Fact]
    public void Solve_AfterAnItemGrewALittle_DoesNotFlipTheModule()
    {
        static Item Grown(Item item) => item with { Length = item.Length + 0.02, Width = item.Width + 0.02 };
        Project grown = Module with { Equipment = [Grown(Module.Equipment[0]), .. Module.Equipment.Skip(1)] };

        Assert.All(ModuleImages.Of(PlantSolver.Solve(Module, Samples.ToProof).Layout!), image =>
        {
            Layout after = PlantSolver.Solve(grown, Samples.ToProof with { Start = image }).Layout!;
            Assert.All(after.Equipment.Zip(image.Equipment, (now, was) => (now.Position!, was.Position!)), moved =>
                Assert.InRange(
                    Math.Abs(moved.Item1.X - moved.Item2.X) + Math.Abs(moved.Item1.Y - moved.Item2.Y), 0, 0.1));
        });
    }

    [Fact]
    public void Solve_OneOfTwoSeparateModulesChanged_SearchesOnlyThat()
    {
        Project Plant(double length) =>
            Samples.Plant(
                Samples.Item("A", 4, 3, "M1"), Samples.Item("B", 5, 3, "M1"), Samples.Item("C", length, 3, "M2"));
        Layout before = PlantSolver.Solve(Plant(4), Samples.ToProof).Layout!;

        Layout after = PlantSolver.Solve(Plant(11), Samples.ToProof with { Start = before }).Layout!;

        Assert.Equal([false, true], after.Searches.Select(search => search.Seconds > 0));
        Assert.True(after.IsOptimal);
    }

    [Fact]
    public void Solve_StartWasEditedByHand_DoesNotInheritItsProof()
    {
        Layout optimum = PlantSolver.Solve(Module, Samples.ToProof).Layout!;
        Layout longer = optimum with
        {
            Modules = [optimum.Modules[0] with { Length = optimum.Modules[0].Length + 0.1 }],
        };

        Assert.Equal(
            optimum.Cost!.Total,
            PlantSolver.Solve(Module, Samples.ToProof with { Start = longer }).Layout!.Cost!.Total,
            1e-3);
    }

    [Fact]
    public void OfModule_ThreeAskedFor_AreValidDifferentAndInOrder()
    {
        Layout[] layouts =
            [.. Alternatives.OfModule(Module, "M-01", 3, Samples.ToProof).Select(result => result.Layout!)];

        Assert.Equal([true, false, false], layouts.Select(layout => layout.IsOptimal));
        Assert.All(layouts, layout => Assert.True(Judge.Check(Module, layout).IsValid));
        Assert.Equal(layouts.OrderBy(layout => layout.Cost!.Total), layouts);
        Assert.Equal(3, Variations.Distinct(Module, [.. layouts, .. ModuleImages.Of(layouts[1])]).Count());
    }

    [Fact]
    public void OfModule_HeavyVessels_AreRearrangedRatherThanLifted()
    {
        IReadOnlyList<SolveResult> results = Alternatives.OfModule(Samples.M10, "M-10", 2, Samples.Steps(100));
        double[] totals = [.. results.Select(result => result.Layout!.Cost!.Total)];

        Assert.InRange(totals[1], totals[0], 1.15 * totals[0]);
    }

    [Fact]
    public void ByAlpha_MoreWeightOnPipe_TradesAreaForIt()
    {
        IReadOnlyList<SolveResult> results = Alternatives.ByAlpha(Samples.P75, [0.25, 0.75], Samples.ToProof);
        LayoutCost[] costs = [.. results.Select(result => result.Layout!.Cost!)];

        Assert.True(costs[0].Area < costs[1].Area);
        Assert.True(costs[0].Pipe > costs[1].Pipe);
    }
}
