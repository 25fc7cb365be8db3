using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Dragging;

/// <summary>Finds the module, deck and orientation that an item's block has been left in.</summary>
/// <param name="modules">As they were drawn, each with how far it has been moved since.</param>
internal sealed class Landing(
    (PlacedModule Module, Point3 Shift)[] modules, List<string> notes, List<(string, string)> faults)
{
    /// <summary>The cosines of a tenth of a degree, and of ten.</summary>
    private const double Square = 1 - 2e-6, Upright = 0.985;

    private const double Unscaled = 1e-4;

    private readonly Dictionary<string, Box> footprints =
        modules.ToDictionary(each => each.Module.Id, each => each.Module.Footprint.Moved(each.Shift));

    /// <summary>Null if it is where it was, or cannot be where it is.</summary>
    public ItemPlacement? Of(PlacedItem item, PlacedModule home, DrawnPart block)
    {
        if (Turned(item, block.Axes!) is not { } orientation)
        {
            return null;
        }

        Point3 centre = home.Origin + item.Base + block.Shift;
        bool isCarried = (centre - footprints[home.Id].Min - item.Base).InPlan().IsNone();
        if ((isCarried ? home : Under(orientation.Apply(item.Item.Body).Moved(centre), home)) is not { } module)
        {
            return Fault(item, "is left where there is no module with decks");
        }

        Point3 inModule = centre - footprints[module.Id].Min, moved = inModule - item.Base;
        if (DeckOf(item, module.Module, inModule.Z, LayoutLevels.DeckOf(block.Level)) is not { } deck)
        {
            return null;
        }

        var position = new ItemPosition(
            Shifts.Moved(item.Position.X, moved.X), Shifts.Moved(item.Position.Y, moved.Y), deck, orientation);
        return module.Id == home.Id && position == item.Position
            ? null
            : new ItemPlacement(item.Id, module.Id, position);
    }

    private ItemPlacement? Fault(PlacedItem item, string cause)
    {
        faults.Add((item.Id, $"{item.Id} {cause}"));
        return null;
    }

    private Orientation? Turned(PlacedItem item, BlockAxes axes)
    {
        if (!(axes.Z.Unit().Z > Upright && Math.Abs(axes.X.Cross(axes.Y).Unit().Z) > Upright))
        {
            Fault(item, "is tilted or upside down, and equipment turns only in plan");
            return null;
        }

        if (new[] { axes.X, axes.Y, axes.Z }.Any(axis => Math.Abs(axis.Length() - 1) > Unscaled))
        {
            notes.Add($"{item.Id} is scaled, which does not count: its size comes from the input.");
        }

        Point3 own = item.Position.Orientation.Apply(Vectors.AlongX);
        Point3 heading = ((axes.X * own.X) + (axes.Y * own.Y)).Unit();
        bool isMirrored = item.Position.Orientation.Mirrored != (axes.X.Cross(axes.Y).Z < 0);
        double Fit(Orientation turn) => turn.Apply(Vectors.AlongX).Dot(heading);
        Orientation nearest = Orientation.All.Where(turn => turn.Mirrored == isMirrored).MaxBy(Fit);
        if (Fit(nearest) < Square)
        {
            string degrees = Figures.Plain(Math.Round(double.RadiansToDegrees(Math.Acos(Fit(nearest))), 1));
            notes.Add($"{item.Id} is {degrees} degrees off square, and takes the nearest quarter turn.");
        }

        return nearest;
    }

    /// <summary>
    /// The module under its centre; else one that it overhangs, its own first; else the one that could grow forward
    /// to take it.
    /// </summary>
    private PlacedModule? Under(Box box, PlacedModule home)
    {
        var centre = new Box(box.Centre, box.Centre);
        double Gap(PlacedModule module, Box to) => footprints[module.Id].GapInPlanTo(to);
        bool IsAft(Box footprint) => footprint.GapTo(centre, 1) <= 0 && footprint.Max.X < box.Centre.X;

        PlacedModule[] nearestFirst = [.. modules.Select(each => each.Module).OrderBy(module => Gap(module, centre))];
        PlacedModule? under = nearestFirst.FirstOrDefault(module => Gap(module, centre) <= 0)
            ?? nearestFirst.Prepend(home).FirstOrDefault(module => module.Module.IsLaidOut && Gap(module, box) < 0)
            ?? nearestFirst.FirstOrDefault(module => IsAft(footprints[module.Id]));
        return under is { Module.IsLaidOut: true } ? under : null;
    }

    /// <summary>By its level if that has changed, else by its height.</summary>
    private int? DeckOf(PlacedItem item, Module module, double z, int? level)
    {
        bool isLifted = Math.Abs(z - item.Base.Z) > Shifts.Millimetre;
        int was = item.Position.Deck;
        double byHeight = isLifted ? Math.Round((z - item.Item.MinElevation) / module.DeckHeight) + 0.0 : was;
        double deck = level is { } named && named != was ? named : byHeight;
        string? fault = deck != byHeight && byHeight != was
                ? $"is on the level of deck {level}, but at the height of deck {Figures.Plain(byHeight)}"
            : deck < 0 ? $"is left below deck 0 of {module.Id}"
            : deck >= module.MaxDecks
                ? $"is left on deck {Figures.Plain(deck)}, and {module.Id} may go up to deck {module.MaxDecks - 1}"
            : null;
        if (fault is not null)
        {
            Fault(item, fault);
            return null;
        }

        if (isLifted && Math.Abs(z - module.Elevation(item.Item, (int)deck)) > Shifts.Millimetre)
        {
            notes.Add($"{item.Id} is left {Figures.Metres(z)} up, and is put on deck {(int)deck}.");
        }

        return (int)deck;
    }
}
