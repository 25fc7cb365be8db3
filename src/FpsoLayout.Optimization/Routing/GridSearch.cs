using System.Runtime.InteropServices;

namespace FpsoLayout.Optimization.Routing;

/// <summary>
/// A* over an escape grid, for the least length and bends. After each bend it runs on until there is room for the next
/// elbow, so the pipe is free to turn in every state. One instance reuses its memory from search to search.
/// </summary>
internal sealed class GridSearch
{
    /// <summary>What a metre costs outside the pipe's own modules and the rack.</summary>
    private const double OutOfBounds = 10;

    private const int NoGoal = -1;

    private readonly List<Visit> visits = [];
    private readonly PriorityQueue<int, double> open = new();
    private Dictionary<long, double> cheapest = [];
    private EscapeGrid grid = null!;
    private Course course = null!;
    private GridNode[] goals = [];
    private double weight, bound;

    /// <summary>The states that all searches have reached: a measure of work that no machine changes.</summary>
    public long Effort { get; private set; }

    /// <summary>Null if the grid has no route below the bound, or the effort reaches its limit first.</summary>
    /// <param name="weight">Above 1, the search is quicker and its route may cost that many times the least.</param>
    public FoundRoute? Find(EscapeGrid grid, Course course, double weight, double bound, long effortLimit)
    {
        (this.grid, this.course, this.weight, this.bound) = (grid, course, weight, bound);
        Reset();
        for (int start = 0; start < course.Starts.Count; start++)
        {
            Stub stub = course.Starts[start];
            bool hasMetRack = course.Lane is null || stub.HasMetRack;
            var state = new State(grid.NodeAt(stub.Tip), stub.Heading, course.NoPockets && stub.HasFallen, hasMetRack);
            Reach(state, stub.Cost, previous: ~start);
        }

        while (Effort < effortLimit && open.TryDequeue(out int index, out _))
        {
            Visit visit = visits[index];
            if (visit.Goal != NoGoal)
            {
                return RouteOf(visit);
            }

            if (visit.Cost <= cheapest[visit.State.Key])
            {
                Finish(visit.State, visit.Cost, index, mayTurn: true);
                for (int way = 0; way < Heading.Count; way++)
                {
                    Run(visit.State, visit.Cost, index, new Heading(way));
                }
            }
        }

        return null;
    }

    private void Reset()
    {
        // Clearing takes as long as the table is large, so one hard search must not slow all the easy ones after it.
        const int LargeTable = 8000;
        cheapest = cheapest.Capacity > LargeTable ? [] : cheapest;
        cheapest.Clear();
        visits.Clear();
        open.Clear();
        goals = [.. course.Goals.Select(goal => grid.NodeAt(goal.Tip))];
    }

    /// <summary>One step straight on, or a bend and as many steps as the leg after it needs.</summary>
    private void Run(State state, double cost, int previous, Heading heading)
    {
        if (heading == state.Heading.Opposite || (state.HasFallen && heading == Heading.Up))
        {
            return;
        }

        bool turns = heading != state.Heading;
        double toRun = turns ? course.LeastLeg - Gaps.Epsilon : 0;
        cost += turns ? BendTable.MetresPerBend : 0;
        bool hasFallen = state.HasFallen || (course.NoPockets && heading == Heading.Down);
        Point3 here = grid[state.Node];
        while (grid.TryStep(state.Node, heading, out GridNode next, out bool isInBounds))
        {
            Point3 there = grid[next];
            bool isOnLane = false;
            double length = here.ManhattanTo(there);
            double factor = course.Lane?.Factor(here, there, heading.Axis, out isOnLane) ?? 1;
            if (double.IsInfinity(factor))
            {
                return;
            }

            factor = heading.Axis < 2 && course.IsLow((here + there) * 0.5) ? Walkways.LowMetre : factor;
            cost += length * (isInBounds ? factor : OutOfBounds);
            state = new State(next, heading, hasFallen, state.HasMetRack || isOnLane);
            toRun -= length;
            if (toRun <= 0)
            {
                Reach(state, cost, previous);
                return;
            }

            // A leg that runs on into a stub has the stub's length as well.
            Finish(state, cost, previous, mayTurn: false);
            here = there;
        }
    }

    private void Reach(State state, double cost, int previous)
    {
        ref double known = ref CollectionsMarshal.GetValueRefOrAddDefault(cheapest, state.Key, out bool isKnown);
        if (isKnown && cost >= known - Gaps.Epsilon)
        {
            return;
        }

        known = cost;
        Effort++;
        double toGo = course.LeastToGo(grid[state.Node], state.Heading, state.HasFallen, state.HasMetRack);
        if (cost + toGo < bound)
        {
            visits.Add(new Visit(state, cost, previous, NoGoal));
            open.Enqueue(visits.Count - 1, cost + (weight * toGo));
        }
    }

    /// <summary>Offers each goal whose tip is here as a whole route.</summary>
    private void Finish(State state, double cost, int previous, bool mayTurn)
    {
        for (int goal = 0; goal < goals.Length; goal++)
        {
            if (goals[goal] != state.Node)
            {
                continue;
            }

            Stub stub = course.Goals[goal];
            bool turns = state.Heading != stub.Heading.Opposite;
            bool canEnter = !turns || (mayTurn && state.Heading != stub.Heading);
            double total = cost + stub.Cost + (turns ? BendTable.MetresPerBend : 0);
            bool makesPocket = state.HasFallen && stub.HasFallen;
            if (canEnter && !makesPocket && (state.HasMetRack || stub.HasMetRack) && total < bound)
            {
                visits.Add(new Visit(state, total, previous, goal));
                open.Enqueue(visits.Count - 1, total);
            }
        }
    }

    private FoundRoute RouteOf(Visit last)
    {
        List<Point3> corners = [grid[last.State.Node]];
        Visit visit = last;
        while (visit.Previous >= 0)
        {
            Heading onward = visit.State.Heading;
            visit = visits[visit.Previous];
            if (visit.State.Heading != onward || visit.Previous < 0)
            {
                corners.Add(grid[visit.State.Node]);
            }
        }

        corners.Reverse();
        return new FoundRoute(course.Starts[~visit.Previous], corners, course.Goals[last.Goal], last.Cost);
    }

    /// <param name="Heading">The way by which the node was reached.</param>
    /// <param name="HasFallen">Set only for a line that must drain.</param>
    private readonly record struct State(GridNode Node, Heading Heading, bool HasFallen, bool HasMetRack)
    {
        /// <summary>More than any grid has on one axis, and prime so that keys spread well.</summary>
        private const long Lines = 1021;

        private const int StatesPerNode = 4 * Heading.Count;

        public long Key => (StatesPerNode * ((((Node.X * Lines) + Node.Y) * Lines) + Node.Z))
            + (4 * Heading.Index) + (HasFallen ? 2 : 0) + (HasMetRack ? 1 : 0);
    }

    /// <param name="Previous">The visit before; for the first, the complement of its stub's number.</param>
    /// <param name="Goal">The stub at which the route ends, if it is whole.</param>
    private readonly record struct Visit(State State, double Cost, int Previous, int Goal);
}
