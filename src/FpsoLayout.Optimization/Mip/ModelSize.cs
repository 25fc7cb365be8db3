namespace FpsoLayout.Optimization.Mip;

/// <summary>
/// A model has rows for every two items of a module and every two modules of a hull, so it grows with their square.
/// These limits are far past what any solver can finish, and short of what fills a computer's memory.
/// </summary>
internal static class ModelSize
{
    public const int MostItems = 200, MostModules = 200;

    /// <summary>For what the counts do not foretell, such as rules between all items.</summary>
    public const int MostRows = 500_000;

    private const string Divide = "Share the equipment among more modules";

    /// <summary>Refuses a project that has too large a stage however its items are shared out.</summary>
    public static void CheckStages(Project project)
    {
        CheckHull(project);
        CheckModules(project.Equipment.Select(item => item.Module).OfType<string>());
        int modules = project.Modules.Count(module => module.IsLaidOut);
        if (project.Equipment.Count > modules * MostItems)
        {
            throw new ModelTooLargeException(
                $"of {project.Equipment.Count} items some module must hold more than {MostItems}, which is the limit",
                Divide);
        }
    }

    /// <summary>Refuses the one model of a whole project, in which a loose item counts in every module.</summary>
    public static void CheckWhole(Project project)
    {
        string[] anywhere = [.. project.Modules.Where(module => module.IsLaidOut).Select(module => module.Id)];
        CheckModules(project.Equipment.SelectMany(item => item.Module is { } home ? [home] : anywhere));
    }

    /// <param name="homes">The module of each item.</param>
    public static void CheckModules(IEnumerable<string> homes)
    {
        string[] crowded = [.. homes.CountBy(home => home).Where(module => module.Value > MostItems)
            .Select(module => $"module \"{module.Key}\" has {module.Value} items")];
        if (crowded.Length > 0)
        {
            throw new ModelTooLargeException($"{string.Join(", ", crowded)}, and the limit is {MostItems}", Divide);
        }
    }

    public static void CheckHull(Project project)
    {
        if (project.Hull is not null && project.Modules.Count > MostModules)
        {
            throw new ModelTooLargeException(
                $"the hull has {project.Modules.Count} modules, and the limit is {MostModules}", "Join some modules");
        }
    }

    public static void CheckRows(int count)
    {
        if (count > MostRows)
        {
            throw new ModelTooLargeException(
                $"it has more than {MostRows} rows, which is the limit", "Model fewer items or rules at a time");
        }
    }
}
