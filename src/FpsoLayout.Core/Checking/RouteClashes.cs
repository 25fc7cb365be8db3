using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>Finds where routes come too close to equipment, to closed spaces or to each other.</summary>
internal static class RouteClashes
{
    /// <summary>Sweeps from aft to forward, so that only neighbours are compared.</summary>
    public static IEnumerable<Violation> Find(PlacedPlant plant, List<PipeLine> lines, double tolerance)
    {
        IEnumerable<Piece> legs = lines.SelectMany(line => LegsOf(line with { Corners = Outside(plant, line) }));
        Piece[] sorted = [.. legs.Concat(Obstacles(plant)).OrderBy(piece => piece.Box.Min.X)];
        double reach = lines.Max(line => PipeSpacing.Between(line.Pipe, line.Pipe));
        var reported = new HashSet<(string, string)>();
        for (int i = 0; i < sorted.Length; i++)
        {
            Box near = sorted[i].Box.Grown(reach);
            for (int j = i + 1; j < sorted.Length && sorted[j].Box.Min.X <= near.Max.X; j++)
            {
                if (sorted[j].Box.Min.Y > near.Max.Y || sorted[j].Box.Max.Y < near.Min.Y)
                {
                    continue;
                }

                bool isFirstLarger = sorted[i].Radius >= sorted[j].Radius;
                (Piece leg, Piece other) = isFirstLarger ? (sorted[i], sorted[j]) : (sorted[j], sorted[i]);
                if (leg.Pipe is { } pipe && Shortfall(plant, pipe, leg, other) is var lack && lack > tolerance
                    && reported.Add((leg.Name, other.Name)))
                {
                    reported.Add((other.Name, leg.Name));
                    string message = $"the route of {pipe.Id} is {Figures.Metres(lack)} too close to {other.Name}";
                    bool isMerged = other.Pipe is not null && leg.Box.GapTo(other.Box) <= tolerance;
                    message += isMerged ? ": they run into each other, and different lines may not share pipe" : "";
                    string[] pipes = other.Pipe is { } second ? [pipe.Id, second.Id] : [pipe.Id];
                    yield return new Violation(message, other.Item is { } item ? [item.Id] : []) { Pipes = pipes };
                }
            }
        }
    }

    /// <summary>A route that begins at an item's centre is pipe only from the surface on.</summary>
    private static Point3[] Outside(PlacedPlant plant, PipeLine line)
    {
        Point3 Surfaced(string id, string? nozzle, Point3 end, Point3 next) =>
            nozzle is null && plant.FindItem(id) is { } item
            && item.Box.Moved(plant.FindModule(item.Module.Id)!.Origin) is var box
            && box.GapTo(new Box(end, end)) < -Tolerances.Length
                ? box.Nearest(next)
                : end;

        Point3[] corners = [.. line.Corners];
        if (corners.Length > 1)
        {
            corners[0] = Surfaced(line.Pipe.From, line.Pipe.FromNozzle, line.Corners[0], line.Corners[1]);
            corners[^1] = Surfaced(line.Pipe.To, line.Pipe.ToNozzle, line.Corners[^1], line.Corners[^2]);
        }

        return corners;
    }

    private static IEnumerable<Piece> LegsOf(PipeLine line) => line.Segments.Select((leg, index) =>
        new Piece(leg, line.IsHeader ? line.Pipe.Id : $"pipe {line.Pipe.Id}")
        {
            Id = line.IsHeader ? line.Pipe.Id : null,
            Pipe = line.Pipe,
            Radius = PipeSpacing.Radius(line.Pipe),
            Ends =
            [
                new End(line.Pipe.From, line.Pipe.FromNozzle, line.Corners[0], LegsAway: index),
                new End(line.Pipe.To, line.Pipe.ToNozzle, line.Corners[^1], LegsAway: line.Corners.Count - 2 - index),
            ],
        });

    private static IEnumerable<Piece> Obstacles(PlacedPlant plant) =>
    [
        .. from module in plant.Modules
           from item in module.Items
           select new Piece(item.Box.Moved(module.Origin), item.Id) { Id = item.Id, Item = item },
        .. from module in plant.Modules
           from space in PipeSpacing.ClosedSpaces(module, plant.Project.Access)
           select new Piece(space.Box, space.Name) { Space = space },
        .. from structure in plant.IsOnHull ? plant.Project.Hull!.Structures : []
           select new Piece(structure.Box, structure.Id) { Id = structure.Id },
    ];

    /// <summary>The room that is lacking between one leg of a pipe and something else.</summary>
    private static double Shortfall(PlacedPlant plant, Pipe pipe, Piece leg, Piece other)
    {
        static bool EndsOn(Piece piece, Piece header) => Array.Exists(piece.Ends, end => end.Id == header.Id);

        double distance = Legs.Distance(leg.Box, other.Box);
        if (other.Pipe is { } second)
        {
            double needed = PipeSpacing.Between(pipe, second);
            return distance >= needed || ReferenceEquals(pipe, second) || EndsOn(leg, other) || EndsOn(other, leg)
                || PipeSpacing.MayShareRun(plant.Project, pipe, second)
                ? 0
                : Math.Min(needed, NozzleSpacing(leg, other)) - distance;
        }

        if (Array.Find(leg.Ends, end => end.LegsAway == 0 && end.Id == other.Id) is not { } own)
        {
            return other.Space?.Admits(pipe) == true ? 0 : leg.Radius - distance;
        }

        // A nozzle inside its box has to get out. Any other must not turn back into it.
        return new Box(own.At, own.At).GapTo(other.Box) < -Tolerances.Length ? 0 : -distance - Tolerances.Length;
    }

    /// <summary>Until each has turned away, two lines from one item are no further apart than their nozzles.</summary>
    private static double NozzleSpacing(Piece leg, Piece other)
    {
        IEnumerable<double> spacings =
            from mine in leg.Ends
            from theirs in other.Ends
            where mine.Id == theirs.Id && mine.Nozzle is not null && theirs.Nozzle is not null
            where Math.Max(mine.LegsAway, theirs.LegsAway) <= 1
            select Legs.Distance(mine.At, theirs.At);
        return spacings.DefaultIfEmpty(double.PositiveInfinity).Min();
    }

    /// <param name="LegsAway">How many legs lie between this end and the piece.</param>
    private sealed record End(string Id, string? Nozzle, Point3 At, int LegsAway);

    /// <summary>A leg of a pipe's centre line, or something that pipes keep out of, in the plant's frame.</summary>
    private sealed record Piece(Box Box, string Name)
    {
        /// <summary>Of the item, structure or header, as a pipe's end names it.</summary>
        public string? Id { get; init; }

        public PlacedItem? Item { get; init; }

        public ClosedSpace? Space { get; init; }

        public Pipe? Pipe { get; init; }

        /// <summary>Negative for what is no pipe.</summary>
        public double Radius { get; init; } = -1;

        public End[] Ends { get; init; } = [];
    }
}
