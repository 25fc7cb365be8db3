namespace FpsoLayout.Cad.Reading;

/// <summary>The units that a user can name for a drawing.</summary>
public static class DrawingUnits
{
    private static readonly OrderedDictionary<string, double> Metres = new(StringComparer.OrdinalIgnoreCase)
    {
        ["mm"] = 0.001,
        ["cm"] = 0.01,
        ["m"] = 1,
        ["in"] = 0.0254,
        ["ft"] = 0.3048,
    };

    public static IReadOnlyList<string> Names { get; } = [.. Metres.Keys];

    /// <summary>Metres per unit; null if the name is not one of <see cref="Names"/>.</summary>
    public static double? Parse(string name) => Metres.TryGetValue(name.Trim(), out double metres) ? metres : null;

    /// <summary>One of <see cref="Names"/>, or else such as "units of 1000 m".</summary>
    public static string NameOf(double metresPerUnit) =>
        Metres.FirstOrDefault(unit => Math.Abs((metresPerUnit / unit.Value) - 1) < 1e-9).Key
        ?? FormattableString.Invariant($"units of {metresPerUnit:G7} m");
}
