using System.Collections;

namespace FpsoLayout.StandIn;

internal sealed class MemoryAttachments : List<MemoryAttachment>, Attachments
{
    IEnumerator Attachments.GetEnumerator() => GetEnumerator();
}

/// <summary>A reference. Its elements come in its own coordinates, and every change is refused.</summary>
/// <param name="file">Null if it is missing. Most members then fail.</param>
/// <param name="toMaster">To the active model, however deep the reference is nested.</param>
internal sealed class MemoryAttachment(string attachName, MemoryFile? file, Transform3d toMaster)
    : Attachment, ModelReference
{
    public string AttachName => attachName;

    public string Name => file?.Model.Name ?? "Default";

    public required long ElementID { get; init; }

    public required ModelReference ParentModelReference { get; init; }

    public bool DisplayFlag { get; set; } = true;

    public bool ElementsVisible => DisplayFlag && !IsMissingModel;

    public bool IsMissingFile => file is null;

    public bool IsMissingModel => file is null;

    public int NestLevel { get; set; }

    public MemoryAttachments Nested { get; } = [];

    public Attachments Attachments => Nested;

    public DesignFile DesignFile => Found;

    /// <summary>What listing its levels throws, if its file is of a kind that the object model cannot open.</summary>
    public Exception? Damage { get; set; }

    public Levels Levels => Damage is null ? Found.Levels : throw Damage;

    public double UORsPerMasterUnit => Found.Model.UORsPerMasterUnit;

    public bool AnyElementsSelected => Found.Model.AnyElementsSelected;

    public ElementCache ControlElementCache => Found.Model.ControlElementCache;

    public bool Is3D => Found.Model.Is3D;

    public bool IsReadOnly => true;

    public bool IsLocked => false;

    public bool IsAttachment => true;

    public Attachment AsAttachment => this;

    private MemoryFile Found => file ?? throw new ComFailure("The design file is unavailable.");

    public MeasurementUnit get_MasterUnit() => Found.Model.Unit;

    public Transform3d GetReferenceToMasterTransform() => toMaster;

    public ElementEnumerator Scan(ElementScanCriteria? criteria) => Referenced(Found.Model.Scan(criteria));

    public ElementEnumerator GetSelectedElements() => Referenced(Found.Model.GetSelectedElements());

    public void AddElement(Element element) => throw new ComFailure("A reference is read-only.");

    public void RemoveElement(Element element) => throw new ComFailure("A reference is read-only.");

    private MemoryEnumerator Referenced(ElementEnumerator enumerator)
    {
        var elements = new List<MemoryElement>();
        while (enumerator.MoveNext())
        {
            elements.Add((MemoryElement)enumerator.Current);
            elements[^1].ModelReference = this;
        }

        return new MemoryEnumerator(elements);
    }
}
