using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>The part of one side of a box on which a free end may lie.</summary>
/// <param name="Rank">Zero if it is a usual place for such a connection; else it is for want of one.</param>
/// <param name="Cost">The metres of pipe that a better side of the same rank is worth.</param>
internal sealed record Face(Heading Way, Box Area, int Rank, double Cost)
{
    /// <summary>Null if deck 0 leaves no room for it.</summary>
    public Stub? StubAt(Point3 spot, PipeJob job, Standard standard)
    {
        double length = Math.Max(standard.Elbow(job), job.Radius + standard.Gap(job));
        Stub stub = Stub.Straight(spot, Way, length);
        return stub.Tip.Z < (Way == Heading.Down ? job.Radius + Gaps.Least : 0)
            ? null
            : stub with { Rank = Rank, Cost = length + Cost + (Rank * NozzleStubs.RankCost) };
    }
}

/// <summary>Where a designer would put a nozzle on an item of which only the box is known.</summary>
internal static class Faces
{
    /// <summary>Between a pipe and the edge of its face, in metres.</summary>
    private const double Rim = 0.15;

    /// <summary>A vessel is round, so this much of its diameter on either side is no place for a nozzle.</summary>
    private const double Shoulder = 0.3;

    /// <summary>The same for the corners of anything else.</summary>
    private const double Corner = 0.15;

    private const double SecondBest = 3;

    /// <param name="item">Null for a structure.</param>
    public static List<Face> Of(Box body, PlacedItem? item, PipeJob job, Terminal end, Standard standard)
    {
        ItemType? type = item?.Item.Type;
        bool isOutlet = end == job.From, isChoosy = standard.NeedsTees();

        // An item of no stated type may well be a vessel.
        bool holdsPhases = type.IsVessel() || (item is not null && type is null && isChoosy);
        Phase? phase = isOutlet && holdsPhases ? job.Pipe.Phase : null;
        bool isFeed = !isOutlet && type.IsVessel() && isChoosy;
        bool isSuction = !isOutlet && type == ItemType.Pump;
        Box middle = Middle(body, job.Radius, !isChoosy ? 0 : type.IsVessel() ? Shoulder : Corner);
        (double low, double high) = FreeEnds.Heights(body, phase);

        // A vessel is fed above its liquid, which leaves as low down as it can. A pump takes it in as low.
        low = isFeed ? FreeEnds.Heights(body, Phase.Liquid).High : low;
        double bottom = Math.Clamp(middle.Min.Z, low, high), top = Math.Clamp(middle.Max.Z, bottom, high);
        top = (phase == Phase.Liquid || isSuction) && isChoosy ? bottom : top;
        var sides = new Box(middle.Min with { Z = bottom }, middle.Max with { Z = top });
        Face On(Heading way, int rank, double cost = 0) =>
            new(way, Flush(way.Axis == 2 ? middle : sides, body, way), rank, cost);

        bool ventsUpward = (item is { HasOpenSky: true } && !type.IsVessel()) || type == ItemType.AirCooler;
        double topCost = isFeed || isSuction ? SecondBest : 0;
        Face? over = phase == Phase.Liquid ? null : On(Heading.Up, ventsUpward || isSuction ? 1 : 0, topCost);
        Face? under = phase == Phase.Gas || isFeed ? null : On(Heading.Down, phase == Phase.Liquid ? 0 : 1);
        IEnumerable<Face> round = Heading.All.Where(way => way.Axis < 2)
            .Select(way => On(way, phase == Phase.Gas ? 1 : 0, phase == Phase.Liquid ? SecondBest : 0));
        return [.. round.Prepend(under).Prepend(over).OfType<Face>()];
    }

    private static Box Middle(Box body, double radius, double share)
    {
        double rim = radius + Rim;
        double inPlan = Math.Max(rim, share * Math.Min(body.Size.X, body.Size.Y));
        Point3 inset = new Box(default, body.Size * 0.5).Nearest(new Point3(inPlan, inPlan, rim));
        return new Box(body.Min + inset, body.Max - inset);
    }

    /// <summary>An area pressed flat on to one side of the body.</summary>
    private static Box Flush(Box area, Box body, Heading way)
    {
        Point3 Pressed(Point3 point) => point + way.Step(way.Of((way.Sign > 0 ? body.Max : body.Min) - point));

        return Box.Between(Pressed(area.Min), Pressed(area.Max));
    }
}
