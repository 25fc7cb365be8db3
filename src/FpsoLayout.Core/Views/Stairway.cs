using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Views;

/// <summary>A stair tower as everything draws it, in its module's frame: two flights a storey.</summary>
/// <param name="Tower">From deck 0 to head height above the top deck.</param>
/// <param name="Landings">Flat: one half way up each storey, and one at each upper deck.</param>
/// <param name="Flights">From the lowest up.</param>
public sealed record Stairway(Box Tower, IReadOnlyList<Box> Landings, IReadOnlyList<Flight> Flights)
{
    /// <summary>From aft.</summary>
    public static IReadOnlyList<Stairway> Of(PlacedModule module, Project project) =>
        [.. module.StairTowers.OrderBy(tower => tower.Min.X).Select(tower => In(tower, module, project.Access!))];

    /// <summary>The treads of the storey above a deck, or at the top of the one below.</summary>
    internal IEnumerable<ViewLine> InPlan(int deck) => Flights.Skip(Math.Min(2 * deck, Flights.Count - 2)).Take(2)
        .SelectMany(flight => flight.Treads.OrderBy(tread => tread.Min.X).Skip(1)
            .Select(tread => new ViewLine(ShapeKind.Stairs, [tread.Min, tread.Max with { X = tread.Min.X }]))
            .Append(ViewLine.Ring(ShapeKind.Stairs, flight.Corners)));

    internal IEnumerable<ViewLine> SeenFrom(Look look, Point3 origin) =>
        from ring in Flights.Select(flight => flight.Corners).Concat(Landings.Select(Flat.Corners))
        let seen = ring.Select(corner => View.Project(look, corner + origin))
            .DistinctBy(point => (point.X, point.Y)).ToList()
        select seen.Count > 2 ? ViewLine.Ring(ShapeKind.Stairs, seen) : new ViewLine(ShapeKind.Stairs, seen);

    private static Stairway In(Box tower, PlacedModule module, Access access)
    {
        // People step on and off at the end that is by the module's own, where the escape way is.
        (double entry, double inward) =
            tower.Centre.X < module.Placement.Length / 2 ? (tower.Min.X, 1) : (tower.Max.X, -1);
        double width = tower.Size.Y / 2, landing = Math.Min(width, tower.Size.X / 5);
        double near = entry + (inward * landing), far = entry + (inward * (tower.Size.X - landing));
        double up = tower.Centre.Y - (inward * width / 2), back = tower.Centre.Y + (inward * width / 2);
        Box Landing(double from, double to, double z) =>
            Box.Between(new Point3(from, tower.Min.Y, z), new Point3(to, tower.Max.Y, z));

        List<Box> landings = [];
        List<Flight> flights = [];
        double storey = module.Module.DeckHeight, top = 0;
        for (int deck = 1; deck < Floor.CountOf(module); deck++)
        {
            (double below, double half, top) = ((deck - 1) * storey, (deck - 0.5) * storey, deck * storey);
            flights.Add(new Flight(new Point3(near, up, below), new Point3(far, up, half), width));
            flights.Add(new Flight(new Point3(far, back, half), new Point3(near, back, top), width));
            landings.AddRange(Landing(far, far + (inward * landing), half), Landing(entry, near, top));
        }

        return new Stairway(tower with { Max = tower.Max with { Z = top + access.Headroom } }, landings, flights);
    }
}

/// <summary>A straight flight along x, given by the ends of its centre line.</summary>
public sealed record Flight(Point3 Foot, Point3 Head, double Width)
{
    private const double Riser = 0.2;
    private const int MostTreads = 40;

    /// <summary>A ring round its slope.</summary>
    public IReadOnlyList<Point3> Corners => [Foot - Aside, Head - Aside, Head + Aside, Foot + Aside];

    /// <summary>Flat, from the lowest up.</summary>
    public IEnumerable<Box> Treads
    {
        get
        {
            int count = (int)Math.Clamp(Math.Round((Head.Z - Foot.Z) / Riser), 1, MostTreads);
            Point3 step = (Head - Foot) * (1.0 / count);
            return Enumerable.Range(1, count).Select(tread => Foot + (step * tread))
                .Select(back => Box.Between(back - Aside, back + Aside - new Point3(step.X, 0, 0)));
        }
    }

    private Point3 Aside => new(0, Width / 2, 0);
}
