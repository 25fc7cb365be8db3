using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>Makes one element for each shape of a scene, in memory only.</summary>
internal sealed class ElementFactory(Application app, LevelTable levels, double metresPerUnit)
{
    private const double AttributeHeight = 0.08;

    /// <param name="offset">Where the shape's coordinates start from, in master units.</param>
    public Element Make(Record shape, Point3d offset)
    {
        Point3d At(Record record, int field) =>
            Points.At(record.Number(field), record.Number(field + 1), record.Number(field + 2)).Times(1 / metresPerUnit).Plus(offset);

        Level level = levels[shape.Text(0)];
        return shape.Name switch
        {
            "box" => Slab(level, At(shape, 2), At(shape, 5)),
            "slab" when shape.Find("opening") is null => Slab(level, At(shape, 2), At(shape, 5)),
            "slab" => Cell(shape.Text(1), At(shape, 2), shape.All("piece").Select(piece => Slab(level, At(piece, 0), At(piece, 3)))),
            "line" or "outline" =>
                Line(level, shape.Name == "outline", Enumerable.Range(0, (shape.Fields.Length - 2) / 3).Select(i => At(shape, 2 + (3 * i))).ToArray()),
            "point" => Dot(level, At(shape, 2)),
            "text" => Text(level, shape.Text(7), At(shape, 2), shape.Number(5), shape.Number(6)),
            "block" => Block(level, shape, At(shape, 2)),
            _ => throw new RefusalException($"The engine asks for a \"{shape.Name}\", which this add-in cannot draw. Install both of one release."),
        };
    }

    private Element Slab(Level level, Point3d low, Point3d high)
    {
        Point3d size = high.Minus(low), centre = low.Plus(high).Times(0.5);
        var slab = (Element)app.SmartSolid.CreateSlab(null, size.X, size.Y, size.Z);
        slab.Move(ref centre);
        return On(level, slab);
    }

    private Element Line(Level level, bool isClosed, Point3d[] points) => On(level, isClosed
        ? (Element)app.CreateShapeElement1(null, ref points, MsdFillMode.NotFilled)
        : (Element)app.CreateLineElement1(null, ref points));

    private Element Dot(Level level, Point3d position)
    {
        const int VisibleWeight = 5;
        Point3d end = position;
        Element dot = On(level, (Element)app.CreateLineElement2(null, ref position, ref end));
        dot.LineWeight = VisibleWeight;
        return dot;
    }

    private Element Text(Level level, string words, Point3d position, double height, double degrees)
    {
        Matrix3d rotation = app.Matrix3dFromAxisAndRotationAngle(2, degrees * Math.PI / 180);
        TextElement text = app.CreateTextElement1(null, words, ref position, ref rotation);
        TextStyle style = text.TextStyle;
        style.Height = style.Width = height / metresPerUnit;
        style.Justification = MsdTextJustification.CenterCenter;
        text.TextStyle = style;

        // Changing the style may shift the text, so it is centred by what it now measures.
        var element = (Element)text;
        Point3d shift = position.Minus(element.Range.Centre());
        element.Move(ref shift);
        return On(level, element);
    }

    /// <summary>Attributes become texts in the cell, which the user can edit in either generation and which copy with it.</summary>
    private Element Block(Level level, Record block, Point3d origin)
    {
        IEnumerable<Element> members = block.Children.Where(member => member.Name != "attribute").Select(member => Make(member, origin));
        IEnumerable<Element> attributes = block.All("attribute").Select((attribute, row) => Text(
            level,
            $"{attribute.Text(0)}={attribute.Text(1)}",
            origin.Minus(Points.At(0, 2 * row * AttributeHeight / metresPerUnit, 0)),
            AttributeHeight,
            0));
        return Cell(block.Text(5), origin, members.Concat(attributes));
    }

    private Element Cell(string name, Point3d origin, IEnumerable<Element> members)
    {
        Element[] children = members.ToArray();
        return (Element)app.CreateCellElement1(name, ref children, ref origin, false);
    }

    /// <summary>A new element takes the active settings unless it is given its own.</summary>
    private Element On(Level level, Element element)
    {
        if (level.IsLocked)
        {
            throw new RefusalException($"Level {level.Name} is locked. Unlock it in the Level Manager.");
        }

        element.Level = level;
        element.Color = app.ByLevelColor();
        element.LineWeight = app.ByLevelLineWeight();
        return element;
    }
}
