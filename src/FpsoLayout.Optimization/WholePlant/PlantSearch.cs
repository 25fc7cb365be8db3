using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>
/// Improves a valid plant as a whole. It first tries other structures (partitions and orders) with quick layouts, then
/// works in ever longer cycles: a round that lays out every module in its surroundings and orders them again, and a
/// descent by single moves. The prices that guide a module are rough, so only the judge's objective accepts a change.
/// </summary>
/// <param name="regrouping">Null if no item has a choice of module.</param>
/// <param name="mayChange">Says by a module's index whether it may be touched; null if all may, and their order too.</param>
internal sealed class PlantSearch(PlantIndex index, Regrouping? regrouping, Func<int, bool>? mayChange, double lowerBound, SearchRun run)
{
    /// <summary>Of the run at the most for trying structures, and of a cycle for its round.</summary>
    private const double StructureShare = 0.3, RoundShare = 0.55;

    /// <summary>For each item of a module: the steps of a quick layout, and the least of a move.</summary>
    private const double QuickSteps = 0.6, MoveSteps = 0.6;

    /// <summary>The hottest that a partition is annealed from, in typical edges.</summary>
    private const double Hot = 1.5;

    private const int CycleGrowth = 3, FirstStepsPerItem = 12;

    /// <summary>The search ends when this many cycles in a row, or trials of structure for each module, have brought nothing.</summary>
    private const int CyclePatience = 3, TrialPatience = 4;

    private readonly Lock gate = new();
    private readonly SeededRandom[] randoms = [.. Enumerable.Range(0, run.Threads).Select(thread => new SeededRandom(run.Seed, 100 + thread))];
    private JudgedPlant best = null!;

    private bool IsDone => run.IsOver || best.Meets(lowerBound, index.Project);

    private int ItemCount => Math.Max(1, index.Project.Equipment.Count);

    /// <param name="first">The stages' layout, whose structure is still open.</param>
    /// <param name="earlier">A layout from before, to be beaten.</param>
    public JudgedPlant Run(JudgedPlant? first, JudgedPlant? earlier)
    {
        Offer(JudgedPlant.Better(earlier, first)!);
        if (mayChange is null && first is not null && !IsDone)
        {
            TryStructures(first);
        }

        double steps = FirstStepsPerItem * (mayChange is null ? ItemCount : best.Layout.Equipment.Count(item => mayChange(index.ModuleIndex(item.Module))) + 1);
        for (int inVain = 0; inVain < CyclePatience && !IsDone; steps *= CycleGrowth)
        {
            double before = best.Objective;
            bool isLast = run.StepsLeft < (1 + CycleGrowth) * steps;
            steps = isLast ? run.StepsLeft : steps;
            Round(steps * RoundShare);
            Descend(isLast ? double.PositiveInfinity : steps * (1 - RoundShare), steps);

            // Without a limit, a run must end; with one, any saving is worth the time that was allowed.
            inVain = best.Objective < before * (1 - (run.HasLimit ? 1e-5 : 1e-3)) ? 0 : inVain + 1;
        }

        return best;
    }

    private void Offer(JudgedPlant? plant)
    {
        lock (gate)
        {
            if (plant is not null && (best is null || plant.IsCheaperThan(best)))
            {
                best = plant;
                run.Report(plant.Objective, Math.Min(lowerBound, plant.Objective));
            }
        }
    }

    /// <summary>Every structure gets the same quick work, so that none is favoured for having been polished.</summary>
    private void TryStructures(JudgedPlant first)
    {
        JudgedPlant leader = JudgedPlant.Better(first, Settled(first.Layout, run.Threads, randoms[0]))!;
        Offer(leader);
        int inVain = 0, modules = index.Project.Modules.Count;
        Workers.Run(run.Threads, thread =>
        {
            while (Interlocked.Increment(ref inVain) <= TrialPatience * modules && run.Spent < StructureShare && !IsDone)
            {
                SearchRun trial = run.Part(1, threads: 1).AtMost(4 * ItemCount) with { Seed = randoms[thread].Below(int.MaxValue) };
                Layout? other = OtherStructure(leader.Layout, randoms[thread], trial);
                run.Step(1 + (int)trial.StepsTaken);
                JudgedPlant? settled = other is null ? null : Settled(other, 1, randoms[thread]);
                lock (gate)
                {
                    (leader, inVain) = settled is not null && settled.IsCheaperThan(leader) ? (settled, 0) : (leader, inVain);
                }

                Offer(settled);
            }
        });
    }

