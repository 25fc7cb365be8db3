using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.StandIn.Memory;

internal sealed record Message(MsdMessageCenterPriority Priority, string Text);

/// <summary>A MicroStation session in memory. It may be called only on the thread that made it.</summary>
internal sealed class MemoryApplication : Application, Workspace, MessageCenter, CadInputQueue, SmartSolid
{
    private const int ByLevel = -1;
    private const int MostVertices = 5000;

    public MemoryApplication() => Running.Application = this;

    public MemoryFile? File { get; set; }

    public Dictionary<string, string> Configuration { get; } = [];

    public List<Message> Messages { get; } = [];

    public string Status { get; private set; } = "";

    public bool HasActiveDesignFile => File is not null;

    public bool HasActiveModelReference => File is not null;

    public DesignFile ActiveDesignFile => Open;

    public ModelReference ActiveModelReference => Open.Model;

    public Workspace ActiveWorkspace => this;

    public MessageCenter MessageCenter => this;

    public CadInputQueue CadInputQueue => this;

    public SmartSolid SmartSolid => this;

    private MemoryFile Open => File ?? throw new ComFailure("No design file is open.");

    public bool IsConfigurationVariableDefined(string name) => Configuration.ContainsKey(name);

    public string ConfigurationVariableValue(string name, bool expand) => Configuration[name];

    public void AddMessage(string brief, string details, MsdMessageCenterPriority priority, bool openAlertDialog) =>
        Messages.Add(new Message(priority, details));

    public void ShowStatus(string text) => Status = text;

    public void SendKeyin(string keyin)
    {
        if (Open.AllLevels.RemoveAll(level => keyin == $"level delete \"{level.Name}\"") == 0)
        {
            throw new ComFailure($"Unknown key-in: {keyin}");
        }
    }

    /// <summary>Centred on the origin.</summary>
    public SmartSolidElement CreateSlab(Element? template, double width, double length, double height) => width > 0 && length > 0 && height > 0
        ? Active(new MemoryElement(MsdElementType.CellHeader, Space.Corners(width, length, height)) { IsSmartSolidElement = true })
        : throw new ComFailure("A slab needs three positive sizes.");

    public ShapeElement CreateShapeElement1(Element? template, ref Point3d[] vertices, MsdFillMode fillMode) =>
        Path(MsdElementType.Shape, [.. vertices, vertices[0]], 4);

    public LineElement CreateLineElement1(Element? template, ref Point3d[] vertices) => Path(MsdElementType.LineString, vertices, 2);

    public LineElement CreateLineElement2(Element? template, ref Point3d start, ref Point3d end) => Path(MsdElementType.Line, [start, end], 2);

    public TextElement CreateTextElement1(Element? template, string text, ref Point3d origin, ref Matrix3d rotation) =>
        Active(new MemoryElement(MsdElementType.Text, origin) { Text = text }).Transformed(Space.About(origin, rotation));

    public CellElement CreateCellElement1(string name, ref Element[] children, ref Point3d origin, bool isPointCell) => children.Length > 0
        ? new MemoryElement(MsdElementType.CellHeader) { Name = name, Origin = origin, Members = [.. children.Select(child => ((MemoryElement)child).Copy())] }
        : throw new ComFailure("A cell needs members.");

    public Matrix3d Matrix3dFromAxisAndRotationAngle(int axis, double radians) =>
        axis == 2 ? Space.AboutZ(radians) : throw new NotSupportedException("The stand-in turns only about z.");

    public Matrix3d Matrix3dInverse(ref Matrix3d matrix) => Space.Inverse(matrix);

    public Transform3d Transform3dFromMatrix3dAndFixedPoint3d(ref Matrix3d matrix, ref Point3d point) => Space.About(point, matrix);

    public int ByLevelColor() => ByLevel;

    public int ByLevelLineWeight() => ByLevel;

    public void AppendXDatum(ref XDatum[] data, MsdXDatumType type, object value) => data = value is string { Length: > 255 }
        ? throw new ComFailure("The string is too long for DXF.")
        : [.. data, new XDatum { Type = type, Value = value }];

    public void RedrawAllViews(MsdDrawingMode mode)
    {
    }

    private MemoryElement Path(MsdElementType type, Point3d[] vertices, int fewest) => vertices.Length >= fewest && vertices.Length <= MostVertices
        ? Active(new MemoryElement(type, vertices))
        : throw new ComFailure($"A {type} cannot have {vertices.Length} vertices.");

    /// <summary>Without a template, a new element takes the active settings.</summary>
    private MemoryElement Active(MemoryElement element)
    {
        (element.Level, element.Color, element.LineWeight) = (Open.AllLevels[0], 3, 2);
        return element;
    }
}
