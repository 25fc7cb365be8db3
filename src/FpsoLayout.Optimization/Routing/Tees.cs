using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>The places at which a branch could leave the lines that are already laid from its terminal.</summary>
internal sealed class Tees
{
    /// <summary>A branch does not pay for its own line's metres, but should not go far out of its way.</summary>
    public const double BranchMetreCost = 0.25;

    /// <summary>A separate line pays in full, and shares as much as it can without a detour.</summary>
    private const double SharedMetreCost = 0.95;

    private readonly Site site;
    private readonly PipeJob branch;
    private readonly List<IReadOnlyList<Point3>> mains;

    /// <summary>The least distance along a main from a tee to the next fitting.</summary>
    private readonly double spacing;

    private readonly double outletLength;
    private readonly double sharedMetreCost;

    public Tees(Site site, PipeJob branch, Terminal end, List<PipeJob> laid, double gap)
    {
        (this.site, this.branch) = (site, branch);
        mains = laid.ConvertAll(main => main.RouteFrom(end));
        bool isOwnLine = laid.Exists(main => PipeSpacing.AreOneLine(site.Plant.Project, branch.Pipe, main.Pipe));
        sharedMetreCost = isOwnLine ? BranchMetreCost : SharedMetreCost;
        spacing = Math.Max(2 * end.Largest.ElbowRadius, (2 * end.Largest.Radius) + Gaps.Ample);
        outletLength = Math.Max(2 * branch.ElbowRadius, laid.Max(main => main.Radius) + branch.Radius + gap + 0.01);
    }

    /// <summary>The most promising first. Whether the leg out of the tee is clear is for the caller to see.</summary>
    public IEnumerable<Stub> Toward(Point3 target) => mains.SelectMany(main => Along(main, target))
        .DistinctBy(stub => (stub.Tip, stub.Heading))
        .OrderBy(stub => stub.Cost + stub.Tip.ManhattanTo(target));

    /// <summary>Follows the main for as long as the branch's own elbows and slope allow.</summary>
    private IEnumerable<Stub> Along(IReadOnlyList<Point3> main, Point3 target)
    {
        bool hasFallen = false;
        bool MayHead(Heading way) => !(branch.Drains && hasFallen && way == Heading.Up);

        for (int leg = 0; leg < main.Count - 1; leg++)
        {
            (Point3 from, Point3 to) = (main[leg], main[leg + 1]);
            var heading = Heading.Between(from, to);
            double length = from.ManhattanTo(to);
            double first = leg == 0 ? spacing / 2 : spacing, last = length - spacing;
            if (length < ((leg == 0 ? 1 : 2) * branch.ElbowRadius) - Gaps.Epsilon || !MayHead(heading))
            {
                yield break;
            }

            hasFallen |= heading == Heading.Down;
            double abreast = Math.Clamp(heading.Of(target - from), first, Math.Max(first, last));
            IEnumerable<Point3> points = new[] { abreast, abreast - spacing, abreast + spacing, first, last }
                .Where(distance => distance >= first && distance <= last)
                .Select(distance => from + heading.Step(distance));
            foreach (Point3 tee in points.Append(to))
            {
                foreach (Heading way in Outlets(tee).Where(MayHead))
                {
                    yield return StubOf([.. main.Take(leg + 1), tee], way);
                }
            }
        }
    }

    /// <summary>Square to a straight run; at an elbow, in line with either of its legs.</summary>
    private IEnumerable<Heading> Outlets(Point3 tee)
    {
        List<Box> through = [.. mains.SelectMany(Legs.Of).Where(leg => Site.Touches(leg, tee))];
        bool isBesideAFitting = mains.SelectMany(main => main.Skip(1)).Any(corner =>
            corner.ManhattanTo(tee) is > Gaps.Epsilon and var apart && apart < spacing - Gaps.Epsilon
            && through.Exists(leg => Site.Touches(leg, corner)));
        List<Heading> taken =
            [.. Heading.All.Where(way => through.Exists(leg => Site.Touches(leg, tee + way.Step(Gaps.Least))))];
        if (isBesideAFitting || taken is not [var one, var other])
        {
            return [];
        }

        return one.Axis == other.Axis ? Heading.All.Where(way => way.Axis != one.Axis) : [one.Opposite, other.Opposite];
    }

    private Stub StubOf(Point3[] shared, Heading way)
    {
        double length = shared.Zip(shared.Skip(1), (from, to) => from.ManhattanTo(to)).Sum();
        double pumped = branch.Rates.Level > 0 ? branch.Rates.PumpingPerMetre / branch.Rates.Level : 0;
        double cost = (length * Math.Max(sharedMetreCost, pumped)) + outletLength;
        return new Stub([.. shared, shared[^1] + way.Step(outletLength)], way, cost)
        {
            HasMetRack = site.Plant.Rack is { } rack && Legs.Of(shared).Any(leg => leg.GapTo(rack, 1) <= 0),
        };
    }
}
