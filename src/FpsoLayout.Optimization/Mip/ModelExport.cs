using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.Mip;

public enum ModelFormat
{
    /// <summary>Free-format MPS.</summary>
    Mps,

    /// <summary>The LP format of CPLEX, which Gurobi and Xpress also read.</summary>
    Lp,
}

/// <param name="Module">Null for the hull's model.</param>
public sealed record ExportedModel(Stage Stage, string? Module, string Text);

/// <summary>Writes the MIP engine's models for other solvers.</summary>
public static class ModelExport
{
    /// <summary>
    /// A model for each module that holds equipment, then one for the hull. A model whose input is not known yet is
    /// left out.
    /// </summary>
    /// <param name="solved">A layout, which gives loose items their modules and modules their sizes.</param>
    public static IReadOnlyList<ExportedModel> Text(Project project, Layout? solved, ModelFormat format)
    {
        if ((solved ?? AsGiven(project)) is not { } layout)
        {
            return [];
        }

        var models = new List<ExportedModel>();
        ILookup<string, string> contents = layout.Equipment.ToLookup(item => item.Module, item => item.Id);
        foreach (Module module in project.Modules.Where(module => contents.Contains(module.Id)))
        {
            Project alone = ModuleProject.Of(project, module.Id, contents[module.Id]);
            var equipment = new PlantModel(alone, ship: project.Hull);
            models.Add(new ExportedModel(Stage.Equipment, module.Id, Text(equipment, format)));
        }

        if (project.Hull is not null && !layout.IsPartitionOnly && layout.Modules.Any(module => module.Length > 0))
        {
            var hull = new PlantModel(project, project.Equipment.Count == 0 ? null : layout);
            models.Add(new ExportedModel(Stage.Modules, null, Text(hull, format)));
        }

        return models;
    }

    /// <summary>The one model of the whole project, whose optimum is the plant's. It needs no layout.</summary>
    public static ExportedModel WholePlant(Project project, ModelFormat format) =>
        new(Stage.Plant, null, Text(new PlantModel(project), format));

    private static string Text(PlantModel plant, ModelFormat format) =>
        ModelText.Of(plant.Model, plant.Costs.Objective, format);

    /// <summary>What the project settles by itself; null if some item's module is still to be chosen.</summary>
    private static Layout? AsGiven(Project project)
    {
        string? only = project.Modules.Where(module => module.IsLaidOut).ToArray() is [var single] ? single.Id : null;
        return only is null && project.Equipment.Any(item => item.Module is null)
            ? null
            : PartitionLayout.Of(project, item => item.Module ?? only!);
    }
}
