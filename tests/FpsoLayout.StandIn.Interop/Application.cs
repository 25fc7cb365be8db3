namespace Bentley.Interop.MicroStationDGN;

public interface Application
{
    string Version { get; }
    bool HasActiveDesignFile { get; }
    bool HasActiveModelReference { get; }
    DesignFile ActiveDesignFile { get; }
    ModelReference ActiveModelReference { get; }
    Settings ActiveSettings { get; }
    Workspace ActiveWorkspace { get; }
    MessageCenter MessageCenter { get; }
    SmartSolid SmartSolid { get; }

    ShapeElement CreateShapeElement1(Element? template, ref Point3d[] vertices, MsdFillMode fillMode);
    LineElement CreateLineElement1(Element? template, ref Point3d[] vertices);
    LineElement CreateLineElement2(Element? template, ref Point3d start, ref Point3d end);
    TextElement CreateTextElement1(Element? template, string text, ref Point3d origin, ref Matrix3d rotation);
    CellElement CreateCellElement1(string name, ref Element[] children, ref Point3d origin, bool isPointCell);
    ApplicationElement CreateApplicationElement(int applicationId, DataBlock data);
    Matrix3d Matrix3dInverse(ref Matrix3d matrix);
    Transform3d Transform3dFromMatrix3dAndFixedPoint3d(ref Matrix3d matrix, ref Point3d point);
    Point3d Point3dFromTransform3dTimesPoint3d(ref Transform3d transform, ref Point3d point);
    int ByLevelColor();
    int ByLevelLineWeight();
    LineStyle ByLevelLineStyle();
    void AddEnterIdleEventHandler(IEnterIdleEvent handler);
    void RemoveEnterIdleEventHandler(IEnterIdleEvent handler);
    void RedrawAllViews(MsdDrawingMode mode);
    void ShowStatus(string text);
}

public interface IEnterIdleEvent
{
    void EnterIdle(int reserved);
}

public interface Settings
{
    Level Level { get; set; }
}

public interface Workspace
{
    bool IsConfigurationVariableDefined(string name);
    string ConfigurationVariableValue(string name, bool expand);
}

public interface MessageCenter
{
    void AddMessage(string brief, string details, MsdMessageCenterPriority priority, bool openAlertDialog);
}

public interface SmartSolid
{
    SmartSolidElement CreateSlab(Element? template, double width, double length, double height);
}
