using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>What a route must do between a stub at one end and a stub at the other.</summary>
/// <param name="LeastLeg">Between two bends.</param>
/// <param name="Lane">Null for a pipe that stays in one module.</param>
internal sealed record Course(List<Stub> Starts, List<Stub> Goals, double LeastLeg, bool NoPockets, Lane? Lane)
{
    /// <summary>Where a level run is in people's way.</summary>
    public Box[] LowZones { get; init; } = [];

    public Course Reversed => this with { Starts = Goals, Goals = Starts };

    public IEnumerable<Point3> Tips => Starts.Concat(Goals).Select(stub => stub.Tip);

    public bool IsLow(Point3 point)
    {
        foreach (Box zone in LowZones)
        {
            if (Walkways.IsIn(zone, point))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>What the rest of the route would cost if nothing were in the way.</summary>
    public double LeastToGo(Point3 at, Heading heading, bool hasFallen, bool hasMetRack)
    {
        double least = double.PositiveInfinity;
        foreach (Stub goal in Goals)
        {
            bool isDirect = hasMetRack || goal.HasMetRack;
            double highest = isDirect ? goal.Tip.Z : Math.Max(goal.Tip.Z, Lane!.Z);
            if (hasFallen && (goal.HasFallen || highest > at.Z + Gaps.Epsilon))
            {
                continue;
            }

            double cost = isDirect
                ? BendTable.Cost(at, heading, goal.Tip, goal.Heading.Opposite, LeastLeg)
                : ByLane(Lane!, at, heading, goal);
            least = Math.Min(least, cost + goal.Cost);
        }

        return least;
    }

    private double ByLane(Lane lane, Point3 at, Heading heading, Stub goal)
    {
        Heading last = goal.Heading.Opposite;
        if (lane.IsCrossing)
        {
            var across = Heading.Along(1, goal.Tip.Y - at.Y);
            double Via(double x) => BendTable.Cost(at, heading, new Point3(x, 0, lane.Z), across, LeastLeg)
                + BendTable.Cost(new Point3(x, 0, lane.Z), across, goal.Tip, last, LeastLeg);

            return Math.Min(Via(at.X), Via(goal.Tip.X));
        }

        var along = Heading.Along(0, goal.Tip.X - at.X);
        var middle = new Point3((at.X + goal.Tip.X) / 2, lane.Y, lane.Z);
        return BendTable.Cost(at, heading, middle, along, LeastLeg)
            + BendTable.Cost(middle, along, goal.Tip, last, LeastLeg);
    }
}

/// <summary>A route that a search found.</summary>
/// <param name="Free">The corners from the tip of one stub to the tip of the other.</param>
/// <param name="Cost">In metres of pipe.</param>
internal sealed record FoundRoute(Stub Start, IReadOnlyList<Point3> Free, Stub Goal, double Cost)
{
    public FoundRoute Reversed => new(Goal, [.. Free.Reverse()], Start, Cost);

    public IReadOnlyList<Point3> Corners => Legs.Corners([.. Start.Corners, .. Free, .. Goal.Corners.Reverse()]);
}
