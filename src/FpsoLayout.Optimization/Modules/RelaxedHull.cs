using System.Runtime.CompilerServices;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Modules;

/// <summary>
/// The cheapest hull layout under the rows and orders decided so far; undecided neighbours may overlap.
/// A method that returns false has found nothing cheaper than its cutoff, and must be followed by <see cref="Restore"/>.
/// </summary>
internal sealed class RelaxedHull
{
    public const int NoRow = -1;

    private const double Never = double.PositiveInfinity;

    private readonly HullModel model;
    private readonly Weights weights;
    private readonly AxisFlow flow;
    private readonly RowLoads loads;
    private readonly int origin;
    private readonly int[] rows;
    private readonly int[][] trunksOf;
    private readonly Tether[][] rowTethersOf;
    private readonly long rack;

    // The terms come in a fixed order: one for each trunk, then each module's two walls, then the length.
    private readonly int firstWall;
    private readonly Stack<int> rowed = [];
    private readonly Stack<(int Rowed, double Constant, double Beam)> marks = [];
    private double constant;
    private double beam;

    private RelaxedHull(HullModel model, Weights weights)
    {
        (this.model, this.weights, origin, rack) = (model, weights, model.Count, Grid.Of(model.Hull.RackWidth));
        double widestBeam = (2 * model.Widths.Max()) + model.Hull.RackWidth;
        flow = new AxisFlow(
            origin + 2, ((weights.Pipe * model.Trunks.Sum(trunk => trunk.Rate)) + (weights.Area * model.AreaRate * widestBeam)) / Grid.PerMetre);
        rows = [.. model.Ids.Select(_ => NoRow)];
        loads = new RowLoads(model);
        Trunks = weights.Pipe > 0 ? model.Trunks : [];
        var trunks = Trunks.SelectMany((trunk, k) => new[] { (trunk.A, k), (trunk.B, k) }).ToLookup(end => end.Item1, end => end.k);
        var tethers = model.Limits.Tethers.Where(tether => tether.InOneRowOnly).SelectMany(tether => new[] { (tether.A, tether), (tether.B, tether) })
            .ToLookup(end => end.Item1, end => end.tether);
        trunksOf = [.. Enumerable.Range(0, origin).Select(module => trunks[module].ToArray())];
        rowTethersOf = [.. Enumerable.Range(0, origin).Select(module => tethers[module].ToArray())];
        firstWall = 2 * Trunks.Length;
    }

    public double Cost => constant + flow.Cost;

    public ReadOnlySpan<int> Rows => rows;

    public ReadOnlySpan<long> Positions => flow.Positions;

    /// <summary>Those that the objective counts.</summary>
    public Trunk[] Trunks { get; }

    public bool IsLedByArea => weights.Area > weights.Pipe;

    private int ForwardEnd => origin + 1;

    /// <summary>Null if the rules plainly contradict one another.</summary>
    public static RelaxedHull? Of(HullModel model, Weights weights) => new RelaxedHull(model, weights) is var relaxed && relaxed.AddTerms() ? relaxed : null;

    public HullPlan Plan()
    {
        long[] at = [.. Positions];
        long aftEnd = model.Limits.IsAnchored ? at[origin] : model.Halves.Select((half, module) => at[module] - half).Min();
        return new HullPlan([.. rows], [.. at.Take(origin).Select(position => position - aftEnd)]);
    }

    public void Save()
    {
        flow.Save();
        loads.Save();
        marks.Push((rowed.Count, constant, beam));
    }

    public void Restore()
    {
        flow.Restore();
        loads.Restore();
        (int count, constant, beam) = marks.Pop();
        while (rowed.Count > count)
        {
            rows[rowed.Pop()] = NoRow;
        }
    }

    /// <summary>Demands that A's centre less B's lies in a range.</summary>
    public bool Keep(int a, int b, long low, long high, double cutoff)
    {
        if (high <= -model.Abreast(a, b))
        {
            loads.Order(a, b);
        }
        else if (low >= model.Abreast(a, b))
        {
            loads.Order(b, a);
        }

        return flow.Require(a, b, low, high, cutoff - constant);
    }

