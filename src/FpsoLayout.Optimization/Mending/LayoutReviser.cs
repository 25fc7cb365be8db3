using FpsoLayout.Optimization.Mending.Moves;
using FpsoLayout.Optimization.Mending.Savings;

namespace FpsoLayout.Optimization.Mending;

/// <summary>
/// Brings a layout up to date with a changed project, moving only what has to move or is worth moving.
/// </summary>
internal static class LayoutReviser
{
    /// <summary>For each search of the solver, where mending has found no way.</summary>
    private const long StepsForAnyLayout = 300;

    /// <summary>The share of the plant's objective from which the user is told what keeping an item costs.</summary>
    private const double Dear = 0.01;

    /// <summary>Mends the layout, then searches on and takes what saves enough.</summary>
    /// <param name="earlier">A whole layout of the project as it was. Items and modules are matched by id.</param>
    public static Revised Revise(
        Project project,
        Layout earlier,
        RevisionTerms terms,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(terms.MinSaving);
        SearchRun run = SearchRun.Of(terms.Search, cancellation);
        Revised mended = Mend(project, earlier, terms, run, progress);
        if (mended.Result.Layout is not { } layout)
        {
            return mended;
        }

        bool needsLeave =
            Disturbance.Reorders(terms.Kept.Over(earlier), layout) || terms.Kept.CarriedOff(earlier, layout).Any();
        if (needsLeave && !terms.Accept)
        {
            return mended with { Result = new SolveResult(Outcome.NoneFound, null, []), Unaccepted = layout };
        }

        Project held = terms.Kept.Holding(project, layout);
        var search = new SavingSearch(held, earlier, layout, terms, progress);
        search.Run(run);
        mended.Causes.ForSavings.UnionWith(search.Moved);

        // What is proven of a layout with parts held still is not proven of the project.
        Layout Claimed(Layout found) => ReferenceEquals(held, project) ? found : found with { Searches = [] };
        return mended with
        {
            Result = SolveResult.Solved(Claimed(search.Result())),
            Offer = search.Offer() is { } offer ? offer with { Layout = Claimed(offer.Layout) } : null,
        };
    }

    /// <summary>Only makes the layout valid, by a change of side or order if nothing less is found.</summary>
    public static Revised Mend(
        Project project, Layout earlier, RevisionTerms terms, SearchRun run, IProgress<SearchProgress>? progress)
    {
        if (KeptFaults.Of(project, earlier, terms.Kept).ToList() is [_, ..] faults)
        {
            return new Revised(SolveResult.Impossible(faults));
        }

        Project held = terms.Kept.HoldingWithinModules(project, earlier);
        Layout left = terms.Kept.Over(earlier);
        if (Conflicts.Obstacles.Find(new ProjectModel(held)) is [_, ..] obstacles)
        {
            return new Revised(SolveResult.Impossible(obstacles));
        }

        if (Moored(project, held, earlier, terms.Kept, run) is { } inPlace)
        {
            return inPlace;
        }

        var mender = new Mender(held, left, run);
        SolveResult result = mender.Mend() is { } mended
            ? SolveResult.Solved(mended)
            : FindAnyLayout(held, left, terms, run, progress) is var found && found.Layout is null
                ? found
                : SolveResult.Solved(mender.PullBack(found.Layout));
        return new Revised(result) { Causes = mender.Causes };
    }

    /// <summary>With the modules of kept items held on the hull; null if there are none, or no way is found.</summary>
    private static Revised? Moored(Project project, Project unmoored, Layout earlier, Kept kept, SearchRun run)
    {
        (Project moored, Layout left) = (kept.Holding(project, earlier), kept.Over(earlier));
        var mender = new Mender(moored, left, run);
        if (moored.Rules.Count == unmoored.Rules.Count || mender.Mend() is not { } layout)
        {
            return null;
        }

        double Objective(Layout mended) => Judge.Check(project, mended).Objective!.Value;

        Layout? free = mender.Causes.OnHull.Count == 0 ? null : new Mender(unmoored, left, run).Mend();
        bool isDear = free is not null && !Disturbance.Reorders(left, free) && kept.CarriedOff(earlier, free).Any()
            && (Objective(free) < (1 - Dear) * Objective(layout) || Disturbance.Reorders(left, layout));
        return new Revised(SolveResult.Solved(layout)) { Causes = mender.Causes, Unmoored = isDear ? free : null };
    }

    /// <summary>Where moves alone find no way, the solver does, or says what stands in it.</summary>
    private static SolveResult FindAnyLayout(
        Project project, Layout earlier, RevisionTerms terms, SearchRun run, IProgress<SearchProgress>? progress)
    {
        SolveResult Solve(Project rules, SearchRun part) =>
            PlantSolver.Resume(rules, earlier.Bare(), disturbable: null, part, terms.Search.Engine, progress);

        var built = earlier.Modules.IntersectBy(project.Modules.Select(module => module.Id), module => module.Id);
        Project inOrder = project with { Rules = [.. project.Rules, .. ExtraRules.InOrder(built)] };
        SearchRun brief = terms.Search.Engine == Engine.Mip ? run.Part(0.3) : run.Untimed(StepsForAnyLayout);
        if (project.Hull is not null && Solve(inOrder, brief) is { Layout: not null } unreordered)
        {
            return unreordered;
        }

        if (terms.Known.FirstOrDefault(known => Judge.Check(project, known.Bare()).IsSound) is { } valid)
        {
            return SolveResult.Solved(valid);
        }

        SolveResult result = Solve(project, brief);
        return result.IsOutOfTime && !run.IsOver ? Solve(project, run.Part(0.8)) : result;
    }
}
