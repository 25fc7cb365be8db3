using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Tests.Mip;

/// <summary>Our engine against the MIP engine. FPSO_TEST_SEEDS raises the number of projects.</summary>
public class AgreementTests
{
    private static readonly SolveSettings ToProof = new() { TimeLimit = null, Threads = 1 };

    [Fact]
    public void Solve_RandomModules_BothEnginesProveTheSame() => Trials.ForSeeds(20, seed => Compare(RandomProjects.Module(seed), seed));

    [Fact]
    public void Solve_RandomHulls_BothEnginesProveTheSame() => Trials.ForSeeds(25, seed => Compare(RandomProjects.Hull(seed), seed));

    private static void Compare(Project project, int seed)
    {
        var bounds = new Bounds();
        SolveSettings settings = ToProof with { Seed = seed, Threads = 1 + (seed % 2) };
        SolveResult mip = PlantSolver.Solve(project, ToProof with { Engine = Engine.Mip }, bounds);
        SolveResult search = PlantSolver.Solve(project, settings, bounds);

        Assert.Equal(mip.Outcome, search.Outcome);
        if (mip.Layout is null)
        {
            // On a hull of laid-out modules, a proof for their present lengths is reported as none found.
            Assert.True(mip.Outcome == Outcome.Impossible || (project.Hull is not null && project.Equipment.Count > 0));
            return;
        }

        Verdict expected = Trials.Valid(project, mip.Layout), actual = Trials.Valid(project, search.Layout);
        double optimum = expected.Objective!.Value, tolerance = 2e-6 * Math.Max(1, optimum);
        Assert.Equal(optimum, actual.Objective!.Value, tolerance);
        Assert.Equal((true, true), (mip.Layout.IsOptimal, search.Layout!.IsOptimal));
        if (project.Hull is { Alpha: 0 or 1 } && expected.HullCost is { } tied)
        {
            Assert.Equal(tied.Total, actual.HullCost!.Total, 1e-5 * Math.Max(1, tied.Total));
        }

        // A search that is cut short must still bound the optimum.
        PlantSolver.Solve(project, settings with { IterationLimit = 1 + (seed % 3) }, bounds);
        Assert.InRange(bounds.Highest(project.Hull is null ? Stage.Equipment : Stage.Modules), 0, optimum + tolerance);
    }

    /// <summary>Every lower bound that was reported on the way.</summary>
    private sealed class Bounds : IProgress<SearchProgress>
    {
        private readonly System.Collections.Concurrent.ConcurrentBag<SearchProgress> reports = [];

        public void Report(SearchProgress value) => reports.Add(value);

        public double Highest(Stage stage) => reports.Where(report => report.Stage == stage).Select(report => report.LowerBound).DefaultIfEmpty().Max();
    }
}
