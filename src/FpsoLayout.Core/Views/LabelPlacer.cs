using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Core.Views;

/// <param name="IsUpright">Whether the text reads from the bottom up.</param>
public sealed record LabelSpot(Box Box, bool IsUpright)
{
    /// <summary>What a leader points at; null for a label that needs none.</summary>
    public Point3? Target { get; init; }

    /// <summary>The point of the label that a leader starts from.</summary>
    public Point3 NearestTo(Point3 point) =>
        new(Math.Clamp(point.X, Box.Min.X, Box.Max.X), Math.Clamp(point.Y, Box.Min.Y, Box.Max.Y), 0);
}

/// <summary>
/// Finds room for labels, in any one unit. No label ever covers another label or a leader, and no leader crosses a
/// label: where that cannot be, there is no spot. Of the free spots it takes the one that does least harm.
/// </summary>
/// <param name="sheet">Labels stay within it.</param>
public sealed class LabelPlacer(Box sheet)
{
    /// <summary>The harm of a leader for each line of text that it is long; covering a pipe does about 2.</summary>
    private const double HarmOfLeader = 1.2;

    private const int RingsAtOnce = 5;

    private static readonly double[] Stops = [0, -1, 1, -2, 2, -3, 3];

    private static readonly (double Sin, double Cos)[] Directions =
        [.. Enumerable.Range(0, 16).Select(sixteenths => double.SinCosPi(sixteenths / 8.0))];

    private readonly List<Obstacle> obstacles = [];
    private readonly List<(Point3 From, Point3 To)> leaders = [];

    private Box Sheet => sheet;

    /// <summary>Keeps labels and leaders off something else that must be read.</summary>
    public void Reserve(Box box) => Shun(box, double.PositiveInfinity);

    /// <summary>Notes something that is better not covered.</summary>
    public void Shun(Box box, double harm) => obstacles.Add(new Obstacle(box, harm));

    /// <summary>Within the shape, either way round, and as near its centre as does no harm.</summary>
    public LabelSpot? Inside(Box shape, double width, double height, double mostHarm)
    {
        var search = new Search(this, shape, mostHarm);
        foreach (bool upright in (ReadOnlySpan<bool>)[false, true])
        {
            Box centred = upright ? Flat.Around(shape.Centre, height, width) : Flat.Around(shape.Centre, width, height);
            if (!Flat.Holds(shape, centred))
            {
                continue;
            }

            Point3 step = (shape.Size - centred.Size) * (0.45 / Stops[^1]);
            double awkward = !upright ? 0 : shape.Size.Y > 2 * shape.Size.X ? 0.3 : 1;
            foreach (double across in Stops)
            {
                foreach (double up in Stops)
                {
                    Box box = centred.Moved(new Point3(across * step.X, up * step.Y, 0));
                    search.Try(box, upright, awkward + (0.1 * (Math.Abs(across) + Math.Abs(up))));
                }
            }
        }

        return Take(search.Best);
    }

    /// <summary>Close beside one of the legs and parallel to it, as a line number stands.</summary>
    /// <param name="legs">Each with the harm of choosing it.</param>
    public LabelSpot? Along(IEnumerable<(Box Leg, double Harm)> legs, double width, double height, double mostHarm)
    {
        const double HarmOfFarSide = 0.2;
        LabelSpot? best = null;
        foreach ((Box leg, double harm) in legs)
        {
            double length = Math.Max(leg.Size.X, leg.Size.Y), thickness = Math.Min(leg.Size.X, leg.Size.Y);
            if (length < 0.8 * width || harm >= mostHarm)
            {
                continue;
            }

            bool upright = leg.Size.Y > leg.Size.X;
            Point3 along = upright ? new(0, 1, 0) : new(1, 0, 0), above = new(-along.Y, along.X, 0);
            Point3 step = along * (Math.Max(0, length - width) / (2 * Stops[^1]));
            Point3 aside = above * ((thickness + (1.05 * height)) / 2);
            Box centred = upright ? Flat.Around(leg.Centre, height, width) : Flat.Around(leg.Centre, width, height);
            var search = new Search(this, leg.Grown((2 * height) + (0.1 * width)), mostHarm);
            foreach (double stop in Stops)
            {
                double offCentre = harm + (0.05 * Math.Abs(stop));
                search.Try(centred.Moved((step * stop) + aside), upright, offCentre);
                search.Try(centred.Moved((step * stop) - aside), upright, offCentre + HarmOfFarSide);
            }

            (best, mostHarm) = (search.Best ?? best, search.Harm);
        }

        return Take(best);
    }

