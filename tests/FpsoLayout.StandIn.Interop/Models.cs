using System.Collections;

namespace Bentley.Interop.MicroStationDGN;

public interface DesignFile
{
    string FullName { get; }
    Levels Levels { get; }
#if CONNECT
    ItemTypeLibraries ItemTypeLibraries { get; }
#endif

    Level AddNewLevel(string name);
    void DeleteLevel(Level level);
}

public interface ModelReference
{
    string Name { get; }
    bool Is3D { get; }
    bool IsReadOnly { get; }
    bool IsLocked { get; }
    bool IsAttachment { get; }
    Attachment AsAttachment { get; }
    Attachments Attachments { get; }
    double UORsPerMasterUnit { get; }
    bool AnyElementsSelected { get; }
    ElementCache ControlElementCache { get; }

    MeasurementUnit get_MasterUnit();
    ElementEnumerator Scan(ElementScanCriteria? criteria);
    ElementEnumerator GetSelectedElements();
    void AddElement(Element element);
    void RemoveElement(Element element);
}

public interface ElementCache
{
    ElementEnumerator Scan(ElementScanCriteria? criteria);
}

public interface Attachments : IEnumerable
{
    new IEnumerator GetEnumerator();
}

/// <summary>It repeats the members of a model without deriving from it.</summary>
public interface Attachment
{
    string AttachName { get; }
    string Name { get; }
    long ElementID { get; }
    bool DisplayFlag { get; }
    bool ElementsVisible { get; }
    bool IsMissingFile { get; }
    bool IsMissingModel { get; }
    int NestLevel { get; }
    DesignFile DesignFile { get; }
    Levels Levels { get; }
    Attachments Attachments { get; }
    ModelReference ParentModelReference { get; }
    double UORsPerMasterUnit { get; }
    bool AnyElementsSelected { get; }

    Transform3d GetReferenceToMasterTransform();
    ElementEnumerator Scan(ElementScanCriteria? criteria);
    ElementEnumerator GetSelectedElements();
}

public interface Levels : IEnumerable
{
    bool IncludeHidden { get; set; }

    new IEnumerator GetEnumerator();
    void Rewrite();
}

public interface Level
{
    string Name { get; }
    int ElementColor { get; set; }
    bool IsLocked { get; }
    bool IsFrozen { get; }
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

/// <summary>It declares only a constructor: its members are reached through the interface.</summary>
public class ElementScanCriteriaClass : ElementScanCriteria, FpsoLayout.StandIn.IScanFilter
{
    private bool isGraphicalOnly;

    bool FpsoLayout.StandIn.IScanFilter.IsGraphicalOnly => isGraphicalOnly;

    void ElementScanCriteria.ExcludeNonGraphical() => isGraphicalOnly = true;
}
