using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Where the project asks for access, keeps pipes overhead and a way open to every item.</summary>
internal sealed class Walkways(Site site)
{
    /// <summary>What a level metre below headroom costs.</summary>
    public const double LowMetre = 4;

    /// <summary>Less than the judge allows, so that rounding in a file can never close a way.</summary>
    private const double Tolerance = Tolerances.Length / 2;

    private Access? Access => site.Plant.Project.Access;

    /// <summary>Where the pipe's centre line is too low, on the decks of the modules that it ends in.</summary>
    public Box[] LowZones(PipeJob job) => Access is null ? [] :
    [
        .. job.Ends.DistinctBy(end => end.Module).SelectMany(end => LowZones(job, end)),
    ];

    public static bool IsIn(Box zone, Point3 point) => point.Z > zone.Min.Z && point.Z < zone.Max.Z
        && point.X > zone.Min.X && point.X < zone.Max.X && point.Y > zone.Min.Y && point.Y < zone.Max.Y;

    /// <summary>The metres of pipe that it is worth to have a leg overhead.</summary>
    public double Surcharge(PipeJob job, Box leg) => (LowMetre - 1) * LowMetres(job, leg);

    public double LowMetres(PipeJob job, Box leg) => leg.Size.Z > Gaps.Epsilon ? 0 : LowZones(job)
        .Where(zone => zone.GapTo(leg) < 0).Sum(zone => zone.Nearest(leg.Min).ManhattanTo(zone.Nearest(leg.Max)));

    /// <summary>This height, or if that is too low in the terminal's module, the first above it that is not.</summary>
    public double Above(PipeJob job, Terminal end, double z) => LowZones(job, end)
        .Where(zone => z > zone.Min.Z && z < zone.Max.Z + Standard.Roomy.Gap(job))
        .Max(zone => (double?)zone.Max.Z + Standard.Roomy.Gap(job)) ?? z;

    /// <summary>The ways that must stay open to any items that a route would shut in.</summary>
    /// <param name="counts">Whether a pipe that is laid stays where it is.</param>
    public List<Obstacle> Barred(PipeJob job, IReadOnlyList<Point3> route, Func<Obstacle, bool> counts) =>
    [
        .. from deck in DecksCrossed(job, route)
           let laid = Laid(deck, counts)
           from item in Walk(deck, [.. laid, .. Bars(job, route)]).ShutIn
           let ends = Bars(job, route).Where((_, leg) => leg == 0 || leg == route.Count - 2).Where(IsAtItsEnd(job))
           from step in Walk(deck, [.. laid, .. ends]).WayTo(item) ?? Walk(deck, laid).WayTo(item) ?? []
           select new Obstacle(step, $"the way to {item.Id}"),
    ];

    /// <summary>The pipes that must go if this route is to shut nothing in, of those that need not stay.</summary>
    public IEnumerable<PipeJob> Barring(PipeJob job, IReadOnlyList<Point3> route, Func<Obstacle, bool> stays) =>
        from deck in DecksCrossed(job, route)
        from item in Walk(deck, [.. Laid(deck, _ => true), .. Bars(job, route)]).ShutIn
        from step in Walk(deck, [.. Laid(deck, stays), .. Bars(job, route)]).WayTo(item) ?? []
        from leg in site.Near(step)
        where leg.Laid is { } other && !stays(leg) && Aisles.Bar(leg.Box, other.Radius).GapTo(step) <= 0
        select leg.Laid;

    /// <summary>Whether the pipes, as they lie, shut in an item of this module.</summary>
    public bool ShutIn(PlacedModule module) => DecksOf(module).Any(deck =>
        Walk(deck, Laid(deck, _ => true)).ShutIn.Any(item => Walk(deck, []).WayTo(item) is not null));

    private static IEnumerable<Box> Bars(PipeJob job, IReadOnlyList<Point3> route) =>
        Legs.Of(route).Select(leg => Aisles.Bar(leg, job.Radius));

    /// <summary>The leg out of a given nozzle cannot make way.</summary>
    private Func<Box, bool> IsAtItsEnd(PipeJob job) =>
        bar => job.Ends.Any(end => end.Nozzle is not null && Site.Touches(bar, site.PointOf(end)));

    private IEnumerable<Box> LowZones(PipeJob job, Terminal end) =>
        from deck in site.Plant.FindModule(end.Module) is { } module ? DecksOf(module) : []
        let floor = deck.Headspace.Max.Z - Access!.Headroom
        let top = deck.Headspace.Max.Z + job.Radius
        select new Box(deck.Headspace.Min with { Z = floor - Gaps.Epsilon }, deck.Headspace.Max with { Z = top });

    private IEnumerable<Deck> DecksOf(PlacedModule module) => Aisles.DecksOf(module, Access)
        .Select(number => new Deck(module, number, Aisles.Headspace(module, number, Access!)));

    private IEnumerable<Deck> DecksCrossed(PipeJob job, IReadOnlyList<Point3> route)
    {
        List<Box> bars = Access is null ? [] : [.. Bars(job, route)];
        return site.Plant.Modules.SelectMany(DecksOf).Where(deck => bars.Exists(bar => bar.GapTo(deck.Headspace) < 0));
    }

    private List<Box> Laid(Deck deck, Func<Obstacle, bool> counts) =>
    [
        .. from leg in site.Near(deck.Headspace)
           where leg.Laid is not null && counts(leg)
           select Aisles.Bar(leg.Box, leg.Laid!.Radius),
    ];

    private Aisles Walk(Deck deck, List<Box> pipes) => new(deck.Module, deck.Number, Access!, pipes, Tolerance);

    private sealed record Deck(PlacedModule Module, int Number, Box Headspace);
}
