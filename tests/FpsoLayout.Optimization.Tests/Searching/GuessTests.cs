using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Searching;

public class GuessTests
{
    private const double Never = double.PositiveInfinity;

    [Fact]
    public void Settle_FromAnyGuess_CostsWhatAddingTheLimitsOneByOneDoes() =>
        Assert.All(RandomProjects.Seeds(200), seed =>
        {
            var random = new Random(seed);
            int nodes = random.Next(2, 12);
            (int U, int V, long At)[] Terms(int count) =>
            [
                .. Enumerable.Range(0, count).Select(_ => random.Next(nodes))
                    .Select(u => (u, (u + random.Next(1, nodes)) % nodes, (long)random.Next(-60, 30))),
            ];
            var (charges, limits) = (Terms(2 * nodes), Terms(nodes));
            AxisFlow Charged()
            {
                var flow = new AxisFlow(nodes, totalRate: 10 * charges.Length);
                foreach ((int k, (int u, int v, long at)) in charges.Index())
                {
                    flow.Charge(u, v, at, at + (k % 3), k % 4, 1 + (k % 5));
                }

                return flow;
            }

            bool Limit(AxisFlow flow) =>
                limits.All(limit => flow.Require(limit.U, limit.V, limit.At, AxisFlow.Open, 1, Never));

            (AxisFlow plain, AxisFlow guessed) = (Charged(), Charged());
            double unlimited = guessed.Cost;
            guessed.Save();
            bool isPossible = guessed.Loosen([.. Enumerable.Range(0, nodes).Select(_ => (long)random.Next(200))])
                && Limit(guessed);

            Assert.Equal(Limit(plain), isPossible);
            if (isPossible)
            {
                guessed.Settle();
                Assert.Equal(plain.Cost, guessed.Cost, 1e-6 * (1 + plain.Cost));
            }

            guessed.Restore();
            Assert.Equal(unlimited, guessed.Cost);
            Assert.Equal(isPossible, Limit(guessed));
        });
}
