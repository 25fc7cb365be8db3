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
    public Point3d RowX, RowY, RowZ;
    public double TranslationX, TranslationY, TranslationZ;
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
    Curve = 11,
    ComplexString = 12,
    ComplexShape = 14,
    Ellipse = 15,
    Arc = 16,
    Text = 17,
    Surface = 18,
    Solid = 19,
    PointString = 22,
    Cone = 23,
    BsplineCurve = 27,
    SharedCellDefinition = 34,
    SharedCell = 35,
    Tag = 37,
    DgnStoreHeader = 39,
    MicroStation = 66,
    Table = 96,
    MeshHeader = 105,
}

public enum MsdElementClass
{
    Primary = 0,
    Construction = 2,
}

public enum MsdMeasurementBase
{
    Meter = 1,
}

public enum MsdFillMode
{
    NotFilled = 0,
}

public enum MsdMessageCenterPriority
{
    Error = 10,
    Warning = 11,
    Info = 12,
}

public enum MsdXDatumType
{
    String = 1000,
    Real = 1040,
}

public enum MsdTextJustification
{
    LeftTop = 0,
    CenterCenter = 7,
}

public enum MsdDrawingMode
{
    Normal = 0,
}
