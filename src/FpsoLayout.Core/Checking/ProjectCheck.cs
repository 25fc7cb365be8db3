using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Checking;

/// <summary>Holds a project that was made in code to all that a project file is held to.</summary>
public static class ProjectCheck
{
    /// <summary>Errors and warnings, in the words that a file would get. Without errors it can be solved.</summary>
    public static IReadOnlyList<Problem> Problems(Project project)
    {
        var problems = new Problems();
        if (ProjectBuilder.Build(ProjectDraft.Of(project), problems) is { } built)
        {
            // The builder mends case and spaces in what it reads, but this project is used as it stands.
            foreach ((string given, string meant) in Names(project).Zip(Names(built)).Distinct())
            {
                if (given != meant)
                {
                    problems.Error(Place.Nowhere, $"the id \"{given}\" is not exact", $"Write \"{meant}\".");
                    break;
                }
            }
        }

        return problems.All;
    }

    /// <summary>Every id and reference, in an order that building keeps.</summary>
    private static IEnumerable<string> Names(Project project)
    {
        IEnumerable<string?> names =
        [
            .. project.Modules.Select(module => module.Id),
            .. project.Equipment.SelectMany(Names),
            .. project.Pipes.SelectMany(Names),
            .. project.Rules.SelectMany(Names),
        ];
        return names.Select(name => name ?? "null");
    }

    private static IEnumerable<string?> Names(Item item) =>
        [item.Id, item.Module, .. item.Nozzles.Select(nozzle => nozzle.Id)];

    private static IEnumerable<string?> Names(Pipe pipe) =>
        [pipe.Id, pipe.From, pipe.FromNozzle, pipe.To, pipe.ToNozzle, pipe.BranchOf];

    private static IEnumerable<string?> Names(Rule rule) =>
    [
        .. rule.Items.Distinct(),
        .. rule.Others.Distinct(),
        (rule as MinDropRule)?.FromNozzle,
        (rule as MinDropRule)?.ToNozzle,
    ];
}
