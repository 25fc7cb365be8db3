using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Equipment.Proof;
using FpsoLayout.Optimization.Modules;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Searching;

/// <summary>On a small project the heuristic finds the optimum at once, which would hide a tree that cuts it off. Here the tree is on its own.</summary>
public class ProofTests
{
    private static SearchRun Unlimited => new(null, null, default);

    [Fact]
    public void EquipmentTree_WithoutTheHeuristic_ReachesTheOptimum() => Assert.All(RandomProjects.Seeds(150), seed =>
    {
        Project project = RandomProjects.Module(seed) is var random ? random with { Modules = [random.Modules[0] with { MaxWeight = null }] } : random;
        Project module = ModuleProject.Of(project, project.Modules[0].Id, project.Equipment.Select(item => item.Id));
        var model = new ModuleModel(module);
        Incumbent<Arrangement> alone = Exhaust(() => EquipmentTree.ForProof(model));

        AssertSame(module, EquipmentSearch.Solve(module, null, Unlimited).Best, alone.Best is null ? null : model.ToLayout(alone.Best), alone.Cost);
    });

    [Fact]
    public void HullTree_WithoutTheHeuristic_ReachesTheOptimum() => Assert.All(RandomProjects.Seeds(150), seed =>
    {
        Project project = RandomProjects.Hull(seed);
        if (PlantSolver.Solve(project with { Hull = null }, Samples.ToProof).Layout is { } modules && modules.Modules.Any(module => module.Length > 0))
        {
            var model = new HullModel(project, modules with { Cost = null });
            Incumbent<HullPlan> alone = Exhaust(() => HullTree.ForProof(model, new Weights(project.Hull!.Alpha, 1 - project.Hull.Alpha)));

            AssertSame(project, HullSearch.Solve(project, modules with { Cost = null }, null, Unlimited).Best, alone.Best is null ? null : model.ToLayout(alone.Best), alone.Cost);
        }
    });

    [Fact]
    public void RowSweep_RandomRows_AgreesWithTheTree() => Assert.All(RandomProjects.Seeds(60), seed =>
    {
        var random = new Random(seed);
        Module[] modules = [.. Enumerable.Range(0, random.Next(1, 8)).Select(i => new Module($"M{i}", 1) { Length = random.Next(1, 12) / 2.0 })];
        var project = new Project
        {
            Costs = new Costs(0),
            Hull = new Hull(0, random.Next(2) / 2.0) { Alpha = 1 },
            Modules = modules,
            Pipes = [.. from a in modules from b in modules where a != b && random.Next(3) == 0 select new Pipe(a.Id + b.Id, a.Id, b.Id, random.Next(1, 30))],
        };
        var model = new HullModel(project, PartitionLayout.Of(project, _ => ""));
        var weights = new Weights(1, 0);
        (double cost, HullPlan order) = RowSweep.For(model, weights)!.Solve(Unlimited)!.Value;
        var follower = new HullTree(model, RelaxedHull.Of(model, weights)!);

        Assert.Equal(Exhaust(() => HullTree.ForProof(model, weights)).Cost, cost, 1e-6);
        Assert.True(follower.Follow(order, new bool[modules.Length], double.PositiveInfinity));
        Assert.Equal(cost, follower.Bound, 1e-6);
    });

    private static void AssertSame(Project project, Layout? usual, Layout? alone, double claimed)
    {
        Assert.Equal(usual is null, alone is null);
        if (alone is not null)
        {
            Verdict verdict = Judge.Check(project, alone, 1e-5);
            Assert.Empty(verdict.Violations);
            Assert.Equal(claimed, verdict.Objective!.Value, 1e-6 * Math.Max(1, claimed));
            Assert.Equal(claimed, Judge.Check(project, usual!).Objective!.Value, 1e-6 * Math.Max(1, claimed));
        }
    }

    private static Incumbent<T> Exhaust<T>(Func<ISearchTree<T>?> newTree)
        where T : class
    {
        var incumbent = new Incumbent<T>();
        Assert.True(new ExactSearch<T>(incumbent, newTree, _ => new NoHeuristic()).Run(Unlimited with { Threads = 2 }).IsProven);
        return incumbent;
    }

    private sealed class NoHeuristic : IHeuristic
    {
        public void Begin(SearchRun run)
        {
        }

        public void Improve(long steps, SearchRun run)
        {
        }
    }
}
