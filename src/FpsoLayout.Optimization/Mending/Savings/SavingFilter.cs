using FpsoLayout.Core;

namespace FpsoLayout.Optimization.Mending.Savings;

/// <summary>
/// Holds a valid layout, and takes from each proposal only the changes that pay for themselves: each must save more
/// than a fraction of the cost of the modules that it disturbs.
/// </summary>
/// <param name="searched">The modules that may be rearranged, with any that exchange items with them.</param>
internal sealed class SavingFilter(Project project, Layout start, double minSaving, IReadOnlySet<string> searched)
{
    /// <summary>Disturbances that have been paid for already, or that nobody has worked from.</summary>
    private readonly Dictionary<string, Upset> free = [];

    public Verdict Verdict { get; private set; } = Judge.Check(project, start);

    public Layout Current => Verdict.Plant!.Layout;

    /// <summary>Why each item or module was last moved, by its id.</summary>
    public Dictionary<string, string> Reasons { get; } = [];

    public void Waive(string module, Upset upset) => free[module] = free.GetValueOrDefault(module) | upset;

    /// <param name="proposal">A layout of the project, which need not be valid as a whole.</param>
    /// <param name="isThorough">Whether it lays modules out anew, so that doing so again disturbs no more.</param>
    public void Consider(Layout proposal, bool isThorough, SearchRun run)
    {
        var parts = new Recombination(project, Current, proposal);
        Dictionary<string, double> shares = Disturbance.Shares(Verdict);
        Choice? BestTaking(IEnumerable<HashSet<string>> groups) =>
            parts.Taking(groups).Select(layout => Weigh(layout, shares)).MaxBy(choice => choice?.Surplus);

        // Some changes pay only together, and some only alone: so drop them one by one, and add them one by one.
        List<HashSet<string>> all = parts.Groups().FindAll(searched.Overlaps);
        Choice?[] found = all.Count switch
        {
            0 => [BestTaking([])],
            1 => [BestTaking([]), BestTaking(all)],
            _ => [Climb([], all, BestTaking, run), Climb([.. all], all, BestTaking, run)],
        };
        if (found.MaxBy(choice => choice?.Surplus) is { } best
            && best.Surplus > Tolerances.RelativeGap * Verdict.Objective)
        {
            Take(best, shares, isThorough);
        }
    }

    /// <summary>Adds or drops each group in turn, if that raises the surplus.</summary>
    private static Choice? Climb(
        HashSet<HashSet<string>> taken,
        List<HashSet<string>> groups,
        Func<IEnumerable<HashSet<string>>, Choice?> bestTaking,
        SearchRun run)
    {
        Choice? best = bestTaking(taken);
        foreach (HashSet<string> group in groups.TakeWhile(_ => !run.IsOver))
        {
            HashSet<HashSet<string>> other = [.. taken];
            other.SymmetricExceptWith([group]);
            if (bestTaking(other) is { } choice && !(choice.Surplus <= best?.Surplus))
            {
                (best, taken) = (choice, other);
            }
        }

        return best;
    }

    /// <summary>Null if the layout is not valid.</summary>
    private Choice? Weigh(Layout layout, Dictionary<string, double> shares)
    {
        if (Judge.Check(project, layout) is not { IsSound: true, Objective: { } objective } verdict)
        {
            return null;
        }

        Dictionary<string, Upset> upsets = Disturbance.Between(Current, layout);
        double charged = upsets.Sum(module => Charges(module.Key, module.Value) * shares.GetValueOrDefault(module.Key));
        return new Choice(verdict, upsets, Verdict.Objective!.Value - objective - (minSaving * charged));
    }

    /// <summary>A change of side or order pays for itself, and does not ride on a rearrangement.</summary>
    private int Charges(string module, Upset upset)
    {
        Upset paid = free.GetValueOrDefault(module), unpaid = upset & ~paid;
        int inside = (unpaid & (Upset.Rearranged | Upset.Exchanged)) == 0 ? 0 : 1;
        int order = unpaid.HasFlag(Upset.Reordered) ? 1 : 0;
        bool hasOnlySlid = upset == Upset.Slid && paid == Upset.None;
        return hasOnlySlid ? 1 : inside + order;
    }

    private void Take(Choice choice, Dictionary<string, double> shares, bool isThorough)
    {
        double saving = Verdict.Objective!.Value - choice.Verdict.Objective!.Value;
        double disturbed = choice.Upsets.Keys.Sum(shares.GetValueOrDefault);
        string where = choice.Upsets.Count <= 3
            ? string.Join(", ", choice.Upsets.Keys)
            : $"{choice.Upsets.Count} modules";
        string reason = $"saves {Figures.Percent(saving / Math.Max(saving, disturbed))} of the cost of {where}";
        bool isFollowUp = choice.Upsets.All(module => Charges(module.Key, module.Value) == 0);
        var moved = Placements.MovedItems(Current, choice.Verdict.Plant!.Layout);
        foreach (string id in moved.Select(pair => pair.Now.Id).Concat(choice.Upsets.Keys))
        {
            // A further change to modules that are disturbed anyway is part of the one that paid.
            Reasons[id] = isFollowUp ? Reasons.Values.LastOrDefault() ?? reason : reason;
        }

        if (isThorough)
        {
            choice.Upsets.ToList().ForEach(module => Waive(module.Key, module.Value));
        }

        Verdict = choice.Verdict;
    }

    /// <param name="Surplus">What it saves beyond what it has to.</param>
    private sealed record Choice(Verdict Verdict, Dictionary<string, Upset> Upsets, double Surplus);
}
