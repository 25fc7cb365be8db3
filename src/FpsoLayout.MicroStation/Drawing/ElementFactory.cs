using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>Makes one element for each shape of a scene, in memory only.</summary>
internal sealed class ElementFactory(Application app, LevelTable levels, double metresPerUnit)
{
    private const double AttributeHeight = 0.08;

    private string? activeLevel;

    /// <summary>Outside a model an element cannot be given a level, so each is made with its level active.</summary>
    public Element[] Make(Record[] shapes)
    {
        Level usersLevel = app.ActiveSettings.Level;
        try
        {
            return [.. shapes.Select(shape => Make(shape, default))];
        }
        finally
        {
            app.ActiveSettings.Level = usersLevel;
        }
    }

    /// <param name="offset">Where the shape's coordinates start from, in master units.</param>
    private Element Make(Record shape, Point3d offset)
    {
        Point3d At(Record record, int field) => Points
            .At(record.Number(field), record.Number(field + 1), record.Number(field + 2))
            .Times(1 / metresPerUnit).Plus(offset);

        Point3d[] Vertices() =>
            [.. Enumerable.Range(0, (shape.Fields.Length - 2) / 3).Select(i => At(shape, 2 + (3 * i)))];

        IEnumerable<Element> Pieces() => shape.All("piece").Select(piece => Slab(At(piece, 0), At(piece, 3)));

        Activate(shape.Text(0));
        return shape.Name switch
        {
            "box" => Slab(At(shape, 2), At(shape, 5)),
            "slab" when shape.Find("opening") is null => Slab(At(shape, 2), At(shape, 5)),
            "slab" => Cell(shape.Text(1), At(shape, 2), [.. Pieces()]),
            "line" => Line(Vertices()),
            "outline" => Outline(Vertices()),
            "point" => Dot(At(shape, 2)),
            "text" => Text(shape.Text(7), At(shape, 2), shape.Number(5), shape.Number(6)),
            "block" => Block(shape, At(shape, 2)),
            _ => throw new RefusalException(
                $"The engine asks for a \"{shape.Name}\", which this add-in cannot draw. Install both of one release."),
        };
    }

    private void Activate(string name)
    {
        if (name != activeLevel)
        {
            app.ActiveSettings.Level = levels.Writable(name);
            activeLevel = name;
        }
    }

    private Element Slab(Point3d low, Point3d high)
    {
        Point3d size = high.Minus(low);
        Element slab = ByLevel(app.SmartSolid.CreateSlab(null, size.X, size.Y, size.Z));

        // It is made round an origin, which need not be the model's global one.
        return Centred(slab, low.Plus(high).Times(0.5));
    }

    private static Element Centred(Element element, Point3d centre)
    {
        Point3d shift = centre.Minus(element.Range.Centre());
        element.Move(ref shift);
        return element;
    }

    private Element Line(Point3d[] points) => ByLevel(app.CreateLineElement1(null, ref points));

    private Element Outline(Point3d[] points) =>
        ByLevel(app.CreateShapeElement1(null, ref points, MsdFillMode.NotFilled));

    private Element Dot(Point3d position)
    {
        const int VisibleWeight = 5;
        Point3d end = position;
        Element dot = ByLevel(app.CreateLineElement2(null, ref position, ref end));
        dot.LineWeight = VisibleWeight;
        return dot;
    }

    private Element Text(string words, Point3d position, double metresHigh, double degrees)
    {
        double height = metresHigh / metresPerUnit;
        Matrix3d rotation = Points.Turn(degrees * Math.PI / 180);
        TextElement text = app.CreateTextElement1(null, words, ref position, ref rotation);
        TextStyle style = text.TextStyle;
        style.Height = style.Width = height;
        style.Justification = MsdTextJustification.CenterCenter;
        text.TextStyle = style;

        // An annotation scale or a locked style overrules that, so the text is sized and centred by what it measures.
        Element element = ByLevel(text);
        text.GetTotalTextSize(out _, out double measuredHeight);
        if (measuredHeight > 0)
        {
            element.ScaleUniform(ref position, height / measuredHeight);
        }

        return Centred(element, position);
    }

    /// <summary>Attributes become texts in the cell, which either generation can edit and which copy with it.</summary>
    private CellElement Block(Record block, Point3d origin)
    {
        Element Attribute(Record attribute, int row)
        {
            Point3d position = origin.Minus(Points.At(0, 2 * row * AttributeHeight / metresPerUnit, 0));
            return Text($"{attribute.Text(0)}={attribute.Text(1)}", position, AttributeHeight, 0);
        }

        // First, while the block's own level is still the active one.
        Element[] attributes = [.. block.All("attribute").Select(Attribute)];
        IEnumerable<Record> members = block.Children.Where(member => member.Name != "attribute");
        return Cell(block.Text(5), origin, [.. members.Select(member => Make(member, origin)), .. attributes]);
    }

    private CellElement Cell(string name, Point3d origin, Element[] members) =>
        app.CreateCellElement1(name, ref members, ref origin, false);

    /// <summary>A new element takes the user's active settings unless it is given its own.</summary>
    private Element ByLevel(Element element)
    {
        element.Color = app.ByLevelColor();
        element.LineWeight = app.ByLevelLineWeight();
        element.LineStyle = app.ByLevelLineStyle();
        element.Class = MsdElementClass.Primary;
        return element;
    }
}