    /// <summary>Level, with a leader to one of the targets.</summary>
    /// <param name="targets">Each with the harm of choosing it.</param>
    /// <param name="reach">The longest leader, in heights of the label.</param>
    public LabelSpot? Beside(IReadOnlyList<(Point3 At, double Harm)> targets, double width, double height, int reach)
    {
        // Most labels find room close by, and the far rings cost the most to try.
        for (int first = 1; first <= reach; first += RingsAtOnce)
        {
            (LabelSpot? best, double leastHarm) = (null, double.MaxValue);
            double farthest = (first + RingsAtOnce) * height;
            foreach ((Point3 target, double harm) in targets)
            {
                Box region = Flat.Around(target, 2 * (farthest + width), 2 * (farthest + height));
                var search = new Search(this, region, leastHarm);
                bool MayDoBetter(int ring) => harm + (HarmOfLeader * ring) < search.Harm;
                for (int ring = first; ring < first + RingsAtOnce && MayDoBetter(ring); ring++)
                {
                    foreach ((double sin, double cos) in Directions)
                    {
                        double across = (cos * ring * height) + (Math.Sign(cos) * width / 2);
                        double up = (sin * ring * height) + (Math.Sign(sin) * height / 2);
                        Box box = Flat.Around(target + new Point3(across, up, 0), width, height);
                        search.Try(box, upright: false, harm + (HarmOfLeader * ring), target);
                    }
                }

                (best, leastHarm) = (search.Best ?? best, search.Harm);
            }

            if (best is not null)
            {
                return Take(best);
            }
        }

        return null;
    }

    private List<Obstacle> ObstaclesIn(in Box region)
    {
        var found = new List<Obstacle>();
        foreach (Obstacle obstacle in obstacles)
        {
            if (obstacle.Meets(region))
            {
                found.Add(obstacle);
            }
        }

        return found;
    }

    private LabelSpot? Take(LabelSpot? spot)
    {
        if (spot is not null)
        {
            Reserve(spot.Box);
            if (spot.Target is { } target)
            {
                leaders.Add((spot.NearestTo(target), target));
            }
        }

        return spot;
    }

    private sealed record Obstacle(Box Box, double Harm)
    {
        // Kept as plain numbers, because this is asked millions of times.
        private readonly double left = Box.Min.X, right = Box.Max.X, bottom = Box.Min.Y, top = Box.Max.Y;

        public bool MustBeRead => double.IsInfinity(Harm);

        public bool Meets(in Box box) => left < box.Max.X && box.Min.X < right && bottom < box.Max.Y && box.Min.Y < top;
    }

    /// <summary>Keeps the best of the spots that are tried, which must all be within one region.</summary>
    private sealed class Search(LabelPlacer placer, Box region, double mostHarm)
    {
        private readonly List<Obstacle> near = placer.ObstaclesIn(region);

        public LabelSpot? Best { get; private set; }

        /// <summary>That of the best spot, or the most that is allowed while there is none.</summary>
        public double Harm { get; private set; } = mostHarm;

        public void Try(Box box, bool upright, double harm, Point3? target = null)
        {
            if (!Flat.Holds(placer.Sheet, box))
            {
                return;
            }

            // Labels come last, and meeting one ends the count.
            for (int i = near.Count - 1; i >= 0 && harm < Harm; i--)
            {
                harm += near[i].Meets(box) ? near[i].Harm : 0;
            }

            if (harm < Harm)
            {
                var spot = new LabelSpot(box, upright) { Target = target };
                (Best, Harm) = IsClearOfLeaders(spot) ? (spot, harm) : (Best, Harm);
            }
        }

        private bool IsClearOfLeaders(LabelSpot spot)
        {
            bool CrossesText(Point3 from, Point3 to) =>
                near.Exists(obstacle => obstacle.MustBeRead && Flat.Clip(from, to, obstacle.Box) is not null);

            return placer.leaders.TrueForAll(leader => Flat.Clip(leader.From, leader.To, spot.Box) is null)
                && (spot.Target is not { } target || !CrossesText(spot.NearestTo(target), target));
        }
    }
}
