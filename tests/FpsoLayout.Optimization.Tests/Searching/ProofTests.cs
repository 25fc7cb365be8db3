using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Equipment.Proof;
using FpsoLayout.Optimization.HullRows;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Searching;

/// <summary>
/// On a small project the heuristic finds the optimum at once, which would hide a tree that cuts it off. Here the tree
/// is on its own.
/// </summary>
public class ProofTests
{
    private static SearchRun Unlimited => new(null, null, default);

    [Fact]
    public void FrameTree_WithoutTheHeuristic_ReachesTheOptimum() => Assert.All(RandomProjects.Seeds(150), seed =>
    {
        Project random = RandomProjects.Module(seed);
        Project project = random with { Modules = [random.Modules[0] with { MaxWeight = null }] };
        Project module = ModuleProject.Of(project, project.Modules[0].Id, project.Equipment.Select(item => item.Id));
        var problems = new FramedProblems(module, Surroundings.None, Grid.Tolerance);
        Incumbent<Arrangement> alone = Exhaust(() => new FrameTree(problems));

        Layout? usual = EquipmentSearch.Solve(module, null, Unlimited).Best;
        AssertSame(module, usual, alone.Best is null ? null : problems.ToLayout(alone.Best), _ => alone.Cost);
    });

    [Fact]
    public void HullTree_WithoutTheHeuristic_ReachesTheOptimum()
    {
        (Project Project, Layout Modules)[] hulls =
        [
            .. from project in RandomProjects.Seeds(150).Select(RandomProjects.Hull)
               let modules = PlantSolver.Solve(project with { Hull = null }, Samples.Steps(5)).Layout
               where modules is not null && modules.Modules.Any(module => module.Length > 0)
               select (project, new Layout(modules.Modules, modules.Equipment)),
        ];

        Assert.NotEmpty(hulls);
        Assert.All(hulls, hull =>
        {
            (Project project, Layout modules) = hull;
            var problem = new HullProblem(new ProjectModel(project), modules, Flipping.WhereValid, Grid.Tolerance);
            var weights = new HullWeights(project.Hull!.Alpha, 1 - project.Hull.Alpha);
            Incumbent<HullPlan> alone = Exhaust(() => HullTree.ForProof(problem, weights));

            Layout? usual = HullSearch.Solve(project, modules, null, Unlimited, mayFlip: true).Best;
            Layout? proven = alone.Best is null ? null : problem.ToLayout(alone.Best);
            AssertSame(project, usual, proven, verdict => alone.Cost + Unchangeable(verdict));
        });
    }

    [Fact]
    public void RowSweep_RandomRows_AgreesWithTheTree() => Assert.All(RandomProjects.Seeds(60), seed =>
    {
        var random = new Random(seed);
        Module Footprint(int i) => new($"M{i}", 1) { Length = random.Next(1, 12) / 2.0 };
        Module[] modules = [.. Enumerable.Range(0, random.Next(1, 8)).Select(Footprint)];
        var project = new Project
        {
            Costs = new Costs(0),
            Hull = new Hull(0, random.Next(2) / 2.0) { Alpha = 1 },
            Modules = modules,
            Pipes =
            [
                .. from a in modules
                   from b in modules
                   where a != b && random.Next(3) == 0
                   select new Pipe(a.Id + b.Id, a.Id, b.Id, random.Next(1, 30)),
            ],
        };
        var problem = new HullProblem(
            new ProjectModel(project), PartitionLayout.Of(project, _ => ""), Flipping.Never, Grid.Tolerance);
        var weights = new HullWeights(1, 0);
        (double cost, HullPlan order) = RowSweep.For(problem, weights)!.Solve(Unlimited)!.Value;
        var follower = new HullTree(problem, RelaxedHull.Of(problem, weights)!);

        Assert.Equal(Exhaust(() => HullTree.ForProof(problem, weights)).Cost, cost, 1e-6);
        Assert.True(follower.Fix(order, new bool[modules.Length], double.PositiveInfinity));
        Assert.Equal(cost, follower.Bound, 1e-6);
    });

    /// <summary>
    /// The part of the objective that no order on the hull changes: all but the area and the level pipe outside the
    /// modules.
    /// </summary>
    private static double Unchangeable(Verdict verdict)
    {
        PlacedPlant plant = verdict.Plant!;
        ObjectiveWeights weights = ObjectiveWeights.Of(plant.Project);
        bool StaysInside(Pipe pipe) =>
            plant.FindItem(pipe.From) is not null && plant.FindItem(pipe.To) is not null && !plant.CrossesModules(pipe);

        double outside = plant.Project.Pipes.Where(pipe => !StaysInside(pipe))
            .Sum(pipe => plant.Project.Costs.RatesOf(pipe).Level * plant.SpanOf(pipe).Level);
        return verdict.Objective!.Value - (weights.Area * verdict.Cost!.Area) - (weights.Pipe * outside);
    }

    private static void AssertSame(Project project, Layout? usual, Layout? alone, Func<Verdict, double> claimed)
    {
        Assert.Equal(usual is null, alone is null);
        if (alone is not null)
        {
            Verdict verdict = Judge.Check(project, alone);
            double objective = verdict.Objective!.Value, gap = 1e-6 * Math.Max(1, objective);
            bool leansOnTolerance = !Judge.Check(project, alone, 1e-5).IsValid;
            Assert.Empty(verdict.Violations);
            Assert.InRange(claimed(verdict), objective - gap, objective + (leansOnTolerance ? 1e4 * gap : gap));
            Assert.Equal(objective, Judge.Check(project, usual!).Objective!.Value, leansOnTolerance ? 1e3 * gap : gap);
        }
    }

    private static Incumbent<T> Exhaust<T>(Func<ISearchTree<T>?> newTree)
        where T : class
    {
        var incumbent = new Incumbent<T>();
        var search = new ExactSearch<T>(incumbent, newTree, _ => new NoHeuristic());
        Assert.True(search.Run(Unlimited with { Threads = 2 }).IsProven);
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