    [MethodImpl(Jit.Hot)]
    public bool PutInRow(int module, int row, double cutoff)
    {
        if (rows[module] != NoRow)
        {
            return rows[module] == row;
        }

        rows[module] = row;
        rowed.Push(module);
        foreach (Tether tether in rowTethersOf[module])
        {
            if (rows[tether.A] == rows[tether.B] && !Keep(tether.A, tether.B, tether.Low, tether.High, cutoff))
            {
                return false;
            }
        }

        foreach (int index in trunksOf[module])
        {
            Trunk trunk = Trunks[index];
            if (rows[trunk.A] == NoRow || rows[trunk.B] == NoRow)
            {
                continue;
            }

            // In one row a pipe is never shorter than the two half lengths and the gap; across the rack it is longer by the rack.
            long least = rows[trunk.A] == rows[trunk.B] ? model.Abreast(trunk.A, trunk.B) : rack, slack = rows[trunk.A] == rows[trunk.B] ? least : 0;
            constant += Rate(trunk) * (least - Shortest(trunk));
            if (!flow.Move(2 * index, -slack, slack, cutoff - constant))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Makes room for what must lie aft and forward of each module, and charges for the beam. Call it after a batch of decisions.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Settle(double cutoff)
    {
        long length = loads.Measure(rows);
        if (!flow.Move(firstWall + (4 * origin), length, model.Limits.MostLength, cutoff - constant))
        {
            return false;
        }

        double wider = LeastBeam() - beam;
        beam += wider;
        if (wider * weights.Area * model.AreaRate is var rate and > 0 && !flow.Add(ForwardEnd, origin, 0, 0, 0, rate / Grid.PerMetre, cutoff - constant))
        {
            return false;
        }

        for (int module = 0; module < origin; module++)
        {
            long half = model.Halves[module];
            if (!flow.Move(firstWall + (4 * module), loads.Aft[module] + half, AxisFlow.Open, cutoff - constant)
                || !flow.Move(firstWall + (4 * module) + 2, loads.Forward[module] + half, AxisFlow.Open, cutoff - constant))
            {
                return false;
            }
        }

        return true;
    }

    private double Rate(Trunk trunk) => weights.Pipe * trunk.Rate / Grid.PerMetre;

    private long Shortest(Trunk trunk) => Math.Min(rack, model.Abreast(trunk.A, trunk.B));

    private double LeastBeam()
    {
        Span<double> widest = [0, 0, 0];
        for (int module = 0; module < origin; module++)
        {
            widest[rows[module] + 1] = Math.Max(widest[rows[module] + 1], model.Widths[module]);
        }

        return model.Hull.RackWidth + Math.Max(widest[1] + widest[2], widest[0] + Math.Min(widest[1], widest[2]));
    }

    private bool AddTerms()
    {
        foreach (Trunk trunk in Trunks)
        {
            constant += Rate(trunk) * Shortest(trunk);
            flow.Add(trunk.A, trunk.B, -Shortest(trunk), Shortest(trunk), Rate(trunk), Rate(trunk), Never);
        }

        HullLimits limits = model.Limits;
        IEnumerable<int> modules = Enumerable.Range(0, origin);
        return modules.All(
            i => flow.Require(i, origin, model.Halves[i], AxisFlow.Open, Never) && flow.Require(ForwardEnd, i, model.Halves[i], AxisFlow.Open, Never))
            && flow.Require(ForwardEnd, origin, 0, limits.MostLength, Never)
            && modules.All(i => limits.Pins[i] is not { } pin || flow.Require(i, origin, pin, pin, Never))
            && limits.Tethers.All(tether => tether.InOneRowOnly || Keep(tether.A, tether.B, tether.Low, tether.High, Never))
            && modules.All(i => limits.AllowedRows[i] == HullLimits.EitherRow || (limits.AllowedRows[i] != 0 && PutInRow(i, limits.AllowedRows[i] >> 1, Never)))
            && Settle(Never);
    }
}
