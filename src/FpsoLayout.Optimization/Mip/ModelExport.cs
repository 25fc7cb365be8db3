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
    /// <exception cref="ModelTooLargeException">One of them is past the limits.</exception>
    public static IReadOnlyList<ExportedModel> Text(Project project, Layout? solved, ModelFormat format) =>
        [.. Stages(project, solved).Select(model => model.Text(format))];

    /// <summary>The one model of the whole project, whose optimum is the plant's. It needs no layout.</summary>
    /// <exception cref="ModelTooLargeException">It is past the limits.</exception>
    public static ExportedModel WholePlant(Project project, ModelFormat format) =>
        new StageModel(Stage.Plant, null, () => new PlantModel(project)).Text(format);

    /// <summary>The models of <see cref="Text"/>, none of them built yet.</summary>
    internal static IReadOnlyList<StageModel> Stages(Project project, Layout? solved)
    {
        if ((solved ?? AsGiven(project)) is not { } layout)
        {
            return [];
        }

        ModelSize.CheckHull(project);
        ModelSize.CheckModules(layout.Equipment.Select(item => item.Module));
        ILookup<string, string> contents = layout.Equipment.ToLookup(item => item.Module, item => item.Id);
        PlantModel Alone(string id) => new(ModuleProject.Of(project, id, contents[id]), ship: project.Hull);
        PlantModel Hull() => new(project, project.Equipment.Count == 0 ? null : layout);

        List<StageModel> models = [.. project.Modules.Where(module => contents.Contains(module.Id))
            .Select(module => new StageModel(Stage.Equipment, module.Id, () => Alone(module.Id)))];
        if (project.Hull is not null && !layout.IsPartitionOnly && layout.Modules.Any(module => module.Length > 0))
        {
            models.Add(new StageModel(Stage.Modules, null, Hull));
        }

        return models;
    }

    /// <summary>What the project settles by itself; null if some item's module is still to be chosen.</summary>
    private static Layout? AsGiven(Project project)
    {
        string? only = project.Modules.Where(module => module.IsLaidOut).ToArray() is [var single] ? single.Id : null;
        return only is null && project.Equipment.Any(item => item.Module is null)
            ? null
            : PartitionLayout.Of(project, item => item.Module ?? only!);
    }
}
