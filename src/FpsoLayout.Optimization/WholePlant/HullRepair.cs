using FpsoLayout.Optimization.HullRows;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>
/// Gets modules onto a hull that is too short for them, or whose rules they break: it shortens, rebalances and
/// regroups them for as long as that brings the nearest order nearer to keeping the rules.
/// </summary>
internal sealed class HullRepair(PlantIndex index, Regrouping? regrouping, SearchRun run)
{
    private const long StepsForAllOrders = 100;
    private const int TriesBeforeAllOrders = 4;

    /// <summary>It gives up after this many moves for each module have brought nothing.</summary>
    private const int Patience = 100;

    private readonly SeededRandom random = new(run.Seed, -1);

    /// <summary>The draft that came nearest.</summary>
    public Layout? Nearest { get; private set; }

    public bool IsOutOfTime => run.IsOver;

    /// <summary>Null if no valid plant is found.</summary>
    public JudgedPlant? Fit(Layout modules)
    {
        var order = new HullOrder(index, random, run);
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

            Relayout how = Shortening(draft, stepsPerItem: 0.5 + (0.01 * inVain));
            Layout? changed = tries % modules.Modules.Count == 0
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
    private Relayout Shortening(Layout draft, double stepsPerItem)
    {
        double pipes = index.Pipes.Sum(pipe => pipe.Level + pipe.Lift) / draft.Modules.Count;
        double supports =
            index.Project.Equipment.Average(item => item.Weight) * index.Project.Costs.SupportPerTonne(20);
        double decks = index.Project.Costs.PerDeck + (100 * index.Project.Costs.DeckPerSquareMetre);
        double perMetre = random.Chance(0.2f) ? 0 : (1 + pipes + supports + decks) * Math.Pow(30, random.Fraction());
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
