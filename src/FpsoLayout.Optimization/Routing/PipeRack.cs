using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>
/// The rack's tiers, and the lanes that are free on them. Lines run along the tiers, and cross the rack on the levels
/// half way between.
/// </summary>
internal sealed class PipeRack
{
    private const double LeastPitch = 2, Rounding = 0.5;

    /// <summary>Unless the project says otherwise, people can walk under the lowest tier.</summary>
    public const double LeastElevation = 2.5;

    /// <summary>
    /// The metres of pipe that a new tier is worth, and one beyond those that a rack should have. The first is more
    /// than the four bends that drop a line into a free lane, so that a tier fills before the next is opened.
    /// </summary>
    private const double NewTierCost = 30, ExtraTierCost = 100;

    private const int MostLanes = 6, HighestTier = 200;

    private readonly Site site;
    private readonly Walkways walkways;
    private readonly Dictionary<double, PipeJob?> lastOnTier = [];

    /// <summary>Routes that the site already has settle the elevation, if the project does not.</summary>
    public PipeRack(Site site, Walkways walkways, Box area)
    {
        (this.site, this.walkways) = (site, walkways);
        HalfWidth = area.Max.Y;
        List<PipeJob> lines = [.. site.Jobs.Where(job => job.CrossesModules)];

        // From a crossing level to a tier, the largest line has two elbows to fit.
        // One that ends on a header or a structure has only one.
        double thickest = site.Headers.Select(header => header.Radius).DefaultIfEmpty().Max();
        int Elbows(PipeJob job) =>
            job.Ends.Any(end => end.Kind is TerminalKind.Header or TerminalKind.Structure) ? 1 : 2;
        double Drop(PipeJob job) =>
            Math.Max(Elbows(job) * job.ElbowRadius, job.Radius + Math.Max(job.Radius, thickest) + Gaps.Ample);

        double drop = lines.Select(Drop).DefaultIfEmpty().Max();
        Pitch = Math.Max(LeastPitch, Math.Ceiling(2 * drop / Rounding) * Rounding);
        Elevation = site.Plant.Project.Hull!.RackElevation ?? ElevationInUse(lines) ?? CheapestElevation(lines);
    }

    public double HalfWidth { get; }

    /// <summary>Of the lowest tier's centre lines.</summary>
    public double Elevation { get; }

    /// <summary>From one tier to the next.</summary>
    public double Pitch { get; }

    /// <summary>Their heights, from the lowest up.</summary>
    public IEnumerable<double> Tiers => Enumerable.Range(0, HighestTier).Select(tier => Elevation + (tier * Pitch));

    public double HighestUsualTier => Tiers.ElementAt(RackFill.MostTiers - 1);

    /// <summary>Whether it joins an item to a structure abreast of its module, and so needs no rack.</summary>
    public static bool IsBesideItsStructure(Site site, PipeJob job) =>
        job.Ends.Any(end => end.Kind == TerminalKind.Structure) && job.Ends.Any(end => end.IsOnItem)
        && SideOf(site, job.From) == SideOf(site, job.To) && AreAbreast(site, job);

    public bool IsNearATier(double z) =>
        z > Elevation - (Pitch / 4) && Math.Abs(Math.IEEERemainder(z - Elevation, Pitch)) < Pitch / 4;

    /// <summary>Whether this is the height of a tier or of a crossing level.</summary>
    public bool IsLevel(double z) =>
        z >= Math.Min(Elevation, Math.Max(Pitch / 4, Elevation - (Pitch / 2))) - Gaps.Epsilon
        && Math.Abs(Math.IEEERemainder(z - Elevation, Pitch / 2)) <= Gaps.Epsilon;

    /// <summary>How far inside the rack's edge a pipe's outermost lane lies.</summary>
    public double Inset(PipeJob job) => Math.Min(HalfWidth, Math.Max(job.Radius + Gaps.Ample, job.ElbowRadius));

