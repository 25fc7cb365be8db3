using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>A heading taken apart into the name of a field and a unit: "Peso de operação (kg)", "length_mm", "Cost, USD/m".</summary>
internal sealed partial class Heading
{
    private const int Longest = 120;

    /// <summary>Added to the rank of a heading that fits only without its brackets, so that any exact one comes first.</summary>
    private const int Loose = 1000;

    private static readonly HashSet<string> SmallWords =
        [.. "of the in per de do da dos das em por no n nr num number numero usd us brl r eur gbp nok".Split(' ')];

    private readonly string whole;
    private readonly string bare;
    private readonly string outsideBrackets;
    private readonly Heading[] languages;

    public Heading(string text)
        : this(text, mayBeBilingual: true)
    {
    }

    private Heading(string text, bool mayBeBilingual)
    {
        Text = text;
        text = text.Length > Longest ? "" : text;
        string plain = Spelling.Plain(text).Replace("(\")", "(in)", StringComparison.Ordinal);
        string[] words = Spelling.Words(plain);
        Unit = Unit.In(words.Where((word, index) => index > 0 || word is "dn" or "nps")).FirstOrDefault();
        (whole, bare, outsideBrackets) = (string.Concat(words), Bare(words), Bare(Spelling.Words(Brackets().Replace(plain, " "))));
        Remark = string.Join(' ', Brackets().Matches(plain).Select(bracket => bracket.Value).Where(bracket => !Footnote().IsMatch(bracket)));
        languages = mayBeBilingual && text.Split('/', '\n') is [string first, string second, ..] ? [new(first, false), new(second, false)] : [];
    }

    public string Text { get; }

    public Unit? Unit { get; }

    /// <summary>What stands in brackets, footnote marks apart.</summary>
    public string Remark { get; }

    /// <summary>Whether it says more than small words.</summary>
    public bool HasName => bare.Length > 0;

    /// <summary>Lower is more certain; null if this is not a heading of the field.</summary>
    public int? Rank(Field field)
    {
        // "ID (mm)" is an inside diameter, not an id.
        bool mayHaveUnit = Unit is null || field.IsNumeric;
        return field.Rank(whole) ?? (mayHaveUnit ? field.Rank(bare) ?? (field.Rank(outsideBrackets) + Loose) ?? BilingualRank(field) : null);
    }

    /// <summary>Whether the brackets hold something that may change what the figures mean, such as (yd) or (1000 kg).</summary>
    public bool HasUnknownUnit(Field field) =>
        field.Quantity is not (Quantity.Plain or Quantity.PricePerLength) && field.IsNumeric && Rank(field) >= Loose && Remark.Length > 0
        && (Unit is null || Remark.Contains("000", StringComparison.Ordinal));

    /// <summary>The title of the field that this may be a slip for.</summary>
    public string? Nearest(IReadOnlyList<Field> fields)
    {
        // Every short word is near some abbreviation.
        IEnumerable<string> keys = fields.SelectMany(field => field.Headings).Select(Spelling.Key).Where(key => key.Length > 3);
        return Words.Nearest(outsideBrackets, keys) is { } nearest ? fields.First(field => field.Rank(nearest) is not null).Title : null;
    }

    private static string Bare(string[] words)
    {
        int unit = Array.FindLastIndex(words, Unit.IsWord);
        return string.Concat(words.Where((word, index) => (index != unit || index == 0) && !SmallWords.Contains(word)));
    }

    [GeneratedRegex(@"\([^()]*\)|\[[^\[\]]*\]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"^. *(?:not[ae]s? *)?[0-9*]{1,2} *.$", RegexOptions.IgnoreCase)]
    private static partial Regex Footnote();

    /// <summary>"Comprimento / Length" names one field twice.</summary>
    private int? BilingualRank(Field field) =>
        languages is [Heading first, Heading second] && second.Rank(field) is not null ? first.Rank(field) : null;
}
