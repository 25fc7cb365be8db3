using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Plans;

/// <summary>A landscape sheet, in millimetres, with the margins of ISO 5457.</summary>
internal sealed record Paper(string Name, double Width, double Height)
{
    /// <summary>Of the title block, and of the notes and lists above it.</summary>
    public const double ColumnWidth = 250;

    public static Paper A1 { get; } = new("A1", 841, 594);

    public static Paper A0 { get; } = new("A0", 1189, 841);

    public Box Frame => new(new Point3(20, 10, 0), new Point3(Width - 10, Height - 10, 0));

    /// <summary>Where the views go.</summary>
    public Box Field => Frame with { Max = Frame.Max with { X = Column.Min.X } };

    public Box Column => Frame with { Min = Frame.Min with { X = Frame.Max.X - ColumnWidth } };
}
