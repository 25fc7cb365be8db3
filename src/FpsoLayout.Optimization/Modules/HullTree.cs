using System.Runtime.CompilerServices;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Modules;

/// <summary>The choices of the hull's search: each module's row, and the order of each two that the relaxed layout has too close.</summary>
internal sealed class HullTree : ISearchTree<HullPlan>
{
    private readonly HullModel model;
    private readonly RelaxedHull relaxed;
    private readonly Spacing[] spacings;

    public HullTree(HullModel model, RelaxedHull relaxed)
    {
        (this.model, this.relaxed) = (model, relaxed);
        spacings =
        [
            .. from a in Enumerable.Range(0, model.Count)
               from b in Enumerable.Range(a + 1, model.Count - a - 1)
               select new Spacing(a, b, -model.Abreast(a, b), model.Abreast(a, b), Spacing.SameRow),
            .. model.Limits.Spacings,
        ];
        TakesPerStep = Math.Max(1, 2_000_000 / (500 + (50 * model.Count) + (relaxed.Trunks.Length * model.Count)));
    }

    public double Bound => relaxed.Cost;

    public int ChoiceCount => model.Count + spacings.Length;

    public int TakesPerStep { get; }

    /// <summary>The whole problem, less its symmetries; null if it plainly has no layout.</summary>
    public static HullTree? ForProof(HullModel model, Weights weights) =>
        RelaxedHull.Of(model, weights) is { } relaxed && HullSymmetries.RuleOut(model, relaxed) ? new HullTree(model, relaxed) : null;

    /// <summary>Keeps all but the free modules in a plan's rows and order. Call it between <see cref="Save"/> and <see cref="Restore"/>.</summary>
    public bool Follow(HullPlan plan, bool[] isFree, double cutoff)
    {
        int[] kept = [.. Enumerable.Range(0, model.Count).Where(module => !isFree[module]).OrderBy(module => plan.Centres[module])];
        int[] last = [-1, -1];
        foreach (int module in kept)
        {
            ref int before = ref last[plan.Rows[module]];
            if (before >= 0 && !relaxed.Keep(before, module, -AxisFlow.Open, -model.Abreast(before, module), cutoff))
            {
                return false;
            }

            before = module;
        }

        return kept.All(module => relaxed.PutInRow(module, plan.Rows[module], cutoff)) && relaxed.Settle(cutoff);
    }

    public void Save() => relaxed.Save();

    public void Restore() => relaxed.Restore();

    public HullPlan Solution() => relaxed.Plan();

    public bool Take(int choice, int option, double cutoff)
    {
        if (choice < model.Count)
        {
            return relaxed.PutInRow(choice, option, cutoff) && relaxed.Settle(cutoff);
        }

        Spacing pair = spacings[choice - model.Count];
        return relaxed.Keep(pair.A, pair.B, option == 0 ? -AxisFlow.Open : pair.High, option == 0 ? pair.Low : AxisFlow.Open, cutoff) && relaxed.Settle(cutoff);
    }

    [MethodImpl(Jit.Hot)]
    public bool ListChoices(List<Choice> choices, double cutoff)
    {
        ReadOnlySpan<int> rows = relaxed.Rows;
        ReadOnlySpan<long> at = relaxed.Positions;
        for (int module = 0; module < rows.Length; module++)
        {
            if (rows[module] == RelaxedHull.NoRow)
            {
                choices.Add(new Choice(module, 2, Grid.Metres(model.Pitch(module))));
            }
        }

        // Where area counts most, hardly any order can be ruled out until the rows have fixed the beam and the least length.
        for (int index = relaxed.IsLedByArea && choices.Count > 0 ? spacings.Length : 0; index < spacings.Length; index++)
        {
            ref readonly Spacing pair = ref spacings[index];
            long apart = at[pair.A] - at[pair.B];
            if (apart > pair.Low && apart < pair.High && (rows[pair.A] | rows[pair.B]) >= 0 && pair.AppliesTo(rows[pair.A], rows[pair.B]))
            {
                choices.Add(new Choice(model.Count + index, 2, Math.Sqrt(Grid.Metres(apart - pair.Low) * Grid.Metres(pair.High - apart))));
            }
        }

        return true;
    }
}
