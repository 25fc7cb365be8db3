using FpsoLayout.Optimization.HullRows;
using FpsoLayout.Optimization.HullRows.Annealing;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>
/// Sets a draft's modules on the hull, on the calling thread. Without a hull, a draft is judged as it is.
/// </summary>
internal sealed class HullOrder(PlantIndex index, SeededRandom random, SearchRun run)
{
    /// <summary>How far into the cooling a draft is annealed from, at the warmest and the coldest.</summary>
    private const float Warmest = 0.25f, Coldest = 0.6f;

    private readonly HullWeights weights = new(index.Weights.Pipe, index.Weights.Area);

    /// <summary>
    /// Each module keeps its side, its order and its layout, and slides to where it is cheapest. Null if that is not
    /// valid.
    /// </summary>
    public JudgedPlant? Slid(Layout draft)
    {
        // Building the problem and judging the result take longer the larger the plant is.
        run.Step(1 + (draft.Equipment.Count / 60));
        if (index.Project.Hull is null)
        {
            return JudgedPlant.Of(index.Project, draft);
        }

        var problem = new HullProblem(index.Model, draft, Flipping.LeftToTheJudge, run.Tolerance);
        if (RelaxedHull.Of(problem, weights) is not { } relaxed)
        {
            return null;
        }

        var incumbent = new Incumbent<HullPlan>();
        new HullHeuristic(problem, relaxed, weights, incumbent, random).Slide(problem.PlanOf(draft), run.Unhurried());
        return incumbent.Best is { } plan ? JudgedPlant.Of(index.Project, problem.ToLayout(plan)) : null;
    }

    /// <summary>
    /// The best plant found near a draft, with each module's layout chosen from the stock. Null if none is valid.
    /// </summary>
    public JudgedPlant? Rearranged(Layout draft, long steps) => index.Project.Hull is null
        ? Slid(draft)
        : Slid(Annealed(draft, steps, float.Lerp(Warmest, Coldest, random.Fraction())).Draft);

    /// <summary>As above, with work in proportion to what the modules' layouts get.</summary>
    public JudgedPlant? Rearranged(Layout draft, Relayout how)
    {
        double enough = Math.Pow(draft.Modules.Count, 2) / 4;
        double affordable = 0.15f * how.StepsPerItem * Math.Max(1, draft.Equipment.Count);
        return Rearranged(draft, 1 + (long)Math.Min(enough, affordable));
    }

    /// <summary>
    /// The order and the layouts that come nearest to keeping the hull's rules, and the metres by which they miss.
    /// </summary>
    /// <param name="from">How far into the cooling to go on from the draft's order; null begins afresh.</param>
    /// <param name="looseness">See <see cref="SoftRack"/>.</param>
    public (Layout Draft, double Breach) Annealed(Layout draft, long steps, float? from = null, float looseness = 0)
    {
        SoftHull hull = Softened(draft, looseness);
        run.Step(1 + (draft.Equipment.Count / 40));
        if (hull.AllowedRows.Contains(0))
        {
            return (draft, double.PositiveInfinity);
        }

        var annealer = new HullAnnealer(hull, random);
        ModulePlacement[] placed = [.. draft.Modules.Where(module => module.Length > 0)];
        (Variant Variant, double X)[] chosen = from is null || placed.Any(module => module.X is null)
            ? annealer.Anneal(steps, run)
            : annealer.Anneal(SlotsOf(placed), from.Value, steps, run);
        return (With(draft, chosen), annealer.Breach);
    }

    /// <summary>Each module's first layout is the one that it has in the draft.</summary>
    public SoftHull Softened(Layout draft, float looseness)
    {
        ILookup<string, ItemPlacement> contents = draft.Equipment.ToLookup(item => item.Module);
        ModuleChoice[] Choices(ModulePlacement module)
        {
            var own = new Layout([module with { Side = null, X = null }], [.. contents[module.Id]]);
            return own.Equipment.Count == 0
                ? [new ModuleChoice(own, 0, ModuleChoice.Unflipped)]
                : index.Stock.For(module.Id, own.Equipment.Select(item => item.Id)).With(own);
        }

        ModuleChoice[][] choices = [.. draft.Modules.Where(module => module.Length > 0).Select(Choices)];
        return new SoftHull(new HullNodes(index.Model, draft), choices, weights, looseness);
    }

    public static Layout With(Layout draft, (Variant Variant, double X)[] chosen) => draft.With(
        [.. chosen.Select(each => each.Variant.Size with { Side = each.Variant.Side, X = each.X })],
        [.. chosen.SelectMany(each => each.Variant.Layout.Equipment)]);

    private RowSlot[] SlotsOf(ModulePlacement[] placed)
    {
        double[] rowEnds = [0, 0];
        RowSlot SlotOf(int node)
        {
            (int row, double start) = ((int)placed[node].Side!.Value, placed[node].Start()!.Value);
            float gap = (float)Math.Max(0, start - rowEnds[row]);
            rowEnds[row] = start + placed[node].Length + index.Project.Hull!.ModuleGap;
            return new RowSlot(node, row, gap);
        }

        return [.. Enumerable.Range(0, placed.Length).OrderBy(node => placed[node].X).Select(SlotOf)];
    }
}
