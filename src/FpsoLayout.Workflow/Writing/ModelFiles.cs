using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Mip;

namespace FpsoLayout.Workflow.Writing;

/// <summary>The mixed-integer models, for the user's own solver.</summary>
internal sealed class ModelFiles
{
    private readonly string path;
    private readonly ModelFormat format;
    private readonly Project project;
    private readonly OutputFiles output;

    /// <exception cref="ModelTooLargeException">No search could give a layout whose models fit the limits.</exception>
    public ModelFiles(string path, LoadedProject input)
    {
        (this.path, format, project) = (path, FormatOf(path), input.Project);
        ModelSize.CheckStages(project);
        output = new OutputFiles(input.FilesRead);
        output.Prepare(path);
    }

    public OutputFiles Output => output;

    private static ModelFormat FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".MPS" => ModelFormat.Mps,
        ".LP" => ModelFormat.Lp,
        _ => throw new BadInputException(
            path, "the name of a model file must say its format", "End it with .mps or .lp."),
    };

    /// <summary>One model goes to the path. Several each get their module's id, or "hull", added to its name.</summary>
    /// <param name="solved">Without one, models that depend on a layout are left out.</param>
    public void Write(Layout? solved)
    {
        IReadOnlyList<StageModel> models = ModelExport.Stages(project, solved);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (StageModel model in models)
        {
            string label = model.Module ?? (model.Stage == Stage.Modules ? "hull" : Words.Of(model.Stage));
            label = string.Concat(label.Take(60).Select(c => char.IsLetterOrDigit(c) || c == '-' ? c : '_'));
            label = Enumerable.Range(1, models.Count).Select(n => n == 1 ? label : $"{label}-{n}").First(taken.Add);
            string file = models.Count == 1
                ? path
                : $"{Path.ChangeExtension(path, null)}-{label}{Path.GetExtension(path)}";
            output.Start(file, stream =>
            {
                using var writer = new StreamWriter(stream, leaveOpen: true);
                model.Write(format, writer);
            });

            // One at a time, as each may take hundreds of megabytes.
            output.Finish();
        }
    }
}
