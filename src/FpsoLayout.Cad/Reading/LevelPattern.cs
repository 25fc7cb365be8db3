using System.Text.RegularExpressions;

namespace FpsoLayout.Cad.Reading;

/// <summary>A company's name for a level, with AutoCAD's wildcards: *, ?, # for a digit, and [A-C] or [~X].</summary>
internal sealed partial class LevelPattern
{
    private const int LongestName = 255;

    private readonly Regex? regex;

    public LevelPattern(string name, string meaning)
    {
        (Name, Meaning) = (name, meaning);
        Letters = Wildcard().Replace(name, "").Length;
        if (Letters < name.Length && name.Length <= LongestName)
        {
            // Splitting on a capturing group leaves the wildcards at the odd places.
            IEnumerable<string> pieces = Wildcard().Split(name)
                .Select((piece, i) => i % 2 == 0 ? Regex.Escape(piece) : Translate(piece));
            const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
                | RegexOptions.NonBacktracking;
            regex = new Regex($"^{string.Concat(pieces)}$", Options);
        }
    }

    public string Name { get; }

    /// <summary>The standard level that it stands for.</summary>
    public string Meaning { get; }

    /// <summary>How much of it is spelt out, which decides between two that match one level.</summary>
    public int Letters { get; }

    public bool HasWildcards => regex is not null;

    /// <summary>A name that matches all that this does, with only * and ? as wildcards.</summary>
    public string Coarse => Wildcard().Replace(Name, wildcard => wildcard.Value == "*" ? "*" : "?");

    public bool Matches(string level) =>
        Name.Equals(level, StringComparison.OrdinalIgnoreCase) || regex?.IsMatch(level) == true;

    private static string Translate(string wildcard) => wildcard switch
    {
        "*" => ".*",
        "?" => ".",
        "#" => "[0-9]",
        ['[', '~', .. var excluded, ']'] => $"[^{InOrder(excluded)}]",
        _ => $"[{InOrder(wildcard[1..^1])}]",
    };

    /// <summary>A range that runs backwards would be refused.</summary>
    private static string InOrder(string set) => Range().Replace(
        set, range => range.Value is [var first, _, var last] && first > last ? $"{last}-{first}" : range.Value);

    [GeneratedRegex(@"([*?#]|\[~?(?:[\p{L}\p{N}_](?:-[\p{L}\p{N}])?)+\])")]
    private static partial Regex Wildcard();

    [GeneratedRegex(".-.")]
    private static partial Regex Range();
}
