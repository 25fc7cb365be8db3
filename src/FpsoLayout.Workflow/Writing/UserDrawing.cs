using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Files;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow.Writing;

/// <summary>A user's DXF that is read once and then redrawn in place.</summary>
internal sealed class UserDrawing(string path)
{
    private FileStamp asRead;
    private DxfDrawing? drawing;

    /// <summary>Of the file that <see cref="Redraw"/> wrote; null until then.</summary>
    public FileStamp? Written { get; private set; }

    public string Path => path;

    /// <summary>The files that it was last merged with, itself among them.</summary>
    public IReadOnlyList<string> Inputs { get; set; } = [];

    public bool IsRead { get; private set; }

    /// <inheritdoc cref="DxfDrawing.HasWholeLayout"/>
    public bool HasWholeLayout => drawing!.HasWholeLayout;

    private string Backup => OutputFiles.BackupOf(path);

    /// <summary>Null, with an error, if the file is no DXF or is past the limits of reading.</summary>
    public Snapshot? Read(DrawingConvention convention, Problems problems)
    {
        int before = problems.All.Count;
        Snapshot? snapshot = Open(problems)?.TakeSnapshot(convention.IsInputLevel, problems);
        IsRead = !problems.All.Skip(before).Any(problem => problem.IsError);
        return IsRead ? snapshot : null;
    }

    /// <summary>What the drawing remembers, which is known before its input levels are.</summary>
    public DrawingMemory? Recall(Problems problems) =>
        DrawingMemory.Decode(Open(problems)?.TakeSnapshot(_ => false, new Problems()).Memory);

    public IEnumerable<MeasuredEntity> Measure(Problems problems) => drawing!.Measure(problems);

    /// <param name="given">From --units.</param>
    public double MetresPerUnit(double? given) => given ?? drawing!.MetresPerUnit
        ?? throw new BadInputException(
            path,
            "the drawing does not state its units, so the layout has no scale",
            "Give them with --units mm, cm, m, in or ft.");

    public void EnsureWritable()
    {
        SafeFile.EnsureWritable(path);
        SafeFile.EnsureWritable(Backup);
    }

    public RedrawnFile Redraw(DrawingMemory memory, double metresPerUnit, Problems problems)
    {
        SolidStyle style = memory.Style == Words.Of(SolidStyle.Mesh) ? SolidStyle.Mesh : SolidStyle.Solid;
        DrawReport report = null!;
        SafeFile.Write(
            path,
            stream =>
            {
                report = DxfOutput.Draw(drawing!, memory.ToScene(), metresPerUnit, style, stream, problems);
                RefuseIfSavedSince();
            },
            Backup);
        Written = FileStamp.Of(path);
        return new RedrawnFile(path, Backup, memory.Origin, report)
        {
            Warnings = problems.All,
            StyleAsked = style,
        };
    }

    private DxfDrawing? Open(Problems problems)
    {
        if (drawing is null)
        {
            asRead = FileStamp.Of(path);
            drawing = DxfDrawing.Open(path, problems);
        }

        return drawing;
    }

    private void RefuseIfSavedSince()
    {
        if (FileStamp.Of(path) != asRead)
        {
            throw new BadInputException(
                path, "the drawing was saved during the run, so it is left as it is now", "Run the command again.");
        }
    }
}
