using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;
using FpsoLayout.MicroStation.Reading;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>Changes the model by a scene, or clears its layout. Each method returns what was done, in words.</summary>
internal sealed class SceneWriter(Host host, ActiveModel active)
{
    /// <summary>MicroStation saves as it goes, and undo ends with the session, so an edited element is kept.</summary>
    private const string EditedLevel = "FPSO-EDITED";
    private const int MostNamed = 20;

    private readonly ModelChange change = new(host, active);

    public string Draw(Record scene, Record reply)
    {
        Point3d[]? followed = reply.Find("followed") is { } moves
            ? [.. Enumerable.Range(0, moves.Fields.Length / 3)
                .Select(i => Points.At(moves.Number(3 * i), moves.Number((3 * i) + 1), moves.Number((3 * i) + 2)))]
            : null;
        LastLayout? last = scene.Text(0) == "layout" ? Replaceable() : null;
        Record[] shapes = [.. scene.Children.Where(child => child.Name is not ("level" or "memory"))];
        string removal = "";
        change.Make(() =>
        {
            change.Levels.Provide([.. scene.All("level")]);
            Element[] elements = new ElementFactory(host.App, change.Levels, active.MetresPerUnit).Make(shapes);
            Array.ForEach(elements, change.Add);
            if (last is not null)
            {
                Remember(shapes, elements, scene.Find("memory")?.Text(0) ?? "");
                removal = " " + Remove(last, last.Edited(reply.Find("labels")?.Fields, followed));
            }
        });
        return $"Added {shapes.Length} elements and {change.Levels.Added} levels.{removal}";
    }

    public string Clear()
    {
        LastLayout last = Replaceable();
        if (last.Parts.Length == 0 && last.Keepers.All.Count == 0)
        {
            return "This model has no layout to remove.";
        }

        string removal = "";
        change.Make(() => removal = Remove(last, last.Edited(labels: null, followed: null)));
        return removal;
    }

    private static bool IsLocked(Element element) =>
        element.IsLocked || ElementLevels.Of(element).Any(level => level.IsLocked);

    private static string Naming(Generated[] edited)
    {
        static string Name(Generated part) => Appearance.Words(part.Element) is { } words
            ? $"label \"{words}\" (element {part.Element.ID64})"
            : $"{part.Stamp.Key} (element {part.Element.ID64})";

        string names = string.Join(", ", [.. edited.Take(MostNamed).Select(Name)]);
        string more = edited.Length > MostNamed ? $" and {edited.Length - MostNamed} more" : "";
        return $" What you edited is kept on level {EditedLevel}: {names}{more}.";
    }

    private LastLayout Replaceable()
    {
        var last = LastLayout.In(active);
        return last.Parts.FirstOrDefault(part => IsLocked(part.Element)) is { } locked
            ? throw new RefusalException(
                $"Element {locked.Element.ID64} of the last layout is locked, or its level is. Unlock it; "
                + "to keep it, put it on a level of your own.")
            : last;
    }

    private void Remember(Record[] shapes, Element[] elements, string memory)
    {
        Stamp[] stamps = Stamp.For(shapes, elements, memory, active.MetresPerUnit);
        for (int i = 0; i < stamps.Length; i++)
        {
            stamps[i].Apply(elements[i]);
        }

        try
        {
            Array.ForEach(MemoryElements.For(host.App, memory), change.Add);
        }
        catch (Exception error)
        {
            // A DWG may refuse application elements. The stamps still serve, and UPDATE refuses if they are damaged.
            host.Journal.AddError(error.ToString());
            host.Say(
                MsdMessageCenterPriority.Warning,
                "This file keeps the layout's memory only in the layout's elements, so do not erase them.");
        }
    }

    private string Remove(LastLayout last, Generated[] edited)
    {
        if (edited.Length > 0)
        {
            change.Levels.Provide([new Record("level", [EditedLevel, "255", "0", "255"])]);
            Level level = change.Levels.Writable(EditedLevel);
            Array.ForEach(edited, part => change.Move(part.Element, level));
        }

        foreach (Generated part in last.Parts.Except(edited))
        {
            change.Remove(part.Element, part.Stamp);
        }

        last.Keepers.All.ForEach(keeper => change.Remove(keeper, stamp: null));
        return $"Removed {last.Parts.Length - edited.Length} elements of the last layout."
            + (last.Copies > 0 ? $" Copies of yours kept: {last.Copies}." : "")
            + (edited.Length > 0 ? Naming(edited) : "");
    }
}
