using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Tests.Mip;

namespace FpsoLayout.Optimization.Tests;

public class RandomProjectsTests
{
    private static readonly Func<int, Project>[] Generators =
    [
        RandomProjects.Module,
        RandomProjects.Hull,
        RandomProjects.RoomyPlant,
        RandomProjects.CrampedPlant,
        RandomProjects.TinyPlant,
        seed => PlantedPlants.Tiny(seed).Project,
        RandomProjects.TinyShip,
        seed => PlantedPlants.TinyShip(seed).Project,
    ];

    /// <summary>Some name a module that gets no item, which the engines must still take as the judge does.</summary>
    [Fact]
    public void Generators_AnySeed_MakeAProjectThatAUserCouldWrite() => Assert.All(
        Generators.SelectMany(Some).SelectMany(ProjectCheck.Problems),
        problem => Assert.Contains("would be left empty", problem.Cause));

    /// <summary>A new rule fails here until the engines are compared on it.</summary>
    [Fact]
    public void TinyPlantsAndShips_Together_UseEveryRule()
    {
        Assert.Empty(RulesMissingFrom(RandomProjects.TinyPlant, RandomProjects.TinyShip));
        Assert.Empty(RulesMissingFrom(
            seed => PlantedPlants.Tiny(seed).Project, seed => PlantedPlants.TinyShip(seed).Project));
    }

    [Fact]
    public void PlantedPlants_AnySeed_HoldAValidLayout() => Trials.ForSeeds(30, seed =>
    {
        (Project project, Layout layout) = PlantedPlants.Of(seed, items: 2 + seed, modules: 1 + (seed % 5));
        Trials.Valid(project, layout);
    });

    [Fact]
    public void PlantedShips_AnySeed_HoldAValidLayout() => Trials.ForSeeds(10, seed =>
    {
        (Project project, Layout layout) = PlantedPlants.Ship(seed, items: 2 + (seed % 20), modules: 1 + (seed % 5));
        Assert.True(Trials.Valid(project, layout).IsSound);
    });

    private static IEnumerable<Project> Some(Func<int, Project> generate) => Enumerable.Range(1, 60).Select(generate);

    private static IEnumerable<Type> RulesMissingFrom(params Func<int, Project>[] generators) =>
        RandomProjects.KindsOfRule.Except(
            generators.SelectMany(Some).SelectMany(project => project.Rules).Select(rule => rule.GetType()));
}
