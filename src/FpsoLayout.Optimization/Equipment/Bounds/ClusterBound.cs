using FpsoLayout.Optimization.Equipment.Proof;

namespace FpsoLayout.Optimization.Equipment.Bounds;

/// <summary>
/// A lower bound for a module that is too large to prove. Its pipes are shared out among small clusters of items,
/// each cluster is solved exactly on its own, and the optima add up. An item in several clusters splits its supports
/// and its <see cref="FloorRent"/> among them.
/// </summary>
internal sealed class ClusterBound
{
    private const double ShareOfRun = 0.02;
    private const long MostSteps = 3000;

    /// <summary>What the rents and the smallest clusters take, which cannot be cut short.</summary>
    private const double LeastStepsPerItem = 1.5, AlwaysAffordable = 12;

    private static readonly int[] Sizes = [2, 3, 4, 5, 6];

    private readonly FramedProblems problems;
    private readonly Project project;
    private readonly Frame roomiest;
    private readonly FloorRent rent;
    private readonly Dictionary<string, int> nodes;

    private ClusterBound(FramedProblems problems, Frame roomiest, FloorRent rent)
    {
        this.problems = problems;
        this.roomiest = roomiest;
        this.rent = rent;
        project = problems.Project;
        nodes = problems.Model.Indices;
    }

    /// <summary>Tries ever larger clusters for as long as a small share of the run lasts.</summary>
    /// <param name="cutoff">The bound holds for the layouts that cost less than this.</param>
    public static double Of(FramedProblems problems, double cutoff, SearchRun run)
    {
        bool IsOpen(int frame) => problems.QuickBound(frame) < cutoff;

        int[] open = [.. Enumerable.Range(0, problems.Frames.Length).Where(IsOpen)];
        double leastSteps = LeastStepsPerItem * (problems.Model.Indices.Count - AlwaysAffordable);
        if (open.Length == 0 || run.NominalStepsLeft * ShareOfRun < leastSteps)
        {
            return 0;
        }

        Frame[] frames = [.. open.Select(frame => problems.Frames[frame])];
        var roomiest = new Frame(frames.Max(frame => frame.Width), null, frames.Max(frame => frame.Decks));
        var bound = new ClusterBound(problems, roomiest, FloorRent.Of(problems, open, cutoff));
        long steps = Math.Min(MostSteps, (long)(ShareOfRun * Math.Min(run.StepsLeft, 1e9)) + 20);
        SearchRun part = run.Part(ShareOfRun).AtMost(steps);
        double best = bound.Sum([], part) ?? 0;
        foreach (int size in Sizes.TakeWhile(_ => !part.IsOver))
        {
            best = Math.Max(best, bound.Sum(bound.Clusters(size), part) ?? 0);
        }

        run.Step((int)part.StepsTaken);
        return best;
    }

    /// <summary>
    /// Grows each cluster from the dearest pipes that none has yet, by the item that brings it the most.
    /// </summary>
    private List<Cluster> Clusters(int size)
    {
        double Rate(Pipe pipe) => project.Costs.RatesOf(pipe).Level;
        List<(int A, int B, Pipe[] Pipes, double Rate)> left =
        [
            .. from pipe in project.Pipes
               where nodes.ContainsKey(pipe.From) && nodes.ContainsKey(pipe.To)
               where pipe.From != pipe.To && Rate(pipe) > 0
               let a = nodes[pipe.From]
               let b = nodes[pipe.To]
               group pipe by (Math.Min(a, b), Math.Max(a, b)) into pair
               orderby pair.Sum(Rate) descending
               select (pair.Key.Item1, pair.Key.Item2, pair.ToArray(), pair.Sum(Rate)),
        ];
        var clusters = new List<Cluster>();
        while (left.Count > 0)
        {
            HashSet<int> items = [left[0].A, left[0].B];
            while (items.Count < size && left.Where(pair => items.Contains(pair.A) != items.Contains(pair.B))
                .GroupBy(pair => items.Contains(pair.A) ? pair.B : pair.A)
                .MaxBy(toItem => toItem.Sum(pair => pair.Rate)) is { } next)
            {
                items.Add(next.Key);
            }

            var inside = left.ToLookup(pair => items.Contains(pair.A) && items.Contains(pair.B));
            double Pull(int item) =>
                inside[true].Where(pair => pair.A == item || pair.B == item).Sum(pair => pair.Rate);
            Pipe[] pipes = [.. inside[true].SelectMany(pair => pair.Pipes)];
            clusters.Add(new Cluster(items.ToDictionary(item => item, Pull), pipes));
            left = [.. inside[false]];
        }

        return clusters;
    }

