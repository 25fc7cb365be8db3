using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files;
using FpsoLayout.Files.Reports;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Workflow;

/// <summary>A folder for a layout as JSON, as drawings, as a report and as a workbook.</summary>
public sealed class ResultFolder
{
    private readonly LoadedProject input;
    private readonly LayoutFiles layoutFiles;
    private readonly ReportFiles reportFiles;
    private OutputFiles output;

    /// <summary>
    /// Makes the folder and tries its files at once, so that no search is lost to one that is locked.
    /// </summary>
    /// <exception cref="BadInputException">The folder cannot be made, or a result would overwrite an input.</exception>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public ResultFolder(string path, LoadedProject input, Exports exports = Exports.None)
    {
        ArgumentNullException.ThrowIfNull(input);
        this.input = input;
        layoutFiles = new LayoutFiles(path, exports);
        reportFiles = new ReportFiles(path);
        output = new OutputFiles(input.FilesRead);
        output.Prepare([.. layoutFiles.Paths, .. reportFiles.Paths]);
    }

    public SolidStyle Solids { get; init; }

    /// <summary>
    /// The files of the last <see cref="Write(Layout)"/> that reached the disk, even if another failed.
    /// </summary>
    public IReadOnlyList<string> Written => output.Written;

    /// <summary>Where that write has kept files of the user's own, or results that the user had changed.</summary>
    public IReadOnlyList<Backup> Backups => output.Backups;

    /// <summary>The layout file that is being revised. If it is this folder's, it is kept as a backup.</summary>
    internal string? Revises { get; init; }

    internal OutputFiles Output => output;

    /// <summary>Replaces earlier results. Each file is either whole or as it was.</summary>
    /// <param name="layout">It may break rules, but must list the project's modules and equipment.</param>
    /// <exception cref="IOException">A file cannot be written. The others are written all the same.</exception>
    public void Write(Layout layout)
    {
        if (Judge.Check(input.Project, layout) is { Plant: null, Violations: [var fault, ..] })
        {
            throw new ArgumentException($"The layout is not of this project: {fault}.", nameof(layout));
        }

        Write(layout, revision: null, kept: KeptIn(layout));
    }

    /// <summary>
    /// Writes a regenerated layout, with a revision section in its report. Without a layout it does nothing.
    /// </summary>
    /// <inheritdoc cref="Write(Layout)" path="/exception"/>
    public void Write(UpdateResult update)
    {
        if (update.Search.Layout is { } layout)
        {
            Write(layout, update.Memory?.Revision ?? update.Revision, update.Kept);
        }
    }

    /// <summary>What the input drawing keeps, if the layout has it in its place.</summary>
    private IReadOnlyList<string> KeptIn(Layout layout) =>
        Keeping.Of(input) is { } keeping && !keeping.Kept.DraggedFrom(layout).Any() ? keeping.Ids : [];

    private void Write(Layout layout, ReportRevision? revision, IReadOnlyList<string> kept)
    {
        output = new OutputFiles(input.FilesRead);
        bool replacesEarlier = Revises is not null && InputFiles.AreSame(Revises, layoutFiles.Json);
        layoutFiles.Start(output, input.Project, layout, Solids, kept, keepPrevious: replacesEarlier);
        reportFiles.Start(output, new LayoutReport(input.Project, layout) { Revision = revision, Kept = kept }, input);
        output.RemoveStale(layoutFiles.AllPaths);
        output.Finish();
    }
}
