using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Tests;

public class RandomProjectsTests
{
    private static readonly Func<int, Project>[] Generators =
        [RandomProjects.Module, RandomProjects.Hull, RandomProjects.RoomyPlant, RandomProjects.CrampedPlant];

    private static IEnumerable<Project> Projects => Generators.SelectMany(generate => Enumerable.Range(1, 60).Select(generate));

    [Fact]
    public void Generators_AnySeed_MakeAProjectThatAUserCouldWrite() => Assert.All(Projects, project =>
    {
        var problems = new Problems();
        ProjectBuilder.Build(ProjectDraft.Of(project), problems);
        Assert.Empty(problems.All);
    });

    /// <summary>A new rule fails here until the engines are compared on it.</summary>
    [Fact]
    public void Generators_Together_UseEveryRule() => Assert.Empty(
        typeof(Rule).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Rule)) && !type.IsAbstract)
            .Except(Projects.SelectMany(project => project.Rules).Select(rule => rule.GetType())));
}
