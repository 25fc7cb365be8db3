using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>What polishing lowers: the cost as routed, and a price on what that cost does not show.</summary>
/// <param name="metresPerBend">The metres of an average pipe that a bend is worth.</param>
internal sealed class RouteScore(Site site, Walkways walkways, double metresPerBend)
{
    /// <summary>The metres of pipe that a leg too short for its elbows is worth.</summary>
    private const double ShortLegCost = 20;

    public double PerBend { get; } =
        metresPerBend * site.Jobs.Select(job => job.Rates.Level).DefaultIfEmpty().Average();

    public static bool HasShortLegs(PipeJob job) => Elbows.ShortLegs(LineOf(job)).Any();

    /// <param name="jobs">With each pipe, all that join it.</param>
    /// <returns>Their share of the routed cost, but for lift, which no slide changes; and their score.</returns>
    public (double Cost, double Score) Of(IReadOnlyCollection<PipeJob> jobs, PlacedPlant plant)
    {
        var routed = jobs.Where(job => job.Route is not null).ToDictionary(job => job.Pipe.Id);
        double cost = jobs.Where(job => job.Route is null).Sum(job => plant.CostOf(job.Pipe).Total), surcharge = 0;
        List<PipeLine> lines = [.. routed.Values.Select(LineOf)];
        foreach ((PipeLine line, PipeQuantities quantities) in lines.Zip(TakeOff.Of(plant, lines).Pipes))
        {
            PipeJob job = routed[line.Pipe.Id];
            double level = line.Segments.Sum(leg => leg.Size.X + leg.Size.Y);
            double metres = (ShortLegCost * Elbows.ShortLegs(line).Count())
                + (Tees.BranchMetreCost * quantities.BranchMetres)
                + line.Segments.Sum(leg => Overhang(job, leg) + walkways.Surcharge(job, leg));
            double priced = quantities.Metres + quantities.SharedMetres - quantities.BranchMetres;
            cost += (job.Rates.PerMetre * priced) + (job.Rates.PumpingPerMetre * level);
            surcharge += (job.Rates.Level * metres) + (PerBend * (quantities.Elbows + quantities.Tees));
        }

        cost += jobs.Select(site.HeaderOf).OfType<HeaderRun>().Distinct()
            .Sum(header => plant.Project.Costs.RatesOf(header.Pipe).PerMetre * header.Length);
        return (cost, cost + surcharge);
    }

    private static PipeLine LineOf(PipeJob job) => new(job.Pipe, PipeLineKind.Routed, job.Route!);

    /// <summary>The length of a leg that hangs outside its module, where nothing carries it.</summary>
    private double Overhang(PipeJob job, Box leg)
    {
        bool IsOver(Box area) => Math.Max(leg.GapTo(area, 0), leg.GapTo(area, 1)) <= Gaps.Epsilon;

        bool isCarried = job.Ends.Any(end => IsOver(site.GroundOf(end)))
            || (site.Plant.Rack is { } rack && IsOver(rack));
        return isCarried ? 0 : leg.Min.ManhattanTo(leg.Max);
    }
}
