namespace FpsoLayout.Optimization.WholePlant;

/// <summary>A place along a module: so far forward of its aft end, and a share of its length further.</summary>
/// <param name="Module">The index after the last module stands for the hull, which has no length.</param>
internal readonly record struct Station(int Module, double Offset, double ShareOfLength);

/// <summary>One station is at least so far forward of another.</summary>
internal readonly record struct Hold(Station Forward, Station Aft, double Metres);

/// <summary>
/// What a module's length costs the rest of the plant, found by trying: it grows or shrinks at its forward end, and all
/// modules slide to their cheapest places in their order. So a metre is cheap in the shorter row, and dear where pipes
/// pass by. Of the hull's rules, it knows only the holds that it is given.
/// </summary>
internal sealed class LengthPrice
{
    private const double Never = double.PositiveInfinity;

    private readonly AxisFlow flow;

    /// <summary>The terms that move with the module's length, each with its range at a length.</summary>
    private readonly List<(Term Term, Func<double, (long Low, long High)> RangeAt)> elastic = [];

    /// <param name="pipes">Those between two modules that take a place.</param>
    /// <param name="areaPerMetre">What a metre of the hull's length costs.</param>
    public LengthPrice(
        Layout draft,
        int module,
        Hull hull,
        IReadOnlyList<(Station From, Station To, double Rate)> pipes,
        double areaPerMetre,
        IEnumerable<Hold> holds)
    {
        // A node for each module's aft end, and two for the ends of the hull.
        int stern = draft.Modules.Count, bow = stern + 1;
        flow = new AxisFlow(bow + 1, (pipes.Sum(pipe => pipe.Rate) + areaPerMetre) / Grid.PerMetre);
        double LengthOf(int other, double own) =>
            other == module ? own : other == stern ? 0 : draft.Modules[other].Length;
        double At(Station end, double own) => end.Offset + (end.ShareOfLength * LengthOf(end.Module, own));
        double length = draft.Modules[module].Length;

        foreach (Side side in (Side[])[Side.Port, Side.Starboard])
        {
            var onSide = Enumerable.Range(0, stern)
                .Where(m => draft.Modules[m] is { Length: > 0 } placed && placed.Side == side);
            int[] row = [stern, .. onSide.OrderBy(m => draft.Modules[m].X), bow];
            foreach ((int aft, int forward) in row.Zip(row.Skip(1)))
            {
                double gap = aft == stern || forward == bow ? 0 : hull.ModuleGap;
                (long, long) Room(double own) => (Grid.Of(LengthOf(aft, own) + gap), AxisFlow.Open);

                flow.Require(forward, aft, Room(length).Item1, AxisFlow.Open, 0, Never);
                elastic.AddRange(aft == module ? [(flow.Newest, Room)] : []);
            }
        }

        flow.Charge(bow, stern, 0, 0, 0, areaPerMetre / Grid.PerMetre);
        foreach ((Station from, Station to, double rate) in pipes)
        {
            long InLine(double own) => Grid.Of(At(to, own) - At(from, own));

            Term term = flow.Charge(
                from.Module, to.Module, InLine(length), InLine(length), rate / Grid.PerMetre, rate / Grid.PerMetre);
            elastic.AddRange(
                from.Module == module || to.Module == module ? [(term, own => (InLine(own), InLine(own)))] : []);
        }

        // A hold gives at a high price, so that every length has one.
        foreach ((Station forward, Station aft, double metres) in holds)
        {
            (long Low, long High) Range(double own) =>
                (Grid.Of(metres + At(aft, own) - At(forward, own)), AxisFlow.Open);
            Term term = flow.Charge(forward.Module, aft.Module, Range(length).Low, AxisFlow.Open, flow.TotalRate, 0);
            elastic.AddRange(forward.Module == module || aft.Module == module ? [(term, Range)] : []);
        }
    }

    /// <summary>The mean cost of a metre between two lengths.</summary>
    public double Between(double shorter, double longer) => (CostAt(longer) - CostAt(shorter)) / (longer - shorter);

    private double CostAt(double length)
    {
        foreach ((Term term, Func<double, (long, long)> rangeAt) in elastic)
        {
            (long low, long high) = rangeAt(length);
            flow.Move(term, low, high, Never);
        }

        return flow.Cost;
    }
}
