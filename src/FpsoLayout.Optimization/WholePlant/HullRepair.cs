using FpsoLayout.Optimization.HullRows;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>
/// Gets modules onto a hull that is too short for them, or whose rules they break: it shortens, rebalances and
/// regroups them for as long as that brings the nearest order nearer to keeping the rules.
/// </summary>
internal sealed class HullRepair(PlantIndex index, Regrouping? regrouping, SearchRun run)
{
    private const long StepsForAllOrders = 100;
    private const int TriesBeforeAllOrders = 4, TriesBetweenAllModules = 5;

    /// <summary>
    /// A plant that is stacked high is dear. Given modules keep their lower layouts in stock, but regrouped ones lose
    /// theirs, so for those the price of length rises over this many tries.
    /// </summary>
    private const double TriesToUtmost = 30, FirstUrgency = 0.2;

    /// <summary>It gives up after this many moves for each module have brought nothing.</summary>
    private const int Patience = 100;

    private readonly SeededRandom random = new(run.Seed, -1);

    /// <summary>The draft that came nearest.</summary>
    public Layout? Nearest { get; private set; }

    /// <summary>Whether any valid plant will do, however dear.</summary>
    public bool IsUrgent { get; init; }

    public bool IsOutOfTime => run.IsOver;

    /// <summary>Null if no valid plant is found.</summary>
    public JudgedPlant? Fit(Layout modules)
    {
        // A cooling that the limit cuts short would tell nothing of the modules' lengths.
        var order = new HullOrder(index, random, run.Unhurried());
        if (index.Project.Hull is null)
        {
            return order.Slid(modules);
        }

        // An earlier layout's order is kept if it can be.
        if (modules.Modules.Any(module => module.X is not null) && order.Slid(modules) is { } asItWas)
        {
            return asItWas;
        }

        long steps = 2 + modules.Modules.Count;
        (Layout draft, double breach) = order.Annealed(WithSomePlace(modules), 2 * steps);
        if (order.Slid(draft) is { } atOnce)
        {
            return atOnce;
        }

        var moves = new PlantMoves(index, regrouping, null, random, run);
        double least = double.PositiveInfinity;
        for (int inVain = 0, tries = 0; inVain < Patience * modules.Modules.Count && !run.IsOver; inVain++, tries++)
        {
            if (breach < least * 0.99)
            {
                (Nearest, least, inVain) = (draft, breach, 0);
            }

            double urgency = IsUrgent || regrouping is null
                ? 1
                : Math.Min(1, FirstUrgency + Math.Max(tries / TriesToUtmost, run.Spent));
            Relayout how = Shortening(draft, stepsPerItem: 0.5 + (0.01 * inVain), urgency);
            Layout? changed = tries % (tries < TriesToUtmost ? TriesBetweenAllModules : modules.Modules.Count) == 0
                ? new ModuleRelayout(index, random, run).Each(draft, index.Occupied(draft), how)
                : moves.Propose(draft, how)?.Draft;
            if (changed is null)
            {
                run.Step();
                continue;
            }

            (Layout next, double nextBreach) = order.Annealed(changed, steps, from: random.Chance(0.5f) ? 0.2f : null);

            // Annealing knows nothing of the tolerance, and may miss the one order that there is.
            bool isNearer = nextBreach < least * 0.99;
            bool triesAll = tries == TriesBeforeAllOrders || (tries > TriesBeforeAllOrders && isNearer);
            if ((order.Slid(next) ?? (triesAll ? AnyOrder(next) : null)) is { } valid)
            {
                return valid;
            }

            (draft, breach) = nextBreach <= breach * (1 + (0.3 * random.Fraction())) || random.Chance(0.03f)
                ? (next, nextBreach)
                : (draft, breach);
        }

        Nearest ??= draft;
        return null;
    }

    private static Layout WithSomePlace(Layout modules) => modules with
    {
        Modules =
        [
            .. modules.Modules.Select(module =>
                module.Length > 0 ? module with { Side = module.Side ?? default, X = module.X ?? 0 } : module),
        ],
    };

    private JudgedPlant? AnyOrder(Layout draft)
    {
        SearchRun part = run.AtMost(StepsForAllOrders) with { StopsAtFirst = true };
        Layout? ordered = HullSearch.Solve(index.Project, draft, draft, part, mayFlip: true).Best;
        run.Step((int)part.StepsTaken);
        return JudgedPlant.Of(index.Project, ordered);
    }

    /// <summary>
    /// Most often length comes before all else; now and then a module may grow, as balance can need that.
    /// </summary>
    /// <param name="urgency">From 0 to 1.</param>
    private Relayout Shortening(Layout draft, double stepsPerItem, double urgency)
    {
        double pipes = index.Pipes.Sum(pipe => pipe.Level + pipe.Lift) / draft.Modules.Count;
        double supports =
            index.Project.Equipment.Average(item => item.Weight) * index.Project.Costs.SupportPerTonne(20);
        double decks = index.Project.Costs.PerDeck + (100 * index.Project.Costs.DeckPerSquareMetre);
        double mild = 1 + pipes, high = (mild + supports + decks) * Math.Pow(30, random.Fraction());
        double perMetre = urgency == 1 && random.Chance(0.2f) ? 0 : mild * Math.Pow(high / mild, urgency);
        return new Relayout(stepsPerItem, Afresh: true, LengthPricing.Full)
        {
            Adjust = around => around with
            {
                PerMetre = around.PerMetre + perMetre,
                MostLength = null,
                MostWidth = double.PositiveInfinity,
                GravityFromRack = Reachable(around.GravityFromRack, draft.Modules.Max(module => module.Width)),
            },
        };
    }

    /// <summary>Where one module alone cannot restore the balance, it goes some of the way.</summary>
    private (double, double)? Reachable((double Least, double Most)? range, double width)
    {
        double middle = width * (0.15 + (0.7 * random.Fraction()));
        return range is var (least, most) && random.Chance(0.5f)
            ? (Math.Min(least, middle), Math.Max(most, middle))
            : range;
    }
}
