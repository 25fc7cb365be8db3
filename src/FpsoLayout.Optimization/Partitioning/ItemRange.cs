namespace FpsoLayout.Optimization.Partitioning;

/// <summary>Bounds on where an item can stand in a module that is otherwise empty.</summary>
/// <param name="EarliestEnd">On each axis, the least that the far face of its box can be.</param>
/// <param name="LatestStart">On each axis, the most that the near face can be.</param>
internal readonly record struct ItemRange(int LowestDeck, int HighestDeck, Point3 EarliestEnd, Point3 LatestStart)
{
    private const double Slack = ItemLimits.Slack;

    /// <summary>Null if the item has no place there.</summary>
    public static ItemRange? Find(Item item, ItemLimits limits, ModuleSpace space)
    {
        if (space.Zones.Any(zone => zone.Max.X > space.Length + Slack))
        {
            return null;
        }

        ItemRange? found = null;
        IEnumerable<Orientation> ways = Poses.In(limits.AllowedPoses).Select(Poses.OrientationOf);
        foreach (Orientation way in ways.DistinctBy(way => (way.IsAthwart, way.Apply(limits.Outline))))
        {
            if (limits.Centres(Poses.Of(way), space.Length, space.Module.Width) is not { } centres)
            {
                continue;
            }

            for (int deck = limits.LowestDeck; deck <= Math.Min(limits.HighestDeck, space.Module.MaxDecks - 1); deck++)
            {
                Box body = way.Apply(item.Body).Moved(new Point3(0, 0, space.Module.Elevation(item, deck)));
                if (ClearsZones(body, centres, space))
                {
                    var range = new ItemRange(deck, deck, body.Max + centres.Min, body.Min + centres.Max);
                    found = found?.Or(range) ?? range;
                }
            }
        }

        return found;
    }

    /// <summary>False if two items with these ranges cannot keep the distances.</summary>
    public bool MayClear(ItemRange other, double horizontal, double vertical) =>
        Math.Max(WidestGap(other, 0), WidestGap(other, 1)) >= horizontal - Slack
        || WidestGap(other, 2) >= vertical - Slack;

    /// <summary>
    /// A box in a clear place can be pushed aft and to starboard until something stops it, so only the stops are tried.
    /// </summary>
    private static bool ClearsZones(Box body, Box centres, ModuleSpace space)
    {
        if (space.Zones.Count == 0)
        {
            return true;
        }

        Box[] zones = [.. space.Zones.Where(zone => zone.GapTo(body, 2) < -Slack)];
        IEnumerable<double> Stops(int axis) => zones.Select(zone => zone.Max[axis] - body.Min[axis])
            .Where(stop => stop > centres.Min[axis] && stop <= centres.Max[axis] + Slack)
            .Prepend(centres.Min[axis]);
        bool IsClearAt(double x, double y) => zones.All(zone => zone.GapTo(body.Moved(new Point3(x, y, 0))) >= -Slack);

        return Stops(0).Any(x => Stops(1).Any(y => IsClearAt(x, y)));
    }

    private double WidestGap(ItemRange other, int axis) =>
        Math.Max(LatestStart[axis] - other.EarliestEnd[axis], other.LatestStart[axis] - EarliestEnd[axis]);

    private ItemRange Or(ItemRange other) => new(
        Math.Min(LowestDeck, other.LowestDeck),
        Math.Max(HighestDeck, other.HighestDeck),
        Box.Between(EarliestEnd, other.EarliestEnd).Min,
        Box.Between(LatestStart, other.LatestStart).Max);
}
