using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Values;

internal enum Measure
{
    Length,
    Mass,
    Area,
    Ratio,

    /// <summary>DN, which labels a pipe size and measures nothing.</summary>
    Nominal,
}

/// <param name="Factor">To metres or tonnes.</param>
internal sealed record Unit(Measure Measure, double Factor)
{
    public static readonly Unit Millimetre = new(Measure.Length, 0.001);
    public static readonly Unit Inch = new(Measure.Length, 0.0254);
    public static readonly Unit Dn = new(Measure.Nominal, 1);

    private static readonly Dictionary<string, Unit> ByWord = new (Unit Unit, string Words)[]
    {
        (Millimetre, "mm millimetre millimetres millimeter millimeters milimetro milimetros"),
        (new(Measure.Length, 0.01), "cm centimetre centimetres centimeter centimeters centimetro centimetros"),
        (new(Measure.Length, 1), "m metre metres meter meters metro metros"),
        (Inch, "in inch inches pol polegada polegadas nps"),
        (new(Measure.Length, 0.3048), "ft foot feet pe pes"),
        (new(Measure.Mass, 0.001), "kg kgs kgf kilogram kilograms quilo quilos quilograma quilogramas"),
        (new(Measure.Mass, 1), "t te tf mt ton tons tonne tonnes tonelada toneladas"),
        (new(Measure.Mass, 0.00045359237), "lb lbs pound pounds"),
        (new(Measure.Mass, 1 / 9.80665), "kn"),
        (new(Measure.Area, 1), "m2"),
        (new(Measure.Area, 0.3048 * 0.3048), "ft2 sqft"),
        (Dn, "dn"),
    }.SelectMany(unit => unit.Words.Split(' '), (unit, word) => KeyValuePair.Create(word, unit.Unit)).ToDictionary();

    /// <summary>So small that plant figures in it run to thousands and need no three decimals.</summary>
    public bool IsSmall => Factor <= 0.001;

    /// <summary>The unit that the text is, with or without brackets; null if it is anything more or else.</summary>
    public static Unit? Named(string text) => Spelling.Plain(text).Trim('(', ')', '[', ']', ' ') switch
    {
        "\"" or "''" => Inch,
        "'" => ByWord["ft"],
        "%" => new Unit(Measure.Ratio, 0.01),
        _ => ByWord.GetValueOrDefault(Spelling.Key(text)),
    };

    /// <summary>The units among some words, the last first.</summary>
    public static IEnumerable<Unit> In(IEnumerable<string> words) => words.Reverse().Select(word => ByWord.GetValueOrDefault(word)).OfType<Unit>();

    public static bool IsWord(string word) => ByWord.ContainsKey(word);
}
