using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>What a column holds. Those from <see cref="Plain"/> on are made of numbers.</summary>
internal enum Quantity
{
    Text,

    /// <summary>One of the project file's own words, such as foreAft or port.</summary>
    Word,
    Flag,
    Decks,
    Plain,
    Length,

    /// <summary>Several, to choose from.</summary>
    Lengths,
    Mass,
    PricePerLength,
    PipeSize,

    /// <summary>Several sizes in one cell.</summary>
    Dimensions,
}

/// <summary>A field of the project file, and the headings under which lists give it.</summary>
internal sealed class Field
{
    private readonly Dictionary<string, int> ranks = [];

    /// <param name="headings">
    /// Separated by |, the most certain first. Small words such as "of" and "de" may be left out.
    /// </param>
    public Field(string name, Quantity quantity, string headings)
    {
        (Name, Quantity, Headings) = (name, quantity, headings.Split('|'));
        foreach (string heading in Headings.Take(1).Append(name).Concat(Headings))
        {
            ranks.TryAdd(Spelling.Key(heading), ranks.Count);
        }
    }

    public string Name { get; }

    public Quantity Quantity { get; }

    public IReadOnlyList<string> Headings { get; }

    /// <summary>Whether it only helps to read other fields, and is not written.</summary>
    public bool IsAid { get; init; }

    /// <summary>Whether it is a mass for each metre, or for each of the length that its heading names.</summary>
    public bool IsPerLength { get; init; }

    /// <summary>Whether a sheet that we wrote may lack its column, as older workbooks do.</summary>
    public bool MayBeAbsent { get; init; }

    public bool IsNumeric => Quantity >= Quantity.Plain;

    /// <summary>What a heading's unit must measure; null if the field takes none.</summary>
    public Measure? Measure => Quantity switch
    {
        Quantity.Mass => Core.Input.Measure.Mass,
        > Quantity.Plain => Core.Input.Measure.Length,
        _ => null,
    };

    /// <summary>The heading that we write.</summary>
    public string Title => Headings[0] + Quantity switch
    {
        Quantity.Length or Quantity.Lengths => " (m)",
        Quantity.Mass => " (t)",
        Quantity.PipeSize => " (in)",
        _ => "",
    };

    /// <summary>Lower is more certain; null if the key is none of this field's headings.</summary>
    public int? Rank(string key) => ranks.TryGetValue(key, out int rank) ? rank : null;
}
