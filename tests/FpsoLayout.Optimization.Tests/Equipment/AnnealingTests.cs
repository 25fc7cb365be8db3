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
    [Fact]
    public void Sweep_AnyModule_PredictsTheRiseThatARecountFinds() => ForSoftLayouts((problem, _, layout, moves) =>
    {
        double Recount() => layout.CostWithoutPenalties() + Enumerable.Range(0, problem.Count).Sum(layout.PenaltyShare);

        for (int sweep = 0; sweep < 30; sweep++)
        {
            (double before, double predictedBefore) = (Recount(), moves.PredictedRise);
            moves.Sweep(Neighbourhood.All(problem.Count), freeTemperature: 300, restTemperature: 300);
            Assert.Equal(Recount() - before, moves.PredictedRise - predictedBefore, 0.05 + (2e-4 * Math.Abs(before)));
        }
    });

    [Fact]
    public void CostWithoutPenalties_AnySpots_IsWhatTheJudgePrices() =>
        ForSoftLayouts((problem, project, layout, moves) =>
        {
            layout.GravityPenalty = 0;
            moves.Sweep(Neighbourhood.All(problem.Count), freeTemperature: 300, restTemperature: 300);
            Spot[] spots = [.. layout.Spots.ToArray().Select(spot => spot.ToSpot())];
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
            Assert.Equal(expected, layout.CostWithoutPenalties() + problem.Costs.Constant, 0.05 + (1e-4 * expected));
        });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Tempering_CrowdedModule_HandsOutCheaperLayoutsThanItsColdestRungAlone(int seed)
    {
        const int Sweeps = 12_000;
        Project project = SyntheticPlant.Module(12, seed, fill: 0.6);
        Project module = ModuleProject.Of(project, project.Modules[0].Id, project.Equipment.Select(item => item.Id));
        Frame frame = Frame.Choices(new ProjectModel(module), Surroundings.None)[^1];
        var problem = new EquipmentProblem(new ProjectModel(module), Surroundings.None, frame, Grid.Tolerance);
        var random = new SeededRandom(seed, 0);
        var annealer = new EquipmentAnnealer(problem, random);
        var everything = Neighbourhood.All(problem.Count);
        Rung yardstick = annealer.NewRung(Tempering.Coldest);
        float HeldAlone(int _)
        {
            Rung alone = annealer.NewRung(Tempering.Coldest);
            for (int stage = 0; stage < Sweeps / 50; stage++)
            {
                annealer.Hold(alone, everything, sweeps: 5, steering: 1.02f);
            }

            return annealer.Energy(alone.Spots, yardstick);
        }

        var unlimited = new SearchRun(null, null, CancellationToken.None);
        Arrangement[] samples = [.. new Tempering(annealer, everything, random).Run(Sweeps, unlimited)];

        Assert.Equal(Tempering.Samples, samples.Length);
        float tempered = samples.TakeLast(10)
            .Average(sample => annealer.Energy([.. sample.Spots.Select(SoftSpot.Of)], yardstick));
        Assert.InRange(tempered, 0, Enumerable.Range(0, 10).Average(HeldAlone));
    }

    private static void ForSoftLayouts(Action<EquipmentProblem, Project, SoftLayout, EquipmentMoves> check)
    {
        (int Seed, Project Module, EquipmentProblem Problem)[] samples =
        [
            .. from seed in RandomProjects.Seeds(80)
               let project = seed % 8 == 0 ? SyntheticPlant.Module(20, seed, fill: 0.6) : RandomProjects.Module(seed)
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
            var layout = new SoftLayout(sample.Problem, limits) { GravityPenalty = 70 };
            var moves = new EquipmentMoves(sample.Problem, limits, layout, new SeededRandom(sample.Seed, 0));
            foreach ((int item, SoftSpot spot) in moves.Scattered().Index())
            {
                layout.SetPenalty(item, 20 + (10 * item));
                layout.Put(item, spot);
            }

            check(sample.Problem, sample.Module, layout, moves);
        });
    }
}
