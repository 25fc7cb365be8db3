using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Drafting;

/// <summary>A sheet that stands in model space, enlarged so that what it shows is at full size.</summary>
/// <param name="Name">Of its layout, and of the saved view that frames it.</param>
/// <param name="Size">Of the paper, in millimetres.</param>
/// <param name="Origin">Where its bottom left corner is, in metres.</param>
/// <param name="Scale">100 for 1:100.</param>
public sealed record FlatSheet(string Name, Vec Size, Vec Origin, int Scale, IReadOnlyList<Mark> Marks)
{
    public string Title { get; init; } = "";

    internal double MetresPerMillimetre => Scale / 1000.0;

    internal Bounds Frame => new(Origin, InModel(Size));

    internal Vec InModel(Vec onPaper) => new(
        Math.Round(Origin.X + (onPaper.X * MetresPerMillimetre), 6),
        Math.Round(Origin.Y + (onPaper.Y * MetresPerMillimetre), 6),
        0);
}

/// <summary>A layer, and how its lines are plotted.</summary>
/// <param name="Weight">Hundredths of a millimetre, from the standard series.</param>
public sealed record Pen(string Layer, int Colour, int Weight, LinePattern Pattern = LinePattern.Solid)
{
    /// <summary>Millimetres on paper; a gap is negative.</summary>
    public IReadOnlyList<double> Dashes => Pattern switch
    {
        LinePattern.Dashed => [2, -1],
        LinePattern.Chain => [6, -1, 1, -1],
        _ => [],
    };

    internal string LineType => Pattern switch
    {
        LinePattern.Dashed => "SHEET-DASHED",
        LinePattern.Chain => "SHEET-CHAIN",
        _ => "Continuous",
    };
}

public enum LinePattern
{
    Solid,
    Dashed,
    Chain,
}

/// <summary>Something drawn on a sheet, in millimetres from its bottom left corner.</summary>
public abstract record Mark(Pen Pen);

public sealed record LineMark(Pen Pen, IReadOnlyList<Vec> Points, bool IsClosed = false) : Mark(Pen);

public sealed record CircleMark(Pen Pen, Vec Centre, double Radius) : Mark(Pen);

public enum Alignment
{
    Left,
    Centre,
    Right,
}

/// <param name="Position">Half way up the capitals.</param>
/// <param name="Height">Of the capitals.</param>
public sealed record TextMark(Pen Pen, string Text, Vec Position, double Height, Alignment Alignment) : Mark(Pen)
{
    /// <summary>Whether it reads from the bottom up.</summary>
    public bool IsUpright { get; init; }
}

/// <summary>The distance between two points along the sheet or up it, which CAD can measure again.</summary>
/// <param name="End">The end of the dimension line by <paramref name="To"/>, or of an ordinate's leader.</param>
/// <param name="Figure">The distance in metres to three places.</param>
/// <param name="Lines">All else that shows.</param>
public sealed record DimensionMark(Vec From, Vec To, Vec End, TextMark Figure, IReadOnlyList<LineMark> Lines)
    : Mark(Figure.Pen)
{
    /// <summary>Millimetres: the height of figures, and half the width of the stroke at a dimension's end.</summary>
    public const double FigureHeight = 2.5, Tick = 1;

    /// <summary>Whether it measures up the sheet.</summary>
    public bool IsVertical { get; init; }

    /// <summary>Whether it is a leader that gives the distance from a datum, which is <see cref="From"/>.</summary>
    public bool IsOrdinate { get; init; }
}
