using System.Collections.Immutable;
using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.StandIn.Memory;

internal sealed class MemoryModel : ModelReference, IUndoGroups
{
    private readonly Stack<ImmutableSortedDictionary<long, MemoryElement>> undoSteps = [];
    private ImmutableSortedDictionary<long, MemoryElement> stored = ImmutableSortedDictionary<long, MemoryElement>.Empty;
    private bool isGroupRecorded;
    private long lastId = 100;

    public string Name { get; set; } = "Default";

    public bool Is3D { get; set; } = true;

    public bool IsReadOnly { get; set; }

    public bool IsLocked { get; set; }

    public MeasurementUnit Unit { get; set; } =
        new() { Base = MsdMeasurementBase.Meter, UnitsPerBaseNumerator = 1000, UnitsPerBaseDenominator = 1, Label = "mm" };

    public HashSet<long> Selected { get; } = [];

    public bool AnyElementsSelected => Selected.Count > 0;

    public IReadOnlyList<MemoryElement> Elements => [.. stored.Values.Select(element => element.Copy())];

    public int OpenUndoGroups { get; private set; }

    /// <summary>Called with the member's name before each change, so that a test can make one fail.</summary>
    public Action<string>? BeforeChange { get; set; }

    public MeasurementUnit get_MasterUnit() => Unit;

    public ElementEnumerator Scan(ElementScanCriteria criteria) =>
        new MemoryEnumerator(Elements.Where(element => element.IsGraphical || !((ElementScanCriteriaClass)criteria).IsGraphicalOnly));

    public ElementEnumerator GetSelectedElements() => new MemoryEnumerator(Elements.Where(element => Selected.Contains(element.ID64)));

    public void AddElement(Element element)
    {
        Change(nameof(AddElement));
        var added = (MemoryElement)element;
        (added.ID64, added.Model) = (++lastId, this);
        stored = stored.Add(added.ID64, added.Copy());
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

    public void StartUndoGroup() => isGroupRecorded &= OpenUndoGroups++ > 0;

    public void EndUndoGroup() => OpenUndoGroups--;

    public void Undo() => stored = undoSteps.Pop();

    private void Change(string member)
    {
        BeforeChange?.Invoke(member);
        if (IsReadOnly || IsLocked)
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
