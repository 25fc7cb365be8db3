using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Values;

/// <summary>Several lengths in one cell, to choose from: "18; 20,5" or "18, 20.5".</summary>
internal static partial class LengthChoices
{
    /// <summary>Null for "18,20", which may be one length or two.</summary>
    public static string[]? Split(string text) =>
        Separator().IsMatch(text) ? [.. Separator().Split(text).Select(part => part.Trim()).Where(part => part != "")]
        : text.Count(letter => letter == ',') > 1 ? text.Split(',')
        : text.Contains(',', StringComparison.Ordinal) ? null
        : [text];

    /// <summary>A fourth decimal keeps 18.125 from being taken for thousands.</summary>
    public static string Join(IEnumerable<DraftValue> lengths) => string.Join("; ", lengths
        .Select(length => length.ToString()!)
        .Select(digits => TypedNumber.Parse(digits) is { IsAmbiguous: true } ? digits + "0" : digits));

    [GeneratedRegex(@"[;/|\n]|,\s|\s(?:or|ou)\s")]
    private static partial Regex Separator();
}
