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
        Piece[] sorted =
            [.. lines.SelectMany(LegsOf).Concat(plant.Modules.SelectMany(Obstacles)).OrderBy(piece => piece.Box.Min.X)];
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
                    string[] pipes = other.Pipe is { } second ? [pipe.Id, second.Id] : [pipe.Id];
                    yield return new Violation(message, other.Item is { } item ? [item.Id] : []) { Pipes = pipes };
                }
            }
        }
    }

    private static IEnumerable<Piece> LegsOf(PipeLine line) => line.Segments.Select((leg, index) =>
        new Piece(leg, $"pipe {line.Pipe.Id}")
        {
            Pipe = line.Pipe,
            Radius = PipeSpacing.Radius(line.Pipe),
            Ends =
            [
                new End(line.Pipe.From, line.Pipe.FromNozzle, LegsAway: index),
                new End(line.Pipe.To, line.Pipe.ToNozzle, LegsAway: line.Corners.Count - 2 - index),
            ],
        });

    private static IEnumerable<Piece> Obstacles(PlacedModule module) =>
    [
        .. module.Items.Select(item => new Piece(item.Box.Moved(module.Origin), item.Id) { Item = item }),
        .. PipeSpacing.ClosedSpaces(module).Select(space => new Piece(space.Box, space.Name)),
    ];

    /// <summary>The room that is lacking between one leg of a pipe and something else.</summary>
    private static double Shortfall(PlacedPlant plant, Pipe pipe, Piece leg, Piece other)
    {
        double distance = Legs.Distance(leg.Box, other.Box);
        if (other.Pipe is { } second)
        {
            double needed = PipeSpacing.Between(pipe, second);
            return distance >= needed || ReferenceEquals(pipe, second) || PipeSpacing.MayShareRun(plant, pipe, second)
                ? 0
                : Math.Min(needed, NozzleSpacing(plant, leg, other)) - distance;
        }

        End? own = Array.Find(leg.Ends, end => end.LegsAway == 0 && end.Id == other.Item?.Id);
        if (own is null || other.Item is not { } item)
        {
            return leg.Radius - distance;
        }

        // A nozzle inside its box has to get out. Any other must not turn back into it.
        Point3 nozzle = item.PipeEnd(own.Nozzle);
        return new Box(nozzle, nozzle).GapTo(item.Box) < -Tolerances.Length ? 0 : -distance - Tolerances.Length;
    }

    /// <summary>Until each has turned away, two lines from one item are no further apart than their nozzles.</summary>
    private static double NozzleSpacing(PlacedPlant plant, Piece leg, Piece other)
    {
        IEnumerable<double> spacings =
            from mine in leg.Ends
            from theirs in other.Ends
            where mine.Id == theirs.Id && Math.Max(mine.LegsAway, theirs.LegsAway) <= 1
            let item = plant.FindItem(mine.Id)
            where item is not null
            select Legs.Distance(item.PipeEnd(mine.Nozzle), item.PipeEnd(theirs.Nozzle));
        return spacings.DefaultIfEmpty(double.PositiveInfinity).Min();
    }

    /// <param name="LegsAway">How many legs lie between this end and the piece.</param>
    private sealed record End(string Id, string? Nozzle, int LegsAway);

    /// <summary>A leg of a pipe's centre line, or something that pipes keep out of, in the plant's frame.</summary>
    private sealed record Piece(Box Box, string Name)
    {
        public PlacedItem? Item { get; init; }

        public Pipe? Pipe { get; init; }

        /// <summary>Negative for what is no pipe.</summary>
        public double Radius { get; init; } = -1;

        public End[] Ends { get; init; } = [];
    }
}
