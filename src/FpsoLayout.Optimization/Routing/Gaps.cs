using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>The clear metres that the router leaves round a pipe.</summary>
internal static class Gaps
{
    /// <summary>Where there is space, for flanges, lagging and hands.</summary>
    public const double Ample = RackFill.LaneGap;

    /// <summary>Where there is none, so that rounding in a file can never close the gap.</summary>
    public const double Least = 0.002;

    /// <summary>Coordinates closer than this are one. Layout files round to a tenth of it.</summary>
    public const double Epsilon = 1e-5;

    /// <summary>The gap at which a long-radius elbow still clears the corner that it turns round.</summary>
    public static double Tight(double radius) => Least + (0.6 * radius);
}
