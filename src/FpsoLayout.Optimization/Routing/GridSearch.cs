using System.Runtime.InteropServices;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Optimization.Routing;

/// <summary>What a route must do between its two stubs.</summary>
/// <param name="RackHalfWidth">If given, the route must come at least this close to the rack's centre line.</param>
internal sealed record Course(Stub From, Stub To, bool NoPockets, double? RackHalfWidth);

/// <summary>A* over an escape grid, for the least length and bends. One instance serves one thread, and reuses its memory.</summary>
internal sealed class GridSearch
{
    /// <summary>The metres of pipe that one bend is worth.</summary>
    private const double BendCost = 2;

    /// <summary>What a metre costs outside the pipe's own modules and the rack.</summary>
    private const double TrespassFactor = 10;

    private readonly List<Visit> visits = [];
    private readonly PriorityQueue<int, double> open = new();
    private Dictionary<long, double> cheapest = [];

    /// <summary>The states that all searches so far have reached: a measure of work that is the same on every machine.</summary>
    public long Effort { get; private set; }

    /// <summary>The corners from end to end; null if the grid has no route, or <see cref="Effort"/> reaches the limit first.</summary>
    /// <param name="haste">Above 1, the search is quicker and its route may cost that many times the least.</param>
    public List<Point3>? Find(EscapeGrid grid, Course course, double haste, long effortLimit)
    {
        Reset();
        Node goal = grid.NodeAt(course.To.Tip);
        Point3 target = grid[goal];
        Heading last = course.To.Heading.Opposite;

        void Reach(State state, double cost, int previous)
        {
            if (state.MayNotRise && (state.Node.Z < goal.Z || last == Heading.Up))
            {
                return;
            }

            ref double known = ref CollectionsMarshal.GetValueRefOrAddDefault(cheapest, state.Key, out bool isKnown);
            if (!isKnown || cost < known - Room.Epsilon)
            {
                known = cost;
                visits.Add(new Visit(state, cost, previous));
                open.Enqueue(visits.Count - 1, cost + (haste * LeastToGo(state, grid[state.Node], target, last, course)));
                Effort++;
            }
        }

        Reach(Arriving(default, grid.NodeAt(course.From.Tip), course.From.Heading, course.From.Tip, course), 0, -1);
        while (Effort < effortLimit && open.TryDequeue(out int index, out _))
        {
            (State state, double cost, _) = visits[index];
            if (state.Node == goal && state.HasMetRack && MayHead(state, last))
            {
                return Corners(grid, course, index);
            }

            Point3 here = grid[state.Node];
            for (int way = 0; way < Heading.Count && cost <= cheapest[state.Key]; way++)
            {
                var heading = new Heading(way);
                if (MayHead(state, heading) && grid.TryStep(state.Node, heading, out Node next, out bool isOnGrounds))
                {
                    Point3 there = grid[next];
                    double step = (here.ManhattanTo(there) * (isOnGrounds ? 1 : TrespassFactor)) + (heading == state.Heading ? 0 : BendCost);
                    Reach(Arriving(state, next, heading, there, course), cost + step, index);
                }
            }
        }

        return null;
    }

    private void Reset()
    {
        // Clearing takes as long as the table is large, so one hard search must not slow all the easy ones after it.
        const int LargeTable = 20_000;
        cheapest = cheapest.Capacity > LargeTable ? [] : cheapest;
        cheapest.Clear();
        visits.Clear();
        open.Clear();
    }

    private static bool MayHead(State state, Heading heading) => heading != state.Heading.Opposite && !(state.MayNotRise && heading == Heading.Up);

    private static State Arriving(State before, Node node, Heading heading, Point3 at, Course course) => new(
        node,
        heading,
        before.MayNotRise || (course.NoPockets && heading == Heading.Down),
        before.HasMetRack || course.RackHalfWidth is not { } half || Math.Abs(at.Y) <= half + Room.Epsilon);

    /// <summary>Never more than the true cost, and at the goal exactly the cost of turning into the last stub.</summary>
    private static double LeastToGo(State state, Point3 at, Point3 target, Heading last, Course course)
    {
        Point3 rest = target - at;
        double length = at.ManhattanTo(target);
        int needed = Toward(0, rest.X) | Toward(2, rest.Z);
        if (state.HasMetRack)
        {
            needed |= Toward(1, rest.Y);
        }
        else
        {
            double rack = Math.Clamp(at.Y, -course.RackHalfWidth!.Value, course.RackHalfWidth.Value);
            length += Math.Abs(rack - at.Y) + Math.Abs(target.Y - rack) - Math.Abs(rest.Y);
            needed |= Toward(1, rack - at.Y) | Toward(1, target.Y - rack);
        }

        // Each other heading that is still needed takes a bend, and so does turning into the last.
        int others = int.PopCount(needed & ~(1 << state.Heading.Index) & ~(1 << last.Index));
        return length + (BendCost * (others + (others > 0 || state.Heading != last ? 1 : 0)));

        static int Toward(int axis, double distance) => Math.Abs(distance) <= Room.Epsilon ? 0 : (distance > 0 ? 1 : 2) << (2 * axis);
    }

    private List<Point3> Corners(EscapeGrid grid, Course course, int index)
    {
        List<Point3> corners = [course.To.End];
        for (Heading onward = course.To.Heading.Opposite; index >= 0; index = visits[index].Previous)
        {
            State state = visits[index].State;
            if (state.Heading != onward)
            {
                corners.Add(grid[state.Node]);
            }

            onward = state.Heading;
        }

        corners.Add(course.From.End);
        corners.Reverse();
        return corners;
    }

    /// <param name="Heading">The way by which the node was reached.</param>
    private readonly record struct State(Node Node, Heading Heading, bool MayNotRise, bool HasMetRack)
    {
        /// <summary>More than any grid has on one axis, and prime so that keys spread well.</summary>
        private const long Lines = 1021;

        public long Key =>
            (24 * ((((Node.X * Lines) + Node.Y) * Lines) + Node.Z)) + (4 * Heading.Index) + (MayNotRise ? 2 : 0) + (HasMetRack ? 1 : 0);
    }

    private readonly record struct Visit(State State, double Cost, int Previous);
}
