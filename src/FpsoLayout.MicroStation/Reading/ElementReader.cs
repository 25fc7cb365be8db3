using System.Runtime.InteropServices;
using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>Describes an element as plain geometry, text and attributes, without judging what it stands for.</summary>
internal sealed class ElementReader(InputLevels levels, AttributeReader attributes, BodyGauge gauge)
{
    private const int RimPoints = 16;

    public void Add(Record snapshot, Element element, string handle, string level) => Add(snapshot, element, handle, level, null);

    private void Add(Record parent, Element element, string handle, string level, Cell? holder)
    {
        Record Begin(string kind, Point3d position) =>
            parent.Add("element", kind, handle, TypeName(element), level, Points.Coordinates(position));

        int before = parent.Children.Count;
        try
        {
            Record record = Cell.Of(element) is { } cell ? Fill(Begin("block", cell.Origin), cell, handle) : Describe(element, holder, Begin);
            attributes.AddAttached(record, element);
        }
        catch (COMException error)
        {
            parent.Children.RemoveRange(before, parent.Children.Count - before);
            Begin("body", element.Range.Centre()).Add("fault", $"MicroStation cannot read it ({error.Message})");
        }
    }

    private Record Fill(Record block, Cell cell, string handle)
    {
        block.Add("text", cell.Name ?? "");
        block.Add("axes", Points.Coordinates(cell.Axes));
        foreach (Element member in cell.Members().Where(member => member.IsGraphical && member.Type != MsdElementType.Tag))
        {
            if (!attributes.AddWritten(block, member))
            {
                // Members have no id that the user can look up, so they go by their cell's.
                Add(block, member, handle, levels.LevelOf(member), cell);
            }
        }

        return block;
    }

    private Record Describe(Element element, Cell? holder, Func<string, Point3d, Record> begin)
    {
        Record Shape(string kind, Point3d position, Point3d[] points) => With(begin(kind, position), "points", Points.Coordinates(points));

        if (element.IsTextElement())
        {
            return With(begin("text", element.AsTextElement().get_Origin()), "text", element.AsTextElement().Text);
        }

        if (element.IsTextNodeElement())
        {
            TextNodeElement node = element.AsTextNodeElement();
            return With(begin("text", node.Origin), "text", string.Join("\n", Enumerable.Range(1, node.TextLinesCount).Select(node.get_TextLine).ToArray()));
        }

        Range3d range = element.Range;
        if (!element.IsSmartSolidElement && element.IsVertexList() && element.AsVertexList().GetVertices() is { Length: > 0 } vertices)
        {
            Record curve = Shape(gauge.IsNothing(Points.RangeOf(vertices).Size().Length()) ? "point" : "curve", vertices[0], vertices);
            return element.Type is MsdElementType.Shape or MsdElementType.ComplexShape ? With(curve, "closed") : curve;
        }

        return element.Type switch
        {
            MsdElementType.Ellipse => Shape("circle", range.Centre(), gauge.IsFlat(range) ? Rim(range) : gauge.Corners(element, holder)),
            MsdElementType.ComplexShape when gauge.IsFlat(range) =>
                With(Shape("curve", range.Low, gauge.Corners(element, holder).Take(4).ToArray()), "closed"),
            MsdElementType.ComplexString =>
                With(begin("other", range.Centre()), "fault", "the ends of a complex chain cannot be read, so it must be dropped to a line string"),

            // Meshes, parametric solids and whatever else is newer than the object model offer only a range.
            _ => gauge.IsFlat(range) ? begin("other", range.Centre()) : Shape("body", range.Centre(), gauge.Corners(element, holder)),
        };
    }

    private static Point3d[] Rim(Range3d range) => Enumerable.Range(0, RimPoints).Select(i => 2 * Math.PI * i / RimPoints)
        .Select(angle => range.Centre().Plus(Points.At(range.Size().X * Math.Cos(angle) / 2, range.Size().Y * Math.Sin(angle) / 2, 0))).ToArray();

    private static string TypeName(Element element) =>
        element.IsSmartSolidElement ? "SmartSolid"
        : Enum.IsDefined(typeof(MsdElementType), element.Type) ? element.Type.ToString()
        : $"type {(int)element.Type}";

    private static Record With(Record record, string name, params object[] values)
    {
        record.Add(name, values);
        return record;
    }
}
