using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>
/// Proposes other partitions of a draft. It guesses at what they cost from how far apart the modules lie; only laying
/// them out tells. All threads share it.
/// </summary>
internal sealed class Regrouping
{
    /// <summary>
    /// In typical module lengths: what a pipe's two legs add to it, beyond the length of a pipe within a module.
    /// </summary>
    private const double Legs = 0.1;

    /// <summary>
    /// In lengths of the two modules: how much nearer than their centres a pipe's ends get, as they pull on each other.
    /// </summary>
    private const double Approach = 0.25;

    /// <summary>How many exchanges are drawn for the one that promises most.</summary>
    private const int MostDraws = 200;

    private readonly PlantIndex index;
    private readonly PlantGraph graph;
    private readonly LimitLevels levels;

    /// <summary>By the graph's module: its index in the project.</summary>
    private readonly int[] inProject;

    public Regrouping(PlantIndex index)
    {
        this.index = index;
        graph = new PlantGraph(index.Project, pipe => index.Project.Costs.RatesOf(pipe).Level);
        levels = new LimitLevels(graph, [], new Dictionary<int, int>());
        inProject = [.. graph.Modules.Select(module => index.ModuleIndex(module.Id))];
    }

    /// <summary>
    /// The whole partition annealed again, for the places that the modules have. Null if none keeps the limits.
    /// </summary>
    public Layout? Annealed(Layout draft, double hot, SearchRun run)
    {
        int[] homes = HomesOf(draft);
        AssignmentCosts costs = AssignmentCostsOf(draft);
        foreach (PartitionLimits limits in levels.Margins().Append(levels.Necessary))
        {
            var search = new PartitionSearch(new PartitionProblem(graph, limits, [], costs), run);
            if (search.Checked(homes) is { } start)
            {
                return Rehomed(draft, search.Improve(search.Anneal(start, hot)).Homes);
            }
        }

        return null;
    }

    /// <summary>A partition that shares the floor about evenly among so many modules. Null if none is found.</summary>
    public Layout? SpreadOver(Layout draft, int modules, SearchRun run)
    {
        const double Unevenness = 1.2;
        Resource floor = FloorSpace.Of(graph)[0].Estimate();
        double each = Math.Max(
            Unevenness * floor.Demand.Max(demand => demand.Sum()) / modules, floor.Demand.Max(demand => demand.Max()));
        double EvenShare(double most, int module) =>
            Math.Max(floor.Settled(graph, module), Math.Min(most, each)) + 1e-6;

        Resource even = floor with { Capacity = [.. floor.Capacity.Select(EvenShare)] };
        var search = new PartitionSearch(
            new PartitionProblem(
                graph, levels.Necessary with { Resources = [.. levels.Necessary.Resources, even] }, []), run);
        return search.Repair(HomesOf(draft), effort: 2) is { } start
            ? Rehomed(draft, search.Anneal(start, hot: 1).Homes)
            : null;
    }

    /// <summary>
    /// An item or a piped cluster sent to another of these modules, and perhaps one sent back. Null if none is found.
    /// </summary>
    /// <param name="mayChange">By the module's index in the project.</param>
    public Layout? Exchanged(Layout draft, Func<int, bool> mayChange, SeededRandom random)
    {
        int[] homes = HomesOf(draft);
        int[] region = [.. Enumerable.Range(0, inProject.Length).Where(module => mayChange(inProject[module]))];
        var problem = new PartitionProblem(graph, levels.Necessary, [], AssignmentCostsOf(draft));
        var state = new Assignment(problem);
        var exchanges = new Exchanges(problem, state, random);
        state.Load(homes);
        exchanges.Confine(region);

        // Few draws leave room for exchanges that only supports or area would reward.
        (int[]? best, double leastRise) = (null, double.PositiveInfinity);
        int wanted = (int)Math.Pow(Math.Min(MostDraws, homes.Length), random.Fraction());
        for (int tries = 0; wanted > 0 && tries < 20 * MostDraws && !exchanges.Pool.IsEmpty; tries++)
        {
            if (exchanges.Propose(byPipes: random.Chance(0.85f), out int from, out int to))
            {
                bool keepsLimits = state.ExcessAfter(from) + state.ExcessAfter(to) == 0;
                (best, leastRise) = keepsLimits && state.Change < leastRise
                    ? (state.Copy(), state.Change)
                    : (best, leastRise);
                wanted -= keepsLimits ? 1 : 0;
                state.Undo();
            }
        }

        return best is null ? null : Rehomed(draft, best);
    }

