using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Mip;

namespace FpsoLayout.Workflow.Writing;

/// <summary>The mixed-integer models, for the user's own solver.</summary>
internal static class ModelFiles
{
    public static ModelFormat FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".MPS" => ModelFormat.Mps,
        ".LP" => ModelFormat.Lp,
        _ => throw new BadInputException(path, "the name of a model file must say its format", "End it with .mps or .lp."),
    };

    /// <summary>One model goes to <paramref name="path"/>. Several each get their module's id, or "hull", added to that name.</summary>
    /// <returns>How many models there are; none if they depend on a layout and <paramref name="solved"/> is null.</returns>
    public static int Start(OutputFiles output, string path, Project project, Layout? solved)
    {
        IReadOnlyList<ExportedModel> models = ModelExport.Text(project, solved, FormatOf(path));
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (ExportedModel model in models)
        {
            string label = model.Module ?? (model.Stage == Stage.Modules ? "hull" : Words.Of(model.Stage));
            label = string.Concat(label.Take(60).Select(c => char.IsLetterOrDigit(c) || c == '-' ? c : '_'));
            label = Enumerable.Range(1, models.Count).Select(n => n == 1 ? label : $"{label}-{n}").First(taken.Add);
            string file = models.Count == 1 ? path : $"{Path.ChangeExtension(path, null)}-{label}{Path.GetExtension(path)}";
            output.Start(file, () => model.Text);
        }

        return models.Count;
    }
}
