using System.Collections;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Tests.Input;

public class ProjectDraftTests
{
    [Fact]
    public void Of_AnyProject_BuildsBackToTheSameProject() =>
        Assert.All(
            AnyProject.Many(200),
            project => Assert.Equal(
                WithStatedRules(project), WithStatedRules(ProjectText.Build(ProjectDraft.Of(project)))));

    [Fact]
    public void Many_TheProjectsTried_HoldEveryTypeOfRule() => Assert.Equal(
        typeof(Rule).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Rule))).ToHashSet(),
        AnyProject.Many(200).SelectMany(project => project.StatedRules)
            .Select(rule => rule.GetType()).ToHashSet());

    private static IEnumerable<object?> WithStatedRules(Project project) =>
        Values(project).Concat(Values(project.StatedRules));

    /// <summary>
    /// Found by reflection, so that a property which the draft forgets cannot be forgotten here as well.
    /// </summary>
    private static IEnumerable<object?> Values(object? value) => value switch
    {
        double number => [Math.Round(number, 8) + 0.0],
        null or string or int or bool or Enum => [value],
        Rule { StatedAs: not null } rule => Values(rule with { Items = rule.Items }),
        IEnumerable entries => entries.Cast<object>().SelectMany(Values).Append("end"),
        _ => value.GetType().GetProperties()
            .Where(property => property.GetIndexParameters()
                .Length == 0 && (property.CanWrite || property.DeclaringType!.Assembly != typeof(Project).Assembly))
            .SelectMany(property => Values(property.GetValue(value)).Prepend(property.Name)),
    };
}