    private Layout? OtherStructure(Layout draft, SeededRandom random, SearchRun trial)
    {
        int[] occupied = index.Occupied(draft);
        int laidOut = index.Project.Modules.Count(module => module.IsLaidOut);
        if (regrouping is not null && random.Chance(occupied.Length < laidOut ? 0.5f : 0.1f))
        {
            return regrouping.SpreadOver(draft, Math.Min(laidOut, Math.Max(1, occupied.Length + random.Below(3 + (occupied.Length / 2)))), trial);
        }

        if (index.Project.Hull is null || occupied.Length == 0)
        {
            return null;
        }

        if (regrouping is not null && (occupied.Length > 4 || random.Chance(0.5f)))
        {
            return regrouping.Annealed(draft, hot: Hot * random.Fraction() + 0.1, trial);
        }

        var moves = new PlantMoves(index, null, null, random, trial);
        for (int count = 1 + random.Below(3); count > 0; count--)
        {
            draft = moves.Displace(draft, occupied[random.Below(occupied.Length)]).Draft;
        }

        return draft;
    }

    /// <summary>Two quick rounds, the second of which sees the modules where the first has put them.</summary>
    private JudgedPlant? Settled(Layout draft, int threads, SeededRandom random)
    {
        var how = new Relayout(QuickSteps, Afresh: true, AreaPricing.Shared);
        JudgedPlant? once = Round(draft, how, threads, random);
        return JudgedPlant.Better(once, once is null || run.IsOver ? null : Round(once.Layout, how, threads, random));
    }

    private void Round(double steps)
    {
        if (mayChange is null)
        {
            Offer(Round(best.Layout, new Relayout(steps / ItemCount, Afresh: true, AreaPricing.Shared), run.Threads, randoms[0]));
        }
    }

    /// <summary>Lays out every module, each seeing the newest layouts of the others, and then orders them.</summary>
    private JudgedPlant? Round(Layout draft, Relayout how, int threads, SeededRandom random)
    {
        int Size(int module) => draft.Equipment.Count(item => item.Module == draft.Modules[module].Id);
        var waiting = new Queue<int>(index.Occupied(draft).OrderByDescending(module => Size(module) * (1 + random.Fraction())));
        Layout? current = draft;
        var turn = new Lock();
        Workers.Run(Math.Min(threads, waiting.Count), thread =>
        {
            var relayout = new ModuleRelayout(index, threads == 1 ? random : randoms[thread], run);
            while (Next() is var (seen, module))
            {
                Layout? layout = relayout.Of(seen, module, how);
                lock (turn)
                {
                    current = layout is null || current is null ? null : index.With(current, layout);
                }
            }
        });

        (Layout, int)? Next()
        {
            lock (turn)
            {
                return current is not null && !run.IsOver && waiting.TryDequeue(out int module) ? (current, module) : null;
            }
        }

        return current is null || current.IsPartitionOnly ? null : new HullOrder(index, random, run).Rearranged(current, StepsForOrder(how));
    }

    private long StepsForOrder(Relayout how) => 1 + (long)Math.Min(Math.Pow(index.Project.Modules.Count, 2) / 2, 0.1 * how.StepsPerItem * ItemCount);

    private void Descend(double steps, double cycleSteps)
    {
        double until = run.StepsTaken + steps;
        double stepsPerItem = Math.Max(MoveSteps, cycleSteps / ItemCount / 200);
        Workers.Run(run.Threads, thread =>
        {
            SeededRandom random = randoms[thread];
            var moves = new PlantMoves(index, regrouping, mayChange, random, run);
            var order = new HullOrder(index, random, run);
            while (run.StepsTaken < until && !IsDone)
            {
                Layout before = best.Layout;
                AreaPricing pricing = random.Below(10) switch { < 5 => AreaPricing.Marginal, < 9 => AreaPricing.Shared, _ => AreaPricing.Full };
                var how = new Relayout(stepsPerItem, Afresh: false, pricing);
                if (moves.Propose(before, how) is { } change && OnNewest(before, change) is { } draft)
                {
                    JudgedPlant? slid = change.NeedsNewOrder ? null : order.Slid(draft);
                    Offer(slid ?? (mayChange is null ? order.Rearranged(draft, StepsForOrder(how)) : null));
                }

                run.Step();
            }
        });
    }

    /// <summary>The change applied to the best plant, which another thread may have bettered meanwhile. Null if both touched a module.</summary>
    private Layout? OnNewest(Layout before, PlantChange change)
    {
        Layout newest = best.Layout;
        var touched = change.Modules.Select(module => before.Modules[module].Id).ToHashSet();
        bool IsTouched(int item) => touched.Contains(before.Equipment[item].Module) || touched.Contains(newest.Equipment[item].Module);
        ModulePlacement Placed(ModulePlacement now, int m) => touched.Contains(now.Id)
            ? change.Draft.Modules[m] with { X = change.Draft.Modules[m].X + (now.X - before.Modules[m].X ?? 0) }
            : now;

        if (Enumerable.Range(0, newest.Equipment.Count).Any(item => IsTouched(item) && newest.Equipment[item].Module != before.Equipment[item].Module))
        {
            return null;
        }

        return new Layout(
            [.. newest.Modules.Select(Placed)], [.. newest.Equipment.Select((item, i) => IsTouched(i) ? change.Draft.Equipment[i] : item)]);
    }
}