    /// <summary>
    /// All of one module's loose items sent to another, and perhaps all of that one's sent back. Null if a limit
    /// forbids it.
    /// </summary>
    public Layout? Merged(Layout draft, SeededRandom random)
    {
        int[] homes = HomesOf(draft);
        (int from, int to, bool swaps) =
            (homes[random.Below(homes.Length)], random.Below(inProject.Length), random.Chance(0.5f));
        int Wanted(int home) => home == from ? to : home == to && swaps ? from : home;
        int Next(int home, int group) => graph.Allowed[group][Wanted(home)] ? Wanted(home) : home;

        int[] merged = [.. homes.Select(Next)];
        var state = new Assignment(new PartitionProblem(graph, levels.Necessary, []));
        state.Load(merged);
        return state.Overloaded == 0 && !merged.SequenceEqual(homes) ? Rehomed(draft, merged) : null;
    }

    private int[] HomesOf(Layout draft) =>
        [.. graph.Groups.Select(items => graph.ModuleIndex(draft.Equipment[items[0]].Module))];

    private Layout Rehomed(Layout draft, int[] homes) =>
        index.Rehomed(draft, item => graph.Modules[homes[graph.NodeOf(item.Id)]].Id);

    /// <summary>
    /// Distances are in typical module lengths, so that a pipe to a near module counts about as much as in the cut.
    /// </summary>
    private AssignmentCosts AssignmentCostsOf(Layout draft)
    {
        if (index.Project.Hull is not { } hull)
        {
            return AssignmentCosts.Unknown(graph);
        }

        double typicalLength = draft.Modules.Where(module => module.Length > 0).Average(module => module.Length);
        double Distance(int first, int second)
        {
            (ModulePlacement a, ModulePlacement b) = (draft.Modules[first], draft.Modules[second]);
            if (first == second || a.X - b.X is not { } apart)
            {
                return first == second ? 0 : 1;
            }

            double along = Math.Max(Math.Abs(apart) - (Approach * (a.Length + b.Length)), Approach * typicalLength);
            return (Legs + ((along + (a.Side == b.Side ? 0 : hull.RackWidth)) / typicalLength)) / (Legs + 0.8);
        }

        double[][] homeCosts = [.. graph.Groups.Select(_ => new double[inProject.Length])];
        foreach (PlantPipe pipe in index.Pipes.Where(pipe => pipe.From.Item < 0 != pipe.To.Item < 0))
        {
            (int item, int far) = (Math.Max(pipe.From.Item, pipe.To.Item), Math.Max(pipe.From.Module, pipe.To.Module));
            double[] costs = homeCosts[graph.NodeOf(index.Project.Equipment[item].Id)];
            for (int module = 0; module < costs.Length && !index.Project.Modules[far].IsLaidOut; module++)
            {
                costs[module] += pipe.Level / index.Weights.Pipe * Distance(inProject[module], far);
            }
        }

        foreach (StructurePipe pipe in index.StructurePipes.Where(pipe => pipe.Near.Item >= 0))
        {
            double[] costs = homeCosts[graph.NodeOf(index.Project.Equipment[pipe.Near.Item].Id)];
            for (int module = 0; module < costs.Length; module++)
            {
                double along = Math.Abs(draft.Modules[inProject[module]].X - pipe.Far.X ?? typicalLength);
                costs[module] += pipe.Level / index.Weights.Pipe * along / typicalLength;
            }
        }

        double[][] distances = [.. inProject.Select(a => inProject.Select(b => Distance(a, b)).ToArray())];
        return new AssignmentCosts(distances, homeCosts);
    }
}
