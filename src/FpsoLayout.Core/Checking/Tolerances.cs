namespace FpsoLayout.Core.Checking;

/// <summary>The one policy on how near is near enough, which the judge and the engines share.</summary>
public static class Tolerances
{
    /// <summary>
    /// Metres by which a distance may fall short. It counts in every yes-or-no decision, such as whether an item fits
    /// under a deck; optima and bounds need not squeeze it out of each distance.
    /// </summary>
    public const double Length = 1e-3;

    /// <summary>Metres lost to floating point: a distance short by exactly <see cref="Length"/> must pass.</summary>
    public const double Rounding = 1e-9;

    /// <summary>Tonnes by which a module may pass its limit.</summary>
    public const double Weight = 1e-6;

    /// <summary>Tonnes by which a lift may pass its limit, or differ from what is stated.</summary>
    public const double LiftWeight = 0.05;

    /// <summary>A layout is optimal if none has an objective lower by this fraction.</summary>
    public const double RelativeGap = 1e-6;
}
