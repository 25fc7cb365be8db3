using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>
/// What the pipes of one module would score if each had only its own two items to get round. Unlike the cost model it
/// knows which way a nozzle points, and so counts bends; unlike routing it takes next to no time.
/// </summary>
internal sealed class RouteForecast
{
    /// <summary>The metres of pipe that a nozzle facing a zone is worth.</summary>
    private const double BlockedCost = 50;

    private readonly Site site;
    private readonly PlacedModule module;
    private readonly RouteScore score;
    private readonly Line[] lines;
    private readonly int[][] linesOfItem;

    public RouteForecast(Site site, PlacedModule module, RouteScore score)
    {
        (this.site, this.module, this.score) = (site, module, score);
        var numbers = module.Items.Index().ToDictionary(item => item.Item.Id, item => item.Index);
        End? EndOf(PipeJob job, Terminal end) => end.IsOnItem && end.Module == module.Id
            ? new End(numbers[end.Id], [.. Orientation.All.Select(orientation => WaysOut(job, end, orientation))])
            : null;
        Line LineOf(PipeJob job) => EndOf(job, job.From) is { } from
            ? new Line(job, from, EndOf(job, job.To), job.To)
            : new Line(job, EndOf(job, job.To)!, null, job.From);

        lines = [.. module.Items.SelectMany(item => site.TerminalsOf(item.Id)).SelectMany(end => end.Jobs).Distinct().Select(LineOf)];
        linesOfItem =
        [
            .. Enumerable.Range(0, module.Items.Count).Select(item => Enumerable.Range(0, lines.Length)
                .Where(line => lines[line].Near.Item == item || lines[line].Far?.Item == item).ToArray()),
        ];
    }

    public int LineCount => lines.Length;

    public int[] LinesOf(int item) => linesOfItem[item];

    /// <summary>The item at the line's other end; null if that is not in the module.</summary>
    public int? Partner(int line, int item) => lines[line].Near.Item == item ? lines[line].Far?.Item : lines[line].Near.Item;

    public double Score(DeckPlan plan, int line)
    {
        (PipeJob job, End near, End? far, Terminal farTerminal) = lines[line];
        double least = double.PositiveInfinity;
        foreach (Way way in near.In(plan))
        {
            Point3 tip = near.Tip(plan, way);
            double own = (job.Rates.Level * (way.Length + Hindrance(job, tip)));
            if (far is null)
            {
                least = Math.Min(least, own + ToTheRack(job, plan.BoxOf(near.Item), tip, way.Heading, farTerminal));
                continue;
            }

            foreach (Way farWay in far.In(plan))
            {
                Point3 farTip = far.Tip(plan, farWay);
                double extra = farWay.Length + Hindrance(job, farTip) + Detour(job, plan.BoxOf(far.Item), farTip, farWay.Heading, tip)
                    + Detour(job, plan.BoxOf(near.Item), tip, way.Heading, farTip);
                least = Math.Min(least, own + Between(job, tip, way.Heading, farTip, farWay.Heading.Opposite, extra));
            }
        }

        return double.IsFinite(least) ? least : 0;
    }

    /// <summary>The slide that would bring an item's end of a line onto the other end, where the pipe first bends.</summary>
    public Point3 Misalignment(DeckPlan plan, int line, int item, Orientation orientation)
    {
        (End mine, End? theirs) = lines[line].Near.Item == item
            ? (lines[line].Near, lines[line].Far)
            : (lines[line].Far!, lines[line].Near);
        if (mine.Ways[NumberOf(orientation)] is not [var way, ..] || theirs?.In(plan) is not [var theirWay, ..])
        {
            return default;
        }

        return theirs.Tip(plan, theirWay) - mine.Tip(plan, way);
    }

    private static int NumberOf(Orientation orientation) => (orientation.Rotation / 90) + (orientation.Mirrored ? 4 : 0);

    /// <summary>The extra length of going round its own box, for a pipe whose target lies behind the nozzle.</summary>
    private static double Detour(PipeJob job, Box box, Point3 tip, Heading heading, Point3 target)
    {
        if (heading.Of(target - tip) >= -Gaps.Ample - Gaps.Epsilon)
        {
            return 0;
        }

        double least = double.PositiveInfinity, room = job.Radius + Gaps.Ample;
        for (int axis = 0; axis < 3; axis++)
        {
            if (axis != heading.Axis)
            {
                double over = box.Max[axis] + room - Math.Max(tip[axis], target[axis]);
                double under = axis == 2 ? over : Math.Min(tip[axis], target[axis]) - box.Min[axis] + room;
                least = Math.Min(least, Math.Min(over, under));
            }
        }

        return least > 0 ? (2 * least) + BendTable.MetresPerBend : 0;
    }

    private double Between(PipeJob job, Point3 from, Heading first, Point3 to, Heading last, double extra) =>
        (job.Rates.Level * (from.ManhattanTo(to) + extra))
        + (score.PerBend(job) * BendTable.Fewest(first, last, to - from, 2 * job.ElbowRadius));

    private double ToTheRack(PipeJob job, Box box, Point3 tip, Heading heading, Terminal far)
    {
        Point3 edge = tip with { Y = module.RackEdge };
        double along = job.CrossesModules ? Math.Abs(site.PointOf(far).X - module.Origin.X - tip.X) : 0;
        return Between(job, tip, heading, edge, TieIns.Outward(module), along + Detour(job, box, tip, heading, edge));
    }

    /// <summary>What it costs, in metres of pipe, to make the first bend outside the module or in a zone.</summary>
    private double Hindrance(PipeJob job, Point3 tip)
    {
        double outside = Math.Max(
            Math.Max(-tip.X, tip.X - module.Placement.Length), Math.Max(-tip.Y, tip.Y - module.Placement.Width));
        double cost = outside > Gaps.Epsilon && !job.CrossesModules ? BendTable.MetresPerBend : 0;
        for (int zone = 0; zone < module.Zones.Count; zone++)
        {
            cost += module.Zones[zone].Box.GapTo(new Box(tip, tip)) < job.Radius ? BlockedCost : 0;
        }

        return cost;
    }

    private Way[] WaysOut(PipeJob job, Terminal end, Orientation orientation)
    {
        // In the middle of the module, no stub is cut short by an edge.
        PlacedItem item = site.Plant.FindItem(end.Id)!;
        var middle = new ItemPosition(module.Placement.Length / 2, module.Placement.Width / 2, item.Position.Deck, orientation);
        Point3 centre = module.Footprint.Centre;
        return
        [
            .. NozzleStubs.Straight(module, item with { Position = middle }, end.Nozzle, job, Standard.Roomy)
                .Where(stub => stub.Rank == 0).Select(stub => new Way(stub.Tip - centre, stub.Heading, stub.Cost)),
        ];
    }

    /// <param name="Tip">From the item's centre in plan, and from deck 0.</param>
    private readonly record struct Way(Point3 Tip, Heading Heading, double Length);

    /// <param name="Ways">For each orientation.</param>
    private sealed record End(int Item, Way[][] Ways)
    {
        public Way[] In(DeckPlan plan) => Ways[NumberOf(plan.Items[Item].Position.Orientation)];

        public Point3 Tip(DeckPlan plan, Way way) =>
            way.Tip + new Point3(plan.Items[Item].Position.X, plan.Items[Item].Position.Y, 0);
    }

    /// <param name="Far">Null if the line leaves the module.</param>
    private sealed record Line(PipeJob Job, End Near, End? Far, Terminal FarTerminal);
}
