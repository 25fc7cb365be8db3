using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Partitioning;

public class AssignmentTests
{
    [Fact]
    public void Shift_AnyExchange_PredictsTheCostAndExcessThatARecountFinds() =>
        Assert.All(RandomProjects.Seeds(30), seed =>
        {
            var graph = new PlantGraph(Plants.Clusters(4, seed, spareWeight: 5).Project);
            var random = new SeededRandom(seed, 0);
            int[] modules = [.. Enumerable.Range(0, graph.Modules.Length)];
            var costs = new AssignmentCosts(
                [.. modules.Select(a => modules.Select(b => Math.Sqrt(Math.Abs(a - b))).ToArray())],
                [.. graph.Groups.Select(_ => modules.Select(_ => (double)random.Fraction()).ToArray())]);
            var problem = new PartitionProblem(
                graph,
                new LimitLevels(graph, [], new Dictionary<int, int>()).Necessary,
                [],
                seed % 2 == 0 ? costs : null);
            (Assignment state, Assignment recount) = (new Assignment(problem), new Assignment(problem));
            var exchanges = new Exchanges(problem, state, random);
            state.Load(FirstFit.Homes(problem, new Dictionary<int, int>()));
            exchanges.Confine(modules);

            for (int made = 0; made < 50;)
            {
                if (exchanges.Propose(byPipes: made % 2 == 0, out int from, out int to))
                {
                    recount.Load(state.Homes);
                    Assert.Equal(recount.Cost, state.Cost + state.Change, 1e-6);
                    Assert.Equal(
                        recount.Excess(from) + recount.Excess(to),
                        state.ExcessAfter(from) + state.ExcessAfter(to),
                        1e-6);
                    state.Keep();
                    made++;
                }
            }
        });
}
