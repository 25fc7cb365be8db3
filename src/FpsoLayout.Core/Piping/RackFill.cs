using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Piping;

/// <summary>How full the pipe rack is, measured on the routes.</summary>
/// <param name="Tiers">The levels at which lines run along the rack, the lowest first.</param>
/// <param name="WidthNeeded">The width at which <see cref="MostTiers"/> would hold the busiest section.</param>
public sealed record RackFill(IReadOnlyList<RackTier> Tiers, double RackWidth, double WidthNeeded)
{
    /// <summary>The most tiers that a rack should have. The router adds more only when these are full.</summary>
    public const int MostTiers = 4;

    /// <summary>The gap between neighbouring lines, for flanges, lagging and hands.</summary>
    public const double LaneGap = 0.2;

    /// <summary>The rest of a tier is taken by the risers of other tiers.</summary>
    private const double UsableShare = 0.75;

    public bool IsTooNarrow => WidthNeeded > RackWidth + Tolerances.Length;

    /// <summary>Null off a hull, or if routing has not run.</summary>
    public static RackFill? Of(PlacedPlant plant)
    {
        IReadOnlyList<PipeLine> lines = PipeLine.Of(plant);
        if (plant.Rack is not { } rack || lines.All(line => line.Kind == PipeLineKind.Estimate))
        {
            return null;
        }

        // A line that found no route still needs its lane.
        IEnumerable<PipeLine> onRack =
            lines.Where(line => plant.CrossesModules(line.Pipe) || plant.EndsOnHeader(line.Pipe));
        List<Run> runs = [.. onRack.SelectMany(line => RunsOf(line, rack))];
        double widest = runs.Select(run => run.Width).DefaultIfEmpty().Max();
        double needed = Math.Max(widest, BusiestSection(runs) / (MostTiers * UsableShare));
        IEnumerable<RackTier> tiers = runs.Where(run => run.Line.Kind == PipeLineKind.Routed)
            .GroupBy(run => run.Lane.Z).OrderBy(tier => tier.Key)
            .Select(tier => TierOf(tier.Key, [.. tier], rack.Size.Y));
        return new RackFill([.. tiers], rack.Size.Y, needed);
    }

    private static RackTier TierOf(double elevation, List<Run> runs, double rackWidth)
    {
        double width = BusiestSection(runs);
        int lines = runs.DistinctBy(run => run.Line.Pipe.Id).Count();
        return new RackTier(elevation, lines, width, width / Math.Max(rackWidth, Tolerances.Length));
    }

    private static IEnumerable<Run> RunsOf(PipeLine line, Box rack) => line.Segments
        .Where(leg => leg.Size.X > Tolerances.Length && Math.Abs(leg.Min.Y) <= rack.Max.Y + Tolerances.Length)
        .Select(leg => new Run(line, leg));

    /// <summary>The most width that the runs take at any one x. Lines that share a run share its lane.</summary>
    private static double BusiestSection(List<Run> runs)
    {
        double WidthAt(double x) => runs.Where(run => run.Leg.Min.X <= x && x <= run.Leg.Max.X)
            .GroupBy(run => run.Lane).Sum(lane => lane.Max(run => run.Width));

        return runs.Select(run => WidthAt(run.Leg.Min.X + Tolerances.Length)).DefaultIfEmpty().Max();
    }

    private sealed record Run(PipeLine Line, Box Leg)
    {
        public (double Y, double Z) Lane { get; } = (Math.Round(Leg.Min.Y, 3), Math.Round(Leg.Min.Z, 3));

        public double Width => (2 * PipeSpacing.Radius(Line.Pipe)) + LaneGap;
    }
}

/// <param name="Elevation">Of the centre lines.</param>
/// <param name="Width">What the lines and their gaps take at the tier's busiest section.</param>
/// <param name="Fill">That width as a fraction of the rack's.</param>
public sealed record RackTier(double Elevation, int Lines, double Width, double Fill);
