using FpsoLayout.Optimization.Mending.Moves;
using FpsoLayout.Optimization.Mending.Savings;

namespace FpsoLayout.Optimization.Mending;

/// <summary>
/// Brings a layout up to date with a changed project, moving only what has to move or is worth moving.
/// </summary>
internal static class LayoutReviser
{
    private static readonly TimeSpan FirstTry = TimeSpan.FromSeconds(2);

    /// <summary>
    /// Mending ends by itself, mostly within a second. Cut short, it would leave the solver to move all.
    /// </summary>
    private static readonly TimeSpan LeastForMending = TimeSpan.FromSeconds(10);

    /// <summary>
    /// Mends the layout with the fewest and shortest moves that make it valid, then searches on and takes what saves
    /// enough. Cancelling returns the valid layout reached so far, if there is one.
    /// </summary>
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
        var mender = new Mender(project, earlier, run.Part(0.5).AtLeast(LeastForMending));
        Layout? mended = mender.Mend();
        if (mended is null)
        {
            SolveResult found = FindAnyLayout(project, earlier, terms, run, progress);
            if (found.Layout is null)
            {
                return new Revised(found);
            }

            mended = new Mender(project, earlier, run.Part(0.5).AtLeast(LeastForMending)).PullBack(found.Layout);
        }

        var search = new SavingSearch(project, earlier, mended, terms, progress);
        search.Run(mender.ShorterMoves, run);
        Dictionary<string, string> reasons = MoveReasons.Of(project, earlier, mended);
        foreach ((string id, string saving) in search.Reasons)
        {
            reasons[id] = reasons.TryGetValue(id, out string? need) ? $"{need}; and this {saving}" : saving;
        }

        return new Revised(SolveResult.Solved(search.Result()))
        {
            Reasons = reasons,
            Offer = search.Offer(),
        };
    }

    /// <summary>Where moves alone find no way, the solver does, or says what stands in it.</summary>
    private static SolveResult FindAnyLayout(
        Project project, Layout earlier, RevisionTerms terms, SearchRun run, IProgress<SearchProgress>? progress)
    {
        if (terms.Known.FirstOrDefault(known => Judge.Check(project, known.Bare()).IsSound) is { } valid)
        {
            return SolveResult.Solved(valid);
        }

        SolveResult Solve(SearchRun part) =>
            PlantSolver.Resume(project, earlier.Bare(), disturbable: null, part, terms.Search.Engine, progress);
        SolveResult result = Solve(run.Part(0.3).AtMost(FirstTry));
        return result.IsOutOfTime && !run.IsOver ? Solve(run.Part(0.8)) : result;
    }
}
