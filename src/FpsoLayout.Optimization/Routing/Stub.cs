namespace FpsoLayout.Optimization.Routing;

/// <summary>
/// The fixed start of a route, from one of its ends to the first place where the search may bend it. Mostly that is one
/// straight leg; for a branch it is the run shared with its main, and the leg out of the tee.
/// </summary>
/// <param name="Corners">From the pipe's end to the tip, in the plant's frame.</param>
/// <param name="Heading">At the tip.</param>
/// <param name="Cost">What taking it costs, in metres of pipe.</param>
internal sealed record Stub(IReadOnlyList<Point3> Corners, Heading Heading, double Cost)
{
    public Point3 End => Corners[0];

    public Point3 Tip { get; } = Corners[^1];

    /// <summary>After a fall, a line that must drain may not rise.</summary>
    public bool HasFallen { get; init; } = Corners.Any(corner => corner.Z > Corners[^1].Z + Gaps.Epsilon);

    /// <summary>Whether it is on the rack, or the main that it follows has already been there.</summary>
    public bool HasMetRack { get; init; }

    /// <summary>Zero for the way that a nozzle points; more for each worse way out of its box.</summary>
    public int Rank { get; init; }

    public static Stub Straight(Point3 end, Heading heading, double length) =>
        new([end, end + heading.Step(length)], heading, length);

    /// <summary>A straight stub, made at least this long.</summary>
    public Stub RunOn(double length)
    {
        double more = Math.Max(0, length - End.ManhattanTo(Tip));
        return new Stub([End, Tip + Heading.Step(more)], Heading, Cost + more) { Rank = Rank };
    }
}
