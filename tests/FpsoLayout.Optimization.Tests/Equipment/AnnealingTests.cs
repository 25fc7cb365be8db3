using System.Runtime.Intrinsics;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Equipment.Annealing;
using FpsoLayout.Optimization.Equipment.Proof;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Equipment;

/// <summary>The annealer only ever adds up the rises that it predicts, so a wrong one would go unnoticed.</summary>
public class AnnealingTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Sweep_AnyModule_PredictsTheRiseThatARecountFinds(bool inUnison) =>
        ForSoftLayouts(inUnison, (problem, _, layout, moves) =>
        {
            Vector256<float> Recount() => Enumerable.Range(0, problem.Count)
                .Aggregate(layout.CostWithoutPenalties(), (sum, item) => sum + layout.PenaltyShare(item));

            for (int sweep = 0; sweep < 15; sweep++)
            {
                (Vector256<float> before, Vector256<float> predictedBefore) = (Recount(), moves.PredictedRise);
                moves.Sweep(Neighbourhood.All(problem.Count), freeTemperature: 300, restTemperature: 300);
                (Vector256<float> rise, Vector256<float> predicted) =
                    (Recount() - before, moves.PredictedRise - predictedBefore);
                Assert.All(Enumerable.Range(0, Lanes.Count), lane =>
                    Assert.Equal(rise[lane], predicted[lane], 0.05 + (2e-4 * Math.Abs(before[lane]))));
            }
        });

    [Fact]
    public void CostWithoutPenalties_AnySpots_IsWhatTheJudgePrices() =>
        ForSoftLayouts(inUnison: false, (problem, project, layout, moves) =>
        {
            const int Lane = 5;
            layout.GravityPenalty = 0;
            moves.Sweep(Neighbourhood.All(problem.Count), freeTemperature: 300, restTemperature: 300);
            Spot[] spots = [.. layout.Spots.Take(problem.Count).Select(at => at[Lane].ToSpot())];
            Reach[] reaches = [.. spots.Select((spot, i) => problem.Limits.Outlines[i].On(0, 1 << spot.Pose))];
            long aft = new SoftLimits(problem).IsAnchored
                ? 0
                : spots.Zip(reaches, (spot, reach) => spot.X + reach.OuterLow).Min();
            long forward = spots.Zip(reaches, (spot, reach) => spot.X + reach.OuterHigh).Max();
            long length = Math.Max(problem.Limits.LeastLength, forward - aft);
            ItemPlacement Placed(Spot spot, int i) =>
                new(problem.Items[i].Id, problem.Module.Id, (spot with { X = spot.X - aft }).ToPosition());
            var placed = new Layout(
                [new ModulePlacement(problem.Module.Id, Grid.Metres(length), problem.Frame.Width)],
                [.. spots.Select(Placed)]);

            // The frame pays for all its decks, and the judge only for those in use.
            LayoutCost cost = Judge.Check(project, placed).Cost!;
            int decksUsed = spots.Max(spot => spot.Deck) + 1;
            double expected = cost.Total + (cost.Decks * (((double)problem.Frame.Decks / decksUsed) - 1));
            double priced = layout.CostWithoutPenalties()[Lane] + problem.Costs.Constant;
            Assert.Equal(expected, priced, 0.05 + (1e-4 * expected));
        });

    [Fact]
    public void Meeting_LargeModule_ListsAFewItemsAndAllThatOverlap()
    {
        Project project = SyntheticPlant.Module(400, seed: 3, fill: 0.6);
        var model = new ProjectModel(project);
        var problem = new EquipmentProblem(model, Surroundings.None, Frame.Choices(model, Surroundings.None)[0], 0);
        var limits = new SoftLimits(problem);
        var layout = new SoftLayout(problem, limits);
        layout.Load([Starts.Of(problem, limits, given: null, new SeededRandom(1, 0))()]);
        static bool Overlap(Window a, Window b) => Math.Abs(a.X[0] - b.X[0]) < a.HalfX[0] + b.HalfX[0] - 1e-3
            && Math.Abs(a.Y[0] - b.Y[0]) < a.HalfY[0] + b.HalfY[0] - 1e-3;

        IEnumerable<int> items = Enumerable.Range(0, problem.Count);
        Assert.All(items, item =>
        {
            HashSet<int> met = [.. layout.Boxes.Meeting(layout.Around(item), Lanes.All)];
            Assert.Subset(met, items.Where(other => Overlap(layout.Around(item), layout.Around(other))).ToHashSet());
            Assert.InRange(met.Count, 1, 40);
        });
    }

    private static void ForSoftLayouts(
        bool inUnison, Action<EquipmentProblem, Project, SoftLayout, EquipmentMoves> check)
    {
        (int Seed, Project Module, EquipmentProblem Problem)[] samples =
        [
            .. from seed in RandomProjects.Seeds(80)
               let project = seed % 8 == 0
                   ? SyntheticPlant.Module(seed % 16 == 0 ? 50 : 20, seed, fill: 0.6)
                   : RandomProjects.Module(seed)
               let module = ModuleProject.Of(project, project.Modules[0].Id, project.Equipment.Select(item => item.Id))
               from frame in Frame.Choices(new ProjectModel(module), Surroundings.None).TakeLast(1)
               let problem = new EquipmentProblem(new ProjectModel(module), Surroundings.None, frame, Grid.Tolerance)
               where RelaxedModule.Of(problem) is not null
               select (seed, module, problem),
        ];

        Assert.NotEmpty(samples);
        Assert.All(samples, sample =>
        {
            var limits = new SoftLimits(sample.Problem);
            var layout = new SoftLayout(sample.Problem, limits) { GravityPenalty = 70, IsInUnison = inUnison };
            var random = new SeededRandom(sample.Seed, 0);
            var moves = new EquipmentMoves(limits, layout, random);
            Func<SoftSpot[]> scattered = Starts.Of(sample.Problem, limits, given: null, random);
            layout.Load([.. Enumerable.Range(0, inUnison ? 1 : Lanes.Count).Select(_ => scattered())]);
            for (int item = 0; item < sample.Problem.Count; item++)
            {
                layout.SetPenalty(item, Lanes.Each(20 + (10 * item)));
            }

            check(sample.Problem, sample.Module, layout, moves);
        });
    }
}
