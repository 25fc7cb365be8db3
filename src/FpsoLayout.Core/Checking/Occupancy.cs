using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>
/// A module with decks that must hold an item. Left empty it takes no place on the hull, so a pipe that ends at it
/// would be free, and a rule on its place would lapse.
/// </summary>
/// <param name="Reason">As a clause: "pipe L-2 ends at it".</param>
public sealed record Occupancy(string Module, string Reason)
{
    /// <summary>Those that no assigned item meets, and loose items have to.</summary>
    public static IEnumerable<Occupancy> LeftToTheLayout(Project project) =>
        project.Equipment.Any(item => item.Module is null) ? Unassigned(project) : [];

    /// <summary>Those that no layout can meet, for want of loose items.</summary>
    internal static IEnumerable<Occupancy> Unmeetable(Project project)
    {
        Occupancy[] open = [.. Unassigned(project)];
        return open.Length > project.Equipment.Count(item => item.Module is null) ? open : [];
    }

    private static IEnumerable<Occupancy> Unassigned(Project project)
    {
        HashSet<string?> open = [.. project.Modules.Where(module => module.IsLaidOut).Select(module => module.Id)];
        open.ExceptWith(project.Equipment.Select(item => item.Module));
        IEnumerable<Occupancy> byPipes =
            from pipe in project.Pipes
            from end in new[] { pipe.From, pipe.To }
            where open.Contains(end)
            select new Occupancy(end, $"pipe {pipe.Id} ends at it");
        IEnumerable<Occupancy> byRules =
            from rule in project.Rules
            where rule.NeedsItsModulesBuilt
            from id in rule.Named
            where open.Contains(id)
            select new Occupancy(id, $"the rule {rule.Type} names it");
        return project.Hull is null ? [] : byPipes.Concat(byRules).DistinctBy(need => need.Module);
    }
}
