using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports;

/// <summary>The layout that a revision replaces, set against the plant as it is now.</summary>
internal sealed class EarlierLayout
{
    private readonly PlacedPlant now;
    private readonly PlacedPlant? then;

    public EarlierLayout(ReportRevision revision, PlacedPlant now)
    {
        (Revision, this.now) = (revision, now);
        Verdict = Judge.Check(revision.EarlierProject, revision.EarlierLayout);
        then = Verdict.Plant;
    }

    public ReportRevision Revision { get; }

    /// <summary>By the project as it was then.</summary>
    public Verdict Verdict { get; }

    public bool IsNewlyPlaced(PlacedItem item) => then is not null && !(then.FindItem(item.Id) is { } was
        && was.Module.Id == item.Module.Id
        && was.Position.Orientation == item.Position.Orientation
        && AreSame(was.Base, item.Base));

    /// <summary>The items that stood on a deck and are gone from their places, in the module's frame.</summary>
    /// <param name="isTop">Whether the deck stands in for any higher ones that the module no longer has.</param>
    public IEnumerable<ViewShape> GhostsOn(PlacedModule module, int deck, bool isTop) =>
        from was in then?.FindModule(module.Id)?.Items ?? []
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
        from was in then is { IsOnHull: true } ? then.Modules : []
        let module = now.FindModule(was.Id)
        where module is null || !AreSame(module.Footprint, was.Footprint)
        select new ViewShape(ShapeKind.Ghost, was.Footprint, $"{was.Id} {(module is null ? "removed" : "before")}")
        {
            IsLabelled = module is null || !IsNudged(was.Footprint, module.Footprint),
        };

    /// <summary>The pipes that had a route and now have another, or none.</summary>
    public IEnumerable<PipeRun> Rerouted() =>
        from run in now.Layout.Pipes
        join was in Revision.EarlierLayout.Pipes on run.Id equals was.Id
        where was.Route is not null
        where run.Route?.Count != was.Route!.Count || !run.Route.Zip(was.Route, AreSame).All(isSame => isSame)
        select run;

    /// <summary>Whether a thing still covers the middle of its ghost, which then needs no name.</summary>
    private static bool IsNudged(Box was, Box now) => now.GapTo(new Box(was.Centre, was.Centre)) <= 0;

    private static bool AreSame(Point3 a, Point3 b) => a.ManhattanTo(b) <= Judge.DefaultTolerance;

    private static bool AreSame(Box a, Box b) => AreSame(a.Min, b.Min) && AreSame(a.Max, b.Max);
}
