using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Optimization.Mending.Moves;
using FpsoLayout.Optimization.Mending.Savings;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Searching;
using FpsoLayout.Workflow.Revising;

namespace FpsoLayout.Workflow.Comparing;

/// <summary>
/// Lays out every option from one layout. Only the modules that some option touches are searched, equally long for
/// each, and in turns in which an option may start from another's result: so none wins by a lucky find.
/// </summary>
internal sealed class OptionTrial(IReadOnlyList<Project> options, SolveSettings settings)
{
    private const int Turns = 2;

    /// <summary>The items and modules in which the options differ; null if that is the whole plant.</summary>
    private readonly HashSet<string>? touched = Touched(options);

    /// <summary>A result for each option.</summary>
    public SolveResult[] From(Layout common, SearchRun run)
    {
        SolveResult[] results = [.. options.Select(option => Carried(common, option, run.Part(0.5)))];
        int[] possible = [.. Enumerable.Range(0, options.Count).Where(option => results[option].Layout is not null)];
        HashSet<string>? open = Open([common, .. possible.Select(option => results[option].Layout!)]);
        int left = Turns * possible.Length;
        for (int turn = 0; turn < Turns; turn++)
        {
            foreach ((int place, int option) in possible.Index())
            {
                Project project = options[option];
                Layout start = results[option].Layout!;
                int before = possible[(place + possible.Length - 1) % possible.Length];
                if (before != option && turn > 0 && HeldStill(results[before].Layout!, project, run) is { } other)
                {
                    start = new[] { start, other }.MinBy(layout => Judge.Check(project, layout).Objective)!;
                }

                SearchRun share = run.Part(1.0 / left--);
                SolveResult found = PlantSolver.Resume(project, start.Bare(), open, share, settings.Engine);
                results[option] = found.Layout is null ? PlantSolver.Certified(project, start.Bare()) : found;
            }
        }

        return results;
    }

    private static HashSet<string>? Touched(IReadOnlyList<Project> options)
    {
        var each = options.Skip(1).Select(other => TouchedParts.Of(options[0], other, withFarEnds: false)).ToList();
        return each.Contains(null) ? null : [.. each.SelectMany(ids => ids!)];
    }

    private HashSet<string>? Open(IEnumerable<Layout> layouts) => touched is null ? null :
    [
        .. layouts.SelectMany(layout => layout.Modules.Select(module => module.Id).Where(touched.Contains)
            .Concat(layout.Equipment.Where(item => touched.Contains(item.Id)).Select(item => item.Module))),
    ];

    /// <summary>An option that cannot be had with the rest held still may move what it must.</summary>
    private SolveResult Carried(Layout layout, Project option, SearchRun run) =>
        HeldStill(layout, option, run) is { } held
            ? SolveResult.Solved(held)
            : LayoutReviser.Mend(option, layout, new RevisionTerms(settings), run, progress: null).Result;

    /// <summary>The layout mended for an option within the touched modules alone; null if that is not enough.</summary>
    private Layout? HeldStill(Layout layout, Project option, SearchRun run)
    {
        HashSet<string>? open = Open([layout]);
        open?.UnionWith(option.Equipment.Where(item => touched!.Contains(item.Id)).Select(item => item.Module ?? ""));
        var still = new Kept([.. layout.Equipment.Where(item => open?.Contains(item.Module) == false)], []);
        Project held = still.Holding(option, layout);
        return Optimization.Conflicts.Obstacles.Find(new ProjectModel(held)).Count == 0
            && new Mender(held, layout, run) { MayReorder = false, IsHasty = true }.Mend() is { } mended
            && !Disturbance.Reorders(layout, mended) ? mended : null;
    }
}
