using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Files;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Mip;

/// <summary>What the tests of single stages share.</summary>
internal static class Trials
{
    public static SearchRun Unlimited() => new(null, null, CancellationToken.None);

    public static StageResult WholePlant(Project project) => PlantMip.Solve(project, Unlimited());

    /// <summary>No time limit, so that no result depends on the machine's speed.</summary>
    public static SolveSettings Steps(int seed, long? count) =>
        new() { TimeLimit = null, IterationLimit = count, Threads = 1, Seed = seed };

    /// <summary>The judge's verdict on the solver's layout, which must exist and be valid.</summary>
    public static Verdict Accepted(Project project, SolveResult result)
    {
        Assert.True(result.Layout is not null, $"{result.Outcome}: {string.Join(' ', result.Reasons)}");
        Verdict verdict = Judge.Check(project, result.Layout);
        Assert.Empty(verdict.Violations);
        return verdict;
    }

    /// <summary>How far two objectives may differ when each is proven.</summary>
    public static double Gap(double objective) => 2 * Tolerances.RelativeGap * Math.Max(1, objective);

    public static Project Read(string path)
    {
        var problems = new Problems();
        return ProjectBuilder.Build(ProjectJson.Read(path, problems)!, problems)!;
    }

    /// <summary>The hull stage's input for a project of given footprints.</summary>
    public static Layout Footprints(Project project) => new(
        [.. project.Modules.Select(module => new ModulePlacement(module.Id, module.Length ?? 0, module.Width))], []);

    /// <summary>
    /// The judge's verdict, which must be that the layout is valid to a thousandth of the usual tolerance. Both engines
    /// may use some of it for a crane's reach.
    /// </summary>
    public static Verdict Valid(Project project, Layout? layout)
    {
        Assert.NotNull(layout);
        Assert.Empty(Judge.Check(project, layout, tolerance: 1e-6).Faults
            .Where(fault => fault.Rule is not InReachRule).Select(fault => fault.Text));
        Verdict verdict = Judge.Check(project, layout);
        Assert.Empty(verdict.Violations);
        return verdict;
    }

    /// <summary>The whole-plant model does no worse than the planted layout, and proves its result if it can.</summary>
    public static void AssertMipMatches(PlantedPlant planted)
    {
        StageResult result = WholePlant(planted.Project);

        double objective = Valid(planted.Project, result.Best).Objective!.Value;
        Assert.InRange(objective, 0, planted.Objective + Gap(planted.Objective));
        Assert.True(result.IsProven || double.IsFinite(new LengthLimits(planted.Project, null).CostBeyond));
    }

    /// <summary>Runs a check for each seed, and names all the seeds that fail.</summary>
    public static void ForSeeds(int usualCount, Action<int> check) =>
        Assert.All(RandomProjects.Seeds(usualCount), check);
}
