using System.Collections.Immutable;
using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.StandIn.Memory;

/// <summary>An element of any type. As in MicroStation it is a copy in memory: the model sees a change only after <see cref="Rewrite"/>.</summary>
internal sealed class MemoryElement(MsdElementType type, params Point3d[] points)
    : Element, CellElement, SharedCellElement, SmartSolidElement, VertexList, LineElement, ShapeElement, TextElement, TextNodeElement
{
    private ImmutableDictionary<string, XDatum[]> xdata = ImmutableDictionary<string, XDatum[]>.Empty;
    private MemoryTextStyle style = new();

    public long ID64 { get; set; }

    public MemoryModel? Model { get; set; }

    public MsdElementType Type => type;

    /// <summary>Null on a normal cell's header.</summary>
    public Level? Level { get; set; }

    /// <summary>The vertices; or of a curved body, points on its surface.</summary>
    public Point3d[] Points { get; private set; } = points;

    /// <summary>A curved smart solid has vertices only at the ends of its seam.</summary>
    public bool IsCurved { get; init; }

    public MemoryElement[] Members { get; set; } = [];

    public bool IsGraphical { get; init; } = true;

    public bool IsLocked { get; set; }

    public int Color { get; set; }

    public int LineWeight { get; set; }

    public string Name { get; init; } = "";

    public string Text { get; set; } = "";

    public Point3d Origin { get; set; }

    public Matrix3d Rotation { get; private set; } = Space.Identity;

    public Point3d Scale => Space.At(1, 1, 1);

    public TagElement[] Tags { get; set; } = [];

    public Items Items { get; set; } = MemoryItem.None;

    public TextStyle TextStyle { get => style with { }; set => style = (MemoryTextStyle)value; }

    public int TextLinesCount => Text.Split('\n').Length;

    public bool HasAnyTags => Tags.Length > 0;

    public bool IsSmartSolidElement { get; init; }

    public SmartSolidElement AsSmartSolidElement => As(IsSmartSolidElement);

    /// <summary>Along the model's axes, and over all members, so it overstates what is turned.</summary>
    public Range3d Range => new()
    {
        Low = Space.At(Cloud.Min(point => point.X), Cloud.Min(point => point.Y), Cloud.Min(point => point.Z)),
        High = Space.At(Cloud.Max(point => point.X), Cloud.Max(point => point.Y), Cloud.Max(point => point.Z)),
    };

    public IEnumerable<string> XDataTexts => xdata.Values.SelectMany(data => data).Select(datum => (string)datum.Value);

    private IEnumerable<Point3d> Cloud => Points.Concat(Members.SelectMany(member => member.Cloud));

    /// <summary>True of smart solids too, which share the type.</summary>
    public bool IsCellElement() => type == MsdElementType.CellHeader;

    public bool IsSharedCellElement() => type == MsdElementType.SharedCell;

    public bool IsVertexList() => type is MsdElementType.Line or MsdElementType.LineString or MsdElementType.Shape or MsdElementType.PointString;

    public bool IsTextElement() => type == MsdElementType.Text;

    public bool IsTextNodeElement() => type == MsdElementType.TextNode;

    public CellElement AsCellElement() => As(IsCellElement());

    public SharedCellElement AsSharedCellElement() => As(IsSharedCellElement());

    public VertexList AsVertexList() => As(IsVertexList());

    public TextElement AsTextElement() => As(IsTextElement());

    public TextNodeElement AsTextNodeElement() => As(IsTextNodeElement());

    public ElementEnumerator GetSubElements() => new MemoryEnumerator(As(IsCellElement()).Members.Select(member => member.Copy()));

    public CellElement GetAsNormalCell(bool applyByCellLevelAndSymbology) =>
        new MemoryElement(MsdElementType.CellHeader) { Name = Name, Origin = Origin, Rotation = Rotation, Members = Copy().Members };

    public Point3d[] GetVertices() => IsCurved ? [Points[0], Points[^1]] : [.. Points];

    Point3d TextElement.get_Origin() => Points[0];

    public string get_TextLine(int line) => Text.Split('\n')[line - 1];

    public TagElement[] GetTags() => Tags;

    public bool HasXData(string appName) => xdata.ContainsKey(appName);

    public XDatum[] GetXData(string appName) => [.. xdata[appName]];

    public void SetXData(string appName, ref XDatum[] data) => xdata = xdata.SetItem(appName, [.. data]);

    public void Rewrite() => (Model ?? throw new ComFailure("The element is not in a model.")).Rewrite(this);

    public void Move(ref Point3d offset) => Transformed(Space.Shift(offset));

    public void Transform(ref Transform3d transform) => Transformed(transform);

    public MemoryElement Transformed(Transform3d transform)
    {
        Points = [.. Points.Select(point => Space.Apply(transform, point))];
        Origin = Space.Apply(transform, Origin);
        Rotation = Space.Product(transform.Matrix, Rotation);
        Array.ForEach(Members, member => member.Transformed(transform));
        return this;
    }

    /// <summary>The same element in a model with other units: larger or smaller in figures, but not scaled.</summary>
    public void InUnits(double factor)
    {
        Matrix3d rotation = Rotation;
        MemoryElement[] members = Members;
        Members = [];
        Transformed(Space.About(default, Space.Scaling(factor, factor, factor)));
        (Rotation, Members) = (rotation, members);
        Array.ForEach(members, member => member.InUnits(factor));
    }

    /// <summary>Keeps the private data, but is in no model.</summary>
    public Element Clone()
    {
        MemoryElement clone = Copy();
        (clone.ID64, clone.Model) = (0, null);
        return clone;
    }

    public MemoryElement Copy()
    {
        var copy = (MemoryElement)MemberwiseClone();
        copy.Members = [.. Members.Select(member => member.Copy())];
        return copy;
    }

    private MemoryElement As(bool isOne) => isOne ? this : throw new ComFailure($"A {type} is not that kind of element.");
}
