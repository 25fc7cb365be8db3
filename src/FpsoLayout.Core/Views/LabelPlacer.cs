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
    private const int Directions = 16;

    private static readonly double[] Stops = [0, -1, 1, -2, 2, -3, 3];

    private readonly List<(Box Box, double Harm)> marks = [];
    private readonly List<(Point3 From, Point3 To)> leaders = [];

    /// <summary>Keeps labels and leaders off something else that must be read.</summary>
    public void Reserve(Box box) => marks.Add((box, double.PositiveInfinity));

    /// <summary>Notes something that is better not covered.</summary>
    public void Shun(Box box, double harm) => marks.Add((box, harm));

    /// <summary>Within the shape, either way round, and as near its centre as does no harm.</summary>
    public LabelSpot? Inside(Box shape, double width, double height)
    {
        IEnumerable<(LabelSpot, double)> Spots(bool upright)
        {
            Box centred = upright ? Flat.Around(shape.Centre, height, width) : Flat.Around(shape.Centre, width, height);
            Point3 step = (shape.Size - centred.Size) * (0.45 / Stops[^1]);
            double awkward = !upright ? 0 : shape.Size.Y > 2 * shape.Size.X ? 0.3 : 1;
            return step.X < 0 || step.Y < 0 ? [] :
                from across in Stops
                from up in Stops
                let spot = new LabelSpot(centred.Moved(new Point3(across * step.X, up * step.Y, 0)), upright)
                select (spot, awkward + (0.1 * (Math.Abs(across) + Math.Abs(up))));
        }

        return Take([.. Spots(upright: false), .. Spots(upright: true)], double.MaxValue);
    }

    /// <summary>Close beside one of the legs and parallel to it, as a line number stands.</summary>
    /// <param name="legs">Each with the harm of choosing it.</param>
    public LabelSpot? Along(IEnumerable<(Box Leg, double Harm)> legs, double width, double height, double mostHarm)
    {
        List<(LabelSpot, double)> spots = [];
        foreach ((Box leg, double harm) in legs)
        {
            bool upright = leg.Size.Y > leg.Size.X;
            double length = Math.Max(leg.Size.X, leg.Size.Y), thickness = Math.Min(leg.Size.X, leg.Size.Y);
            if (length < 0.8 * width)
            {
                continue;
            }

            double step = Math.Max(0, length - width) / (2 * Stops[^1]), aside = (thickness + (1.05 * height)) / 2;
            foreach (double stop in Stops)
            {
                foreach (double side in (ReadOnlySpan<double>)[aside, -aside])
                {
                    Box box = upright
                        ? Flat.Around(leg.Centre + new Point3(-side, stop * step, 0), height, width)
                        : Flat.Around(leg.Centre + new Point3(stop * step, side, 0), width, height);
                    spots.Add((new LabelSpot(box, upright), harm + (0.05 * Math.Abs(stop)) + (side < 0 ? 0.2 : 0)));
                }
            }
        }

        return Take(spots, mostHarm);
    }

    /// <summary>Level, with a leader to one of the targets.</summary>
    /// <param name="targets">Each with the harm of choosing it.</param>
    /// <param name="reach">The longest leader, in heights of the label.</param>
    public LabelSpot? Beside(IReadOnlyList<(Point3 Point, double Harm)> targets, double width, double height, int reach)
    {
        // Most labels find room close by, and the far rings cost the most to try.
        const int RingsAtOnce = 5;
        for (int first = 1; first <= reach; first += RingsAtOnce)
        {
            List<(LabelSpot, double)> spots =
            [
                .. from ring in Enumerable.Range(first, RingsAtOnce)
                   from target in targets
                   from direction in Enumerable.Range(0, Directions)
                   let box = AtEndOfLeader(target.Point, 2.0 * direction / Directions, ring * height, width, height)
                   select (new LabelSpot(box, false) { Target = target.Point }, target.Harm + (HarmOfLeader * ring)),
            ];
            if (Take(spots, double.MaxValue) is { } spot)
            {
                return spot;
            }
        }

        return null;
    }

    private static Box AtEndOfLeader(Point3 target, double halfTurns, double length, double width, double height)
    {
        (double sin, double cos) = double.SinCosPi(halfTurns);
        double across = (cos * length) + (Math.Sign(cos) * width / 2), up = (sin * length) + (Math.Sign(sin) * height / 2);
        return Flat.Around(target + new Point3(across, up, 0), width, height);
    }

    private LabelSpot? Take(List<(LabelSpot Spot, double Harm)> spots, double mostHarm)
    {
        if (spots.Count == 0)
        {
            return null;
        }

        Box region = spots[0].Spot.Box;
        spots.ForEach(next => region = region.Union(next.Spot.Box));
        List<(Box Box, double Harm)> near = marks.FindAll(mark => Flat.Overlap(mark.Box, region));
        LabelSpot? best = null;
        foreach ((LabelSpot spot, double ownHarm) in spots)
        {
            if (ownHarm < mostHarm && Flat.Holds(sheet, spot.Box)
                && ownHarm + HarmAt(spot.Box, near) is var harm && harm < mostHarm
                && IsClearOfLeaders(spot, near))
            {
                (best, mostHarm) = (spot, harm);
            }
        }

        if (best is not null)
        {
            Reserve(best.Box);
            if (best.Target is { } target)
            {
                leaders.Add((best.NearestTo(target), target));
            }
        }

        return best;
    }

    private static double HarmAt(Box box, List<(Box Box, double Harm)> near)
    {
        double sum = 0;
        foreach ((Box mark, double harm) in near)
        {
            sum += Flat.Overlap(mark, box) ? harm : 0;
        }

        return sum;
    }

    private bool IsClearOfLeaders(LabelSpot spot, List<(Box Box, double Harm)> near)
    {
        bool CrossesText(Point3 target) => near.Exists(mark =>
            double.IsInfinity(mark.Harm) && Flat.Clip(spot.NearestTo(target), target, mark.Box) is not null);

        return leaders.TrueForAll(leader => Flat.Clip(leader.From, leader.To, spot.Box) is null)
            && (spot.Target is not { } target || !CrossesText(target));
    }
}
