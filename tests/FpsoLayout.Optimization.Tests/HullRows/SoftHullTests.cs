using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.HullRows.Annealing;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Searching;
using FpsoLayout.Optimization.WholePlant;

namespace FpsoLayout.Optimization.Tests.HullRows;

/// <summary>Annealing has its own account of the hull's costs and rules, which must be the judge's.</summary>
public class SoftHullTests
{
    [Fact]
    public void Place_AnySequence_CostsWhatTheJudgeSaysAndIsValidJustWithoutABreach()
    {
        int valid = 0, broken = 0;
        Assert.All(RandomProjects.Seeds(60), seed =>
        {
            (Project project, Layout draft) = Plant(seed);
            var index = new PlantIndex(new ProjectModel(project));
            var order = new HullOrder(index, new SeededRandom(seed, 0), new SearchRun(null, null, default));
            SoftHull hull = order.Softened(draft, looseness: 0);
            var moves = new HullMoves(hull, new SeededRandom(seed, 0));
            var slots = new RowSlot[hull.Count];
            moves.LineUp([.. Enumerable.Range(0, hull.Count)], slots);
            for (int move = 0; move < 12; move++)
            {
                Verdict verdict = Judge.Check(project, HullOrder.With(draft, hull.Place(slots)));
                double objective = verdict.Cost!.Weighted(index.Weights);
                Assert.Equal(objective, hull.Energy, 0.1 + (1e-4 * objective));
                Assert.True(verdict.IsValid || hull.Breach > 0, string.Join("; ", verdict.Violations));
                Assert.True(!verdict.IsValid || hull.Breach < 0.01, $"a valid layout has a breach of {hull.Breach}");
                (valid, broken) = verdict.IsValid ? (valid + 1, broken) : (valid, broken + 1);
                moves.Change(slots);
            }
        });

        Assert.InRange(Math.Min(valid, broken), 50, int.MaxValue);
    }

    private static (Project, Layout) Plant(int seed)
    {
        if (seed % 10 == 0)
        {
            return (Samples.P75, Mip.Trials.Footprints(Samples.P75));
        }

        PlantedPlant planted =
            seed % 2 == 0 ? RandomProjects.Planted(seed, 8, 4) : RandomProjects.PlantedShip(seed, 8, 4);
        return (planted.Project with { Hull = planted.Project.Hull ?? new Hull(5, 1) }, planted.Layout);
    }
}
