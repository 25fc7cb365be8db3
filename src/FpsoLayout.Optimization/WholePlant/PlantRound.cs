namespace FpsoLayout.Optimization.WholePlant;

/// <summary>Lays out every module anew, each seeing the newest layouts of the others, and then orders them.</summary>
internal sealed class PlantRound
{
    private readonly PlantIndex index;
    private readonly Queue<int> waiting;
    private readonly SearchRun run;
    private readonly Lock gate = new();

    /// <summary>Null once a module has found no layout.</summary>
    private Layout? draft;

    private PlantRound(PlantIndex index, Layout draft, SeededRandom random, SearchRun run)
    {
        (this.index, this.draft, this.run) = (index, draft, run);

        // Large modules tend to go first, so that the threads finish together.
        int Size(int module) => draft.Equipment.Count(item => item.Module == draft.Modules[module].Id);
        waiting = new(index.Occupied(draft).OrderByDescending(module => Size(module) * (1 + random.Fraction())));
    }

    /// <summary>Null if the result is not valid.</summary>
    /// <param name="randoms">One for each thread that is to work on it.</param>
    public static JudgedPlant? Run(
        PlantIndex index, Layout draft, double stepsPerItem, SeededRandom[] randoms, SearchRun run)
    {
        var round = new PlantRound(index, draft, randoms[0], run);
        var how = new Relayout(stepsPerItem, Afresh: true, LengthPricing.Shared) { Sizing = Sizing.Present };
        Workers.Run(Math.Min(randoms.Length, round.waiting.Count), thread => round.Work(how, randoms[thread]));
        return round.draft is { IsPartitionOnly: false } laidOut
            ? new HullOrder(index, randoms[0], run).Rearranged(laidOut, how)
            : null;
    }

    /// <summary>Two quick rounds, the second of which sees the modules where the first has put them.</summary>
    public static JudgedPlant? Settled(PlantIndex index, Layout draft, SeededRandom[] randoms, SearchRun run)
    {
        JudgedPlant? once = Run(index, draft, Relayout.QuickSteps, randoms, run);
        return once is null || run.IsOver
            ? once
            : JudgedPlant.Better(once, Run(index, once.Layout, Relayout.QuickSteps, randoms, run));
    }

    private void Work(Relayout how, SeededRandom random)
    {
        var relayout = new ModuleRelayout(index, random, run);
        while (Next() is var (seen, module))
        {
            Layout? layout = relayout.Of(seen, module, how);
            lock (gate)
            {
                draft = layout is null || draft is null ? null : index.With(draft, layout);
            }
        }
    }

    private (Layout Seen, int Module)? Next()
    {
        lock (gate)
        {
            return draft is not null && !run.IsOver && waiting.TryDequeue(out int module) ? (draft, module) : null;
        }
    }
}
