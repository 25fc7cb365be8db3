using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Partitioning;

/// <summary>Bounds on where an item can stand in a room that is otherwise empty.</summary>
/// <param name="EarliestEnd">On each axis, the least that the far face of its box can be.</param>
/// <param name="LatestStart">On each axis, the most that the near face can be.</param>
internal readonly record struct Berth(int LowestDeck, int HighestDeck, Point3 EarliestEnd, Point3 LatestStart)
{
    /// <param name="rules">Those that have the item among their items.</param>
    /// <returns>Null if it has no place there.</returns>
    public static Berth? Find(Item item, IReadOnlyList<Rule> rules, Room room)
    {
        if (room.Zones.Any(zone => zone.Max.X > room.Length + Room.Slack))
        {
            return null;
        }

        Box withSpaces = rules.OfType<ServiceSpaceRule>().Aggregate(item.Body, (all, rule) => all.Union(rule.Space));
        int[] decks = [.. Enumerable.Range(0, room.Module.MaxDecks).Where(deck => rules.All(rule => Allows(rule, deck)))];
        Berth? found = null;
        foreach (Orientation way in Orientation.All.Where(way => (item.Mirrorable || !way.Mirrored) && rules.All(rule => Allows(rule, way)))
            .DistinctBy(way => (way.IsAthwart, way.Apply(withSpaces))))
        {
            if (Centres(way.Apply(withSpaces), rules, room) is not { } centres)
            {
                continue;
            }

            foreach (int deck in decks)
            {
                Box body = way.Apply(item.Body).Moved(new Point3(0, 0, room.Module.Elevation(item, deck)));
                if (ClearsZones(body, centres, room))
                {
                    var berth = new Berth(deck, deck, body.Max + centres.Min, body.Min + centres.Max);
                    found = found?.Or(berth) ?? berth;
                }
            }
        }

        return found;
    }

    /// <summary>False if two items with these berths cannot keep the distances.</summary>
    public bool MayClear(Berth other, double horizontal, double vertical) =>
        WidestGap(other, 0) >= horizontal - Room.Slack || WidestGap(other, 1) >= horizontal - Room.Slack || WidestGap(other, 2) >= vertical - Room.Slack;

    private static bool Allows(Rule rule, int deck) => rule switch
    {
        DeckRule range => !(deck < range.Min || deck > range.Max),
        PinRule pin => deck == (pin.Deck ?? deck),
        _ => true,
    };

    private static bool Allows(Rule rule, Orientation way) => rule switch
    {
        ForeAftRule => !way.IsAthwart,
        PinRule pin => way == new Orientation(pin.Rotation ?? way.Rotation, pin.Mirrored ?? way.Mirrored),
        _ => true,
    };

    /// <summary>The centres that obey the pins and keep the outline inside the room; null if there are none.</summary>
    private static Box? Centres(Box outline, IReadOnlyList<Rule> rules, Room room)
    {
        Point3 min = new(-outline.Min.X, -outline.Min.Y, 0), max = new(room.Length - outline.Max.X, room.Module.Width - outline.Max.Y, 0);
        foreach (PinRule pin in rules.OfType<PinRule>())
        {
            min = new Point3(Math.Max(min.X, pin.X ?? min.X), Math.Max(min.Y, pin.Y ?? min.Y), 0);
            max = new Point3(Math.Min(max.X, pin.X ?? max.X), Math.Min(max.Y, pin.Y ?? max.Y), 0);
        }

        return min.X <= max.X + Room.Slack && min.Y <= max.Y + Room.Slack ? new Box(min, max) : null;
    }

    /// <summary>A box in a clear place can be pushed aft and to starboard until something stops it, so only the stops are tried.</summary>
    private static bool ClearsZones(Box body, Box centres, Room room)
    {
        if (room.Zones.Count == 0)
        {
            return true;
        }

        Box[] zones = [.. room.Zones.Where(zone => zone.GapTo(body, 2) < -Room.Slack)];
        IEnumerable<double> Stops(int axis) => zones.Select(zone => zone.Max[axis] - body.Min[axis])
            .Where(stop => stop > centres.Min[axis] && stop <= centres.Max[axis] + Room.Slack).Prepend(centres.Min[axis]);

        return Stops(0).Any(x => Stops(1).Any(y => zones.All(zone => zone.GapTo(body.Moved(new Point3(x, y, 0))) >= -Room.Slack)));
    }

    private double WidestGap(Berth other, int axis) => Math.Max(LatestStart[axis] - other.EarliestEnd[axis], other.LatestStart[axis] - EarliestEnd[axis]);

    private Berth Or(Berth other) => new(
        Math.Min(LowestDeck, other.LowestDeck),
        Math.Max(HighestDeck, other.HighestDeck),
        Box.Between(EarliestEnd, other.EarliestEnd).Min,
        Box.Between(LatestStart, other.LatestStart).Max);
}
