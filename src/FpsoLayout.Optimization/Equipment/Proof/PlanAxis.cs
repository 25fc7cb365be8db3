using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>
/// The flow of x or of y, with the terms that are always in it: pipes, walls, pins and the module's length.
/// </summary>
internal sealed class PlanAxis
{
    private const double Never = double.PositiveInfinity;

    private readonly EquipmentProblem problem;
    private readonly int axis;
    private readonly int origin;
    private readonly int[] poses;
    private readonly int[][] pipesOf;
    private readonly Term[] pipeTerms;
    private readonly Term[] nearWalls;
    private readonly Term[] farWalls;
    private readonly Term[] linkTerms;

    /// <param name="poses">The poses left to each node, which the caller narrows.</param>
    public PlanAxis(EquipmentProblem problem, int axis, int[] poses)
    {
        (this.problem, this.axis, this.poses, origin) = (problem, axis, poses, problem.Count);
        Pipes = RelaxedPipe.On(axis, problem.Costs.Pipes);
        ILookup<int, int> ends = Enumerable.Range(0, 2 * Pipes.Length)
            .ToLookup(end => end % 2 == 0 ? Pipes[end / 2].A : Pipes[end / 2].B, end => end / 2);
        pipesOf = [.. Enumerable.Range(0, origin).Select(item => ends[item].ToArray())];
        (pipeTerms, nearWalls, farWalls) = (new Term[Pipes.Length], new Term[origin], new Term[origin]);
        linkTerms = new Term[problem.Limits.Links.Count];
        double perMetre = problem.Costs.LengthRate + problem.Costs.Surcharge.PerMetre;
        double lengthRate = axis == 0 ? perMetre / Grid.PerMetre : 0;
        Flow = new AxisFlow(axis == 0 ? origin + 2 : origin + 1, Pipes.Sum(pipe => pipe.Rate) + lengthRate);
    }

    public AxisFlow Flow { get; }

    public RelaxedPipe[] Pipes { get; }

    /// <summary>In x, the node after the origin.</summary>
    public int ForwardEnd => origin + 1;

    public ReadOnlySpan<int> PipesOf(int item) => pipesOf[item];

    public IEnumerable<Term> PipesBetween(int a, int b) =>
        pipesOf[a].Where(index => Pipes[index].B == b).Select(index => pipeTerms[index]);

    /// <summary>False if the items do not fit even when they may overlap.</summary>
    public bool AddTerms()
    {
        foreach ((int index, RelaxedPipe pipe) in Pipes.Index())
        {
            (long low, long high) = pipe.FreeRange(poses[pipe.A], poses[pipe.B]);
            pipeTerms[index] = Flow.Charge(pipe.A, pipe.B, low, high, pipe.Rate, pipe.Rate);
        }

        return Enumerable.Range(0, origin).All(item => AddWalls(item) && AddPins(item)) && (axis == 1 || AddLength())
            && Enumerable.Range(0, linkTerms.Length).All(AddLink);
    }

    /// <summary>Brings an item's walls, links and pipes up to date with its poses.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Tighten(int item, double cutoff)
    {
        ref readonly Reach reach = ref problem.Limits.Outlines[item].On(axis, poses[item]);
        if (!Flow.Move(nearWalls[item], -reach.InnerLow, AxisFlow.Open, cutoff)
            || !Flow.Move(farWalls[item], -AxisFlow.Open, FarWall(reach), cutoff))
        {
            return false;
        }

        for (int index = 0; index < linkTerms.Length; index++)
        {
            Body seat = problem.Limits.Links[index].Seat;
            if (seat.Node == item && Seated(seat) is var (low, high) && !Flow.Move(linkTerms[index], low, high, cutoff))
            {
                return false;
            }
        }

        foreach (int index in pipesOf[item])
        {
            RelaxedPipe pipe = Pipes[index];
            (long low, long high) = pipe.FreeRange(poses[pipe.A], poses[pipe.B]);
            if (!Flow.Move(pipeTerms[index], low, high, cutoff))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The most that an item's position may exceed that of the forward end, or in y of the origin.</summary>
    private long FarWall(in Reach reach) => (axis == 0 ? 0 : problem.Limits.Width) - reach.InnerHigh;

    private bool Require(int u, int v, long low, long high) =>
        Flow.Require(u, v, low, high, problem.Limits.Tolerance, Never);

    private bool AddWalls(int item)
    {
        Reach reach = problem.Limits.Outlines[item].On(axis, poses[item]);
        bool fits = Require(item, origin, -reach.InnerLow, AxisFlow.Open);
        nearWalls[item] = Flow.Newest;
        fits = fits && Require(item, axis == 0 ? ForwardEnd : origin, -AxisFlow.Open, FarWall(reach));
        farWalls[item] = Flow.Newest;
        return fits;
    }

    /// <summary>Where a seat may be from its node, in the poses left. A point's ends may cross by rounding.</summary>
    private (long Low, long High) Seated(Body seat)
    {
        Reach reach = seat.On(axis, poses[seat.Node]);
        return (Math.Min(reach.OuterLow, reach.OuterHigh), Math.Max(reach.OuterLow, reach.OuterHigh));
    }

    private bool AddLink(int index)
    {
        (int item, Body seat) = problem.Limits.Links[index];
        (long low, long high) = Seated(seat);
        bool holds = Require(item, seat.Node, low, high);
        linkTerms[index] = Flow.Newest;
        return holds;
    }

    private bool AddPins(int item) => problem.Limits.OfItem[item].Pins
        .All(pin => pin.Axis != axis || Require(item, origin, Grid.Of(pin.At), Grid.Of(pin.At)));

    private bool AddLength()
    {
        EquipmentCosts costs = problem.Costs;
        Flow.Charge(ForwardEnd, origin, 0, 0, 0, Math.Max(costs.LengthRate / Grid.PerMetre, Flow.TokenRate));
        if (costs.Surcharge is (var from, > 0 and var rate))
        {
            Flow.Charge(ForwardEnd, origin, 0, Grid.Of(from), 0, rate / Grid.PerMetre);
        }

        (long floorLength, long floorTolerance) = problem.FloorLength;
        return Require(ForwardEnd, origin, problem.Limits.LeastLength, problem.Limits.MostLength)
            && Flow.Require(ForwardEnd, origin, floorLength, AxisFlow.Open, floorTolerance, Never)
            && (problem.Limits.LongestLift is not { } most || Flow.Require(ForwardEnd, origin, 0, most, 0, Never));
    }
}
