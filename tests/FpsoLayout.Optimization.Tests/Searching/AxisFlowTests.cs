using CsCheck;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Searching;

public class AxisFlowTests
{
    private const int Nodes = 4, Reach = 12;
    private const double Never = double.PositiveInfinity;

    private static readonly Gen<double> Rate = Gen.Int[0, 4].Select(k => k < 4 ? 2.5 * k : AxisFlow.Hard);

    private static readonly Gen<Term> Terms = Gen.Select(
        Gen.Int[0, Nodes - 1], Gen.Int[1, Nodes - 1], Gen.Int[-4, 2], Gen.Int[0, 2], Rate, Rate,
        (u, step, low, span, below, above) => new Term(u, (u + step) % Nodes, low, low + span, below, above));

    [Fact]
    public void AddAndMove_AnyTerms_CostWhatTryingEveryPositionDoes() => Gen.Select(Terms.Array[1, 7], Terms).Check(sample =>
    {
        (Term[] terms, Term other) = sample;
        var flow = new AxisFlow(Nodes, 100);
        if (AssertCheapest(flow, terms.All(term => Add(flow, term)), terms))
        {
            terms[0] = terms[0] with { Low = other.Low, High = other.High };
            AssertCheapest(flow, flow.Move(0, other.Low, other.High, Never), terms);
        }
    });

    [Fact]
    public void Restore_AfterTermsThatMayFail_LeavesNoTrace() => Gen.Select(Terms.Array[1, 4], Terms.Array[1, 5], Terms).Check(sample =>
    {
        (Term[] kept, Term[] undone, Term last) = sample;
        var flow = new AxisFlow(Nodes, 100);
        if (kept.All(term => Add(flow, term)))
        {
            flow.Save();
            _ = flow.Move(0, last.Low, last.High, Never) && undone.All(term => Add(flow, term));
            flow.Restore();
            AssertCheapest(flow, Add(flow, last), [.. kept, last]);
        }
    });

    [Fact]
    public void Require_DearerThanTheCutoff_Fails()
    {
        var flow = new AxisFlow(2, 3);
        flow.Add(0, 1, 0, 0, 3, 3, Never);

        Assert.True(flow.Require(0, 1, 2, AxisFlow.Open, cutoff: 7));
        Assert.False(flow.Require(0, 1, 3, AxisFlow.Open, cutoff: 7));
    }

    private static bool Add(AxisFlow flow, Term term) => flow.Add(term.U, term.V, term.Low, term.High, term.Below, term.Above, Never);

    private static bool AssertCheapest(AxisFlow flow, bool possible, Term[] terms)
    {
        long[] range = [.. Enumerable.Range(-Reach, (2 * Reach) + 1).Select(k => (long)k)];
        double least = (from a in range from b in range from c in range select Cost(terms, [0, a, b, c])).Min();
        Assert.Equal(double.IsFinite(least), possible);
        if (possible)
        {
            Assert.Equal(least, flow.Cost, 1e-9);
            Assert.Equal(least, Cost(terms, flow.Positions), 1e-9);
        }

        return possible;
    }

    private static double Cost(Term[] terms, ReadOnlySpan<long> positions)
    {
        double cost = 0;
        foreach (Term term in terms)
        {
            long apart = positions[term.U] - positions[term.V];
            cost += apart < term.Low ? term.Below * (term.Low - apart) : apart > term.High ? term.Above * (apart - term.High) : 0;
        }

        return cost;
    }

    private sealed record Term(int U, int V, long Low, long High, double Below, double Above);
}
