namespace FpsoLayout.Optimization.WholePlant;

/// <summary>
/// Improves a valid plant as a whole, by single moves in ever longer cycles, and races other structures against it. The
/// prices that guide a module are rough, so only the judge's objective accepts a change.
/// </summary>
internal sealed class PlantSearch
{
    /// <summary>The steps of the first cycle for each item, and how many times longer each later one is.</summary>
    private const double FirstStepsPerItem = 6, CycleGrowth = 3;

    /// <summary>For each item.</summary>
    private const double LeastStepsToRegroup = 4;

    /// <summary>The search ends when this many cycles in a row have brought nothing.</summary>
    private const int Patience = 3;

    /// <summary>A race takes this share of what is left of the run, and none begins after the last share.</summary>
    private const double RaceShare = 0.3, LastRace = 0.6;

    private readonly PlantIndex index;
    private readonly Regrouping? regrouping;
    private readonly Func<int, bool>? mayChange;
    private readonly BestPlant best;
    private readonly SeededRandom[] randoms;
    private readonly SearchRun run;

    /// <param name="regrouping">Null if no item has a choice of module.</param>
    /// <param name="mayChange">
    /// Says by a module's index whether it may be touched; null if all, and their order.
    /// </param>
    public PlantSearch(
        PlantIndex index, Regrouping? regrouping, Func<int, bool>? mayChange, BestPlant best, SearchRun run)
    {
        (this.index, this.regrouping, this.mayChange, this.best, this.run) = (index, regrouping, mayChange, best, run);
        randoms = [.. Enumerable.Range(0, run.Threads).Select(thread => new SeededRandom(run.Seed, 100 + thread))];
    }

    private int OpenItems => 1 + best.Plant.Layout.Equipment
        .Count(item => mayChange?.Invoke(index.ModuleIndex(item.Module)) ?? true);

    /// <param name="first">
    /// The stages' layout, whose structure is still open; null if there is only an earlier one.
    /// </param>
    public JudgedPlant Run(JudgedPlant? first)
    {
        bool races = mayChange is null && first is not null;
        if (races && !best.IsFinal)
        {
            first = JudgedPlant.Better(first, PlantRound.Settled(index, Regrouped(first!.Layout), randoms, run));
            best.Offer(first);

            // What the modules hold must be settled before they are worth polishing.
            if (regrouping is not null)
            {
                Race(first!, RaceShare / 2);
            }
        }

        // Without a limit, a run must end; with one, any saving is worth the time that was allowed.
        double leastSaving = run.HasLimit ? 1e-5 : 1e-3;
        double steps = FirstStepsPerItem * OpenItems;
        for (int cycle = 0, inVain = 0; inVain < Patience && !best.IsFinal; cycle++, steps *= CycleGrowth)
        {
            double before = best.Plant.Objective, left = run.Threads * run.NominalStepsLeft;
            steps = left < 2 * steps ? left : steps;
            (double untilStep, double stepsPerItem) = (run.StepsTaken + steps, steps / OpenItems);
            Workers.Run(randoms.Length, thread => Descend(untilStep, stepsPerItem, randoms[thread]));

            // The best order depends on how short the modules can be, which each cycle finds out better.
            if (races && regrouping is null && run.Spent < LastRace && cycle < (run.HasLimit ? int.MaxValue : 2))
            {
                Race(best.Plant, RaceShare);
            }

            inVain = best.Plant.Objective < before * (1 - leastSaving) ? 0 : inVain + 1;
        }

        return best.Plant;
    }

    /// <summary>
    /// The first partition knew nothing of how far apart the modules would lie. Another is of use only if there is time
    /// to lay it out.
    /// </summary>
    private Layout Regrouped(Layout first)
    {
        bool hasTime = run.Threads * run.NominalStepsLeft >= LeastStepsToRegroup * OpenItems;
        if (regrouping is null || index.Project.Hull is null || !hasTime)
        {
            return first;
        }

        SearchRun trial = run.Part(0.2, threads: 1).AtMost(OpenItems);
        Layout? regrouped = regrouping.Annealed(first, hot: 0.7, trial);
        run.Step((int)trial.StepsTaken);
        return regrouped ?? first;
    }

    private void Race(JudgedPlant leader, double share)
    {
        if (!best.IsFinal)
        {
            new StructureRace(index, regrouping, best, randoms, run.Next(share)).Run(leader);
        }
    }

    /// <param name="stepsPerItem">Of the whole cycle.</param>
    private void Descend(double untilStep, double stepsPerItem, SeededRandom random)
    {
        var moves = new PlantMoves(index, regrouping, mayChange, random, run);
        var order = new HullOrder(index, random, run);
        while (run.StepsTaken < untilStep && !best.IsFinal)
        {
            Layout before = best.Plant.Layout;
            Relayout how = Relayout.Drawn(stepsPerItem, random);
            if (moves.Propose(before, how) is { } change && change.CarriedOver(before, best.Plant.Layout) is { } draft)
            {
                JudgedPlant? slid = change.NeedsNewOrder ? null : order.Slid(draft);
                best.Offer(slid ?? (mayChange is null ? order.Rearranged(draft, how) : null));
            }

            run.Step();
        }
    }
}
