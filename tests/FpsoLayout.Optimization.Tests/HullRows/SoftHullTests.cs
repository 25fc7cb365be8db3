using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.HullRows;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.HullRows;

public class SoftHullTests
{
    [Fact]
    public void Try_AnyMoves_AddUpToWhatARecountFinds() => Assert.All(RandomProjects.Seeds(40), seed =>
    {
        // Bare footprints are priced by vectors, and modules with nozzles pipe by pipe.
        PlantedPlant planted = PlantedPlants.Of(seed, items: 8, modules: 4);
        (Project project, var modules) = seed % 4 == 0
            ? (Samples.P75, Mip.Trials.Footprints(Samples.P75))
            : (planted.Project, planted.Layout);
        var model = new ProjectModel(project with { Hull = project.Hull ?? new Hull(5, 1) });
        var problem = new HullProblem(model, modules, mayFlip: true, Grid.Tolerance);
        var layout = new SoftHull(problem, new HullWeights(0.3, 0.7)) { Penalty = 50 };
        var moves = new HullMoves(problem, layout, new SeededRandom(seed, 0));
        var slots = new RowSlot[problem.Count];
        moves.Scatter(slots);

        for (int move = 0; move < 100; move++)
        {
            layout.Try(slots);
            layout.Keep();
            HullPlan plan = layout.Plan();
            double recount = (0.3 * problem.PipeCost(plan)) + (0.7 * problem.AreaCost(plan)) + (50 * layout.Breach);
            Assert.Equal(recount, layout.Energy, 0.1 + (1e-4 * recount));
            if (problem.Count > 1)
            {
                moves.Change(slots);
            }
        }
    });
}
