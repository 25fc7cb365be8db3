using System.Collections.Immutable;

namespace FpsoLayout.StandIn;

/// <summary>
/// An element of any type. As in MicroStation it is a copy in memory: the model sees a change only after
/// <see cref="Rewrite"/>.
/// </summary>
internal sealed class MemoryElement(MsdElementType type, Level? level = null, params Point3d[] points)
    : CellElement, SharedCellElement, SmartSolidElement, VertexList, LineElement, ShapeElement, TextElement,
        TextNodeElement, TagElement, ApplicationElement
{
    private ImmutableDictionary<string, XDatum[]> xdata = ImmutableDictionary<string, XDatum[]>.Empty;
    private MemoryTextStyle style = new();
    private double uorsPerUnit = 1;

    public long ID64 { get; set; }

    public ModelReference? ModelReference { get; set; }

    public MsdElementType Type => type;

    /// <summary>Null on the header of a cell or a smart solid. It cannot be set outside a model.</summary>
    public Level? Level
    {
        get => IsGraphical ? level : throw new ComFailure("The element is not graphical.");
        set => PutOn(ModelReference is null ? throw new ComFailure("The element is not in a model.") : value);
    }

    /// <summary>The level on which a user sees it.</summary>
    public Level? ShownLevel => level ?? Members.Select(member => member.ShownLevel).OfType<Level>().FirstOrDefault();

    /// <summary>The vertices; or of a curved body, points on its surface.</summary>
    public Point3d[] Points { get; private set; } = points;

    /// <summary>Those of a smart solid's points that are vertices, if not all are.</summary>
    public Range? Vertices { get; set; }

    public MemoryElement[] Members { get; set; } = [];

    /// <summary>What measuring it throws, if it is damaged.</summary>
    public Exception? Damage { get; set; }

    public bool IsGraphical =>
        type is not (MsdElementType.DgnStoreHeader or MsdElementType.Table or MsdElementType.MicroStation);

    public int ApplicationID { get; init; }

    public bool IsHidden { get; set; }

    public bool IsLocked { get; set; }

    public int Color
    {
        get;
        set
        {
            field = value;
            Array.ForEach(Members, member => member.Color = value);
        }
    } = 3;

    public int LineWeight { get; set; } = 2;

    public LineStyle LineStyle { get; set; } = new MemoryLineStyle("Dashed");

    public MsdElementClass Class { get; set; } = MsdElementClass.Construction;

    public string Name { get; init; } = "";

    public string Text { get; set; } = "";

    /// <summary>How many times as large as its style a text is.</summary>
    public double TextScale { get; set; } = 1;

    public Point3d Origin { get; set; }

    public Matrix3d Rotation { get; private set; } = Space.Identity;

    public Point3d Scale => Space.At(1, 1, 1);

    public TagElement[] Tags { get; set; } = [];

    public string TagDefinitionName => Name;

    public object? Value { get; init; }

    public Items Items { get; set; } = MemoryItem.None;

    public TextStyle TextStyle { get => style with { }; set => style = (MemoryTextStyle)value; }

    public int TextLinesCount => Text.Split('\n').Length;

    public bool HasAnyTags => Tags.Length > 0;

    public bool IsSmartSolidElement { get; private init; }

    public SmartSolidElement AsSmartSolidElement => As(IsSmartSolidElement);

    /// <summary>Along the model's axes, over all members, and out to the next unit of resolution beyond.</summary>
    public Range3d Range
    {
        get
        {
            double Below(double figure) => Math.Ceiling((figure * uorsPerUnit) - 1) / uorsPerUnit;
            Range3d exact = Damage is null ? Extent : throw Damage;
            return new Range3d
            {
                Low = Space.At(Below(exact.Low.X), Below(exact.Low.Y), Below(exact.Low.Z)),
                High = Space.At(-Below(-exact.High.X), -Below(-exact.High.Y), -Below(-exact.High.Z)),
            };
        }
    }

    /// <summary>The true range, which only tests can know.</summary>
    public Range3d Extent => Space.RangeOf([.. Cloud]);

    public IEnumerable<string> XDataTexts =>
        xdata.Values.SelectMany(data => data, (_, datum) => datum.Value).OfType<string>();

    /// <summary>Its own points and its members'.</summary>
    public IEnumerable<Point3d> Cloud => Points.Concat(Members.SelectMany(member => member.Cloud));

    /// <summary>A cell header without a level, round a data store and then a wireframe that has the level.</summary>
    public static MemoryElement Solid(Level level, Point3d[] points) => new(MsdElementType.CellHeader, null, points)
    {
        IsSmartSolidElement = true,
        Members = [new(MsdElementType.DgnStoreHeader), new(MsdElementType.Line, level, points[0], points[1])],
    };

    public static TagElement Tag(string name, object? value) =>
        new MemoryElement(MsdElementType.Tag) { Name = name, Value = value };

    /// <summary>True of smart solids too, which share the type.</summary>
    public bool IsCellElement() => type == MsdElementType.CellHeader;

    public bool IsApplicationElement() => type == MsdElementType.MicroStation;

    public ApplicationElement AsApplicationElement() => As(IsApplicationElement());

    public DataBlock GetApplicationData() => (DataBlock)Value!;

    public bool IsSharedCellElement() => type == MsdElementType.SharedCell;

    public bool IsVertexList() =>
        type is MsdElementType.Line or MsdElementType.LineString or MsdElementType.Shape or MsdElementType.PointString;

    public bool IsTextElement() => type == MsdElementType.Text;

    public bool IsTextNodeElement() => type == MsdElementType.TextNode;

    public CellElement AsCellElement() => As(IsCellElement());

    public SharedCellElement AsSharedCellElement() => As(IsSharedCellElement());

    public VertexList AsVertexList() => As(IsVertexList());

    public TextElement AsTextElement() => As(IsTextElement());

    public TextNodeElement AsTextNodeElement() => As(IsTextNodeElement());

    public ElementEnumerator GetSubElements() => new MemoryEnumerator(As(IsCellElement()).Copy().Members);

    public CellElement GetAsNormalCell(bool applyByCellLevelAndSymbology) =>
        new MemoryElement(MsdElementType.CellHeader) { Origin = Origin, Rotation = Rotation, Members = Copy().Members };

    public Point3d[] GetVertices() => Damage is null && Points[Vertices ?? ..] is [_, ..] vertices
        ? vertices
        : throw Damage ?? new ComFailure("The element has no vertices.");

    /// <summary>A chain's members follow one another, so each joint comes twice.</summary>
    public Point3d[] ConstructVertexList(double tolerance) =>
        [.. As(type is MsdElementType.ComplexString or MsdElementType.ComplexShape or MsdElementType.Arc).Cloud];

    Point3d TextElement.get_Origin() => Origin;

    public void GetTotalTextSize(out double width, out double height) =>
        (width, height) = (Text.Length * style.Width * TextScale, style.Height * TextScale);

    public string get_TextLine(int line) => Text.Split('\n')[line - 1];

    public TagElement[] GetTags() => Tags;

    public bool HasXData(string appName) => As(IsGraphical).xdata.ContainsKey(appName);

    public XDataObject GetXData1(string appName) => new MemoryXData(xdata.GetValueOrDefault(appName, []));

    public void SetXData1(string appName, XDataObject data) =>
        xdata = xdata.SetItem(appName, [.. ((MemoryXData)data).Data]);

    public void Rewrite() =>
        (ModelReference as MemoryModel ?? throw new ComFailure("The element is in no writable model.")).Rewrite(this);

    public void Move(ref Point3d offset) => Transformed(Space.Shift(offset));

    public void ScaleUniform(ref Point3d origin, double factor) => Scaled(origin, factor);

    public void Transform(ref Transform3d transform) => Transformed(transform);

    public MemoryElement Transformed(Transform3d transform)
    {
        Matrix3d matrix = Space.MatrixOf(transform);
        double factor = Math.Cbrt(Math.Abs(Space.Determinant(matrix)));
        Points = [.. Points.Select(point => Space.Apply(transform, point))];
        Origin = Space.Apply(transform, Origin);
        Rotation = Space.Product(Space.Scaling(1 / factor, 1 / factor, 1 / factor), Space.Product(matrix, Rotation));
        TextScale *= factor;
        Array.ForEach(Members, member => member.Transformed(transform));
        return this;
    }

    public MemoryElement Scaled(Point3d origin, double factor) =>
        Transformed(Space.About(origin, Space.Scaling(factor, factor, factor)));

    /// <summary>Gives it the resolution of a model.</summary>
    public MemoryElement In(MemoryModel model)
    {
        uorsPerUnit = model.UORsPerMasterUnit;
        Array.ForEach(Members, member => member.In(model));
        return this;
    }

    /// <summary>Keeps the private data, but is in no model.</summary>
    public Element Clone()
    {
        MemoryElement clone = Copy();
        (clone.ID64, clone.ModelReference) = (0, null);
        return clone;
    }

    public MemoryElement Copy()
    {
        var copy = (MemoryElement)MemberwiseClone();
        copy.Members = [.. Members.Select(member => member.Copy())];
        return copy;
    }

    private void PutOn(Level? target)
    {
        level = level is null ? null : target;
        Array.ForEach(Members, member => member.PutOn(target));
    }

    private MemoryElement As(bool isOne) => isOne ? this : throw new ComFailure($"A {type} is not of that kind.");
}
