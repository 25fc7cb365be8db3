namespace Bentley.Interop.MicroStationDGN;

public interface Element
{
    long ID64 { get; }
    MsdElementType Type { get; }
    Level? Level { get; set; }
    Range3d Range { get; }
    bool IsGraphical { get; }
    bool IsLocked { get; }
    int Color { get; set; }
    int LineWeight { get; set; }
    bool IsSmartSolidElement { get; }
    SmartSolidElement AsSmartSolidElement { get; }
    bool HasAnyTags { get; }
#if CONNECT
    Items Items { get; }
#endif

    Element Clone();
    bool IsCellElement();
    CellElement AsCellElement();
    bool IsSharedCellElement();
    SharedCellElement AsSharedCellElement();
    bool IsVertexList();
    VertexList AsVertexList();
    bool IsTextElement();
    TextElement AsTextElement();
    bool IsTextNodeElement();
    TextNodeElement AsTextNodeElement();
    TagElement[] GetTags();
    void Move(ref Point3d offset);
    void Transform(ref Transform3d transform);
    void Rewrite();
    bool HasXData(string appName);
    XDatum[] GetXData(string appName);
    void SetXData(string appName, ref XDatum[] data);
}

// None of these derives from Element, so the add-in compiles whether or not Bentley's do.
public interface CellElement
{
    string Name { get; }
    Point3d Origin { get; }
    Matrix3d Rotation { get; }
    Point3d Scale { get; }

    ElementEnumerator GetSubElements();
}

public interface SharedCellElement
{
    string Name { get; }
    Point3d Origin { get; }
    Matrix3d Rotation { get; }
    Point3d Scale { get; }

    CellElement GetAsNormalCell(bool applyByCellLevelAndSymbology);
}

public interface SmartSolidElement
{
    Point3d[] GetVertices();
}

public interface VertexList
{
    Point3d[] GetVertices();
}

public interface LineElement;

public interface ShapeElement;

public interface TextElement
{
    string Text { get; }
    TextStyle TextStyle { get; set; }

    Point3d get_Origin();
}

public interface TextStyle
{
    double Height { get; set; }
    double Width { get; set; }
    MsdTextJustification Justification { get; set; }
}

public interface TextNodeElement
{
    int TextLinesCount { get; }
    Point3d Origin { get; }

    string get_TextLine(int line);
}

public interface TagElement
{
    string TagDefinitionName { get; }
    object? Value { get; }
}

public interface ElementEnumerator
{
    Element Current { get; }

    bool MoveNext();
}

public interface ElementScanCriteria
{
    void ExcludeNonGraphical();
}

public sealed class ElementScanCriteriaClass : ElementScanCriteria
{
    internal bool IsGraphicalOnly { get; private set; }

    public void ExcludeNonGraphical() => IsGraphicalOnly = true;
}
