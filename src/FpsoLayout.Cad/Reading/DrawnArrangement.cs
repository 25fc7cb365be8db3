using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Reading;

/// <summary>
/// Takes where things stand in a drawing as a layout, so that it can be costed beside the optimised one.
/// </summary>
internal sealed class DrawnArrangement(Project project, List<Drawn> modules, List<Drawn> items)
{
    private const double Tolerance = 1e-3;

    /// <summary>Metres by which a base may miss its deck, as on a plinth.</summary>
    private const double OffDeck = 0.5;

    /// <summary>The cosine of the largest angle that still counts as square, about a tenth of a degree.</summary>
    private const double Square = 1 - 2e-6;

    private readonly Dictionary<string, TurnedBox> rectangles = ById(modules), boxes = ById(items);
    private readonly ImpliedFloor implied = new(project);

    public Layout? ToLayout()
    {
        string? only = project.Modules.Where(module => module.IsLaidOut).ToList() is [var one] ? one.Id : null;
        if (boxes.Count + rectangles.Count == 0
            || project.Equipment.Any(item =>
                (item.Module ?? only) is null || boxes.GetValueOrDefault(item.Id) is not { IsUpright: true }))
        {
            return null;
        }

        ILookup<string, Item> contents = project.Equipment.ToLookup(item => item.Module ?? only!);
        var positions = new Dictionary<string, ItemPlacement>();
        var placements = new List<ModulePlacement>();
        foreach (Module module in project.Modules)
        {
            Point3? size = contents[module.Id].Any()
                ? Arrange(module, [.. contents[module.Id]], positions)
                : new Point3(module.Length ?? 0, rectangles.GetValueOrDefault(module.Id)?.Size.Y ?? module.Width, 0);
            if (size is not { X: var length, Y: var width })
            {
                return null;
            }

            width = module.Widths.Count > 0 ? Rounding.Clean(width) : module.Width;
            placements.Add(new ModulePlacement(module.Id, length, width));
        }

        return new Layout(
            project.Hull is null ? placements : InRows(placements),
            [.. project.Equipment.Select(item => positions[item.Id])]);
    }

    private static Dictionary<string, TurnedBox> ById(List<Drawn> things) =>
        things.ToDictionary(thing => thing.Id, thing => thing.Box, StringComparer.OrdinalIgnoreCase);

    private static Orientation? OrientationOf(TurnedBox box, BlockAxes frame) => Orientation.All
        .Where(turn => turn.Mirrored == box.IsMirrored)
        .Where(turn => turn.Apply(Vectors.AlongX).Dot(TurnedBox.Along(frame, box.Axes.X)) > Square)
        .Select(turn => (Orientation?)turn).FirstOrDefault();

    /// <summary>Adds the positions of a module's items and gives its size; null if they are not in it.</summary>
    private Point3? Arrange(Module module, List<Item> held, Dictionary<string, ItemPlacement> positions)
    {
        TurnedBox? rectangle = rectangles.GetValueOrDefault(module.Id);
        BlockAxes frame = rectangle?.Axes ?? TurnedBox.Heading(boxes[held[0].Id].Axes.X.TurnedTowardsX());
        int[]? decks = Decks(module, held, rectangle?.Base.Z ?? 0)
            ?? Decks(module, held, held.Min(item => boxes[item.Id].Base.Z - item.MinElevation));
        bool IsAstray(TurnedBox box) =>
            OrientationOf(box, frame) is null || rectangle?.PlanDistanceTo(box.Base) > Tolerance;

        if (decks is null || held.Select(item => boxes[item.Id]).Any(IsAstray))
        {
            return null;
        }

        List<PlacedItem> placed =
            [.. held.Zip(decks, (item, deck) => new PlacedItem(item, module, Position(boxes[item.Id], frame, deck)))];
        Box floor = rectangle is null ? implied.Of(module, placed) : Footprint(rectangle, frame);
        foreach ((Item item, _, ItemPosition at) in placed)
        {
            positions[item.Id] =
                new ItemPlacement(item.Id, module.Id, at with
                {
                    X = Rounding.Clean(at.X - floor.Min.X),
                    Y = Rounding.Clean(at.Y - floor.Min.Y),
                });
        }

        return Rounding.Clean(floor.Size);
    }

    private static ItemPosition Position(TurnedBox box, BlockAxes frame, int deck) =>
        new(box.Base.Dot(frame.X), box.Base.Dot(frame.Y), deck, OrientationOf(box, frame)!.Value);

    private static Box Footprint(TurnedBox rectangle, BlockAxes frame)
    {
        Point3 centre = TurnedBox.Along(frame, rectangle.Base), half = rectangle.Size.InPlan() * 0.5;
        return new Box(centre - half, centre + half);
    }

    /// <summary>The items' decks if deck 0 is at this z; null if any is then off the module's decks.</summary>
    private int[]? Decks(Module module, List<Item> held, double datum)
    {
        int? Deck(Item item)
        {
            double z = boxes[item.Id].Base.Z - datum;

            // An item may be drawn at its minElevation or straight on its deck.
            return new[] { z - item.MinElevation, z }
                .Select(height => (height, deck: Math.Round(height / module.DeckHeight)))
                .Where(level => Math.Abs(level.height - (level.deck * module.DeckHeight)) <= OffDeck)
                .Where(level => level.deck >= 0 && level.deck < module.MaxDecks)
                .Select(level => (int?)level.deck).FirstOrDefault();
        }

        int[] decks = [.. held.Select(Deck).OfType<int>()];
        return decks.Length == held.Count ? decks : null;
    }

    /// <summary>Adds sides and positions if the rectangles stand in two rows with a strip between them.</summary>
    private List<ModulePlacement> InRows(List<ModulePlacement> placements)
    {
        string[] ids = [.. placements.Where(module => module.Length > 0).Select(module => module.Id)];
        bool IsAskew(string id) => rectangles[id].Axes.X.Dot(rectangles[ids[0]].Axes.X) < Square;

        if (ids.Length < 2 || !ids.All(rectangles.ContainsKey) || ids.Any(IsAskew))
        {
            return placements;
        }

        var footprints = ids.ToDictionary(id => id, id => Footprint(rectangles[id], rectangles[ids[0]].Axes));
        if (Rack([.. footprints.Values]) is not { } rack)
        {
            return placements;
        }

        double aft = ids.Any(implied.PinnedInX.Contains) ? 0 : footprints.Values.Min(footprint => footprint.Min.X);
        return [.. placements.Select(module => footprints.TryGetValue(module.Id, out Box footprint)
            ? module with
            {
                Side = footprint.Centre.Y > rack ? Side.Port : Side.Starboard,
                X = Rounding.Clean(footprint.Centre.X - aft),
            }
            : module)];
    }

    /// <summary>The y of the only strip along the ship that has modules either side and none on it.</summary>
    private static double? Rack(List<Box> footprints)
    {
        var strips = new List<double>();
        double reached = double.NaN;
        foreach (Box footprint in footprints.OrderBy(footprint => footprint.Min.Y))
        {
            if (footprint.Min.Y >= reached - Tolerance)
            {
                strips.Add((reached + footprint.Min.Y) / 2);
            }

            reached = double.MaxNumber(reached, footprint.Max.Y);
        }

        return strips is [var only] ? only : null;
    }
}
