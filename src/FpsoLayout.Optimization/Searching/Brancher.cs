using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// Depth-first branch and bound on one thread. At each node it tries out the most promising choices and branches on
/// the one that raises the bound most, learning as it goes which choices tend to (reliability branching).
/// </summary>
internal sealed class Brancher<TSolution>(ISearchTree<TSolution> tree)
    where TSolution : class
{
    private const int MostOptions = 6;

    /// <summary>How many choices in a row may fail to beat the best before it is taken.</summary>
    private const int Patience = 3;

    /// <summary>
    /// The share of the gap that any option is taken to gain, so that one which gains nothing does not hide what the
    /// others do.
    /// </summary>
    private const double Floor = 0.03;

    /// <summary>How far each trial moves what has been learnt of a choice.</summary>
    private const float Memory = 0.1f;

    private readonly List<Choice> choices = [];
    private readonly List<double> promise = [];
    private readonly List<int> path = [];

    /// <summary>The gain per unit of urgency that each choice has shown lately; zero until it is tried.</summary>
    private float[] gainRates = [];

    private Incumbent<TSolution> incumbent = new();
    private OpenNodes? open;
    private SearchRun? run;
    private long stepsLeft;
    private int takes;

    /// <summary>All the steps taken so far.</summary>
    public long Steps { get; private set; }

    /// <summary>Searches below the tree's present node for at most this many steps.</summary>
    public void Dive(Incumbent<TSolution> best, long steps, SearchRun budget)
    {
        (incumbent, open, run, stepsLeft) = (best, null, budget, steps);
        path.Clear();
        Explore(tree.Bound);
    }

    /// <summary>Searches below an open node, from the root, and hands back what it does not get to.</summary>
    public void Resume(OpenNode node, OpenNodes rest, Incumbent<TSolution> best, long steps, SearchRun budget)
    {
        (incumbent, open, run, stepsLeft) = (best, rest, budget, steps);
        path.Clear();
        path.AddRange(node.Path);
        tree.Save();
        bool alive = true;
        for (int k = 0; alive && k < node.Path.Length; k += 2)
        {
            alive = Take(node.Path[k], node.Path[k + 1]);
        }

        if (alive)
        {
            Explore(node.Bound);
        }

        tree.Restore();
        rest.Finish(node);
    }

    /// <summary>Counts work on the tree, in calls of <see cref="ISearchTree{T}.Take"/>, against the run.</summary>
    public void Count(int work, SearchRun budget)
    {
        if ((takes += work) >= tree.TakesPerStep)
        {
            (int steps, takes) = Math.DivRem(takes, tree.TakesPerStep);
            Steps += steps;
            stepsLeft = budget.Step(steps) ? stepsLeft - steps : 0;
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Explore(double bound)
    {
        choices.Clear();
        bool isAlive = tree.ListChoices(choices, incumbent.Cutoff) && tree.Bound < incumbent.Cutoff;
        Count(tree.TakeExtraWork(), run!);
        if (!isAlive)
        {
            return;
        }

        if (choices.Count == 0)
        {
            incumbent.Offer(tree.Solution(), tree.Bound);
            return;
        }

        Span<double> bounds = stackalloc double[MostOptions];
        bound = Math.Max(bound, tree.Bound);
        Choice choice = Choose(bounds, ref bound);
        bounds = bounds[..choice.Options];
        while (true)
        {
            int option = IndexOfLeast(bounds);
            double below = Math.Max(bound, bounds[option]);
            if (below >= incumbent.Cutoff)
            {
                return;
            }

            bounds[option] = double.PositiveInfinity;
            path.Add(choice.Id);
            path.Add(option);
            if (stepsLeft <= 0)
            {
                open?.Add(new OpenNode([.. path], below));
            }
            else
            {
                tree.Save();
                if (Take(choice.Id, option))
                {
                    Explore(below);
                }

                tree.Restore();
            }

            CollectionsMarshal.SetCount(path, path.Count - 2);
        }
    }

    /// <summary>
    /// Picks the choice to branch on and gives its options' bounds. Every choice tried may raise the node's own bound.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private Choice Choose(Span<double> bestBounds, ref double nodeBound)
    {
        promise.Clear();
        foreach (Choice choice in choices)
        {
            if (choice.Id >= gainRates.Length)
            {
                Array.Resize(ref gainRates, 2 * (choice.Id + 1));
            }

            promise.Add(-choice.Urgency * (gainRates[choice.Id] > 0 ? gainRates[choice.Id] : 1e12));
        }

        Span<double> order = CollectionsMarshal.AsSpan(promise), bounds = stackalloc double[MostOptions];
        double own = tree.Bound;
        double gap = double.IsFinite(incumbent.Cutoff) ? Math.Max(1e-9, incumbent.Cutoff - own) : Math.Max(1, own);
        (Choice best, double bestGain) = (default, -1);
        for (int tried = 0, failures = 0; tried < order.Length && failures < Patience; tried++)
        {
            int next = IndexOfLeast(order);
            order[next] = double.PositiveInfinity;
            Choice choice = choices[next];
            (int alive, double product, double least) = (0, 1, double.PositiveInfinity);
            for (int option = 0; option < choice.Options; option++)
            {
                tree.Save();
                bool isAlive = Take(choice.Id, option) && tree.Bound < incumbent.Cutoff;
                bounds[option] = isAlive ? tree.Bound : double.PositiveInfinity;
                tree.Restore();
                if (isAlive)
                {
                    alive++;
                    product *= Floor + (Math.Max(0, bounds[option] - own) / gap);
                    least = Math.Min(least, bounds[option]);
                }
            }

            // A tree whose nodes have k children, each dearer by g, grows as k to the power of gap / g.
            double gain = alive <= 1 ? 2 - (alive * 0.5) : Math.Pow(product, 1.0 / alive) / Math.Log2(alive);
            float rate = (float)(Math.Min(gain, 1) * gap / choice.Urgency);
            ref float learnt = ref gainRates[choice.Id];
            learnt = learnt > 0 ? learnt + (Memory * (rate - learnt)) : rate;
            nodeBound = Math.Max(nodeBound, least);
            failures++;
            if (gain > bestGain)
            {
                (best, bestGain, failures) = (choice, gain, 0);
                bounds.CopyTo(bestBounds);
            }

            if (alive <= 1)
            {
                break;
            }
        }

        return best;
    }

    private bool Take(int choice, int option)
    {
        Count(1, run!);
        return tree.Take(choice, option, incumbent.Cutoff);
    }

    private static int IndexOfLeast(ReadOnlySpan<double> values)
    {
        int least = 0;
        for (int k = 1; k < values.Length; k++)
        {
            least = values[k] < values[least] ? k : least;
        }

        return least;
    }
}
