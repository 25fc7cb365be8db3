using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow.Loading;

internal sealed record ReadDrawing(Snapshot Snapshot, DrawingContents Contents)
{
    /// <summary>Of the layout drawn last; null if there is none.</summary>
    public DrawingMemory? Memory => field ??= DrawingMemory.Decode(Snapshot.Memory);

    public bool HasEquipment => Contents.Draft.Records("equipment").Any();
}

/// <summary>All that the inputs gave, which may still be incomplete or wrong.</summary>
internal sealed record MergedInputs(DraftRecord Draft, IReadOnlyList<ReadDrawing> Drawings)
{
    /// <summary>Whether every input could be opened.</summary>
    public required bool IsWhole { get; init; }

    public required bool HasOnlyDrawings { get; init; }

    /// <summary>Null, with the reasons in <paramref name="problems"/>, unless the inputs make a project.</summary>
    public LoadedProject? Build(Problems problems)
    {
        // With an input missing, every reference to what it holds would be reported as well and bury the cause.
        if (!IsWhole || Drawings.Any(drawing => drawing.Contents.MetresPerUnit is null && problems.HasErrors))
        {
            return null;
        }

        if (HasOnlyDrawings && Drawings is [{ Snapshot.File: var file }, ..])
        {
            problems.Error(
                new Place(file),
                $"there is no {Path.GetFileName(InputFiles.CompanionOf(file))} "
                    + "beside it to give the costs and clearances",
                "Create that companion file (\"fpso-layout init\" writes one to start from), "
                    + "or name a project file as well.");
            return null;
        }

        return ProjectBuilder.Build(Draft, problems) is { } project ? new LoadedProject(project, Drawings) : null;
    }
}
