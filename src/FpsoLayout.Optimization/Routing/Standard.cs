namespace FpsoLayout.Optimization.Routing;

/// <summary>What a route is held to. The router tries each in turn, and gives up a demand only when it must.</summary>
internal enum Standard
{
    /// <summary>An ample gap all round, room for every elbow, and a tee where it joins another line.</summary>
    Roomy,

    /// <summary>Only the gap that an elbow needs, and any way out of an item's box.</summary>
    Tight,

    /// <summary>Next to no gap, and it may run anywhere along a line with which it shares an end.</summary>
    Touching,

    /// <summary>Legs may be too short for their elbows, which the check warns of.</summary>
    ShortLegs,
}

internal static class Standards
{
    public static double Gap(this Standard standard, PipeJob job) => standard switch
    {
        Standard.Roomy => Math.Max(Gaps.Ample, Gaps.Tight(job.Radius)),
        Standard.Tight => Gaps.Tight(job.Radius),
        _ => Gaps.Least,
    };

    /// <summary>The length of a leg that each of its elbows takes.</summary>
    public static double Elbow(this Standard standard, PipeJob job) =>
        standard == Standard.ShortLegs ? 0 : job.ElbowRadius;

    public static bool NeedsTees(this Standard standard) => standard <= Standard.Tight;
}
