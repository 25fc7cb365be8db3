using FpsoLayout.Core;

namespace FpsoLayout.Optimization.Conflicts;

/// <summary>The plain reasons why a project's modules cannot go on its ship.</summary>
internal static class ShipObstacles
{
    public static IEnumerable<string> Find(ProjectModel model)
    {
        Project project = model.Project;
        ILookup<string?, Item> assigned = project.Equipment.ToLookup(item => item.Module);
        return project.Modules.Where(module => !module.IsLaidOut || assigned.Contains(module.Id))
            .SelectMany(module => OfModule(project, module, assigned[module.Id]))
            .Concat(TooNearTheirOwnModules(model));
    }

    private static IEnumerable<string> OfModule(Project project, Module module, IEnumerable<Item> items)
    {
        if (project.Hull is { } hull && !hull.AllowsWidth(module.WidthChoices[0]))
        {
            yield return $"{module.Id} is {Figures.Metres(module.WidthChoices[0])} wide, but the hull's beam leaves "
                + $"{Figures.Metres(hull.WidestModule!.Value)} beside the rack. Narrow it, or raise the beam.";
        }

        if (module is { IsLaidOut: true, Lengths.Count: > 0 } && !module.Lengths.Any(project.Hull.AllowsLength))
        {
            yield return $"None of the lengths of {module.Id}, with the moduleGap, is a whole number of "
                + $"{Figures.Metres(project.Hull!.FrameSpacing!.Value)} bays. Change them, or the hull's frameSpacing.";
        }

        if (module.IsLaidOut && project.Weights.LongestLift(module, items, module.Width, decks: 1) < 0)
        {
            double lift = project.Weights.LiftWeight(module, items.Sum(item => item.DryWeight()), deckArea: 0);
            yield return $"{module.Id} weighs {Figures.Tonnes(lift)} to lift before any steel, over its maxLiftWeight "
                + $"of {Figures.Tonnes(module.MaxLiftWeight!.Value)}. Raise it, or move an item to another module.";
        }
    }

    private static IEnumerable<string> TooNearTheirOwnModules(ProjectModel model) =>
        from limit in model.All<Standoff>()
        from id in limit.Ids
        where model.Project.Hull is not null && model.Indices.ContainsKey(id)
        let home = model.Project.Equipment[model.Indices[id]].Module
        where limit.Ids.Contains(home)
        select $"The rule {limit.Rule.Describe()} cannot hold: {id} is in {home}. Change its module, or the rule.";
}
