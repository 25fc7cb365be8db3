using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow.Hosting;

/// <summary>What was read from a host's drawing.</summary>
/// <param name="Whole">The draft of the whole drawing, if the inputs are only the part that is selected.</param>
internal sealed record HostInputs(MergedInputs Inputs, DraftRecord? Whole);

/// <summary>The drawing that is open in a CAD host, known by its snapshot and its companion file.</summary>
internal sealed class HostDrawing(HostRequest request)
{
    public string Companion { get; } = InputFiles.CompanionOf(request.Drawing);

    public Snapshot Snapshot => request.Snapshot ?? throw new BadInputException(
        "", "the plugin sent no snapshot", "Install the plugin and the engine of one release.");

    public DrawingMemory? Last => field ??= DrawingMemory.Decode(Snapshot.Memory);

    /// <summary>Whether the host still holds every shape of the last layout.</summary>
    public bool HasWholeLayout => Last?.ToScene().Shapes.Count == request.LayoutShapes;

    /// <summary>A companion's faults are left for the command that needs it to report.</summary>
    public DrawingSettings Settings() =>
        File.Exists(Companion) && ProjectJson.Read(Companion, new Problems()) is { } draft
            ? ProjectBuilder.DrawingSettings(draft)
            : new DrawingSettings();

    /// <summary>A path as the user typed it: perhaps quoted, and relative to the drawing. Null if none.</summary>
    public string? PathArgument() => request.Argument.Trim().Trim('"').Trim() is { Length: > 0 } path
        ? Path.GetFullPath(path, Path.GetDirectoryName(Path.GetFullPath(request.Drawing))!)
        : null;

    /// <param name="handles">What is selected; none for the whole drawing.</param>
    /// <param name="itemIds">Items that count as selected, whatever their handles are now.</param>
    public HostInputs Read(IReadOnlyList<string> handles, IEnumerable<string> itemIds, Problems problems)
    {
        Selection? selection = handles.Count > 0 ? new Selection(handles, itemIds) : null;
        var found = new Problems();
        string[] files = File.Exists(Companion) ? [Companion] : [];
        MergedInputs whole = ProjectLoader.Merge(files, [_ => selection?.Favour(Snapshot) ?? Snapshot], null, found);
        DrawingContents contents = whole.Drawings[0].Contents;
        (selection?.Relevant(found.All, Snapshot, contents, whole.Draft) ?? found.All).ToList().ForEach(problems.Add);
        if (selection is null || !whole.IsWhole)
        {
            return new HostInputs(whole, Whole: null);
        }

        DraftRecord part = selection.Narrow(whole.Draft, contents) ?? throw new BadInputException(
            request.Drawing,
            "the selection holds no tagged equipment and no module",
            "Select some, or select nothing to work on the whole drawing.");
        return new HostInputs(whole with { Draft = part }, whole.Draft);
    }

    public LoadedProject Build(MergedInputs inputs, double? alpha, Problems problems)
    {
        if (inputs.HasOnlyDrawings)
        {
            throw new BadInputException(
                Companion,
                "there is no such companion file to give the costs and clearances",
                "FPSO SETUP writes one to start from.");
        }

        return LoadedProject.Accept(inputs.Build(problems), [], new InputOptions { Alpha = alpha }, problems);
    }
}
