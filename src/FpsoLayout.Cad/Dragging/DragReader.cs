using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Dragging;

/// <summary>
/// Reads moves from the outside in, for every host: of the whole layout, then of each module on it, then of each item
/// in its module.
/// </summary>
public sealed class DragReader
{
    private const int MostNamed = 8;

    private readonly PlacedPlant plant;
    private readonly Dictionary<string, DrawnPart> blocks, outlines;
    private readonly List<string> notes = [];
    private readonly List<(string, string)> faults = [];
    private readonly Point3 whole;

    private DragReader(PlacedPlant plant, IReadOnlyList<DrawnPart> parts)
    {
        static Dictionary<string, DrawnPart> ByKey(IEnumerable<DrawnPart> some) =>
            some.DistinctBy(part => part.Key, StringComparer.OrdinalIgnoreCase)
                .ToDictionary(part => part.Key, StringComparer.OrdinalIgnoreCase);

        this.plant = plant;
        blocks = ByKey(parts.Where(part => part.Axes is not null && part.Key.Length > 0));
        DrawnPart[] ofModules = [.. parts.Where(part => LayoutLevels.Module.Is(part.Level))];
        outlines = ByKey(ofModules);
        whole = ShiftOfAll(ofModules, parts.FirstOrDefault(part => LayoutLevels.Rack.Is(part.Level)));
    }

    /// <param name="plant">As it was drawn.</param>
    /// <param name="origin">Where it was drawn, in metres.</param>
    /// <param name="isPassedOver">Ids whose moves do not count.</param>
    public static Drags Read(
        PlacedPlant plant, Point3 origin, Snapshot snapshot, double metresPerUnit, Func<string, bool> isPassedOver)
    {
        (string Id, Box Box)[] boxes = [.. plant.Modules.SelectMany(
            module => module.Items, (module, item) => (item.Id, item.Box.Moved(module.Origin + origin)))];
        string IdOf(Box drawn) => Array.Find(boxes, item =>
            item.Box.Min.IsLike(drawn.Min * metresPerUnit) && item.Box.Max.IsLike(drawn.Max * metresPerUnit)).Id ?? "";
        DrawnPart InMetres(DrawnPart part) =>
            part with { Key = part.Unmoved is { } box ? IdOf(box) : part.Key, Shift = part.Shift * metresPerUnit };

        return new DragReader(plant, [.. snapshot.LayoutParts.Select(InMetres)]).Read(isPassedOver);
    }

    private Drags Read(Func<string, bool> isPassedOver)
    {
        var carried = plant.Modules.ToDictionary(module => module.Id, ShiftOf);
        var landing = new Landing([.. plant.Modules.Select(module => (module, carried[module.Id]))], notes, faults);
        List<ModulePlacement> modules =
        [
            .. plant.Modules.Where(module => !carried[module.Id].IsNone() && !isPassedOver(module.Id))
                .Select(module => Berth(module, carried[module.Id])).OfType<ModulePlacement>(),
        ];
        List<ItemPlacement> items =
        [
            .. from module in plant.Modules
               from item in module.Items
               let block = blocks.GetValueOrDefault(item.Id)
               where block is not null && !isPassedOver(item.Id)
               let place = landing.Of(item, module, block with { Shift = block.Shift - whole })
               where place is not null
               select place,
        ];
        NoteMissing(isPassedOver);
        IEnumerable<Point3> shifts = carried.Values.Select(shift => shift + whole)
            .Concat(blocks.Values.Select(block => block.Shift)).Prepend(whole);
        return new Drags
        {
            Shift = whole,
            Items = items,
            Modules = modules,
            Followed = [.. shifts.Where(shift => !shift.IsNone()).Select(Rounding.Clean).Distinct()],
            Notes = notes,
            Faults = faults,
        };
    }

    /// <summary>All modules have gone the same way, or most of them with the rack.</summary>
    private Point3 ShiftOfAll(DrawnPart[] modules, DrawnPart? rack)
    {
        int Sharing(Point3 shift) => modules.Count(module => module.Shift.IsLike(shift));
        Point3 shift = modules is [var first, ..] && Sharing(first.Shift) == modules.Length ? first.Shift
            : rack is not null && 2 * Sharing(rack.Shift) >= modules.Length ? rack.Shift
            : default;
        return shift.IsNone() || StayedBehind([.. blocks.Values], default) ? default : Rounding.Clean(shift);
    }

    /// <summary>An outline that was moved without its equipment is only an edited line.</summary>
    private Point3 ShiftOf(PlacedModule module) =>
        outlines.GetValueOrDefault(module.Id) is { } outline
        && !StayedBehind([.. module.Items.Select(item => blocks.GetValueOrDefault(item.Id)).OfType<DrawnPart>()], whole)
            ? outline.Shift - whole
            : default;

    private static bool StayedBehind(List<DrawnPart> items, Point3 shift) =>
        2 * items.Count(item => item.Shift.IsLike(shift)) > items.Count;

    /// <summary>The nearest place against the rack and on the frames; null if that is where it was.</summary>
    private ModulePlacement? Berth(PlacedModule module, Point3 shift)
    {
        if (!plant.IsOnHull || plant.Project.Hull is not { } hull)
        {
            notes.Add($"Module {module.Id} is drawn where it was: without a hull, modules only stand in a line.");
            return null;
        }

        Box left = module.Footprint.Moved(shift);
        Side side = left.Centre.Y > 0 ? Side.Port : Side.Starboard;
        double offRack = Math.Abs(left.Min.Y - hull.StarboardEdge(side, left.Size.Y));
        if (offRack > left.Size.Y)
        {
            faults.Add((module.Id, $"module {module.Id} is left {Figures.Metres(offRack)} from the pipe rack"));
            return null;
        }

        double aft = hull.FrameSpacing is { } spacing
            ? (Math.Round((left.Min.X + hull.Overhang) / spacing) * spacing) - hull.Overhang
            : Shifts.Moved(module.Origin.X, shift.X);
        if (!new Point3(aft - left.Min.X, offRack, shift.Z).IsNone())
        {
            string frames = hull.FrameSpacing is null ? "" : " and on the nearest frame";
            notes.Add($"Module {module.Id} is put against the pipe rack{frames}.");
        }

        return side == module.Side && Math.Abs(aft - module.Origin.X) <= Shifts.Millimetre
            ? null
            : module.Placement with { Side = side, X = Rounding.Clean(aft + (left.Size.X / 2)) };
    }

    private void NoteMissing(Func<string, bool> isPassedOver)
    {
        string[] missing = [.. plant.Layout.Equipment.Select(item => item.Id)
            .Where(id => !blocks.ContainsKey(id) && !isPassedOver(id))];
        if (missing.Length > 0 && blocks.Count > 0)
        {
            string more = missing.Length > MostNamed ? $" and {missing.Length - MostNamed} more" : "";
            notes.Add($"Erased, exploded or on a level of yours, and so taken as not moved: "
                + $"{string.Join(", ", missing.Take(MostNamed))}{more}. To delete an item, delete it from the input.");
        }
    }
}
