using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;

namespace FpsoLayout.MicroStation.Drawing;

internal sealed class Generated(Element element, Stamp stamp)
{
    public Element Element => element;

    public Stamp Stamp => stamp;
}

/// <summary>What the active model still holds of the layout that was drawn last.</summary>
internal sealed class LastLayout
{
    private readonly double metresPerUnit;
    private readonly Generated[] stamped;

    /// <param name="stamped">Every element with a stamp, the user's too.</param>
    public LastLayout(ActiveModel active, IEnumerable<Generated> stamped)
    {
        this.stamped = [.. stamped];
        metresPerUnit = active.MetresPerUnit;
        Keepers = new MemoryElements(active.Model);
        Parts = [.. this.stamped.Where(each => !each.Stamp.IsCopy && each.Stamp.IsOnItsLevel(each.Element))];
    }

    /// <summary>Copies, and elements that were put on another level, are the user's and not among these.</summary>
    public Generated[] Parts { get; }

    public MemoryElements Keepers { get; }

    public int Copies => stamped.Count(each => each.Stamp.IsCopy);

    /// <summary>
    /// The stamps hold it too, for formats that drop application elements. Stamps of format 1 are written without
    /// those, so any that are there belong to an earlier layout.
    /// </summary>
    private string Memory => (Parts.Any(part => part.Stamp.IsOfFirstFormat) ? null : Keepers.Memory)
        ?? Stamp.MemoryOf(stamped.Select(each => each.Stamp).Where(stamp => !stamp.IsCopy));

    public static LastLayout In(ActiveModel active) => new(
        active,
        from element in active.Elements()
        let stamp = Stamp.Of(element)
        where stamp is not null
        select new Generated(element, stamp));

    /// <summary>A label may be moved to where it reads best, so that is no reason to draw again.</summary>
    public void AddTo(Record request) => request.Add(
        "layout",
        Parts.Count(part => Appearance.Words(part.Element) is not null || !HasMoved(part)),
        Memory,
        stamped.Length + Keepers.All.Count);

    /// <param name="labels">See <see cref="Stamp.LooksDifferent"/>.</param>
    public Generated[] Edited(string[]? labels) =>
        [.. Parts.Where(part => HasMoved(part) || part.Stamp.LooksDifferent(part.Element, labels))];

    private bool HasMoved(Generated part) => part.Stamp.HasMoved(part.Element, metresPerUnit);
}
