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

    /// <inheritdoc cref="RevisionTerms.Accept"/>
    public required bool Accepts { get; init; }

    public void Waive(string module, Upset upset) => free[module] = free.GetValueOrDefault(module) | upset;

    /// <param name="proposal">A layout of the project, which need not be valid as a whole.</param>
    public void Consider(Layout proposal, SearchRun run)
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
            // To lay these modules out once more disturbs no more.
            best.Upsets.ToList().ForEach(module => Waive(module.Key, module.Value));
            Verdict = best.Verdict;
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

    /// <summary>Null if the layout is not valid, or needs the user's leave.</summary>
    private Choice? Weigh(Layout layout, Dictionary<string, double> shares)
    {
        if (Judge.Check(project, layout) is not { IsSound: true, Objective: { } objective } verdict)
        {
            return null;
        }

        Dictionary<string, Upset> upsets = Disturbance.Between(Current, layout);
        bool NeedsLeave(string module) =>
            (upsets[module] & ~free.GetValueOrDefault(module)).HasFlag(Upset.Reordered)
            || (project.Hull is not null && !free.GetValueOrDefault(module).HasFlag(Upset.Reordered)
                && verdict.Plant!.FindModule(module)?.DeckCount != Verdict.Plant!.FindModule(module)?.DeckCount);
        if (!Accepts && upsets.Keys.Any(NeedsLeave))
        {
            return null;
        }

        double CostOf(string module) => Accepts || upsets[module] == Upset.Slid
            ? shares.GetValueOrDefault(module)
            : Verdict.Objective!.Value;
        double charged = upsets.Sum(module => Charges(module.Key, module.Value) * CostOf(module.Key));
        charged = Accepts || charged == 0 ? charged : Math.Max(charged, Verdict.Objective!.Value);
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

    /// <param name="Surplus">What it saves beyond what it has to.</param>
    private sealed record Choice(Verdict Verdict, Dictionary<string, Upset> Upsets, double Surplus);
}
