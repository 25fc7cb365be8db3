using System.Text.RegularExpressions;

namespace FpsoLayout.Core.Input;

public enum Measure
{
    Length,
    Mass,
    Area,
    Ratio,

    /// <summary>DN, which labels a pipe size and measures nothing.</summary>
    Nominal,
}

/// <summary>A unit as lists and drawings name it.</summary>
/// <param name="Factor">To metres or tonnes.</param>
public sealed partial record Unit(Measure Measure, double Factor, string Name)
{
    private const double PoundInTonnes = 0.00045359237;

    public static readonly Unit Millimetre = new(Measure.Length, 0.001, "mm");
    public static readonly Unit Inch = new(Measure.Length, 0.0254, "in");
    public static readonly Unit Foot = new(Measure.Length, 0.3048, "ft");
    public static readonly Unit Pound = new(Measure.Mass, PoundInTonnes, "lb");
    public static readonly Unit ShortTon = new(Measure.Mass, 2000 * PoundInTonnes, "short tons");
    public static readonly Unit Dn = new(Measure.Nominal, 1, "DN");

    /// <summary>A tonne, unless the list is in feet: then it may as well be a short ton.</summary>
    public static readonly Unit Ton = new(Measure.Mass, 1, "tons");

    private static readonly Dictionary<string, Unit> ByWord = new (Unit Unit, string Words)[]
    {
        (Millimetre, "mm millimetre millimetres millimeter millimeters milimetro milimetros"),
        (new(Measure.Length, 0.01, "cm"), "cm centimetre centimetres centimeter centimeters centimetro centimetros"),
        (new(Measure.Length, 1, "m"), "m mtr mtrs metre metres meter meters metro metros"),
        (Inch, "in ins inch inches pol polegada polegadas nps"),
        (Foot, "ft foot feet pe pes"),
        (new(Measure.Mass, 0.001, "kg"), "kg kgs kgf kilo kilos kilogram kilograms quilo quilos quilograma " +
            "quilogramas"),
        (new(Measure.Mass, 1, "t"), "t te tf mt tonne tonnes tonelada toneladas"),
        (Ton, "ton tons tn"),
        (ShortTon, "shortton st ston stons uston"),
        (new(Measure.Mass, 2240 * PoundInTonnes, "long tons"), "longton lt lton ltons"),
        (Pound, "lb lbs lbm lbf pound pounds"),
        (new(Measure.Mass, 1000 * PoundInTonnes, "kips"), "kip kips klb klbs"),
        (new(Measure.Mass, 1 / 9.80665, "kN"), "kn"),
        (new(Measure.Area, 1, "m2"), "m2"),
        (new(Measure.Area, 0.3048 * 0.3048, "ft2"), "ft2 sqft"),
        (Dn, "dn"),
    }.SelectMany(unit => unit.Words.Split(' '), (unit, word) => KeyValuePair.Create(word, unit.Unit)).ToDictionary();

    /// <summary>So small that plant figures in it run to thousands and need no three decimals.</summary>
    public bool IsSmall => Factor <= 0.001;

    public bool IsAmerican => this == Foot || this == Pound || this == ShortTon;

    /// <summary>The unit that the text is, with or without brackets; null if it is anything more or else.</summary>
    public static Unit? Named(string text) => Spelling.Plain(text).Trim('(', ')', '[', ']', ' ') switch
    {
        "" => null,
        "\"" or "''" => Inch,
        "'" => Foot,
        "#" => Pound,
        "%" => new Unit(Measure.Ratio, 0.01, "%"),
        _ => ByWord.GetValueOrDefault(string.Concat(Words(text))),
    };

    /// <summary>The words of a text, with a unit of two words, such as "short tons", as one.</summary>
    public static string[] Words(string text) => TwoWordUnit()
        .Replace(string.Join(' ', Spelling.Words(text)), OneWord)
        .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The units among some words, the last first.</summary>
    public static IEnumerable<Unit> In(IEnumerable<string> words) =>
        words.Reverse().Select(word => ByWord.GetValueOrDefault(word)).OfType<Unit>();

    public static bool IsWord(string word) => ByWord.ContainsKey(word);

    private static string OneWord(Match unit) =>
        unit.Groups.Values.Skip(1).First(group => group.Success).Name;

    /// <summary>Each group is named after the word that stands for it.</summary>
    [GeneratedRegex("""
        \b(?:(?<shortton>(?:us\ short|short|sh|s|us|u\ s)\ ?(?:tons?|tn)|(?:short|sh|us)\ t
                |tons?\ (?:short|us|2000\ lbs?)|toneladas?\ curtas?)
            |(?<longton>(?:long|l|uk|imperial|imp)\ ?(?:tons?|tn)|long\ t|tons?\ (?:long|uk|imperial|2240\ lbs?))
            |(?<tonne>(?:metric|m)\ ?(?:tons?|tonnes?)|metric\ t|tons?\ metric)
            |(?<ft>(?:ft|feet)\ (?:and\ )?(?:in|ins|inch|inches))
            |(?<kn>k\ n))\b
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex TwoWordUnit();
}
