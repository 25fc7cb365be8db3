using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Workflow.Loading;

namespace FpsoLayout.Workflow.Solving;

/// <summary>A layout to compare the result with, priced on today's project.</summary>
internal sealed record Baseline(string Label, Verdict Verdict)
{
    /// <summary>The given one first, then the arrangement as drawn if that is valid.</summary>
    public static IReadOnlyList<Baseline> Of(LoadedProject loaded, string? path, Problems problems) =>
    [
        .. new[] { path is null ? null : Read(loaded.Project, path, problems), loaded.AsDrawn is { } drawn ? Priced("As drawn", loaded.Project, drawn) : null }
            .OfType<Baseline>(),
    ];

    /// <summary>The best valid one, so that the search starts from it.</summary>
    public static Layout? BestStart(IEnumerable<Baseline> baselines) =>
        baselines.Select(baseline => baseline.Verdict).Where(verdict => verdict.IsValid).MinBy(verdict => verdict.Objective)?.Plant!.Layout;

    public static Baseline Priced(string label, Project project, Layout layout) =>
        new(label, Judge.Check(project, new Layout(layout.Modules, layout.Equipment)));

    private static Baseline? Read(Project project, string path, Problems problems)
    {
        if (LayoutJson.Read(path, problems) is not { } layout)
        {
            return null;
        }

        Baseline baseline = Priced("Baseline", project, layout);
        IReadOnlyList<string> violations = baseline.Verdict.Violations;
        if (baseline.Verdict.Cost is null)
        {
            problems.Error(
                new Place(path),
                $"the baseline cannot be costed: {(violations is [var first, ..] ? first : "it is a partition alone")}",
                "Give a whole layout of this project.");
            return null;
        }

        if (violations.Count > 0)
        {
            problems.Warn(
                new Place(path), $"the baseline is not valid: {violations[0]}", "It is compared all the same; the command check lists its violations.");
        }

        return baseline;
    }
}
