using CsCheck;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Searching;

public class AxisFlowTests
{
    private const int Nodes = 4, Reach = 14;
    private const double Never = double.PositiveInfinity;
    private const double TotalRate = 64;

    /// <summary>What the flow charges for a unit of tolerance.</summary>
    private const double ToleranceRate = 2 * TotalRate;

    private static readonly Gen<double> Rate = Gen.Int[0, 3].Select(k => 2.5 * k);

    /// <summary>A negative tolerance makes a charge.</summary>
    private static readonly Gen<Wish> Wishes = Gen.Select(
        Gen.Int[0, Nodes - 1], Gen.Int[1, Nodes - 1], Gen.Int[-3, 2], Gen.Int[0, 2], Rate, Rate, Gen.Int[-2, 1],
        (u, step, low, span, below, above, tolerance) =>
            new Wish(u, (u + step) % Nodes, low, low + span, below, above, tolerance));

    [Fact]
    public void AddAndMove_AnyTerms_CostWhatTryingEveryPositionDoes() =>
        Gen.Select(Wishes.Array[1, 7], Wishes).Check(sample =>
        {
            (Wish[] wishes, Wish other) = sample;
            var flow = new AxisFlow(Nodes, TotalRate);
            Add(flow, wishes[0]);
            Term first = flow.Newest;
            if (AssertCheapest(flow, wishes.Skip(1).All(wish => Add(flow, wish)), wishes))
            {
                wishes[0] = wishes[0] with { Low = other.Low, High = other.High };
                AssertCheapest(flow, flow.Move(first, other.Low, other.High, Never), wishes);
            }
        });

    [Fact]
    public void Restore_AfterTermsThatMayFail_LeavesNoTrace() =>
        Gen.Select(Wishes.Array[1, 4], Wishes.Array[1, 5], Wishes).Check(sample =>
        {
            (Wish[] kept, Wish[] undone, Wish last) = sample;
            var flow = new AxisFlow(Nodes, TotalRate);
            if (kept.All(wish => Add(flow, wish)))
            {
                flow.Save();
                _ = flow.Move(flow.Newest, last.Low, last.High, Never) && undone.All(wish => Add(flow, wish));
                flow.Restore();
                AssertCheapest(flow, Add(flow, last), [.. kept, last]);
            }
        });

    [Fact]
    public void ReducedCosts_OfAllCharges_AddUpToTheCostOfAnyPositions() =>
        Gen.Select(Wishes.Array[1, 7], Gen.Long[-6, 6].Array[Nodes]).Check(sample =>
        {
            Wish[] charges = [.. sample.Item1.Select(wish => wish with { Tolerance = -1 })];
            long[] at = sample.Item2;
            var flow = new AxisFlow(Nodes, TotalRate);
            Term[] terms =
                [.. charges.Select(wish => flow.Charge(wish.U, wish.V, wish.Low, wish.High, wish.Below, wish.Above))];
            double[] reduced = [.. terms.Zip(charges, (term, wish) => flow.ReducedCost(term, at[wish.U] - at[wish.V]))];

            Assert.All(reduced, cost => Assert.True(cost >= -1e-9));
            Assert.Equal(Cost(charges, at), flow.Cost + reduced.Sum(), 1e-9);
        });

    [Fact]
    public void Require_DearerThanTheCutoff_Fails()
    {
        var flow = new AxisFlow(2, 3);
        flow.Charge(0, 1, 0, 0, 3, 3);

        Assert.True(flow.Require(0, 1, 2, AxisFlow.Open, tolerance: 0, cutoff: 7));
        Assert.False(flow.Require(0, 1, 3, AxisFlow.Open, tolerance: 0, cutoff: 7));
    }

    [Fact]
    public void Require_WithATolerance_UsesItOnlyWhereNothingFitsOtherwise()
    {
        var flow = new AxisFlow(2, 3);
        flow.Charge(0, 1, 0, 0, 3, 3);
        flow.Require(0, 1, 100, AxisFlow.Open, tolerance: 5, Never);
        Assert.Equal(100, flow.Positions[0] - flow.Positions[1]);

        Assert.True(flow.Require(0, 1, -AxisFlow.Open, 97, tolerance: 0, Never));
        Assert.Equal(97, flow.Positions[0] - flow.Positions[1]);
        Assert.False(flow.Require(0, 1, -AxisFlow.Open, 94, tolerance: 0, Never));
    }

    private static bool Add(AxisFlow flow, Wish wish) => wish.Tolerance < 0
        ? flow.Charge(wish.U, wish.V, wish.Low, wish.High, wish.Below, wish.Above).Exists
        : flow.Require(wish.U, wish.V, wish.Low, wish.High, wish.Tolerance, Never);

    private static bool AssertCheapest(AxisFlow flow, bool possible, Wish[] wishes)
    {
        long[] range = [.. Enumerable.Range(-Reach, (2 * Reach) + 1).Select(k => (long)k)];
        double least = (from a in range from b in range from c in range select Cost(wishes, [0, a, b, c])).Min();
        Assert.Equal(double.IsFinite(least), possible);
        if (possible)
        {
            Assert.Equal(least, flow.Cost, 1e-9);
            Assert.Equal(least, Cost(wishes, flow.Positions), 1e-9);
        }

        return possible;
    }

    private static double Cost(Wish[] wishes, ReadOnlySpan<long> positions)
    {
        double cost = 0;
        foreach (Wish wish in wishes)
        {
            long apart = positions[wish.U] - positions[wish.V];
            long below = Math.Max(0, wish.Low - apart), above = Math.Max(0, apart - wish.High);
            double asLimit = below + above > wish.Tolerance ? Never : ToleranceRate * (below + above);
            cost += wish.Tolerance < 0 ? (wish.Below * below) + (wish.Above * above) : asLimit;
        }

        return cost;
    }

    private sealed record Wish(int U, int V, long Low, long High, double Below, double Above, int Tolerance);
}
