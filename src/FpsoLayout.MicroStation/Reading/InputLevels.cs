using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Reading;

/// <param name="names">In the engine's order of precedence, equipment first.</param>
internal sealed class InputLevels(string[] names)
{
    public bool Holds(string level) => Rank(level) < names.Length;

    /// <summary>A cell's header often has no level. A cell then counts as on the foremost input level that any of its members is on.</summary>
    public string LevelOf(Element element)
    {
        string own = element.Level?.Name ?? "";
        if (Holds(own) || Cell.Of(element) is not { } cell)
        {
            return own;
        }

        string inner = cell.Members().Select(LevelOf).OrderBy(Rank).FirstOrDefault() ?? own;
        return Holds(inner) || own.Length == 0 ? inner : own;
    }

    private int Rank(string level) => names.TakeWhile(name => !name.Equals(level.Trim(), StringComparison.OrdinalIgnoreCase)).Count();
}
