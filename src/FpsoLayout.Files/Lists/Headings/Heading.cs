using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>A heading as typed, taken apart into a name and a unit.</summary>
internal sealed partial class Heading
{
    private const int Longest = 120;

    /// <summary>The rank of a heading that is put together from its words, after any that is listed.</summary>
    private const int Composed = 500;

    /// <summary>Added to the rank of a match that overlooks brackets, so that any exact one comes first.</summary>
    private const int Loose = 1000;

    private static readonly HashSet<string> SmallWords =
        [.. "of the in per de do da dos das em por no n nr num number numero usd us brl r eur gbp nok".Split(' ')];

    private static readonly HashSet<string> Counted =
        [.. "equipment equipments equip units unit items item sets pieces equipamentos unidades".Split(' ')];

    private static readonly HashSet<string> TagWords =
    [
        .. ("tag no nr number id name equipment equip eqpt eq item asset client s company owner operator customer " +
            "contractor project plant new current final").Split(' '),
    ];

    private readonly string whole;
    private readonly string bare;
    private readonly string outsideBrackets;
    private readonly Heading[] languages;

    /// <summary>The last first.</summary>
    private readonly Unit[] units;

    private readonly Dictionary<string, int> composedRanks = [];

    public Heading(string text)
        : this(text, mayBeBilingual: true)
    {
    }

    private Heading(string text, bool mayBeBilingual)
    {
        Text = text;
        text = text.Length > Longest ? "" : text;
        string plain = Footnote().Replace(Spelling.Plain(text), " ")
            .Replace("(\")", "(in)", StringComparison.Ordinal).Replace("(')", "(ft)", StringComparison.Ordinal);
        string unbracketed = Brackets().Replace(plain, " ");
        Words = Unit.Words(SizeWords.WithoutTangent(plain));
        units = [.. Unit.In(Words.Where((word, index) => IsMeantAsUnit(Words, index)))];
        (whole, bare, outsideBrackets) = (Spelling.Key(plain), Bare(Words), Bare(Unit.Words(unbracketed)));
        Remark = string.Join(' ', Brackets().Matches(plain).Select(bracket => bracket.Value));
        languages = mayBeBilingual && text.Split('/', '\n') is [string first, string second, ..]
            ? [new(first, false), new(second, false)]
            : [];
        Sizes = Compose(plain, Composed) ?? (Remark.Length > 0 ? Compose(unbracketed, Composed + Loose) : null);
    }

    /// <summary>As the list has it.</summary>
    public string Text { get; private init; }

    public string[] Words { get; }

    /// <summary>What stands in brackets, footnote marks apart.</summary>
    public string Remark { get; }

    public SizeHeading? Sizes { get; }

    /// <summary>Whether the project says what it means, which then outranks any other heading.</summary>
    public bool IsMapped { get; private init; }

    /// <summary>Whether it says more than small words.</summary>
    public bool HasName => bare.Length > 0;

    /// <summary>Such as "Client equipment tag", but not "Old tag" or "Motor tag".</summary>
    private bool NamesTag => Words.Contains("tag") && Words.All(TagWords.Contains);

    /// <summary>This heading, read as another. Its unit stands unless the other gives one.</summary>
    public Heading ReadAs(string standard)
    {
        string unit = units.Length > 0 && new Heading(standard).units.Length == 0 ? $" ({units[0].Name})" : "";
        return new Heading(standard + unit) { Text = Text, IsMapped = true };
    }

    /// <summary>Whether it is this text, with or without its brackets and unit.</summary>
    public bool Is(string text) => Spelling.Key(text) is { Length: > 0 } key
        ? key == whole || key == bare || key == Spelling.Key(Brackets().Replace(Text, " "))
        : text == Text;

    public Unit? UnitFor(Field field) => field.IsPerLength ? MassPerLength(field)
        : field.IsNumeric ? Suited(field).FirstOrDefault() ?? units.FirstOrDefault()
        : null;

