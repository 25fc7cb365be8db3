namespace FpsoLayout.Optimization.WholePlant;

/// <summary>
/// Improves a valid plant as a whole. It chooses a structure, then works in ever longer cycles: a round that lays out
/// every module in its surroundings, and a descent by single moves. The prices that guide a module are rough, so only
/// the judge's objective accepts a change.
/// </summary>
internal sealed class PlantSearch
{
    /// <summary>The most of a cycle that its round gets.</summary>
    private const double RoundShare = 0.85, RoundShareOnAShip = 0.4;

    /// <summary>For each item of a module, the least steps of a move.</summary>
    private const double MoveSteps = 0.6;

    /// <summary>The steps of the first cycle for each item, and how many times longer each later one is.</summary>
    private const double FirstStepsPerItem = 12, CycleGrowth = 3;

    /// <summary>The search ends when this many cycles in a row have brought nothing.</summary>
    private const int Patience = 3;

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

    private bool IsShip => index.Project.Hull.HasFixtures();

    private int ItemCount => Math.Max(1, index.Project.Equipment.Count);

    /// <param name="first">
    /// The stages' layout, whose structure is still open; null if there is only an earlier one.
    /// </param>
    public JudgedPlant Run(JudgedPlant? first)
    {
        bool races = mayChange is null && first is not null;
        if (races && !best.IsFinal)
        {
            new StructureRace(index, regrouping, best, randoms, run).Run(first!);
        }

        // Without a limit, a run must end; with one, any saving is worth the time that was allowed.
        double leastSaving = run.HasLimit ? 1e-5 : 1e-3;
        double steps = FirstStepsPerItem * OpenItems();
        for (int inVain = 0; inVain < Patience && !best.IsFinal; steps *= CycleGrowth)
        {
            double before = best.Plant.Objective;
            bool isLast = run.StepsLeft < (1 + CycleGrowth) * steps;
            Cycle(isLast ? run.StepsLeft : steps);

            // A ship's best order depends on how many bays its modules take, which the first cycle settles.
            if (races && IsShip && !best.IsFinal && run.Spent < 0.5)
            {
                new StructureRace(index, regrouping, best, randoms, run).Run(best.Plant, run.Spent);
                races = false;
            }

            inVain = best.Plant.Objective < before * (1 - leastSaving) ? 0 : inVain + 1;
        }

        return best.Plant;
    }

    private int OpenItems() => mayChange is null
        ? ItemCount
        : 1 + best.Plant.Layout.Equipment.Count(item => mayChange(index.ModuleIndex(item.Module)));

    private void Cycle(double steps)
    {
        double share = IsShip ? RoundShareOnAShip : RoundShare;
        double roundSteps = mayChange is null ? Math.Min(share * steps, MostUsefulSteps()) : 0;
        if (roundSteps > 0)
        {
            best.Offer(PlantRound.Run(index, best.Plant.Layout, roundSteps / ItemCount, randoms, run));
        }

        double until = run.StepsTaken + steps - roundSteps;
        double stepsPerItem = Math.Max(MoveSteps, steps / ItemCount / (IsShip ? 40 : 200));
        Workers.Run(randoms.Length, thread => Descend(until, stepsPerItem, randoms[thread]));
    }

    /// <summary>
    /// A longer round would mostly find the same layouts again, which happens soon with small modules.
    /// </summary>
    private double MostUsefulSteps() =>
        best.Plant.Layout.Equipment.CountBy(item => item.Module).Sum(module => Math.Pow(module.Value, 3));

    private void Descend(double untilStep, double stepsPerItem, SeededRandom random)
    {
        var moves = new PlantMoves(index, regrouping, mayChange, random, run);
        var order = new HullOrder(index, random, run);
        while (run.StepsTaken < untilStep && !best.IsFinal)
        {
            Layout before = best.Plant.Layout;
            LengthPricing pricing = random.Below(10) switch
            {
                < 5 => LengthPricing.Marginal,
                < 9 => LengthPricing.Shared,
                _ => LengthPricing.Full,
            };
            var how = new Relayout(stepsPerItem, Afresh: false, pricing);
            if (moves.Propose(before, how) is { } change && change.CarriedOver(before, best.Plant.Layout) is { } draft)
            {
                JudgedPlant? slid = change.NeedsNewOrder ? null : order.Slid(draft);
                best.Offer(slid ?? (mayChange is null ? order.Rearranged(draft, how) : null));
            }

            run.Step();
        }
    }
}
