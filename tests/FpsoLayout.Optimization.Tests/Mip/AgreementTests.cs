using System.Collections.Concurrent;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Mip;

/// <summary>The search against the whole-plant MIP. FPSO_TEST_SEEDS raises the number of projects.</summary>
public class AgreementTests
{
    /// <summary>With a limit on its steps, the search does without the MIP.</summary>
    private const int Steps = 100;

    [Fact]
    public void Solve_RandomModules_BothEnginesProveTheSame() => Trials.ForSeeds(15, seed =>
    {
        Project project = RandomProjects.Module(seed);
        StageResult mip = Trials.WholePlant(project);

        SolveResult search = SoundSearch(project, mip, Trials.Steps(seed, count: null));

        Assert.True(IsAsGood(project, search, mip));
        Assert.True(search is { Outcome: Outcome.Impossible } or { Layout.IsOptimal: true } || !mip.IsProven);
    });

    [Fact]
    public void Solve_RandomHulls_ClaimsOnlyWhatIsTrueAndFindsTheOptimum() => Compare(RandomProjects.Hull, 8);

    [Fact]
    public void Solve_RandomTinyPlants_ClaimsOnlyWhatIsTrueAndFindsTheOptimum() =>
        Compare(RandomProjects.TinyPlant, 8);

    [Fact]
    public void Solve_RandomTinyShips_ClaimsOnlyWhatIsTrue() => CompareClaims(RandomProjects.TinyShip, 8);

    [Fact]
    public void Solve_PlantedTinyShips_ClaimsOnlyWhatIsTrue() =>
        CompareClaims(seed => PlantedPlants.TinyShip(seed).Project, 2);

    /// <summary>Without a limit on its steps, the solver hands a tiny plant on to the MIP.</summary>
    [Theory]
    [InlineData(false, 10)]
    [InlineData(true, 7)]
    public void Solve_TinyPlantThatTheSearchAloneMayMiss_EndsAtTheOptimum(bool isShip, int seed)
    {
        Project project = isShip ? RandomProjects.TinyShip(seed) : RandomProjects.TinyPlant(seed);
        StageResult mip = Trials.WholePlant(project);

        Assert.True(IsAsGood(project, SoundSearch(project, mip, Trials.Steps(1, count: null)), mip));
    }

    /// <summary>The bounds are all there after a few steps.</summary>
    private static void CompareClaims(Func<int, Project> generate, int count) => Trials.ForSeeds(count, seed =>
    {
        Project project = generate(seed);
        StageResult mip = Trials.WholePlant(project);

        SolveResult search = SoundSearch(project, mip, Trials.Steps(seed, Steps / 10));

        Assert.Equal(mip.Best is null, search.Layout is null);
    });

    private static void Compare(Func<int, Project> generate, int usualCount)
    {
        List<int> missed = [];
        Trials.ForSeeds(usualCount, seed =>
        {
            Project project = generate(seed);
            StageResult mip = Trials.WholePlant(project);
            SoundSearch(project, mip, Trials.Steps(seed, 1 + (seed % 3)));
            if (!IsAsGood(project, SoundSearch(project, mip, Trials.Steps(seed, Steps)), mip))
            {
                missed.Add(seed);
            }
        });
        // The search is a heuristic, so a longer hunt may see it miss some. It misses none of the usual seeds.
        int allowed = RandomProjects.Seeds(usualCount).Count(seed => seed > usualCount) / 4;
        Assert.True(
            missed.Count <= allowed && missed.All(seed => seed > usualCount),
            $"The optimum was missed on seeds {string.Join(", ", missed)}.");
    }

    /// <summary>Solves, and holds the outcome, every bound and any claim of a proof to what the MIP knows.</summary>
    private static SolveResult SoundSearch(Project project, StageResult mip, SolveSettings settings)
    {
        var bounds = new Bounds();
        SolveResult search = PlantSolver.Solve(project, settings, bounds);
        if (search.Layout is not null)
        {
            double objective = Trials.Accepted(project, search).Objective!.Value;
            Assert.InRange(mip.LowerBound, 0, objective + Gap(project, mip, objective));
            if (search.Layout.IsOptimal)
            {
                Assert.NotNull(mip.Best);

                // The claim is of the objective alone: a run may end before it has broken the ties.
                double least = Judge.Check(project, mip.Best).Objective!.Value;
                Assert.InRange(objective, 0, least + Gap(project, mip, least));
            }
        }

        if (mip.Best is not null)
        {
            double optimum = Judge.Check(project, mip.Best).Objective!.Value;
            Assert.NotEqual(Outcome.Impossible, search.Outcome);
            Assert.InRange(bounds.Highest, 0, optimum + Gap(project, mip, optimum));
        }

        return search;
    }

    /// <summary>By the objective and, where it breaks ties, by the total.</summary>
    private static bool IsAsGood(Project project, SolveResult search, StageResult mip)
    {
        if (mip.Best is null || search.Layout is null)
        {
            return mip.Best is null;
        }

        Verdict best = Judge.Check(project, mip.Best), found = Judge.Check(project, search.Layout);
        bool IsNoMore(double figure, double least) => figure <= least + Gap(project, mip, least);

        return IsNoMore(found.Objective!.Value, best.Objective!.Value)
            && (project.Hull is not { Alpha: 0 or 1 } || IsNoMore(found.Cost!.Total, best.Cost!.Total));
    }

    /// <summary>The engines need not use a millimetre that decides what fits in the same places.</summary>
    private static double Gap(Project project, StageResult mip, double figure) =>
        mip.Best is null || Judge.Check(project, mip.Best, tolerance: 1e-6).IsValid
            ? Trials.Gap(figure)
            : 2e-3 * figure;

    /// <summary>The lower bounds that were reported on the way.</summary>
    private sealed class Bounds : IProgress<SearchProgress>
    {
        private readonly ConcurrentBag<SearchProgress> reports = [];

        /// <summary>Those of the plant, or of the one stage that the project needs.</summary>
        public double Highest => reports
            .Where(report => report.Stage == Stage.Plant || reports.All(other => other.Stage == report.Stage))
            .Select(report => report.LowerBound).DefaultIfEmpty().Max();

        public void Report(SearchProgress value) => reports.Add(value);
    }
}
