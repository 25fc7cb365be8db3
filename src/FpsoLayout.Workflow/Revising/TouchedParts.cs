using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Workflow.Revising;

/// <summary>Finds where an edit may have made another arrangement cheaper.</summary>
internal static class TouchedParts
{
    /// <summary>The ids of the items and modules that an edit bears on; null if it bears on the whole plant.</summary>
    /// <param name="withFarEnds">Whether an edited pipe bears on both its ends, though one is edited itself.</param>
    public static IReadOnlySet<string>? Of(Project before, Project after, bool withFarEnds = true)
    {
        static Project Settings(Project project) => new()
        {
            Costs = project.Costs,
            Clearance = project.Clearance,
            Hull = project.Hull,
            Access = project.Access,
            Weights = project.Weights,
            Headers = project.Headers,
            Modules = [],
        };

        if (ChangeSummary.Changes(Settings(before), Settings(after)).Count > 0)
        {
            return null;
        }

        var changed = ChangeSummary.ChangedEntries(before, after).ToLookup(entry => entry.List, entry => entry.Id);
        HashSet<string> pipeIds = [.. changed["pipes"]];
        HashSet<string> edited = [.. changed["equipment"], .. changed["modules"]];
        IEnumerable<Pipe> pipes = before.Pipes.Concat(after.Pipes).Where(pipe => pipeIds.Contains(pipe.Id))
            .Where(pipe => withFarEnds || !(edited.Contains(pipe.From) || edited.Contains(pipe.To)));
        IEnumerable<Rule> rules = OnlyIn(before, after).Concat(OnlyIn(after, before));
        return edited
            .Concat(pipes.SelectMany(pipe => new[] { pipe.From, pipe.To }))
            .Concat(rules.SelectMany(rule => rule.Items.Concat(rule.Others)))
            .ToHashSet();
    }

    public static IEnumerable<Rule> OnlyIn(Project project, Project other) =>
        project.Rules.ExceptBy(other.Rules.Select(rule => rule.Describe()), rule => rule.Describe());
}
