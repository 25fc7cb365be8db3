using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Files;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow.Writing;

/// <summary>A user's DXF that is read once and then redrawn in place.</summary>
internal sealed class UserDrawing(string path) : IDrawingFile
{
    private FileStamp? asRead;
    private DxfDrawing? drawing;
    private Recollection? recalled;

    /// <summary>Of the file that <see cref="Redraw"/> wrote; null until then.</summary>
    public FileStamp? Written { get; private set; }

    /// <exception cref="BadInputException">On construction, if it is a DGN file.</exception>
    public string Path { get; } = !InputFiles.IsDesignFile(path) ? path : throw new BadInputException(
        path,
        "a DGN file is only read here, never drawn in",
        "Use the add-in in MicroStation: FPSO OPTIMIZE or FPSO UPDATE. Or solve it with --out, and attach the "
            + "layout.dxf as a reference.");

    public bool IsRead { get; private set; }

    /// <summary>Whether the file has not been saved since it was opened here.</summary>
    public bool IsAsRead => asRead == FileStamp.Of(Path);

    /// <inheritdoc cref="DxfDrawing.HasWholeLayout"/>
    public bool HasWholeLayout => drawing!.HasWholeLayout;

    public Snapshot? Read(DrawingConvention convention, Problems problems)
    {
        int before = problems.All.Count;
        Snapshot? snapshot = Open(problems)?.TakeSnapshot(convention.IsInputLevel, problems);
        IsRead = snapshot is not null && !problems.All.Skip(before).Any(problem => problem.IsError);
        return IsRead ? snapshot : null;
    }

    public Recollection Recall(Problems problems) =>
        recalled ??= new Recollection(DrawingMemory.Decode(Open(problems)?.Memory), drawing is { HasLayout: true });

    public IEnumerable<MeasuredEntity> Measure(Problems problems) => drawing!.Measure(problems);

    /// <param name="given">From --units.</param>
    public double MetresPerUnit(double? given) => given ?? drawing!.MetresPerUnit
        ?? throw new BadInputException(
            Path,
            "the drawing does not state its units, so the layout has no scale",
            "Give them with --units mm, cm, m, in or ft.");

    public void EnsureWritable() => SafeFile.EnsureWritable(Path, withPrevious: true);

    /// <summary>A drawing gets a lasting backup before its first layout, and before an edited one goes.</summary>
    public RedrawnFile Redraw(DrawingMemory memory, double metresPerUnit, Problems problems)
    {
        SolidStyle style = memory.Solids ?? SolidStyle.Solid;
        DrawingMemory? last = Recall(problems).Memory;
        Scene scene = memory.ToScene();
        bool mayBeEdited = drawing!.ReportEdits(() => last?.Picture(), scene, metresPerUnit, problems);
        var terms = new WriteTerms { KeepsPrevious = true, Edit = new(asRead!.Value, mayBeEdited || last is null) };
        DrawReport report = null!;
        void Draw(Stream stream) =>
            report = DxfOutput.Draw(drawing, scene, metresPerUnit, style, stream, problems);

        try
        {
            IReadOnlyList<Backup> backups = SafeFile.Write(Path, Draw, terms);
            Written = FileStamp.Of(Path);
            return new RedrawnFile(Path, backups, memory.Origin, report)
            {
                Warnings = problems.All,
                StyleAsked = style,
            };
        }
        catch (SavedMeanwhileException)
        {
            throw new BadInputException(
                Path, "the drawing was saved during the run, so it is left as it is now", "Run the command again.");
        }
    }

    private DxfDrawing? Open(Problems problems)
    {
        if (asRead is null)
        {
            asRead = FileStamp.Of(Path);
            drawing = DxfDrawing.Open(Path, problems);
        }

        return drawing;
    }
}
