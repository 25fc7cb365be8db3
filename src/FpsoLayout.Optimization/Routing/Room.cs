namespace FpsoLayout.Optimization.Routing;

/// <summary>The router's measures, in metres.</summary>
internal static class Room
{
    /// <summary>The gap left round a pipe where there is space, for flanges, lagging and hands.</summary>
    public const double Ample = 0.2;

    /// <summary>The gap left where there is not, so that rounding in a file can never close it.</summary>
    public const double Least = 0.002;

    /// <summary>Coordinates closer than this are one.</summary>
    public const double Epsilon = 1e-7;
}
