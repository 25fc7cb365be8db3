using System.Collections;

namespace Bentley.Interop.MicroStationDGN;

public interface Application
{
    bool HasActiveDesignFile { get; }
    bool HasActiveModelReference { get; }
    DesignFile ActiveDesignFile { get; }
    ModelReference ActiveModelReference { get; }
    Workspace ActiveWorkspace { get; }
    MessageCenter MessageCenter { get; }
    CadInputQueue CadInputQueue { get; }
    SmartSolid SmartSolid { get; }

    ShapeElement CreateShapeElement1(Element? template, ref Point3d[] vertices, MsdFillMode fillMode);
    LineElement CreateLineElement1(Element? template, ref Point3d[] vertices);
    LineElement CreateLineElement2(Element? template, ref Point3d start, ref Point3d end);
    TextElement CreateTextElement1(Element? template, string text, ref Point3d origin, ref Matrix3d rotation);
    CellElement CreateCellElement1(string name, ref Element[] children, ref Point3d origin, bool isPointCell);
    Matrix3d Matrix3dFromAxisAndRotationAngle(int axis, double radians);
    Matrix3d Matrix3dInverse(ref Matrix3d matrix);
    Transform3d Transform3dFromMatrix3dAndFixedPoint3d(ref Matrix3d matrix, ref Point3d point);
    int ByLevelColor();
    int ByLevelLineWeight();
    void AppendXDatum(ref XDatum[] data, MsdXDatumType type, object value);
    void RedrawAllViews(MsdDrawingMode mode);
    void ShowStatus(string text);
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

public interface CadInputQueue
{
    void SendKeyin(string keyin);
}

public interface SmartSolid
{
    SmartSolidElement CreateSlab(Element? template, double width, double length, double height);
}

public interface DesignFile
{
    string FullName { get; }
    Levels Levels { get; }

    Level AddNewLevel(string name);
}

public interface ModelReference
{
    string Name { get; }
    bool Is3D { get; }
    bool IsReadOnly { get; }
    bool IsLocked { get; }
    bool AnyElementsSelected { get; }

    MeasurementUnit get_MasterUnit();
    ElementEnumerator Scan(ElementScanCriteria criteria);
    ElementEnumerator GetSelectedElements();
    void AddElement(Element element);
    void RemoveElement(Element element);
}

public interface Levels : IEnumerable
{
    bool IncludeHidden { get; set; }

    Level this[object indexOrName] { get; }

    void Rewrite();
}

public interface Level
{
    string Name { get; }
    int ElementColor { get; set; }
    bool IsLocked { get; set; }
}
