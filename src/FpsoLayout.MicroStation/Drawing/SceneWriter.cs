using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;
using FpsoLayout.MicroStation.Reading;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>Drawing failed and so did putting things back.</summary>
internal sealed class HalfDrawnException(string message) : Exception(message);

/// <summary>Makes one change to the model, as one undo step: wholly or not at all.</summary>
internal sealed class SceneWriter(Host host, ActiveModel active)
{
    /// <summary>Metres from the origin beyond which a model's solids working area may end.</summary>
    private const double SolidsReach = 500;

    private readonly LevelTable levels = new(active.File);
    private readonly List<Element> added = [];
    private readonly List<KeyValuePair<Element, Stamp>> removed = [];

    /// <summary>Returns what was done, in words.</summary>
    public string Draw(Record scene)
    {
        bool isLayout = scene.Text(0) == "layout";
        Record[] shapes = scene.Children.Where(child => child.Name is not ("level" or "memory")).ToArray();
        Element[] old = isLayout ? OwnElements() : [];
        Stamp[] stamps = Stamp.For([.. shapes.Select(shape => shape.Text(1))], scene.Find("memory")?.Text(0) ?? "");
        Change(() =>
        {
            levels.Provide(scene.All("level").ToArray());
            Element[] elements = new ElementFactory(host.App, levels, active.MetresPerUnit).Make(shapes);
            for (int i = 0; i < elements.Length; i++)
            {
                Add(elements[i], isLayout ? stamps[i] : null);
            }

            Remove(old);
        });
        if (shapes.Any(shape => Math.Max(Math.Abs(shape.Number(2)), Math.Abs(shape.Number(3))) > SolidsReach))
        {
            host.Say(
                MsdMessageCenterPriority.Warning,
                "This is drawn far from the origin, perhaps outside the solids working area. "
                + "If solids look wrong, set drawing.origin in the companion.");
        }

        return $"Added {added.Count} elements and {levels.Added} levels; removed {removed.Count} elements."
            + (isLayout ? Copies() : "");
    }

    public string Clear()
    {
        Element[] old = OwnElements();
        if (old.Length == 0)
        {
            return "This model has no layout to remove.";
        }

        Change(() => Remove(old));
        return $"Removed the layout's {removed.Count} elements.{Copies()}";
    }

    private Element[] OwnElements()
    {
        Element[] own = active.Elements().Where(element => Stamp.Of(element) is { IsCopy: false }).ToArray();
        return own.FirstOrDefault(IsLocked) is { } locked
            ? throw new RefusalException(
                $"Element {locked.ID64} of the last layout is locked, or its level is. Unlock it; to keep it, copy it.")
            : own;
    }

    private static bool IsLocked(Element element) =>
        element.IsLocked || ElementLevels.Of(element).Any(level => level.IsLocked);

    private string Copies()
    {
        int count = active.Elements().Count(element => Stamp.Of(element) is { IsCopy: true });
        return count > 0 ? $" Copies of yours kept: {count}." : "";
    }

    private void Change(Action change)
    {
        if (!host.Undo.AreAvailable)
        {
            host.Say(
                MsdMessageCenterPriority.Warning,
                "This MicroStation offers no undo groups, so undoing this may take several steps.");
        }

        host.Undo.Start();
        try
        {
            change();
            host.App.RedrawAllViews(MsdDrawingMode.Normal);
        }
        catch (Exception error)
        {
            PutBack(error);
            throw;
        }
        finally
        {
            host.Undo.End();
        }
    }

    private void Add(Element element, Stamp? stamp)
    {
        active.Model.AddElement(element);
        added.Add(element);
        stamp?.Apply(element);
    }

    private void Remove(Element[] elements)
    {
        foreach (Element element in elements)
        {
            var spare = new KeyValuePair<Element, Stamp>(element.Clone(), Stamp.Of(element)!);
            active.Model.RemoveElement(element);
            removed.Add(spare);
        }
    }

    /// <summary>An undo group cannot be aborted, and keying in UNDO could take back the user's own last step.</summary>
    private void PutBack(Exception cause)
    {
        try
        {
            added.ForEach(active.Model.RemoveElement);
            foreach (KeyValuePair<Element, Stamp> spare in removed)
            {
                active.Model.AddElement(spare.Key);
                spare.Value.Apply(spare.Key);
            }

            levels.Withdraw();
        }
        catch (Exception error)
        {
            throw new HalfDrawnException(
                $"Drawing failed part-way ({cause.Message}) and could not be taken back ({error.Message}). Undo once.");
        }
    }
}
