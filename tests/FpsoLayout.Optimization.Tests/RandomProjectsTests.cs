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
    ];

    /// <summary>Some name a module that gets no item, which the engines must still take as the judge does.</summary>
    [Fact]
    public void Generators_AnySeed_MakeAProjectThatAUserCouldWrite() => Assert.All(
        Generators.SelectMany(Some).SelectMany(ProjectCheck.Problems),
        problem => Assert.Contains("would be left empty", problem.Cause));

    /// <summary>A new rule fails here until the engines are compared on it.</summary>
    [Fact]
    public void TinyPlants_Together_UseEveryRule()
    {
        Assert.Empty(RulesMissingFrom(Some(RandomProjects.TinyPlant)));
        Assert.Empty(RulesMissingFrom(Some(seed => PlantedPlants.Tiny(seed).Project)));
    }

    [Fact]
    public void PlantedPlants_AnySeed_HoldAValidLayout() => Trials.ForSeeds(30, seed =>
    {
        (Project project, Layout layout) = PlantedPlants.Of(seed, items: 2 + seed, modules: 1 + (seed % 5));
        Trials.Valid(project, layout);
    });

    private static IEnumerable<Project> Some(Func<int, Project> generate) => Enumerable.Range(1, 60).Select(generate);

    private static IEnumerable<Type> RulesMissingFrom(IEnumerable<Project> projects) =>
        RandomProjects.KindsOfRule.Except(projects.SelectMany(project => project.Rules).Select(rule => rule.GetType()));
}
