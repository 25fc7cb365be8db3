namespace FpsoLayout.Core.Input;

/// <summary>The DN figures of pipe, and the inches that they stand for.</summary>
public static class MetricSize
{
    /// <summary>Lines start at DN 15. Below that, a size is in inches whatever the heading says.</summary>
    public const double SmallestDn = 15;

    /// <summary>From DN 100 up, a size is its DN over 25.</summary>
    private static readonly Dictionary<double, double> SmallSizes = new()
    {
        [6] = 0.125,
        [8] = 0.25,
        [10] = 0.375,
        [15] = 0.5,
        [20] = 0.75,
        [25] = 1,
        [32] = 1.25,
        [40] = 1.5,
        [50] = 2,
        [65] = 2.5,
        [80] = 3,
        [90] = 3.5,
        [115] = 4.5,
    };

    public static bool IsDn(double size) => size >= SmallestDn && InchesOfDn(size) is not null;

    /// <summary>Null if there is no such DN.</summary>
    public static double? InchesOfDn(double dn) =>
        SmallSizes.TryGetValue(dn, out double inches) ? inches : dn >= 100 && dn % 25 == 0 ? dn / 25 : null;
}
