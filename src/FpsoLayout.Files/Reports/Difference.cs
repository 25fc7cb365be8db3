using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports;

/// <summary>Where a plant differs from another: an earlier revision, or the cheapest alternative.</summary>
internal sealed class Difference(PlacedPlant then, PlacedPlant now)
{
    public bool IsNewlyPlaced(PlacedItem item) => !(then.FindItem(item.Id) is { } was
        && was.Module.Id == item.Module.Id
        && was.Position.Orientation == item.Position.Orientation
        && AreSame(was.Base, item.Base));

    public bool IsNewlyPlaced(PlacedModule module) =>
        !(then.FindModule(module.Id) is { } was && AreSame(was.Footprint, module.Footprint));

    /// <summary>A line for each kind of difference. Many things of one kind are counted, and not named.</summary>
    public IEnumerable<string> InWords()
    {
        const int MostNamed = 6;
        IEnumerable<PlacedItem> ItemsOf(PlacedPlant plant) => plant.Modules.SelectMany(module => module.Items);
        (string Noun, string Id, string? How)[] differences =
        [
            .. now.Modules.Select(module => ("module", module.Id, HowItDiffers(module))),
            .. from was in then.Modules where now.FindModule(was.Id) is null select ("module", was.Id, "Left out"),
            .. ItemsOf(now).Select(item => ("item", item.Id, HowItDiffers(item))),
            .. from was in ItemsOf(then) where now.FindItem(was.Id) is null select ("item", was.Id, "Left out"),
        ];
        return from difference in differences
               where difference.How is not null
               group difference.Id by (difference.Noun, difference.How) into ids
               let which = ids.Count() > MostNamed ? Phrase.Count(ids.Count(), ids.Key.Noun) : string.Join(", ", ids)
               select $"{ids.Key.How}: {which}";
    }

    /// <summary>The items that stood on a deck and are gone from their places, in the module's frame.</summary>
    /// <param name="isTop">Whether the deck stands in for any higher ones that the module no longer has.</param>
    public IEnumerable<ViewShape> GhostsOn(PlacedModule module, int deck, bool isTop) =>
        from was in then.FindModule(module.Id)?.Items ?? []
        where was.Position.Deck == deck || (isTop && was.Position.Deck > deck)
        let item = now.FindItem(was.Id)
        where item is null || item.Module.Id != module.Id || !AreSame(item.Box, was.Box)
        let level = was.Position.Deck == deck ? "" : $", deck {was.Position.Deck}"
        select new ViewShape(ShapeKind.Ghost, was.Box, $"{was.Id} {(item is null ? "removed" : "before")}{level}")
        {
            Item = item,
            IsLabelled = item is null || item.Module.Id != module.Id || !IsNudged(was.Box, item.Box),
        };

    public IEnumerable<ViewShape> GhostsOnHull() =>
        from was in then.IsOnHull ? then.Modules : []
        let module = now.FindModule(was.Id)
        where module is null || !AreSame(module.Footprint, was.Footprint)
        select new ViewShape(ShapeKind.Ghost, was.Footprint, $"{was.Id} {(module is null ? "removed" : "before")}")
        {
            IsLabelled = module is null || !IsNudged(was.Footprint, module.Footprint),
        };

    /// <summary>The pipes that had a route and now have another, or none.</summary>
    public IEnumerable<PipeRun> Rerouted() =>
        from run in now.Layout.Pipes
        join was in then.Layout.Pipes on run.Id equals was.Id
        where was.Route is not null
        where run.Route?.Count != was.Route!.Count || !run.Route.Zip(was.Route, AreSame).All(isSame => isSame)
        select run;

    private string? HowItDiffers(PlacedModule module) => then.FindModule(module.Id) switch
    {
        null => "Added",
        var was when was.Side != module.Side => "On the other side",
        var was when !AreSame(was.Footprint.Size, module.Footprint.Size) => "Of another size",
        _ => now.IsOnHull && IsNewlyPlaced(module) ? "Elsewhere along the rack" : null,
    };

    private string? HowItDiffers(PlacedItem item) => then.FindItem(item.Id) switch
    {
        null => "Added",
        var was when was.Module.Id != item.Module.Id => "In another module",
        var was when was.Position.Deck != item.Position.Deck => "On another deck",
        _ => IsNewlyPlaced(item) ? "Moved or turned" : null,
    };

    /// <summary>Whether a thing still covers the middle of its ghost, which then needs no name.</summary>
    private static bool IsNudged(Box was, Box now) => now.GapTo(new Box(was.Centre, was.Centre)) <= 0;

    private static bool AreSame(Point3 a, Point3 b) => a.ManhattanTo(b) <= Judge.DefaultTolerance;

    private static bool AreSame(Box a, Box b) => AreSame(a.Min, b.Min) && AreSame(a.Max, b.Max);
}
