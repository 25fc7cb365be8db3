using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Cad.Scenes;

/// <summary>
/// Labels what stands on a module's decks. All the decks share one label level, so each label looks for a spot on its
/// own footprint where, in plan, it is clear of the other labels and if possible of pipes and other decks' outlines.
/// </summary>
/// <param name="pipes">Straight pieces, in the plant's frame.</param>
internal sealed class DeckLabels(PlacedModule module, IEnumerable<Box> pipes, Sketch sketch)
{
    private const double TagHeight = 0.6, NoteHeight = 0.35, NoteSize = 0.6, Fill = 0.9;

    /// <summary>What counts against a spot.</summary>
    private const double OnALabel = 100, UnderHalfSize = 10, HalfSize = 2, OnAPipe = 1.6, OnAnOutline = 1.2;
    private const double InAnotherItem = 0.6, Turned = 0.4, OffCentre = 0.2;

    private static readonly bool[] Turnings = [false, true];
    private static readonly double[] Shrinkings = [1, 0.75, 0.55, 0.4, 0.25];
    private static readonly double[] Fractions = [0, 0.33, -0.33, 0.66, -0.66, 1, -1];

    /// <summary>Fractions of the room to spare, from the middle outwards.</summary>
    private static readonly (double X, double Y, double Demerit)[] Shifts =
    [
        .. from x in Fractions
           from y in Fractions
           let demerit = OffCentre * (Math.Abs(x) + Math.Abs(y))
           orderby demerit
           select (x, y, demerit),
    ];

    private readonly Box[] outlines = [.. module.Items.Select(item => item.Box)];
    private readonly Box[] piping =
    [
        .. pipes.Select(piece => piece.Moved(module.Origin * -1)),
        .. module.Items.SelectMany(item => item.Nozzles, (_, nozzle) => nozzle.At)
            .Select(at => new Box(at, at).Grown(NozzleSymbol.Radius)),
    ];

    private readonly List<Box> taken = [];

    public void Draw(IEnumerable<ReservedZone> zones, IReadOnlySet<string> kept)
    {
        // Small items have the fewest spots to choose from.
        foreach (PlacedItem item in module.Items.OrderBy(item => item.Item.Length * item.Item.Width))
        {
            string? deck = module.DeckCount > 1 ? $"deck {Figures.Plain(item.Position.Deck)}" : null;
            string? note = !kept.Contains(item.Id) ? deck : deck is null ? Lettering.Kept : $"{deck}, {Lettering.Kept}";
            Place(item.Id, item.Id, note, item.Box, TagHeight);
        }

        foreach (ServiceSpace space in module.ServiceSpaces)
        {
            string text = $"{space.Owner.Id} {space.Rule.Name ?? "service"}";
            Place(space.Owner.Id, text, null, Base(space.Box), NoteHeight);
        }

        foreach (ReservedZone zone in zones.DistinctBy(zone => zone.Rule))
        {
            Place(module.Id, zone.Rule.Name ?? Words.Of(zone.Rule.Use), null, Base(zone.Box), NoteHeight);
        }
    }

    private static Box Base(Box box) => box with { Max = box.Max with { Z = box.Min.Z } };

    /// <summary>The part of the first box's plan area that the second covers.</summary>
    private static double Covered(Box box, Box by) =>
        Math.Clamp(-box.GapTo(by, 0) / box.Size.X, 0, 1) * Math.Clamp(-box.GapTo(by, 1) / box.Size.Y, 0, 1);

    /// <param name="toBeat">Spots with as much demerit as this are left out. It falls as they are tried.</param>
    private static IEnumerable<Spot> Spots(Box room, Point3 size, double tallest, Func<double> toBeat) =>
        from isTurned in Turnings
        let unit = isTurned ? new Point3(size.Y, size.X, 0) : size
        let greatest = Math.Min(tallest, Fill * Math.Min(room.Size.X / unit.X, room.Size.Y / unit.Y))
        from shrinking in Shrinkings
        let smaller = (tallest / (greatest * shrinking)) - 1
        let ofSize = (HalfSize * smaller) + (smaller > 1 ? UnderHalfSize : 0) + (isTurned ? Turned : 0)
        from shift in Shifts.TakeWhile(shift => ofSize + shift.Demerit < toBeat())
        let half = unit * (greatest * shrinking / 2)
        let spare = (room.Size * (Fill / 2)) - half
        let centre = new Point3(room.Centre.X + (shift.X * spare.X), room.Centre.Y + (shift.Y * spare.Y), room.Max.Z)
        select new Spot(new Box(centre - half, centre + half), greatest * shrinking, isTurned, ofSize + shift.Demerit);

    private void Place(string key, string text, string? note, Box room, double tallest)
    {
        if (!(Math.Min(room.Size.X, room.Size.Y) > 0) || !double.IsFinite(room.Size.X * room.Size.Y))
        {
            return;
        }

        // In text heights, with a margin all round.
        double noteRoom = note is null ? 0 : NoteSize * Lettering.Pitch;
        double width = Math.Max(Lettering.Width(text), NoteSize * Lettering.Width(note ?? "")) + 0.4;
        var size = new Point3(width, Lettering.Pitch + noteRoom, 0);
        Spot best = Best(room, size, tallest);
        taken.Add(best.Box);
        Point3 centre = best.Box.Centre + module.Origin;
        Point3 up = (best.IsTurned ? new Point3(-1, 0, 0) : new Point3(0, 1, 0)) * best.Height;
        sketch.Label(key, text, centre + (up * (noteRoom / 2)), best.Height, best.IsTurned ? 90 : 0);
        if (note is not null)
        {
            Point3 below = centre - (up * (Lettering.Pitch / 2));
            sketch.Label(key, note, below, NoteSize * best.Height, best.IsTurned ? 90 : 0);
        }
    }

    private Spot Best(Box room, Point3 size, double tallest)
    {
        Box[] Over(IEnumerable<Box> boxes) => [.. boxes.Where(box => box != room && Covered(room, box) > 0)];

        Box[] labels = Over(taken), items = Over(outlines), lines = Over(piping);
        double Hindrance(Box spot) => (OnALabel * labels.Count(label => Covered(spot, label) > 0))
            + (lines.Any(line => Covered(spot, line) > 0) ? OnAPipe : 0)
            + items.Select(item => Covered(spot, item))
                .Sum(part => part <= 0 ? 0 : part >= 1 ? InAnotherItem : OnAnOutline);

        (Spot? best, double least) = (null, double.PositiveInfinity);
        foreach (Spot spot in Spots(room, size, tallest, () => least))
        {
            if (spot.Demerit + Hindrance(spot.Box) is var total && total < least)
            {
                (best, least) = (spot, total);
            }
        }

        return best!;
    }

    private sealed record Spot(Box Box, double Height, bool IsTurned, double Demerit);
}
