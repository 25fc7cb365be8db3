using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Dxf.Drafting;

/// <summary>Writes a sheet's marks as 2D entities, with the tags in the order that AutoCAD writes them.</summary>
/// <param name="owner">The block record of the space or block that they go in.</param>
internal sealed class MarkWriter(TagWriter tags, Handles handles, ulong owner, FlatSheet sheet)
{
    public void Write(Mark mark)
    {
        switch (mark)
        {
            case LineMark { Points: [var from, var to] }:
                Start("LINE", mark).Subclass("AcDbLine").Point(10, sheet.InModel(from)).Point(11, sheet.InModel(to));
                break;
            case LineMark line:
                Polyline(line);
                break;
            case CircleMark circle:
                Start("CIRCLE", mark).Subclass("AcDbCircle")
                    .Point(10, sheet.InModel(circle.Centre)).Number(40, InModel(circle.Radius));
                break;
            case TextMark text:
                Text(text);
                break;
            default:
                throw new ArgumentException($"A {mark.GetType().Name} cannot be written on its own.", nameof(mark));
        }
    }

    public void Dimension(DimensionMark dimension, string block, string style)
    {
        const int Ordinate = 6, HasOwnBlock = 32, OrdinateOfX = 64, MiddleCentre = 5;
        Vec from = sheet.InModel(dimension.From), to = sheet.InModel(dimension.To), end = sheet.InModel(dimension.End);
        int type = HasOwnBlock + (!dimension.IsOrdinate ? 0 : dimension.IsVertical ? Ordinate : Ordinate + OrdinateOfX);
        Start("DIMENSION", dimension).Subclass("AcDbDimension").Text(2, block)
            .Point(10, dimension.IsOrdinate ? from : end).Point(11, sheet.InModel(dimension.Figure.Position))
            .Number(70, type).Number(71, MiddleCentre)
            .Number(42, Math.Round(Math.Abs(dimension.IsVertical ? to.Y - from.Y : to.X - from.X), 6)).Text(3, style);
        if (dimension.IsOrdinate)
        {
            tags.Subclass("AcDbOrdinateDimension").Point(13, to).Point(14, end);
        }
        else
        {
            tags.Subclass("AcDbAlignedDimension").Point(13, from).Point(14, to)
                .Number(50, dimension.IsVertical ? 90 : 0).Subclass("AcDbRotatedDimension");
        }
    }

    private void Polyline(LineMark line)
    {
        const int Closed = 1, DashesRunOn = 128;
        Start("LWPOLYLINE", line).Subclass("AcDbPolyline").Number(90, line.Points.Count)
            .Number(70, line.IsClosed ? Closed : DashesRunOn);
        foreach (Vec point in line.Points.Select(sheet.InModel))
        {
            tags.Number(10, point.X).Number(20, point.Y);
        }
    }

    private void Text(TextMark text)
    {
        const int Middle = 2;
        Vec at = sheet.InModel(text.Position);
        Start("TEXT", text).Subclass("AcDbText").Point(10, at).Number(40, InModel(text.Height))
            .Text(1, PlainText.Quote(text.Text)).Number(50, text.IsUpright ? 90 : 0)
            .Number(72, (int)text.Alignment).Point(11, at).Subclass("AcDbText").Number(73, Middle);
    }

    /// <summary>An entity repeats its layer's line type, because some viewers do not look it up.</summary>
    private TagWriter Start(string type, Mark mark)
    {
        tags.Head(type, handles.Next(), owner).Subclass("AcDbEntity").Text(8, mark.Pen.Layer);
        return mark.Pen.Pattern == LinePattern.Solid
            ? tags
            : tags.Text(6, mark.Pen.LineType).Number(48, sheet.MetresPerMillimetre);
    }

    private double InModel(double millimetres) => Math.Round(millimetres * sheet.MetresPerMillimetre, 6);
}
