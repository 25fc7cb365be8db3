using System.Collections.Immutable;

namespace FpsoLayout.StandIn;

internal sealed class MemoryModel : ModelReference, IUndoGroups
{
    private readonly Stack<ImmutableSortedDictionary<long, MemoryElement>> undoSteps = [];
    private ImmutableSortedDictionary<long, MemoryElement> stored =
        ImmutableSortedDictionary<long, MemoryElement>.Empty;

    private bool isGroupRecorded;
    private long lastId = 100;

    public string Name { get; set; } = "Default";

    public bool Is3D { get; set; } = true;

    public bool IsReadOnly { get; set; }

    public bool IsLocked { get; set; }

    public MeasurementUnit Unit { get; set; } =
        new() { Base = MsdMeasurementBase.Meter, UnitsPerBaseNumerator = 1000, UnitsPerBaseDenominator = 1 };

    /// <summary>A unit of resolution is a tenth of a millimetre, as in the usual seed files.</summary>
    public double UORsPerMasterUnit => 10_000 * Unit.UnitsPerBaseDenominator / Unit.UnitsPerBaseNumerator;

    /// <summary>New text is this many times as large as its style says.</summary>
    public double AnnotationScale { get; set; } = 600;

    public MemoryAttachments References { get; } = [];

    public Attachments Attachments => References;

    public bool IsAttachment => false;

    public Attachment AsAttachment => throw new ComFailure("The model is no reference.");

    public HashSet<long> Selected { get; } = [];

    public bool AnyElementsSelected => Selected.Count > 0;

    /// <summary>All that a user can select.</summary>
    public IReadOnlyList<MemoryElement> Elements => Stored(isGraphical: true);

    public IReadOnlyList<MemoryElement> ControlElements => Stored(isGraphical: false);

    public ElementCache ControlElementCache =>
        new MemoryCache([new MemoryElement(MsdElementType.Table), .. ControlElements]);

    /// <summary>In master units from the global origin.</summary>
    public Point3d DesignCentre { get; set; } = Space.At(-1024, 512, 0);

    public int OpenUndoGroups { get; private set; }

    /// <summary>Called with the member's name before each change, so that a test can make one fail.</summary>
    public Action<string>? BeforeChange { get; set; }

    public MeasurementUnit get_MasterUnit() => Unit;

    /// <summary>Unless it is told not to, a scan returns the model's tables too.</summary>
    public ElementEnumerator Scan(ElementScanCriteria? criteria) => new MemoryEnumerator(
        criteria is IScanFilter { IsGraphicalOnly: true }
            ? Elements
            : Elements.Prepend(new MemoryElement(MsdElementType.Table)));

    public ElementEnumerator GetSelectedElements() =>
        new MemoryEnumerator(Elements.Where(element => Selected.Contains(element.ID64)));

    public void AddElement(Element element)
    {
        Change(nameof(AddElement));
        var added = (MemoryElement)element;
        (added.ID64, added.ModelReference) = (++lastId, this);
        stored = stored.Add(added.ID64, added.In(this).Copy());
    }

    public void RemoveElement(Element element)
    {
        Change(nameof(RemoveElement));
        stored = stored.GetValueOrDefault(element.ID64) is { IsLocked: false }
            ? stored.Remove(element.ID64)
            : throw new ComFailure("The element is locked or is not in the model.");
    }

    public void Rewrite(MemoryElement element)
    {
        Change(nameof(Rewrite));
        stored = stored.SetItem(element.ID64, element.Copy());
    }

    public void SetUndoMark() => isGroupRecorded &= OpenUndoGroups > 0;

    /// <summary>It joins the changes made since the last mark.</summary>
    public void StartUndoGroup() => OpenUndoGroups++;

    public void EndUndoGroup() => OpenUndoGroups--;

    public void Undo() => stored = undoSteps.Pop();

    private MemoryElement[] Stored(bool isGraphical) =>
        [.. stored.Values.Where(element => element.IsGraphical == isGraphical).Select(element => element.Copy())];

    private void Change(string member)
    {
        BeforeChange?.Invoke(member);
        if (IsReadOnly || IsLocked || Running.Application is MemoryApplication { IsBusy: true })
        {
            throw new ComFailure("The model cannot be changed.");
        }

        if (OpenUndoGroups == 0 || !isGroupRecorded)
        {
            undoSteps.Push(stored);
        }

        isGroupRecorded = true;
    }
}
