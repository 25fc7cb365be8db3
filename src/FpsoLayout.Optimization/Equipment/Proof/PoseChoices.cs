using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>Lists the turns and signs that are still open, each with a guess at how much hangs on it.</summary>
internal static class PoseChoices
{
    /// <summary>The turn, the sign of x and the sign of y.</summary>
    public const int PerItem = 3;

    /// <summary>For a choice that must be made although nothing hangs on it yet.</summary>
    private const double Idle = 1e-6;

    [MethodImpl(Jit.Hot)]
    public static void List(EquipmentProblem problem, RelaxedModule relaxed, List<Choice> choices)
    {
        for (int item = 0; item < problem.Count; item++)
        {
            int poses = relaxed.PosesLeft[item];
            for (int decision = 0; decision < PerItem; decision++)
            {
                int first = poses & Poses.Halves[decision], second = poses & ~first;
                if (first == 0 || second == 0)
                {
                    continue;
                }

                double a = Regret(problem, relaxed, item, first, decision);
                double b = Regret(problem, relaxed, item, second, decision);
                double urgency = Math.Sqrt((a + (0.05 * b)) * (b + (0.05 * a))) + Idle;
                choices.Add(new Choice((PerItem * item) + decision, 2, urgency));
                if (decision == 0)
                {
                    // Until the turn is known, a sign says little about where a nozzle is.
                    break;
                }
            }
        }
    }

    /// <summary>Roughly what narrowing an item's poses would cost if nothing moved.</summary>
    [MethodImpl(Jit.Hot)]
    private static double Regret(EquipmentProblem problem, RelaxedModule relaxed, int item, int narrower, int decision)
    {
        ReadOnlySpan<int> poses = relaxed.PosesLeft;
        double regret = 0;
        (int firstAxis, int lastAxis) = decision == 0 ? (0, 1) : (decision - 1, decision - 1);
        for (int axis = firstAxis; axis <= lastAxis; axis++)
        {
            ReadOnlySpan<long> at = relaxed.Positions(axis);
            double pull = problem.Costs.LengthRate / Grid.PerMetre;
            foreach (int index in relaxed.Axes[axis].PipesOf(item))
            {
                RelaxedPipe pipe = relaxed.Axes[axis].Pipes[index];
                (int ofA, int ofB) = (poses[pipe.A], poses[pipe.B]);
                long apart = at[pipe.A] - at[pipe.B];
                long lengthNow = Outside(apart, pipe.FreeRange(ofA, ofB));
                (long, long) rangeThen = pipe.A == item ? pipe.FreeRange(narrower, ofB) : pipe.FreeRange(ofA, narrower);
                long lengthThen = Outside(apart, rangeThen);
                regret += pipe.Rate * (lengthThen - lengthNow);
                pull += pipe.Rate;
            }

            Body outline = problem.Limits.Outlines[item];
            ref readonly Reach now = ref outline.On(axis, poses[item]), then = ref outline.On(axis, narrower);
            long growth = then.InnerHigh - now.InnerHigh + now.InnerLow - then.InnerLow;
            regret += ((0.25 * pull) + 1e-7) * growth;
        }

        return regret;
    }

    private static long Outside(long value, (long Low, long High) range) =>
        Math.Max(0, Math.Max(range.Low - value, value - range.High));
}
