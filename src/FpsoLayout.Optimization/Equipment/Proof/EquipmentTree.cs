using System.Runtime.CompilerServices;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>
/// The choices of a module's search: each item's turn and two signs, and the way of each separation that the relaxed
/// layout breaks. With a guide, pairs of items that are not free keep the ways that they have in it.
/// </summary>
internal sealed class EquipmentTree(ModuleModel model, RelaxedModule relaxed) : ISearchTree<Arrangement>
{
    private const int PoseChoices = 3;
    private const int Ways = 6;

    /// <summary>For a choice that must be made although nothing hangs on it yet.</summary>
    private const double Idle = 1e-6;

    private Guide? guide;

    public double Bound => relaxed.Cost;

    public int ChoiceCount => FirstSeparation + model.Separations.Length;

    public int TakesPerStep { get; } = Math.Max(1, 400_000 / (100 + (model.Count * (20 + model.Count))));

    private int FirstSeparation => PoseChoices * model.Count;

    /// <summary>The whole problem, less its mirror images; null if it plainly has no layout.</summary>
    public static EquipmentTree? ForProof(ModuleModel model) =>
        RelaxedModule.Of(model) is { } relaxed && MirrorImages.RuleOut(model, relaxed) ? new EquipmentTree(model, relaxed) : null;

    /// <summary>Fixes all but the free items as the guide has them. Call it between <see cref="Save"/> and <see cref="Restore"/>.</summary>
    public bool Follow(Guide next, double cutoff) => (guide = next).Impose(relaxed, cutoff);

    public void Save() => relaxed.Save();

    public void Restore() => relaxed.Restore();

    public Arrangement Solution() => relaxed.Arrangement();

    public bool Take(int choice, int option, double cutoff) => choice >= FirstSeparation
        ? relaxed.Separate(choice - FirstSeparation, (Way)option, exclusive: true, cutoff)
        : relaxed.Narrow(choice / PoseChoices, Poses.Halves[choice % PoseChoices] ^ (option * Poses.All), cutoff);

    public bool ListChoices(List<Choice> choices, double cutoff)
    {
        bool settled;
        do
        {
            choices.Clear();
            if (!ListOverlaps(choices, cutoff, out settled))
            {
                return false;
            }
        }
        while (!settled);

        for (int item = 0; item < model.Count; item++)
        {
            ListPoses(item, choices);
        }

        return true;
    }

    /// <param name="settled">False if the guide decided an overlap, which moves things and so outdates the list.</param>
    [MethodImpl(Jit.Hot)]
    private bool ListOverlaps(List<Choice> choices, double cutoff, out bool settled)
    {
        settled = true;
        ReadOnlySpan<long> x = relaxed.Positions(0), y = relaxed.Positions(1), decks = relaxed.Decks;
        ReadOnlySpan<int> poses = relaxed.PosesLeft;
        ReadOnlySpan<bool> decided = relaxed.IsDecided;
        for (int index = 0; index < decided.Length; index++)
        {
            ref readonly Separation pair = ref model.Separations[index];
            (int a, int b) = (pair.A.Node, pair.B.Node);
            if (decided[index] || (ulong)(decks[a] - decks[b] - pair.LowestClash) > (ulong)(pair.HighestClash - pair.LowestClash))
            {
                continue;
            }

            long inX = Depth(pair.A.On(0, poses[a]), pair.B.On(0, poses[b]), x[a] - x[b]) + pair.Gap;
            long depth = inX <= 0 ? 0 : Math.Min(inX, Depth(pair.A.On(1, poses[a]), pair.B.On(1, poses[b]), y[a] - y[b]) + pair.Gap);
            if (depth <= 0)
            {
                continue;
            }

            if (guide is null || !guide.Decides(pair))
            {
                choices.Add(new Choice(FirstSeparation + index, Ways, Grid.Metres(depth) + 0.3));
            }
            else if (guide.Decide(relaxed, index, cutoff))
            {
                settled = false;
            }
            else
            {
                return false;
            }
        }

        return true;
    }

    private static long Depth(in Reach a, in Reach b, long apart) => Math.Min(apart + a.InnerHigh - b.InnerLow, b.InnerHigh - a.InnerLow - apart);

    [MethodImpl(Jit.Hot)]
    private void ListPoses(int item, List<Choice> choices)
    {
        int poses = relaxed.PosesLeft[item];
        for (int decision = 0; decision < PoseChoices; decision++)
        {
            int first = poses & Poses.Halves[decision], second = poses & ~first;
            if (first == 0 || second == 0)
            {
                continue;
            }

            double a = Regret(item, first, decision), b = Regret(item, second, decision);
            choices.Add(new Choice((PoseChoices * item) + decision, 2, Math.Sqrt((a + (0.05 * b)) * (b + (0.05 * a))) + Idle));
            if (decision == 0)
            {
                // Until the turn is known, a sign says little about where a nozzle is.
                return;
            }
        }
    }

    /// <summary>Roughly what narrowing an item's poses would cost if nothing moved.</summary>
    [MethodImpl(Jit.Hot)]
    private double Regret(int item, int narrower, int decision)
    {
        ReadOnlySpan<int> poses = relaxed.PosesLeft;
        double regret = 0;
        for (int axis = decision == 2 ? 1 : 0; axis <= (decision == 1 ? 0 : 1); axis++)
        {
            ReadOnlySpan<long> at = relaxed.Positions(axis);
            double pull = model.LengthRate / Grid.PerMetre;
            foreach (int index in relaxed.StrandsOf(item))
            {
                Strand strand = model.Strands[index];
                long apart = at[strand.A] - at[strand.B];
                (long low, long high) = strand.Slack(axis, poses[strand.A], poses[strand.B]);
                (long newLow, long newHigh) = strand.A == item ? strand.Slack(axis, narrower, poses[strand.B]) : strand.Slack(axis, poses[strand.A], narrower);
                regret += strand.Rate * (Math.Max(0, Math.Max(newLow - apart, apart - newHigh)) - Math.Max(0, Math.Max(low - apart, apart - high)));
                pull += strand.Rate;
            }

            ref readonly Reach now = ref model.Limits.Outlines[item].On(axis, poses[item]), then = ref model.Limits.Outlines[item].On(axis, narrower);
            regret += (0.25 * pull + 1e-7) * (then.InnerHigh - now.InnerHigh + now.InnerLow - then.InnerLow);
        }

        return regret;
    }
}
