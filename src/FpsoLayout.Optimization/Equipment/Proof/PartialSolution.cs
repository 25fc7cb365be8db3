namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>
/// The fixed part of an arrangement. Items that are not free keep its decks and poses and stay on the same sides of one
/// another, but slide to wherever is cheapest.
/// </summary>
internal sealed class PartialSolution(EquipmentProblem problem, Arrangement arrangement, Neighbourhood free)
{
    /// <summary>In sizes of a typical item: the gap up to which two are neighbours.</summary>
    private const double Near = 0.5;

    /// <summary>
    /// Whether the arrangement may have overlaps, so that a way which cannot be had gives place to the next best.
    /// </summary>
    public bool IsRough { get; init; }

    public bool Decides(in Separation pair) => !free.Has(pair.A.Node) && !free.Has(pair.B.Node);

    public bool Impose(RelaxedModule relaxed, double cutoff)
    {
        long[] x = [.. arrangement.Spots.Select(spot => spot.X), 0, arrangement.Length];
        long[] y = [.. arrangement.Spots.Select(spot => spot.Y), 0];
        (AxisFlow along, AxisFlow across) = (relaxed.Axes[0].Flow, relaxed.Axes[1].Flow);
        if (!along.Loosen(x) || !across.Loosen(y) || !ImposeLimits(relaxed, double.PositiveInfinity))
        {
            return false;
        }

        along.Settle();
        across.Settle();
        return relaxed.Cost < cutoff;
    }

    private bool ImposeLimits(RelaxedModule relaxed, double cutoff)
    {
        for (int item = 0; item < problem.Count; item++)
        {
            Spot spot = arrangement.Spots[item];
            if (free.Has(item))
            {
                continue;
            }

            if (!relaxed.FixDeck(item, spot.Deck, cutoff) || !relaxed.Narrow(item, 1 << spot.Pose, cutoff))
            {
                return false;
            }
        }

        foreach ((int index, int[] set) in problem.Limits.AlikeSets.Index().Where(set => !set.Item.Any(free.Has)))
        {
            long Spread(int axis) =>
                set.Max(item => arrangement.Spots[item][axis]) - set.Min(item => arrangement.Spots[item][axis]);

            if (!relaxed.LineUp(index, Spread(0) < Spread(1) ? 0 : 1, cutoff))
            {
                return false;
            }
        }

        // Neighbours are sure to meet. Any other pair is decided only if it does, which keeps the flow networks sparse.
        Span<long> gaps = stackalloc long[4];
        long near = Grid.Of(Near * problem.Items.Average(item => Math.Sqrt(item.Length * item.Width)));
        for (int index = 0; index < problem.Separations.Length; index++)
        {
            ref readonly Separation pair = ref problem.Separations[index];
            int decks = arrangement.At(pair.A.Node).Deck - arrangement.At(pair.B.Node).Deck;
            bool areNeighbours = pair.ClashesAt(decks) && Decides(pair) && gaps[Widest(pair, gaps)] < near;
            if (areNeighbours && !Decide(relaxed, index, cutoff))
            {
                return false;
            }
        }

        return true;
    }

    public bool Decide(RelaxedModule relaxed, int index, double cutoff)
    {
        Span<long> gaps = stackalloc long[4];
        int way = Widest(problem.Separations[index], gaps);
        for (int left = gaps.Length; IsRough && left > 1; left--)
        {
            relaxed.Save();
            bool possible = relaxed.Separate(index, Way.Aft + way, exclusive: false, double.PositiveInfinity);
            relaxed.Restore();
            if (possible)
            {
                break;
            }

            gaps[way] = long.MinValue;
            way = IndexOfMost(gaps);
        }

        return relaxed.Separate(index, Way.Aft + way, exclusive: false, cutoff);
    }

    /// <summary>Measures the room to spare in each of the four ways in plan, and returns the one with most.</summary>
    private int Widest(in Separation pair, Span<long> gaps)
    {
        Spot a = arrangement.At(pair.A.Node), b = arrangement.At(pair.B.Node);
        b = pair.B.IsAtForwardEnd ? b with { X = arrangement.Length } : b;
        for (int axis = 0; axis < 2; axis++)
        {
            ref readonly Reach ofA = ref pair.A.On(axis, 1 << a.Pose), ofB = ref pair.B.On(axis, 1 << b.Pose);
            gaps[2 * axis] = b[axis] + ofB.InnerLow - a[axis] - ofA.InnerHigh - pair.Gap;
            gaps[(2 * axis) + 1] = a[axis] + ofA.InnerLow - b[axis] - ofB.InnerHigh - pair.Gap;
        }

        return IndexOfMost(gaps);
    }

    private static int IndexOfMost(ReadOnlySpan<long> gaps)
    {
        int most = 0;
        for (int k = 1; k < gaps.Length; k++)
        {
            most = gaps[k] > gaps[most] ? k : most;
        }

        return most;
    }
}
