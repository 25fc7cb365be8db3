using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Piping;

/// <summary>The room that long-radius elbows take: one radius of an end leg, two of a leg between bends.</summary>
public static class Elbows
{
    private const double LongRadius = 1.5;

    /// <summary>From the nominal size, or else the diameter; zero if the pipe has neither.</summary>
    public static double Radius(Pipe pipe) =>
        LongRadius * ((pipe.Size * PipeSpacing.MetresPerInch) ?? pipe.Diameter ?? 0);

    /// <summary>The legs of the layout's routes that are too short for their elbows.</summary>
    public static IReadOnlyList<ShortLeg> ShortLegs(PlacedPlant plant) =>
        [.. PipeLine.Routed(plant).SelectMany(ShortLegs)];

    public static IEnumerable<ShortLeg> ShortLegs(PipeLine line)
    {
        IReadOnlyList<Point3> corners = Legs.Corners(line.Corners);
        for (int end = 1; end < corners.Count; end++)
        {
            int elbows = (end > 1 ? 1 : 0) + (end < corners.Count - 1 ? 1 : 0);
            var leg = new ShortLeg(line.Pipe, corners[end - 1], corners[end], elbows * Radius(line.Pipe));
            if (leg.Length < leg.Needed - Tolerances.Length)
            {
                yield return leg;
            }
        }
    }
}

/// <summary>A leg that is too short for its elbows, in the plant's frame.</summary>
public sealed record ShortLeg(Pipe Pipe, Point3 From, Point3 To, double Needed)
{
    public double Length => From.ManhattanTo(To);
}
