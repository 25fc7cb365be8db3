namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>
/// What the pipes of one module would score if none were in another's way. Unlike the cost model it knows which
/// way a nozzle points, and so counts bends; unlike routing it takes only microseconds.
/// </summary>
internal sealed class RouteForecast
{
    private readonly Site site;
    private readonly PlacedModule module;
    private readonly double perBend;
    private readonly Heading outward;
    private readonly Line[] lines;
    private readonly int[][] linesOfItem;

    public RouteForecast(Site site, PlacedModule module, double perBend)
    {
        (this.site, this.module, this.perBend) = (site, module, perBend);
        outward = TieIns.Outward(module);
        var numbers = module.Items.Index().ToDictionary(item => item.Item.Id, item => item.Index);
        End? EndOf(PipeJob job, Terminal end) => end.IsOnItem && end.Module == module.Id
            ? new End(numbers[end.Id], [.. Orientation.All.Select(orientation => WaysOut(job, end, orientation))])
            : null;
        Line LineOf(PipeJob job) => EndOf(job, job.From) is { } from
            ? new Line(job, from, EndOf(job, job.To), site.PointOf(job.To).X - module.Origin.X)
            : new Line(job, EndOf(job, job.To)!, null, site.PointOf(job.From).X - module.Origin.X);

        IEnumerable<Terminal> terminals = module.Items.SelectMany(item => site.TerminalsOf(item.Id));
        lines = [.. terminals.SelectMany(end => end.Jobs).Distinct().Select(LineOf)];
        linesOfItem =
        [
            .. Enumerable.Range(0, module.Items.Count).Select(item => Enumerable.Range(0, lines.Length)
                .Where(line => lines[line].Near.Item == item || lines[line].Far?.Item == item).ToArray()),
        ];
    }

    public int LineCount => lines.Length;

    public int[] LinesOf(int item) => linesOfItem[item];

    /// <summary>The item at the line's other end; null if that is not in the module.</summary>
    public int? Partner(int line, int item) =>
        lines[line].Near.Item == item ? lines[line].Far?.Item : lines[line].Near.Item;

    public double Score(DeckPlan plan, int line)
    {
        (PipeJob job, End near, End? far, double farX) = lines[line];
        var router = new PatternRouter(plan.Boxes, job, perBend);
        double least = double.PositiveInfinity;
        foreach (Way way in near.In(plan))
        {
            Point3 tip = near.Tip(plan, way);
            double own = job.Rates.Level * (way.Length + Overhang(tip));
            if (far is null)
            {
                bool runsAlong = job.CrossesModules && job.Ends.All(end => end.Kind != TerminalKind.Header);
                double along = runsAlong ? job.Rates.Level * Math.Abs(farX - tip.X) : 0;
                Point3 edge = tip with { Y = module.RackEdge + (outward.Sign * (job.ElbowRadius + 1)) };
                double toEdge = router.Cost(tip, way.Heading, edge, outward, endsAtAnyHeight: true);
                least = Math.Min(least, own + toEdge + along);
                continue;
            }

            foreach (Way farWay in far.In(plan))
            {
                Point3 farTip = far.Tip(plan, farWay);
                double between = router.Cost(tip, way.Heading, farTip, farWay.Heading.Opposite, endsAtAnyHeight: false);
                least = Math.Min(least, own + between + (job.Rates.Level * (farWay.Length + Overhang(farTip))));
            }
        }

        return double.IsFinite(least) ? least : 0;
    }

    /// <summary>The area in plan within which a box may be in the line's way.</summary>
    public Box Span(DeckPlan plan, int line)
    {
        (PipeJob job, End near, End? far, _) = lines[line];
        Point3 tip = near.AnyTip(plan);
        return Box.Between(tip, far?.AnyTip(plan) ?? tip with { Y = module.RackEdge }).Grown(job.Radius + Gaps.Ample);
    }

    /// <summary>The slide that would bring the first bends at a line's two ends together.</summary>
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

    private static int NumberOf(Orientation orientation) =>
        (orientation.Rotation / 90) + (orientation.Mirrored ? 4 : 0);

    /// <summary>What it is worth, in metres of pipe, that a first bend hangs outside the module.</summary>
    private double Overhang(Point3 tip)
    {
        (double length, double width) = (module.Placement.Length, module.Placement.Width);
        bool isInside = Math.Min(Math.Min(tip.X, length - tip.X), Math.Min(tip.Y, width - tip.Y)) >= -Gaps.Ample;
        return isInside ? 0 : BendTable.MetresPerBend;
    }

    private Way[] WaysOut(PipeJob job, Terminal end, Orientation orientation)
    {
        // In the middle of the module, no stub is cut short by an edge.
        PlacedItem item = site.Plant.FindItem(end.Id)!;
        Point3 half = module.Footprint.Size * 0.5;
        var middle = new ItemPosition(half.X, half.Y, item.Position.Deck, orientation);
        Point3 centre = module.Footprint.Centre;
        item = item with { Position = middle };
        IEnumerable<Stub> stubs = end.Nozzle is { } nozzle
            ? NozzleStubs.Straight(module, item, nozzle, job, Standard.Roomy)
            : Faces.Of(item.Box.Moved(module.Origin), item, job, end, Standard.Roomy)
                .Select(face => face.StubAt(face.Area.Centre, job, Standard.Roomy)).OfType<Stub>();
        return [.. from stub in stubs where stub.Rank == 0 select new Way(stub.Tip - centre, stub.Heading, stub.Cost)];
    }

    /// <param name="Tip">From the item's centre in plan, and from deck 0.</param>
    private readonly record struct Way(Point3 Tip, Heading Heading, double Length);

    /// <param name="Ways">For each orientation.</param>
    private sealed record End(int Item, Way[][] Ways)
    {
        public Way[] In(DeckPlan plan) => Ways[NumberOf(plan.Items[Item].Position.Orientation)];

        public Point3 AnyTip(DeckPlan plan) => Tip(plan, In(plan) is [var way, ..] ? way : default);

        public Point3 Tip(DeckPlan plan, Way way) =>
            way.Tip + new Point3(plan.Items[Item].Position.X, plan.Items[Item].Position.Y, 0);
    }

    /// <param name="Far">Null if the line leaves the module.</param>
    private sealed record Line(PipeJob Job, End Near, End? Far, double FarX);
}
