using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Equipment;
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
    /// <summary>A model for each module that holds equipment, then one for the hull. A model whose input is not known yet is left out.</summary>
    /// <param name="solved">A layout of the project, which gives loose items their modules and modules their lengths.</param>
    public static IReadOnlyList<ExportedModel> Text(Project project, Layout? solved, ModelFormat format)
    {
        if ((solved ?? AsGiven(project)) is not { } layout)
        {
            return [];
        }

        var models = new List<ExportedModel>();
        ILookup<string, string> contents = layout.Equipment.ToLookup(item => item.Module, item => item.Id);
        foreach (string id in project.Modules.Select(module => module.Id).Where(contents.Contains))
        {
            var equipment = new EquipmentModel(ModuleProject.Of(project, id, contents[id]));
            models.Add(new ExportedModel(Stage.Equipment, id, ModelText.Of(equipment.Model, equipment.Cost, format)));
        }

        if (project.Hull is not null && !layout.IsPartitionOnly && layout.Modules.Any(module => module.Length > 0))
        {
            var hull = new HullModel(project, layout);
            models.Add(new ExportedModel(Stage.Modules, null, ModelText.Of(hull.Model, hull.Objective, format)));
        }

        return models;
    }

    /// <summary>What the project settles by itself; null if some item's module is still to be chosen.</summary>
    private static Layout? AsGiven(Project project)
    {
        string? only = project.Modules.Where(module => module.IsLaidOut).ToArray() is [Module single] ? single.Id : null;
        return only is null && project.Equipment.Any(item => item.Module is null)
            ? null
            : PartitionLayout.Of(project, item => item.Module ?? only!);
    }
}
