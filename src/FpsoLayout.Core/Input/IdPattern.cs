using System.IO.Enumeration;

namespace FpsoLayout.Core.Input;

/// <summary>A name that may stand for several ids: <c>TG-*</c>, or the parallel units <c>P-101A/B</c>.</summary>
public static class IdPattern
{
    public static bool Fits(string pattern, string id) =>
        pattern.Equals(id, StringComparison.OrdinalIgnoreCase)
        || (pattern.Contains('*') && FileSystemName.MatchesSimpleExpression(pattern, id))
        || IsUnitOf(pattern, id);

    /// <summary>P-101B is a unit of P-101 and of P-101A/B.</summary>
    private static bool IsUnitOf(string pattern, string id)
    {
        if (id is not [.. var stem, var letter] || !char.IsAsciiLetter(letter) || stem.Length == 0
            || char.IsAsciiLetter(stem[^1]) || !pattern.StartsWith(stem, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        string letters = pattern[stem.Length..];
        return letters.Length == 0 || letters.Split('/').Contains($"{letter}", StringComparer.OrdinalIgnoreCase);
    }
}
