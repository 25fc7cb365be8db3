using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Workflow.Loading;

namespace FpsoLayout.Workflow.Writing;

/// <summary>A project as JSON, as a workbook, or as an input drawing with its companion.</summary>
internal sealed class ProjectFiles
{
    private readonly string path, extension;

    public ProjectFiles(string path)
    {
        (this.path, extension) = (path, Path.GetExtension(path).ToUpperInvariant());
        if (extension is not (".JSON" or ".XLSX" or ".DXF"))
        {
            throw new BadInputException(
                path, "the output's name must say its format", "End it with .json, .xlsx or .dxf.");
        }
    }

    /// <summary>A file that exists is kept as a backup.</summary>
    public OutputFiles Start(LoadedProject input, SolidStyle? style)
    {
        Project project = input.Project with { Unsettled = Unsettled(input) };
        var output = new OutputFiles(input.FilesRead);
        string companion = InputFiles.CompanionOf(path);
        output.Prepare(extension == ".DXF" ? [path, companion] : [path]);
        if (extension == ".DXF")
        {
            output.Start(path, stream => DxfOutput.WriteNew(InputScene.Of(project), style, stream), keepPrevious: true);
            output.Start(companion, () => ProjectJson.ToText(InputScene.Companion(project)), keepPrevious: true);
        }
        else if (extension == ".XLSX")
        {
            output.Start(path, stream => ProjectWorkbook.Write(project, stream), keepPrevious: true);
        }
        else
        {
            output.Start(path, () => ProjectJson.ToText(ProjectDraft.Of(project)), keepPrevious: true);
        }

        return output;
    }

    /// <summary>
    /// The refusals that the written project would not meet with again, such as a line that was left out. It must
    /// carry them, or it would be solved as if it were the whole plant.
    /// </summary>
    private static string? Unsettled(LoadedProject input)
    {
        const int MostCauses = 10, LongestCause = 400;
        Problem[] refusals = [.. input.Warnings.Where(warning => warning.StopsSearch)];
        IEnumerable<Problem> recurring = refusals.Length == 0 ? [] : ProjectCheck.Problems(input.Project);
        string[] causes =
        [
            .. new[] { input.Project.Unsettled }.OfType<string>(),
            .. from refusal in refusals.ExceptBy(recurring.Select(problem => problem.Cause), problem => problem.Cause)
               let place = refusal.Place with { File = Path.GetFileName(refusal.Place.File) }
               select Excerpt.Of($"{place}: {refusal.Cause}", LongestCause),
        ];
        return causes.Length == 0 ? null : Excerpt.FirstFew(causes, MostCauses, "; ");
    }
}
