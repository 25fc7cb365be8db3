using System.Globalization;
using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;
using FpsoLayout.MicroStation.Reading;

namespace FpsoLayout.MicroStation.Drawing;

internal sealed class Generated(Element element, Stamp stamp)
{
    public Element Element => element;

    public Stamp Stamp => stamp;
}

/// <summary>What the active model still holds of the layout that was drawn last.</summary>
internal sealed class LastLayout
{
    private static readonly string[] OutlineLevels = ["FPSO-LAYOUT-MODULE", "FPSO-LAYOUT-RACK"];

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

    /// <param name="selection">The handles of what the user has selected.</param>
    public void AddTo(Record request, string[] selection)
    {
        // A label may be moved to where it reads best, so that is no reason to draw again.
        Record layout = request.Add(
            "layout",
            Parts.Count(part => Appearance.Words(part.Element) is not null || !HasMoved(part)),
            Memory,
            stamped.Length + Keepers.All.Count);
        foreach (Generated part in Parts)
        {
            AddPart(layout, part);
        }

        var selected = new HashSet<string>(selection);
        bool IsSelected(Generated part) => selected.Contains(part.Element.ID64.ToString(CultureInfo.InvariantCulture));
        layout.Add("selected", [.. Parts.Where(IsSelected).Select(part => part.Stamp.Key).Distinct()]);
    }

    /// <param name="labels">See <see cref="Stamp.LooksDifferent"/>.</param>
    /// <param name="followed">The moves, in metres, that the next layout accounts for; null if there is none.</param>
    public Generated[] Edited(string[]? labels, Point3d[]? followed)
    {
        bool IsFollowed(Generated part) => followed is not null && (part.Stamp.IsItem(part.Element)
            || (ShiftOf(part).Times(metresPerUnit) is var shift
                && followed.Any(other => other.Minus(shift).Length() <= Stamp.Millimetre)
                && part.Stamp.HasItsShape(part.Element, metresPerUnit)));

        return [.. Parts.Where(part =>
            (HasMoved(part) && !IsFollowed(part)) || part.Stamp.LooksDifferent(part.Element, labels))];
    }

    private void AddPart(Record layout, Generated part)
    {
        string level = ElementLevels.Of(part.Element).FirstOrDefault()?.Name ?? "";
        if (part.Stamp.IsItem(part.Element))
        {
            Point3d[] shiftAndAxes = [ShiftOf(part), .. Cell.Of(part.Element)!.Axes];
            layout.Add("item", part.Stamp.Key, level, Points.Coordinates(shiftAndAxes));
        }
        else if (Appearance.IsOnEquipmentLevel(part.Element) && part.Stamp.HasItsShape(part.Element, metresPerUnit))
        {
            // Release 1.1 drew loose solids, which show a move but not a turn.
            layout.Add("item", part.Stamp.Key, level, Points.Coordinates([ShiftOf(part), .. Points.Axes]));
        }
        else if (part.Element.Type == MsdElementType.Shape && OutlineLevels.Contains(level.ToUpperInvariant())
            && part.Stamp.HasItsShape(part.Element, metresPerUnit))
        {
            layout.Add("outline", part.Stamp.Key, level, Points.Coordinates(ShiftOf(part)));
        }
    }

    private Point3d ShiftOf(Generated part) => part.Stamp.Shift(part.Element, metresPerUnit);

    private bool HasMoved(Generated part) =>
        part.Stamp.HasMoved(part.Element, metresPerUnit) || part.Stamp.IsTurnedOrOnAnotherDeck(part.Element);
}
