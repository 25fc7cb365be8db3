namespace Bentley.Interop.MicroStationDGN;

public interface Element
{
    long ID64 { get; }
    MsdElementType Type { get; }
    ModelReference? ModelReference { get; }
    Level? Level { get; set; }
    Range3d Range { get; }
    bool IsGraphical { get; }
    bool IsHidden { get; }
    bool IsLocked { get; }
    int Color { get; set; }
    int LineWeight { get; set; }
    LineStyle LineStyle { get; set; }
    MsdElementClass Class { get; set; }
    bool IsSmartSolidElement { get; }
    SmartSolidElement AsSmartSolidElement { get; }
    bool HasAnyTags { get; }
#if CONNECT
    Items Items { get; }
#endif

    Element Clone();
    bool IsApplicationElement();
    ApplicationElement AsApplicationElement();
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
    Point3d[] ConstructVertexList(double tolerance);
    TagElement[] GetTags();
    void Move(ref Point3d offset);
    void ScaleUniform(ref Point3d origin, double factor);
    void Transform(ref Transform3d transform);
    void Rewrite();
    bool HasXData(string appName);
    XDataObject GetXData1(string appName);
    void SetXData1(string appName, XDataObject data);
}

/// <summary>It does not derive from an element, but COM casts it to one.</summary>
public interface ApplicationElement
{
    int ApplicationID { get; }

    DataBlock GetApplicationData();
}

public interface DataBlock
{
    int Offset { get; set; }

    void CopyString(ref string text, bool toBlock);
}

/// <summary>It declares only a constructor. A string takes two bytes a character, after two for its length.</summary>
public class DataBlockClass : DataBlock
{
    private string? held;

    int DataBlock.Offset { get; set; }

    void DataBlock.CopyString(ref string text, bool toBlock)
    {
        DataBlock block = this;
        held = toBlock ? text : held;
        text = block.Offset == 0 && held?.Length <= short.MaxValue / 2
            ? held
            : throw new InvalidOperationException("No such string fits here.");
        block.Offset = 2 + (2 * text.Length);
    }
}

public interface CellElement : Element
{
    string Name { get; }
    Point3d Origin { get; }
    Matrix3d Rotation { get; }
    Point3d Scale { get; }

    ElementEnumerator GetSubElements();
}

public interface SharedCellElement : Element
{
    string Name { get; }
    Point3d Origin { get; }
    Matrix3d Rotation { get; }
    Point3d Scale { get; }

    CellElement GetAsNormalCell(bool applyByCellLevelAndSymbology);
}

public interface SmartSolidElement : Element
{
    Point3d[] GetVertices();
    ElementEnumerator GetSubElements();
}

public interface VertexList
{
    Point3d[] GetVertices();
}

public interface LineElement : Element;

public interface ShapeElement : Element;

public interface TextElement : Element
{
    string Text { get; }
    TextStyle TextStyle { get; set; }

    Point3d get_Origin();
    void GetTotalTextSize(out double width, out double height);
}

public interface TextNodeElement : Element
{
    int TextLinesCount { get; }
    Point3d Origin { get; }

    string get_TextLine(int line);
}

public interface TagElement : Element
{
    string TagDefinitionName { get; }
    object? Value { get; }
}

public interface TextStyle
{
    double Height { get; set; }
    double Width { get; set; }
    MsdTextJustification Justification { get; set; }
}

public interface LineStyle;

public interface XDataObject
{
    int Count { get; }

    void AppendXDatum(MsdXDatumType type, object value);
    void DeleteEntry(int index);
    XDatum GetXDatum(int index);
}
