using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Piping;

/// <summary>What a piping designer would query in routes that are valid.</summary>
public static class RouteWarnings
{
    /// <summary>Clauses without a full stop, like a verdict's violations.</summary>
    public static IReadOnlyList<string> Of(PlacedPlant plant) =>
    [
        .. Elbows.ShortLegs(plant).GroupBy(leg => leg.Pipe.Id).Select(legs => Describe([.. legs])),
        .. CrowdedNozzles(plant),
        .. NarrowRack(plant),
    ];

    private static string Describe(List<ShortLeg> legs)
    {
        ShortLeg worst = legs.MaxBy(leg => leg.Needed - leg.Length)!;
        string others = legs.Count > 1 ? $" ({legs.Count} of its legs are too short)" : "";
        return $"the route of {worst.Pipe.Id} has a leg of {Figures.Metres(worst.Length)} at {worst.From}, "
            + $"too short for its elbows, which need {Figures.Metres(worst.Needed)}{others}";
    }

    /// <summary>Nozzles of one item that are closer than their lines are thick. No route can mend that.</summary>
    private static IEnumerable<string> CrowdedNozzles(PlacedPlant plant)
    {
        IEnumerable<PipedNozzle> nozzles =
            from line in PipeLine.Routed(plant)
            from end in SharedRuns.EndsOf(line.Pipe)
            let item = plant.FindItem(end.Id)
            where item is not null && end.Nozzle is not null
            orderby PipeSpacing.Radius(line.Pipe) descending
            select new PipedNozzle(end.Id, end.Nozzle, item.PipeEnd(end.Nozzle), line.Pipe);
        return
            from item in nozzles.DistinctBy(nozzle => (nozzle.Item, nozzle.Name)).GroupBy(nozzle => nozzle.Item)
            from first in item
            from second in item
            where string.CompareOrdinal(first.Name, second.Name) < 0 && first.Pipe.Id != second.Pipe.Id
            let apart = Legs.Distance(first.At, second.At)
            let needed = PipeSpacing.Between(first.Pipe, second.Pipe)
            where apart < needed - Tolerances.Length
            select $"nozzles {first.Name} and {second.Name} of {item.Key} are {Figures.Metres(apart)} apart, but "
                + $"{first.Pipe.Id} and {second.Pipe.Id} need {Figures.Metres(needed)} and overlap there; "
                + "move a nozzle or allow for reducers";
    }

    private static IEnumerable<string> NarrowRack(PlacedPlant plant)
    {
        if (RackFill.Of(plant) is { IsTooNarrow: true } rack)
        {
            yield return $"the rack is too narrow: it is {Figures.Metres(rack.RackWidth)} wide, and its lines need "
                + $"{Figures.Metres(rack.WidthNeeded)} on {RackFill.MostTiers} tiers; raise rackWidth";
        }
    }

    private sealed record PipedNozzle(string Item, string Name, Point3 At, Pipe Pipe);
}
