using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Cli.Hosting;

/// <summary>The drawing that is open in the host, known by its snapshot and its companion file.</summary>
internal sealed class HostDrawing(HostRequest request)
{
    public string Companion { get; } = InputFiles.CompanionOf(request.Drawing);

    public Snapshot Snapshot => request.Snapshot
        ?? throw new BadInputException("", "the plugin sent no snapshot", "Install the plugin and the engine of one release.");

    public DrawingMemory? Last => field ??= DrawingMemory.Decode(Snapshot.Memory);

    /// <summary>A companion's faults are left for the command that needs it to report.</summary>
    public DrawingSettings Settings() =>
        File.Exists(Companion) && ProjectJson.Read(Companion, new Problems()) is { } draft ? ProjectBuilder.DrawingSettings(draft) : new DrawingSettings();

    /// <summary>A path as the user typed it: perhaps quoted, and relative to the drawing. Null if they typed none.</summary>
    public string? PathArgument() => request.Argument.Trim().Trim('"').Trim() is { Length: > 0 } path
        ? Path.GetFullPath(path, Path.GetDirectoryName(Path.GetFullPath(request.Drawing))!)
        : null;

    /// <param name="selection">Null for the whole drawing.</param>
    public MergedInputs Read(Selection? selection, Terminal terminal, Problems problems)
    {
        var found = new Problems();
        MergedInputs whole = ProjectLoader.Merge(File.Exists(Companion) ? [Companion] : [], [_ => selection?.Favour(Snapshot) ?? Snapshot], null, found);
        DrawingContents contents = whole.Drawings[0].Contents;
        (selection?.Relevant(found.All, Snapshot, contents, whole.Draft) ?? found.All).ToList().ForEach(problems.Add);
        if (selection is null || !whole.IsWhole)
        {
            return whole;
        }

        DraftRecord part = selection.Narrow(whole.Draft, contents) ?? throw new BadInputException(
            request.Drawing, "the selection holds no tagged equipment and no module", "Select some, or select nothing to work on the whole drawing.");
        string Share(string list, string thing) => $"{part.Records(list).Count()} of {Phrases.Count(whole.Draft.Records(list).Count(), thing)}";
        terminal.Line($"Selection: {Share("modules", "module")}, {Share("equipment", "item")}, {Share("pipes", "pipe")} and {Share("rules", "rule")}.");
        return whole with { Draft = part };
    }
}
