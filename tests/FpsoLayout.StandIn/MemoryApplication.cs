namespace FpsoLayout.StandIn;

internal sealed record Message(MsdMessageCenterPriority Priority, string Text);

/// <summary>A MicroStation session in memory. It may be called only on the thread that made it.</summary>
internal sealed class MemoryApplication : Application, Workspace, MessageCenter, SmartSolid
{
    public const int ByLevel = -1;

    private const int MostVertices = 5000;

    private readonly List<IEnterIdleEvent> idleHandlers = [];

    public MemoryApplication() => Running.Application = this;

    public MemoryFile? File { get; set; }

    public Dictionary<string, string> Configuration { get; } = [];

    public List<Message> Messages { get; } = [];

    public string Status { get; private set; } = "";

    /// <summary>In a modal dialog or a view update. Posted messages still run, but no model may be changed.</summary>
    public bool IsBusy { get; set; }

    public bool TakesApplicationElements { get; set; } = true;

    public bool HasIdleHandlers => idleHandlers.Count > 0;

    public string Version => "Version 00.00.00.00 stand-in";

    public bool HasActiveDesignFile => File is not null;

    public bool HasActiveModelReference => File is not null;

    public DesignFile ActiveDesignFile => Open;

    public ModelReference ActiveModelReference => Open.Model;

    public Settings ActiveSettings => Open;

    public Workspace ActiveWorkspace => this;

    public MessageCenter MessageCenter => this;

    public SmartSolid SmartSolid => this;

    private MemoryFile Open => File ?? throw new ComFailure("No design file is open.");

    public bool IsConfigurationVariableDefined(string name) => Configuration.ContainsKey(name);

    public string ConfigurationVariableValue(string name, bool expand) => Configuration[name];

    public void AddMessage(string brief, string details, MsdMessageCenterPriority priority, bool openAlertDialog) =>
        Messages.Add(new Message(priority, details));

    public void ShowStatus(string text) => Status = text;

    public void AddEnterIdleEventHandler(IEnterIdleEvent handler) => idleHandlers.Add(handler);

    public void RemoveEnterIdleEventHandler(IEnterIdleEvent handler) => idleHandlers.Remove(handler);

    /// <summary>MicroStation is about to wait for input.</summary>
    public void Idle()
    {
        if (!IsBusy)
        {
            idleHandlers.ToList().ForEach(handler => handler.EnterIdle(0));
        }
    }

    /// <summary>Centred on the design cube, and so not on the global origin.</summary>
    public SmartSolidElement CreateSlab(Element? template, double width, double length, double height) =>
        width > 0 && length > 0 && height > 0
            ? MemoryElement.Solid(Open.Level, Space.Corners(width, length, height))
                .Transformed(Space.Shift(Open.Model.DesignCentre)).In(Open.Model)
            : throw new ComFailure("A slab needs three positive sizes.");

    public ShapeElement CreateShapeElement1(Element? template, ref Point3d[] vertices, MsdFillMode fillMode) =>
        Path(MsdElementType.Shape, [.. vertices, vertices[0]], 4);

    public LineElement CreateLineElement1(Element? template, ref Point3d[] vertices) =>
        Path(MsdElementType.LineString, vertices, 2);

    public LineElement CreateLineElement2(Element? template, ref Point3d start, ref Point3d end) =>
        Path(MsdElementType.Line, [start, end], 2);

    public TextElement CreateTextElement1(Element? template, string text, ref Point3d origin, ref Matrix3d rotation)
    {
        var element = new MemoryElement(MsdElementType.Text, Open.Level, origin) { Text = text, Origin = origin };
        element.TextScale = Open.Model.AnnotationScale;
        return element.In(Open.Model).Transformed(Space.About(origin, rotation));
    }

    public CellElement CreateCellElement1(string name, ref Element[] children, ref Point3d origin, bool isPointCell)
    {
        MemoryElement[] members = [.. children.Select(child => ((MemoryElement)child).Copy())];
        return members.Length > 0
            ? new MemoryElement(MsdElementType.CellHeader) { Name = name, Origin = origin, Members = members }
            : throw new ComFailure("A cell needs members.");
    }

    public ApplicationElement CreateApplicationElement(int applicationId, DataBlock data) => TakesApplicationElements
        ? new MemoryElement(MsdElementType.MicroStation) { ApplicationID = applicationId, Value = data }
        : throw new ComFailure("The file format has no application elements.");

    public Matrix3d Matrix3dInverse(ref Matrix3d matrix) => Space.Inverse(matrix);

    public Transform3d Transform3dFromMatrix3dAndFixedPoint3d(ref Matrix3d matrix, ref Point3d point) =>
        Space.About(point, matrix);

    public Point3d Point3dFromTransform3dTimesPoint3d(ref Transform3d transform, ref Point3d point) =>
        Space.Apply(transform, point);

    public int ByLevelColor() => ByLevel;

    public int ByLevelLineWeight() => ByLevel;

    public LineStyle ByLevelLineStyle() => new MemoryLineStyle("ByLevel");

    public void RedrawAllViews(MsdDrawingMode mode)
    {
    }

    private MemoryElement Path(MsdElementType type, Point3d[] vertices, int fewest) =>
        vertices.Length >= fewest && vertices.Length <= MostVertices
            ? new MemoryElement(type, Open.Level, vertices).In(Open.Model)
            : throw new ComFailure($"A {type} cannot have {vertices.Length} vertices.");
}
