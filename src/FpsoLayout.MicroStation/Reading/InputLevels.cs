using System.Text.RegularExpressions;
using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Reading;

/// <param name="names">In the engine's order of precedence, equipment first. They may hold * and ?.</param>
internal sealed class InputLevels(IEnumerable<string> names)
{
    private readonly Regex[] patterns = [.. names.Select(Pattern)];
    private readonly Dictionary<string, int> ranks = [];

    public bool Holds(string level) => Rank(level) < patterns.Length;

    /// <summary>A cell that is on no input level itself counts as on the foremost that any member is on.</summary>
    public string LevelOf(Element element)
    {
        string? own = element.Level?.Name;
        return own is not null && Holds(own)
            ? own
            : ElementLevels.Of(element).Select(level => level.Name).OrderBy(Rank).FirstOrDefault() ?? "";
    }

    private static Regex Pattern(string name) => new(
        $"^{Regex.Escape(name).Replace(@"\*", ".*").Replace(@"\?", ".")}$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private int Rank(string level)
    {
        if (!ranks.TryGetValue(level, out int rank))
        {
            rank = ranks[level] = patterns.TakeWhile(pattern => !pattern.IsMatch(level.Trim())).Count();
        }

        return rank;
    }
}
