using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow.Solving;

/// <summary>A layout to compare the result with, priced on today's project.</summary>
internal sealed record Baseline(string Label, Verdict Verdict)
{
    public const string LastLayout = "Last layout";

    /// <summary>
    /// The given one first; then, if they are valid, the arrangement as drawn and the layout drawn last.
    /// </summary>
    public static IReadOnlyList<Baseline> Of(LoadedProject loaded, string? path, Problems problems)
    {
        Project project = loaded.Project;
        Baseline? given = path is null ? null : Read(loaded, path, problems);
        Baseline? asDrawn = loaded.AsDrawn is { } drawn ? Priced("As drawn", project, drawn) : null;
        Baseline? last = loaded.Drawings.Select(drawing => drawing.Memory).OfType<DrawingMemory>()
            .Select(memory => Priced(LastLayout, project, memory.Layout))
            .FirstOrDefault(baseline => baseline.Verdict.IsValid);
        return [.. new[] { given, asDrawn, last }.OfType<Baseline>()];
    }

    public static Baseline Priced(string label, Project project, Layout layout) =>
        new(label, Judge.Check(project, new Layout(layout.Modules, layout.Equipment)));

    private static Baseline? Read(LoadedProject loaded, string path, Problems problems)
    {
        if (LayoutJson.Read(path, problems) is not { } layout)
        {
            return null;
        }

        Baseline baseline = Priced("Baseline", loaded.Project, loaded.Respelt(layout));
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
                new Place(path),
                $"the baseline is not valid: {violations[0]}",
                "It is compared all the same; the command check lists its violations.");
        }

        return baseline;
    }
}
