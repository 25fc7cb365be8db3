using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>Describes an element as plain geometry, text and attributes, without judging what it stands for.</summary>
internal sealed class ElementReader(
    InputLevels levels, AttributeReader attributes, BodyGauge gauge, Placement placement)
{
    private const int RimPoints = 16;

    /// <summary>Starts an element's record.</summary>
    private delegate Record Begin(string kind, Point3d position);

    public static string Lines(TextNodeElement node) =>
        string.Join("\n", [.. Enumerable.Range(1, node.TextLinesCount).Select(node.get_TextLine)]);

    public void Add(Record parent, Element element, string handle, string level, Cell? holder = null)
    {
        Record Begin(string kind, Point3d position) =>
            parent.Add("element", kind, handle, TypeName(element), level, Placed(position));

        int before = parent.Children.Count;
        try
        {
            Record record = Cell.Of(element) is { } cell
                ? Fill(Begin("block", cell.Origin), cell, handle)
                : Describe(element, holder, Begin);
            attributes.AddAttached(record, element);
        }
        catch (Exception error)
        {
            // COM's errors arrive as many kinds of exception, and one element's must not stop the rest.
            parent.Children.RemoveRange(before, parent.Children.Count - before);
            Begin("body", holder?.Origin ?? element.Range.Centre())
                .Add("fault", $"MicroStation cannot read it ({error.Message})");
        }
    }

    private Record Fill(Record block, Cell cell, string handle)
    {
        block.Add("text", cell.Name ?? "");
        block.Add("axes", Points.Coordinates([.. cell.Axes.Select(placement.Vector)]));
        foreach (Element member in cell.Members().Where(member => member.Type != MsdElementType.Tag))
        {
            if (!attributes.AddWritten(block, member))
            {
                // Members have no id that the user can look up, so they go by their cell's.
                Add(block, member, handle, levels.LevelOf(member), cell);
            }
        }

        return block;
    }

    private Record Describe(Element element, Cell? holder, Begin begin)
    {
        Record Shape(string kind, Point3d position, Point3d[] points) =>
            With(begin(kind, position), "points", Placed(points));

        if (element.IsTextElement())
        {
            return With(begin("text", element.AsTextElement().get_Origin()), "text", element.AsTextElement().Text);
        }

        if (element.IsTextNodeElement())
        {
            TextNodeElement node = element.AsTextNodeElement();
            return With(begin("text", node.Origin), "text", Lines(node));
        }

        if (Vertices(element) is { Length: > 0 } vertices)
        {
            bool isPoint = gauge.IsNothing(Points.RangeOf(vertices).Size().Length());
            bool isClosed = element.Type is MsdElementType.Shape or MsdElementType.ComplexShape;
            if (isClosed && !IsLevel(vertices, holder))
            {
                return Shape("body", vertices[0], vertices);
            }

            Record curve = Shape(isPoint ? "point" : "curve", vertices[0], vertices);
            return isClosed ? With(curve, "closed") : curve;
        }

        Range3d range = element.Range;
        bool isFlat = gauge.IsFlat(range);
        if (element.Type == MsdElementType.Ellipse)
        {
            Point3d[] rim = isFlat ? Rim(gauge.Unrounded(range)) : gauge.Corners(element, holder);
            return Shape("circle", range.Centre(), rim);
        }

        // Meshes, parametric solids and whatever else is newer than the object model offer only a range.
        return isFlat ? begin("other", range.Centre()) : Shape("body", range.Centre(), gauge.Corners(element, holder));
    }

    /// <summary>A shape is a face. One that is level in its cell is also how an outline is drawn.</summary>
    private bool IsLevel(Point3d[] vertices, Cell? holder)
    {
        Point3d up = (holder?.Rotation ?? Points.Turn(0)).Times(Points.At(0, 0, 1));
        return gauge.IsFlat(Points.RangeOf([.. vertices.Select(vertex => Points.At(0, 0, vertex.Dot(up)))]));
    }

    /// <summary>Null for what is no line.</summary>
    private Point3d[]? Vertices(Element element) => element.Type switch
    {
        MsdElementType.ComplexString or MsdElementType.ComplexShape or MsdElementType.Arc or MsdElementType.Curve
            or MsdElementType.BsplineCurve => WithoutRepeats(element.ConstructVertexList(gauge.ChordTolerance)),
        _ => !element.IsSmartSolidElement && element.IsVertexList() ? element.AsVertexList().GetVertices() : null,
    };

    private Point3d[] WithoutRepeats(Point3d[] points) =>
        [.. points.Where((point, i) => i == 0 || !gauge.IsNothing(point.Minus(points[i - 1]).Length()))];

    private double[] Placed(params Point3d[] points) => Points.Coordinates([.. points.Select(placement.Point)]);

    private static Point3d[] Rim(Range3d range)
    {
        Point3d radii = range.Size().Times(0.5);
        return [.. Enumerable.Range(0, RimPoints).Select(i => 2 * Math.PI * i / RimPoints)
            .Select(angle => range.Centre().Plus(Points.At(radii.X * Math.Cos(angle), radii.Y * Math.Sin(angle), 0)))];
    }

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
