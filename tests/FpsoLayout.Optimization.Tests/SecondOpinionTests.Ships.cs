using System.Text.RegularExpressions;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Tests;

public partial class SecondOpinionTests
{
    /// <summary>The judge's words for the faults that only a ship can have. Each must alone decide some case.</summary>
    private static readonly string[] ShipFaults =
    [
        "overhangs the ship's side",
        "off its frame",
        "no whole number of",
        @"too close to S\d",
        "over its maxLiftWeight",
        "to lift, not the stated",
        "from the edge of",
        "needs 2 stair towers",
        "has stairs, but only one deck",
        "stairs in opposite corners",
        "too close to the stairs",
        "overlaps the stairs",
        "rule suction",
        @"rule aftOf .* S\d",
        @"rule within .* S\d",
        @"rule balanced .* S\d",
        @"rule minDistance .* M\d is .* S\d",
        @"rule minDistance .* .-\d+ is .* S\d",
        @"rule minDistance .* .-\d+ is .* [MG]\d",
        "the (headers|total) cost is stated",
    ];

    private static bool IsDecidedBy(string kind, Verdict verdict) =>
        !verdict.IsValid && verdict.Violations.All(fault => Regex.IsMatch(fault, kind));

    private static IEnumerable<Case> ShipCases(int seed)
    {
        (Project ship, Layout layout) = PlantedPlants.Ship(seed, items: 2 + (seed % 9), modules: 1 + (seed % 3));
        var random = new Random(seed);
        double Nudge() => Nudges[random.Next(Nudges.Length)];

        Layout priced = Judge.Priced(ship, layout);
        var lifts = priced.LiftWeights.ToDictionary(lift => lift.Key, lift => lift.Value + (50 * Nudge()));
        IEnumerable<Layout> layouts =
        [
            priced,
            priced with { Cost = priced.Cost! with { Headers = priced.Cost.Headers + 5 } },
            priced with { LiftWeights = lifts },
            .. Enumerable.Range(0, 4).Select(_ => WithAnItemChanged(layout, random)),
            .. Enumerable.Range(0, 4).Select(_ => WithAModuleChanged(layout, random)),
            .. OtherStairs(ship, layout, Nudge()),
        ];
        return
        [
            .. layouts.Select(one => new Case(seed, ship, one)),
            .. ChangedShips.Of(ship, seed, Nudge).Select(one => new Case(seed, one, layout)),
        ];
    }

    /// <summary>One module's stairs left out, on either diagonal, in the other order, or off their corners.</summary>
    private static IEnumerable<Layout> OtherStairs(Project ship, Layout layout, double nudge)
    {
        ModulePlacement module = layout.Modules.First(one => layout.Equipment.Any(item => item.Module == one.Id));
        if (ship.Access is not { } access)
        {
            return [];
        }

        Stairs Cornered(bool isAftToPort) => access.StairsOf(module.Length, module.Width, isAftToPort);
        IReadOnlyList<Point3> centres = (module.Stairs ?? Cornered(false)).Centres;
        Stairs?[] others =
        [
            null,
            Cornered(true),
            new([centres[1], centres[0]]),
            new([centres[0], centres[1] + new Point3(2 * nudge, 0, 0)]),
        ];
        return others.Select(stairs => layout with
        {
            Modules = [.. layout.Modules.Select(one => one == module ? one with { Stairs = stairs } : one)],
        });
    }
}
