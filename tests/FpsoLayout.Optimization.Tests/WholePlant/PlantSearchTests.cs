using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Files;

namespace FpsoLayout.Optimization.Tests.WholePlant;

public class PlantSearchTests
{
    private static readonly Project Plant = LooseItems();

    private static readonly Layout Rough = PlantSolver.Solve(Plant, Samples.Steps(1)).Layout! with { Searches = [] };

    [Fact]
    public void Solve_OneThreadAndAnIterationLimit_RepeatsExactly()
    {
        static string Run() =>
            LayoutJson.ToText(PlantSolver.Solve(Plant, Samples.Steps(150)).Layout! with { Searches = [] });

        Assert.Equal(Run(), Run());
    }

    [Fact]
    public void Solve_Progress_ShowsThePlantsObjectiveFallingToTheResult()
    {
        var progress = new PlantProgress();

        Layout layout = PlantSolver.Solve(Plant, Samples.Steps(150), progress).Layout!;

        Assert.True(progress.Objectives[0] > 1.1 * progress.Objectives[^1]);
        Assert.All(
            progress.Objectives.Zip(progress.Objectives.Skip(1)),
            step => Assert.True(step.Second <= step.First * (1 + 1e-6)));
        Assert.Equal(Judge.Check(Plant, layout).Objective!.Value, progress.Objectives[^1], 1e-6);
        Assert.InRange(layout.Searches[^1].LowerBound, 1, 0.99 * progress.Objectives[^1]);
        Assert.False(layout.IsOptimal);
    }

    [Fact]
    public void Solve_OneModuleDisturbable_ImprovesItAndHoldsTheRest()
    {
        string free = Rough.Equipment[0].Module;
        static IEnumerable<(string, Side?)> Order(Layout layout) =>
            layout.Modules.OrderBy(module => module.Side).ThenBy(module => module.X)
                .Select(module => (module.Id, module.Side));

        Layout layout = PlantSolver.Solve(
            Plant, Samples.Steps(100) with { Start = Rough, Disturbable = new HashSet<string> { free } }).Layout!;

        Assert.True(layout.Cost!.Total < Rough.Cost!.Total);
        Assert.Equal(
            Rough.Equipment.Where(item => item.Module != free), layout.Equipment.Where(item => item.Module != free));
        Assert.Equal(Order(Rough), Order(layout));
    }

    [Fact]
    public void Solve_FromItsOwnResult_SearchesAgainOnlyIfTheProjectHasChanged()
    {
        Layout first = PlantSolver.Solve(Plant, Samples.Steps(20)).Layout!;
        Project ruled = Plant with { Rules = [new WithinRule(1000) { Items = ["A"], Others = ["B"] }] };
        bool SearchesAgain(Project project) =>
            PlantSolver.Solve(project, Samples.Steps(20) with { Start = first }).Layout!.Searches[^1].Seconds > 0;

        Assert.Equal((false, true), (SearchesAgain(Plant), SearchesAgain(ruled)));
    }

    [Fact]
    public void Solve_HullTooShortForTheCheapestModules_ShortensThem()
    {
        Layout free = PlantSolver.Solve(Plant, Samples.Steps(150)).Layout!;
        double most = 0.8 * new PlacedPlant(Plant, free).Length;
        Project tight = Plant with { Hull = Plant.Hull! with { MaxLength = most } };

        Layout layout = PlantSolver.Solve(tight, Samples.Steps(600)).Layout!;

        Assert.InRange(new PlacedPlant(tight, layout).Length, 0, most + Tolerances.Length);
    }

    [Fact]
    public void Solve_NoTime_StillGivesALayout() =>
        Assert.Equal(Outcome.Solved, PlantSolver.Solve(Plant, new SolveSettings { TimeLimit = TimeSpan.Zero }).Outcome);

    /// <summary>Twelve loose items for three modules, which the lift limit makes them share.</summary>
    private static Project LooseItems()
    {
        Project one = SyntheticPlant.Module(12, seed: 5, fill: 0.3);
        Module module =
            one.Modules[0] with { MaxLength = 30, MaxWeight = 0.45 * one.Equipment.Sum(item => item.Weight) };
        return one with
        {
            Hull = new Hull(6, 1),
            Modules = [module with { Id = "A" }, module with { Id = "B" }, module with { Id = "C" }],
            Equipment = [.. one.Equipment.Select(item => item with { Module = null })],
        };
    }

    private sealed class PlantProgress : IProgress<SearchProgress>
    {
        public List<double> Objectives { get; } = [];

        public void Report(SearchProgress value)
        {
            if (value is { Stage: Stage.Plant, Best: { } best })
            {
                Objectives.Add(best);
            }
        }
    }
}