    /// <summary>Null if the run ends first.</summary>
    private double? Sum(List<Cluster> clusters, SearchRun run)
    {
        double[] pulls = new double[project.Equipment.Count];
        foreach ((int item, double pull) in clusters.SelectMany(cluster => cluster.Pulls))
        {
            pulls[item] += pull;
        }

        IEnumerable<int> unclustered = Enumerable.Range(0, pulls.Length).Where(item => pulls[item] == 0);
        double sum = rent.FrameCost + unclustered.Sum(rent.LeastOf);
        var hasOwnPipes = new HashSet<int>();
        foreach ((int done, Cluster cluster) in clusters.Index())
        {
            if (!run.Step())
            {
                return null;
            }

            // The pipes that leave the module go with their item's first cluster.
            var owners = cluster.Pulls.Keys.Where(hasOwnPipes.Add).Select(IdOf).ToHashSet();
            long steps = 1 + (long)Math.Min(MostSteps, run.StepsLeft / (clusters.Count - done));
            double ShareOf(int item) => cluster.Pulls.TryGetValue(item, out double pull) ? pull / pulls[item] : 0;
            sum += LowerBound(ProblemOf(cluster, ShareOf, owners), steps, run);
        }

        return sum;
    }

    private string IdOf(int item) => project.Equipment[item].Id;

    private EquipmentProblem ProblemOf(Cluster cluster, Func<int, double> shareOf, HashSet<string> owners)
    {
        IEnumerable<string> items = problems.Model.WithPackages(cluster.Pulls.Keys.Select(IdOf));
        Project alone = ModuleProject.Of(project, project.Modules[0].Id, items);
        bool LeavesFromOwner(Pipe pipe) => (project.IsRack(pipe.From) && owners.Contains(pipe.To))
            || (project.IsRack(pipe.To) && owners.Contains(pipe.From));

        // What is asked of the module, such as a zone or its centring, depends on its size or on all its items.
        alone = new ProjectModel(alone).Without(limit => limit.Ids.Contains(project.Modules[0].Id)) with
        {
            Pipes = [.. cluster.Pipes, .. alone.Pipes.Where(LeavesFromOwner)],
            Modules = [project.Modules[0] with { MaxLiftWeight = null }],
            Clearance = problems.Model.Clearance,
            Access = null,
        };
        Surroundings whole = problems.Around;
        var around = new Surroundings
        {
            Weights = whole.Weights with { Area = 0, Structure = 0 },
            Side = whole.Side,
            RackElevation = whole.RackElevation,
            Pipes = [.. whole.Pipes.Where(pipe => owners.Contains(pipe.Item))],
            OnDeck = (item, deck) => shareOf(nodes[item.Id]) * rent.CostOf(nodes[item.Id], deck),
        };

        // To starboard the rack edge moves with the width, which a pin does not.
        bool legsAreKnown = whole.Side == Side.Port || problems.Frames.All(frame => frame.Width == roomiest.Width);
        if (!legsAreKnown)
        {
            alone = alone with { Pipes = cluster.Pipes };
            around = around with { Pipes = [] };
        }

        return new EquipmentProblem(new ProjectModel(alone), around, roomiest, problems.Tolerance);
    }

    /// <summary>The optimum, or the tree's bound after so many steps.</summary>
    private static double LowerBound(EquipmentProblem problem, long steps, SearchRun run)
    {
        if (EquipmentTree.ForProof(problem) is not { } tree)
        {
            return 0;
        }

        var incumbent = new Incumbent<Arrangement>(gap: 0.01);
        var open = new OpenNodes([new OpenNode([], tree.Bound)]);
        var brancher = new Brancher<Arrangement>(tree);
        while (brancher.Steps < steps && !run.IsOver && open.Take(incumbent.Cutoff) is { } node)
        {
            brancher.Resume(node, open, incumbent, 1, run);
        }

        double least = Math.Min(open.LowerBound, incumbent.Cutoff);
        return double.IsFinite(least) ? least : 0;
    }

    /// <param name="Pulls">Its items, each with the rates of its pipes in the cluster.</param>
    private sealed record Cluster(Dictionary<int, double> Pulls, Pipe[] Pipes);
}
