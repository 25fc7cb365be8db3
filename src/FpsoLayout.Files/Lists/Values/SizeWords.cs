using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Values;

/// <summary>Which of an item's sizes a figure is. A heading such as "W or ID" allows two.</summary>
[Flags]
internal enum SizeRole
{
    None = 0,
    Length = 1,
    Width = 2,
    Height = 4,
    Diameter = 8,

    /// <summary>A vessel's shell, from tangent to tangent or seam to seam.</summary>
    Tangent = 16,

    /// <summary>Whichever of length and width is not given.</summary>
    Depth = 32,
    Box = Length | Width | Height,
}

/// <summary>The words for sizes, in headings and beside figures.</summary>
internal static partial class SizeWords
{
    private static readonly Dictionary<string, SizeRole> Roles = new (SizeRole Role, string Words)[]
    {
        (SizeRole.Length, "l length len lg lgth long oal c comprimento compr comp"),
        (SizeRole.Width, "w width wid wide wd b breadth largura larg"),
        (SizeRole.Height, "h height ht hgt high tall a altura alt"),
        (SizeRole.Diameter, "id od dia diam diameter diametro di"),
        (SizeRole.Tangent, "tt"),
        (SizeRole.Depth, "depth deep dp p profundidade prof"),
        (SizeRole.Diameter | SizeRole.Depth, "d"),
    }.SelectMany(role => role.Words.Split(' '), (role, word) => KeyValuePair.Create(word, role.Role)).ToDictionary();

    public static SizeRole RoleOf(string word) => Roles.GetValueOrDefault(word);

    /// <summary>Plain and in lower case, with one word for T/T in all its spellings, and for Ø and I.D.</summary>
    public static string Simplified(string text)
    {
        string simple = Spelling.Plain(text).ToLowerInvariant();
        simple = Tangent().Replace(simple, " tt ");
        simple = Dotted().Replace(simple, " $1d ");
        return DiameterSign().Replace(simple, " dia ").Trim();
    }

    /// <summary>The text without T/T, whose letters would be taken for tonnes.</summary>
    public static string WithoutTangent(string text) => Tangent().Replace(text, " tt ");

    /// <summary>In Portuguese, whose length is C and height A, L is the width.</summary>
    public static SizeRole RoleAmong(string word, IEnumerable<string> words) =>
        word == "l" && words.Any(other => other is "c" or "comp" or "compr" or "comprimento")
            ? SizeRole.Width
            : RoleOf(word);

    [GeneratedRegex(
        @"(?<![a-wyz])(?:(tl?|s|wl|tan|tangent|seam)\.? ?(?:/|-|to| ) ?\1\.?" +
        @"|t\.t\.?|tangent(?:es)?|tltl|ss)(?![a-wyz])",
        RegexOptions.IgnoreCase)]
    private static partial Regex Tangent();

    [GeneratedRegex(@"(?<![a-wyz])([io])[./]d\.?(?![a-wyz])")]
    private static partial Regex Dotted();

    [GeneratedRegex("[ø⌀φϕ∅ф]")]
    private static partial Regex DiameterSign();
}
