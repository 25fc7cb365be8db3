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

        // An option's own layout, unless that of the one before it, once mended, is cheaper.
        Layout BestFor(int place)
        {
            (Project project, Layout own) = (options[possible[place]], results[possible[place]].Layout!);
            Layout before = results[possible[(place + possible.Length - 1) % possible.Length]].Layout!;
            return HeldStill(before, project, run) is { } other
                && Judge.Check(project, other).Objective < Judge.Check(project, own).Objective ? other : own;
        }

        int searches = Turns * possible.Length;
        for (int search = 0; search < searches; search++)
        {
            int place = search % possible.Length, option = possible[place];
            Layout start = (search < possible.Length ? results[option].Layout! : BestFor(place)).Bare();
            SearchRun share = run.Part(1.0 / (searches - search));
            SolveResult found = PlantSolver.Resume(options[option], start, open, share, settings.Engine);
            results[option] = found.Layout is null ? PlantSolver.Certified(options[option], start) : found;
        }

        // The last search must not have the last word.
        if (possible is [var first, _, ..] && BestFor(0) is var best && !ReferenceEquals(best, results[first].Layout))
        {
            results[first] = PlantSolver.Certified(options[first], best);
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
        Project held = still.HoldingWithinModules(option, layout);
        return Optimization.Conflicts.Obstacles.Find(new ProjectModel(held)).Count == 0
            && new Mender(held, layout, run) { MayReorder = false, IsHasty = true }.Mend() is { } mended
            && !Disturbance.Reorders(layout, mended) ? mended : null;
    }
}
