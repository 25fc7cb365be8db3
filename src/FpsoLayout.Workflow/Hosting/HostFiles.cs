using System.Text;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Files.Reports;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Workflow.Hosting;

/// <summary>The files that the plugins' commands write beside the drawing.</summary>
internal sealed class HostFiles(HostDrawing drawing)
{
    /// <summary>The host's undo does not reach files, so this says where any that was the user's is kept.</summary>
    public IReadOnlyList<Backup> Backups { get; private set; } = [];

    /// <summary>False if there is one already.</summary>
    public bool CreateCompanion(Action<Stream> writeTemplate)
    {
        bool isMissing = !File.Exists(drawing.Companion);
        if (isMissing)
        {
            SafeFile.Write(drawing.Companion, writeTemplate);
        }

        return isMissing;
    }

    /// <summary>Reads the named project, and writes what cannot be drawn of it as the companion.</summary>
    public Project Import(Problems problems)
    {
        string path = drawing.PathArgument() ?? throw new BadInputException(
            "", "no project is named", "Key in FPSO IMPORT and the path of a .json, .xlsx or .dxf file.");
        if (drawing.Snapshot.Elements.Count is > 0 and var count)
        {
            throw new BadInputException(
                drawing.Snapshot.File,
                $"the input levels already hold {count} {(count == 1 ? "element" : "elements")}, "
                    + "which the imported project would not describe",
                "Import into a new drawing, or empty those levels first.");
        }

        Project project = LoadedProject.Load([path], new InputOptions(), problems).Project;
        string companion = ProjectJson.ToText(InputScene.Companion(project));
        if (!File.Exists(drawing.Companion) || File.ReadAllText(drawing.Companion) != companion)
        {
            Replace(drawing.Companion, stream => stream.Write(Encoding.UTF8.GetBytes(companion)));
        }

        return project;
    }

    /// <returns>The path of the layout's DXF or IFC, or of its plans' PDF.</returns>
    public string Export()
    {
        DrawingMemory last = LastFor("export");
        string path = Target("-layout", "the layout is exported as DXF, IFC or PDF", ".dxf", ".ifc", ".pdf");
        Replace(path, last, (project, layout, stream) => DxfOutput.WriteLayout(project, layout, null, stream));
        return path;
    }

    /// <returns>The path of the general arrangement's DXF or PDF.</returns>
    public string Plans()
    {
        DrawingMemory last = LastFor("draw plans of");
        string path = Target("-plans", "the plans are written as DXF or PDF", ".dxf", ".pdf");
        Replace(path, last, DxfOutput.WritePlans);
        return path;
    }

    /// <returns>The path of the report, which shows the last update's revision.</returns>
    public string Report()
    {
        DrawingMemory last = LastFor("report");
        string path = Target("-report", "the report is a web page", ".html");
        var report = new LayoutReport(last.Project, last.Layout) { Revision = last.Revision, Kept = last.Kept };
        Replace(path, stream => HtmlReport.Write(report, stream));
        return path;
    }

    private DrawingMemory LastFor(string verb) => drawing.Last ?? throw new BadInputException(
        drawing.Snapshot.File, $"there is no whole layout to {verb}", "FPSO OPTIMIZE draws one.");

    /// <summary>The path that the user typed, or else the drawing's with a suffix.</summary>
    private string Target(string suffix, string format, params string[] extensions)
    {
        string extension = extensions[0];
        string usual = Path.GetFullPath(Path.ChangeExtension(drawing.Snapshot.File, null) + suffix + extension);
        string path = drawing.PathArgument() ?? usual;
        path = Path.HasExtension(path) ? path : path + extension;
        if (!extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new BadInputException(path, format, $"End the name with {string.Join(" or ", extensions)}.");
        }

        new OutputFiles([drawing.Snapshot.File, drawing.Companion]).Prepare(path);
        return path;
    }

    private void Replace(string path, DrawingMemory last, Action<Project, Layout, Stream> writeDxf)
    {
        Action<Project, Layout, Stream> write = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".IFC" => ExportOutput.WriteIfc,
            ".PDF" => ExportOutput.WritePdf,
            _ => writeDxf,
        };
        Replace(path, stream => write(last.Project, last.Layout, stream));
    }

    private void Replace(string path, Action<Stream> write) => Backups = SafeFile.Write(path, write);
}