    /// <summary>Lower is more certain; null if this is not a heading of the field.</summary>
    public int? Rank(Field field)
    {
        // "ID (mm)" is an inside diameter, not an id.
        bool mayHaveUnit = units.Length == 0 || field.IsNumeric;
        int? composed = composedRanks.TryGetValue(field.Name, out int rank) ? rank : null;
        int? found = field.Rank(whole) ?? (!mayHaveUnit ? null
            : field.Rank(bare) ?? composed ?? (field.Rank(outsideBrackets) + Loose) ?? BilingualRank(field));
        found ??= field == ListKind.Equipment.Key && NamesTag ? Composed : null;
        return IsMapped ? found - Loose : found;
    }

    /// <summary>Whether it holds something that may change what the figures mean, such as (yd) or (1000 kg).</summary>
    public bool HasUnknownUnit(Field field) =>
        field.Quantity is not (Quantity.Plain or Quantity.PricePerLength) && field.IsNumeric
        && Rank(field) >= Loose && Remark.Length > 0 && (units.Length == 0 || Multiplier().IsMatch(Remark));

    /// <summary>"Length m (ft)" does not say which of the two a lone figure is in.</summary>
    public bool HasTwoUnits(Field field) =>
        field.Quantity != Quantity.PipeSize && Suited(field).DistinctBy(unit => unit.Factor).Count() > 1;

    /// <summary>The title of the field that this may be a slip for.</summary>
    public string? Nearest(IReadOnlyList<Field> fields)
    {
        // Every short word is near some abbreviation.
        IEnumerable<string> keys =
            fields.SelectMany(field => field.Headings).Select(Spelling.Key).Where(key => key.Length > 3);
        return Core.Input.Words.Nearest(outsideBrackets, keys) is { } nearest
            ? fields.First(field => field.Rank(nearest) is not null).Title
            : null;
    }

    private Unit? MassPerLength(Field field) =>
        Suited(field).FirstOrDefault() is var mass && mass is not null
        && units.FirstOrDefault(unit => unit.Measure == Measure.Length) is { } length
            ? mass with { Factor = mass.Factor / length.Factor, Name = $"{mass.Name}/{length.Name}" }
            : mass;

    /// <summary>Not the first word, nor the "in" of "in mm" and "in operation".</summary>
    private static bool IsMeantAsUnit(string[] words, int index) => words[index] switch
    {
        "dn" or "nps" => true,
        "in" when index + 1 < words.Length =>
            !Unit.IsWord(words[index + 1]) && words[index + 1] is not ("operation" or "service"),
        _ => index > 0,
    };

    /// <summary>Without units and small words, which must not make "No. of equipment" the equipment's number.</summary>
    private static string Bare(string[] words) =>
        words is ["no" or "nos" or "nr" or "number", "of" or "de", string things, ..] && Counted.Contains(things)
            ? "quantity"
            : string.Concat(
                words.Where((word, index) => (index == 0 || !Unit.IsWord(word)) && !SmallWords.Contains(word)));

    [GeneratedRegex(@"\([^()]*\)|\[[^\[\]]*\]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"[(\[] *(?:not[ae]s? *)?[0-9*]{1,2} *[)\]]|\bnot[ae] *[0-9]{1,2}\b", RegexOptions.IgnoreCase)]
    private static partial Regex Footnote();

    [GeneratedRegex(@"00|10 ?\^|10[³3]|1e|\b(?:thousands?|mil)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Multiplier();

    private IEnumerable<Unit> Suited(Field field) => units.Where(unit => unit.Measure == field.Measure);

    /// <summary>Notes the weight, the end or the sizes that the words name.</summary>
    private SizeHeading? Compose(string text, int rank)
    {
        SizeHeading? sizes = SizeHeading.Parse(text);
        string[] words = Unit.Words(text);
        bool isOutside = Words.Intersect(["od", "outside", "outer", "external", "externo"]).Any();
        IEnumerable<string> fields = (WeightHeading.FieldOf(words) ?? EndHeading.FieldOf(words)) is { } one
            ? [one]
            : sizes?.Fields() ?? [];
        foreach ((int index, string field) in fields.Index())
        {
            composedRanks.TryAdd(field, rank + index + (isOutside ? 0 : 1));
        }

        return sizes;
    }

    /// <summary>"Comprimento / Length" names one field twice.</summary>
    private int? BilingualRank(Field field) =>
        languages is [Heading first, Heading second] && second.Rank(field) is not null ? first.Rank(field) : null;
}
