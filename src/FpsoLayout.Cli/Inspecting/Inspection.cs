using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Inspecting;

/// <summary>All that can be learnt from a drawing. Only a file that cannot be read at all is refused; other faults are its findings.</summary>
internal sealed class Inspection
{
    public Inspection(string path, IReadOnlyList<string> furtherInputs, double? units)
    {
        Drawing = new UserDrawing(path);
        MergedInputs inputs = ProjectLoader.MergeFiles([path, .. furtherInputs], units, Problems, Drawing);
        (Snapshot, Contents) = inputs.Drawings is [var first, ..] && Drawing.IsRead ? first : throw new BadInputException(Problems.All);

        // A drawing that holds no plant lacks everything; listing that would say nothing more.
        Loaded = Contents.Draft.Fields.Count > 0 || !inputs.HasOnlyDrawings ? inputs.Build(Problems) : null;
    }

    public UserDrawing Drawing { get; }

    public Snapshot Snapshot { get; }

    public DrawingContents Contents { get; }

    public Problems Problems { get; } = new();

    /// <summary>Null unless the drawing and the other inputs make a whole project.</summary>
    public LoadedProject? Loaded { get; }
}
