namespace Bentley.Interop.MicroStationDGN;

public struct Point3d
{
    public double X, Y, Z;
}

public struct Range3d
{
    public Point3d Low, High;
}

public struct Matrix3d
{
    public Point3d RowX, RowY, RowZ;
}

public struct Transform3d
{
    internal Matrix3d Matrix { get; set; }

    internal Point3d Translation { get; set; }
}

public struct XDatum
{
    public MsdXDatumType Type;
    public object Value;
}

public struct MeasurementUnit
{
    public MsdMeasurementBase Base;
    public double UnitsPerBaseNumerator, UnitsPerBaseDenominator;
    public string Label;
}

public enum MsdElementType
{
    CellHeader = 2,
    Line = 3,
    LineString = 4,
    Shape = 6,
    TextNode = 7,
    ComplexString = 12,
    ComplexShape = 14,
    Ellipse = 15,
    Text = 17,
    Surface = 18,
    Solid = 19,
    PointString = 22,
    Cone = 23,
    SharedCellDefinition = 34,
    SharedCell = 35,
    Tag = 37,
    MeshHeader = 105,
}

// Only the names of the members below are Bentley's; their values are not known, and the add-in does not depend on them.
public enum MsdMeasurementBase
{
    Meter = 1,
}

public enum MsdFillMode
{
    NotFilled,
    Filled,
    Outlined,
    UseActive,
}

public enum MsdMessageCenterPriority
{
    Error,
    Warning,
    Info,
    Debug,
    None,
}

public enum MsdXDatumType
{
    String,
    Int32,
    Real,
    Point,
}

public enum MsdTextJustification
{
    CenterCenter = 1,
}

public enum MsdDrawingMode
{
    Normal,
}
