using FpsoLayout.Cad.Dragging;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow.Loading;

/// <param name="Memory">Of the layout drawn last; null if there is none.</param>
internal sealed record ReadDrawing(Snapshot Snapshot, DrawingContents Contents, DrawingMemory? Memory)
{
    public bool HasEquipment => Contents.Draft.Records("equipment").Any();

    /// <summary>What the user has moved in the layout that it remembers.</summary>
    public Drags Drags(Func<string, bool> isPassedOver) =>
        Memory!.DragsIn(Snapshot, Contents.MetresPerUnit ?? Snapshot.MetresPerUnit ?? 1, isPassedOver);

    /// <summary>Whether it gave anything to the project.</summary>
    public bool IsInput => Contents.Draft.Fields.Count > 0;
}

/// <summary>All that the inputs gave, which may still be incomplete or wrong.</summary>
internal sealed record MergedInputs(InputSet Inputs, DraftRecord Draft, IReadOnlyList<ReadDrawing> Drawings)
{
    /// <summary>Whether every input could be opened.</summary>
    public required bool IsWhole { get; init; }

    public bool HasOnlyDrawings => Inputs.Files.Count == 0;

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

        if (ProjectBuilder.Build(Draft, problems) is not { } project)
        {
            return null;
        }

        if (Inputs.Alpha is { } alpha && project.Hull is { } hull)
        {
            project = project with { Hull = hull with { Alpha = alpha } };
        }

        ReadDrawing Respelt(ReadDrawing drawing) =>
            drawing.Memory is { } memory ? drawing with { Memory = new Respelling(project).Of(memory) } : drawing;
        return new LoadedProject(project, [.. Drawings.Select(Respelt)], Inputs);
    }
}