    /// <summary>The most promising first.</summary>
    /// <param name="from">Where the pipe is first free to bend, as is <paramref name="to"/>.</param>
    public List<Lane> LanesFor(PipeJob job, Point3 from, Point3 to)
    {
        if (site.HeaderOf(job) is { } header)
        {
            return header.Lane is { Min: var on } ? [new Lane(this, on.Y, on.Z, IsCrossing: false, Surcharge: 0)] : [];
        }

        double Estimate(Lane lane) =>
            Climb(job, lane.Z) + Math.Abs(from.Y - lane.Y) + Math.Abs(to.Y - lane.Y) + lane.Surcharge;

        // A line that must drain cannot dip to a tier below its ends. Failing all tiers, it keeps a level of its own.
        bool drains = job.Drains && job.From.IsOnItem && job.To.IsOnItem;
        double lowest = drains ? Math.Min(from.Z, to.Z) - Gaps.Epsilon : double.MinValue;
        IEnumerable<Lane> ownLevels = job.Ends.Where(end => job.Drains && end.IsOnItem).Select(HeightOf)
            .SelectMany(z => FreeLanes(job, from, to, z), (z, y) => new Lane(this, y, z, false, ExtraTierCost));
        return
        [
            .. Crossing(job),
            .. LaneOfMain(job),
            .. OnTiers(job, from, to).Where(lane => lane.Z >= lowest).OrderBy(Estimate).Take(MostLanes),
            .. ownLevels.Distinct(),
        ];
    }

    /// <summary>1 to port, and -1 to starboard.</summary>
    private static int SideOf(Site site, Terminal end) => site.GroundOf(end).Centre.Y < 0 ? -1 : 1;

    private static bool AreAbreast(Site site, PipeJob job) =>
        site.GroundOf(job.From).GapTo(site.GroundOf(job.To), 0) < 0;

    private List<Lane> OnTiers(PipeJob job, Point3 from, Point3 to)
    {
        var lanes = new List<Lane>();
        double surcharge = 0;
        for (int tier = 0; tier < HighestTier && (tier < RackFill.MostTiers || lanes.Count < MostLanes / 2); tier++)
        {
            double z = Elevation + (tier * Pitch);
            surcharge += tier == 0 || IsInUse(z) ? 0 : tier < RackFill.MostTiers ? NewTierCost : ExtraTierCost;
            lanes.AddRange(FreeLanes(job, from, to, z).Select(y => new Lane(this, y, z, IsCrossing: false, surcharge)));
        }

        return lanes;
    }

    /// <summary>Between modules that face each other, a pipe may go straight across.</summary>
    private IEnumerable<Lane> Crossing(PipeJob job)
    {
        if (SideOf(site, job.From) != SideOf(site, job.To) && AreAbreast(site, job))
        {
            double level = Enumerable.Range(0, RackFill.MostTiers + 1)
                .Select(tier => Elevation + ((tier - 0.5) * Pitch))
                .Where(IsLevel).MinBy(z => (job.Ends.Any(end => walkways.Above(job, end, z) > z), Climb(job, z)));
            yield return new Lane(this, 0, level, IsCrossing: true, Surcharge: 0);
        }
    }

    /// <summary>A branch may carry on along the lane from where its main turns off.</summary>
    private IEnumerable<Lane> LaneOfMain(PipeJob job) => job.Ends.SelectMany(end => end.Jobs)
        .Where(main => main.CrossesModules).SelectMany(main => Legs.Of(main.Route ?? []))
        .Where(leg => RunsAlong(leg) && IsNearATier(leg.Min.Z) && IsLevel(leg.Min.Z))
        .Select(leg => new Lane(this, leg.Min.Y, leg.Min.Z, IsCrossing: false, Surcharge: 0)).Take(1);

    private double Climb(PipeJob job, double z) =>
        job.Ends.Where(end => end.IsOnItem).Sum(end => Math.Abs(HeightOf(end) - z));

    private double HeightOf(Terminal end) => (end.Reserved?.Tip ?? site.PointOf(end)).Z;

    private bool RunsAlong(Box leg) => leg.Size.X > Gaps.Epsilon && Math.Abs(leg.Min.Y) < HalfWidth + Gaps.Epsilon;

