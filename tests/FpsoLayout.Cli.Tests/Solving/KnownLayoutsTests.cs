using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Cli.Tests.Solving;

public sealed class KnownLayoutsTests
{
    private static readonly Project Plant = new()
    {
        Costs = new Costs(1),
        Modules = [new Module("M", 2) { DeckHeight = 5 }],
        Equipment = [new Item("P", 4, 2, 1, 1)],
    };

    /// <summary>The shortest of these is too short for the item.</summary>
    private static readonly KnownLayouts Known =
        new(Plant, [Baseline.Priced("", Plant, Long(3)), Baseline.Priced("", Plant, Long(6))], start: Long(7));

    [Theory]
    [InlineData(null, 6)]
    [InlineData(8.0, 6)]
    [InlineData(5.0, 5)]
    public void NoWorse_SearchFailedOrDidWorse_GivesTheCheapestValidLayoutAtHand(double? found, double given)
    {
        SolveResult searched = found is { } length
            ? new SolveResult(Outcome.Solved, Long(length), [])
            : new SolveResult(Outcome.NoneFound, null, []);
        SolveResult result = Known.NoWorse(searched);
        Assert.Equal((Outcome.Solved, given), (result.Outcome, result.Layout!.Modules[0].Length));
    }

    private static Layout Long(double length) =>
        new([new ModulePlacement("M", length, 2)], [new ItemPlacement("P", "M", new ItemPosition(2, 1, 0, default))]);
}