    private bool IsInUse(double z)
    {
        bool Uses(Box leg) => RunsAlong(leg) && Math.Abs(leg.Min.Z - z) <= Gaps.Epsilon;
        bool IsUser(PipeJob job) => job.CrossesModules && Legs.Of(job.Route ?? []).Any(Uses);

        // The pipe that was on a tier last time is nearly always still there.
        PipeJob? user = lastOnTier.GetValueOrDefault(z);
        lastOnTier[z] = user = user is not null && IsUser(user)
            ? user
            : site.Near(new Box(new Point3(0, -HalfWidth, z), new Point3(site.Plant.Length, HalfWidth, z)))
                .Find(leg => leg.Laid is { CrossesModules: true } && Uses(leg.Box))?.Laid;
        return user is not null || site.Headers.Any(header => Math.Abs(header.Lane?.Min.Z - z ?? 1) <= Gaps.Epsilon);
    }

    private double? ElevationInUse(List<PipeJob> lines) => lines.Where(job => site.HeaderOf(job) is null)
        .SelectMany(job => Legs.Of(job.Route ?? [])).Concat(site.Headers.Select(header => header.Lane).OfType<Box>())
        .Where(leg => RunsAlong(leg) && leg.Min.Z >= LeastElevation - Gaps.Epsilon)
        .Min(leg => (double?)Math.Round(leg.Min.Z, 6));

    /// <summary>The median height of the lines' ends, by cost: no other level takes less pipe to reach.</summary>
    private double CheapestElevation(List<PipeJob> lines)
    {
        List<(double Z, double Rate)> ends =
        [
            .. from job in lines
               from end in job.Ends
               where end.IsOnItem
               let z = HeightOf(end)
               orderby z
               select (z, job.Rates.PerMetre),
        ];
        double half = ends.Sum(end => end.Rate) / 2, below = 0;
        double median = ends.Find(end => (below += end.Rate) >= half).Z;

        // Lines come on to the lowest tier over the escape ways.
        double overhead = site.Plant.Project.Access?.Headroom + Gaps.Ample + lines.Max(job => (double?)job.Radius) ?? 0;
        double least = Math.Max(LeastElevation, Math.Ceiling(overhead / Rounding) * Rounding);
        return Math.Max(least, Math.Round(median / Rounding) * Rounding);
    }

    /// <summary>For each side that the pipe has an end on, the y nearest to it that is free from end to end.</summary>
    private IEnumerable<double> FreeLanes(PipeJob job, Point3 from, Point3 to, double z)
    {
        var tier = Box.Between(new Point3(from.X, -HalfWidth, z), new Point3(to.X, HalfWidth, z));
        double gap = Standard.Roomy.Gap(job), outermost = HalfWidth - Inset(job);
        List<Box> taken =
        [
            .. site.Near(job, tier, Standard.Roomy).Where(obstacle => !obstacle.IsFloor)
                .Select(obstacle => obstacle.Box.Grown(obstacle.TouchingDistance(job) + gap))
                .Where(box => box.GapTo(tier, 0) < -Gaps.Epsilon && box.GapTo(tier, 2) < -Gaps.Epsilon),
        ];
        bool IsFree(double y) => Math.Abs(y) <= outermost + Gaps.Epsilon
            && !taken.Exists(box => box.Min.Y + Gaps.Epsilon < y && y < box.Max.Y - Gaps.Epsilon);

        foreach (int side in job.Ends.Select(end => SideOf(site, end)).Distinct())
        {
            // A nozzle at the rack's edge may reach past the outermost lane.
            double tips = new[] { side * from.Y, side * to.Y }.Where(y => y > 0).DefaultIfEmpty(outermost).Min();
            double first = side * Math.Min(outermost, tips);
            IEnumerable<double> free = taken.Select(box => side > 0 ? box.Min.Y : box.Max.Y).Append(first)
                .Where(y => side * y <= side * first && IsFree(y)).OrderByDescending(y => side * y);
            foreach (double y in free.Take(1))
            {
                yield return y;
            }
        }
    }
}
