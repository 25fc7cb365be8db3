using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Cli.Starting;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;

namespace FpsoLayout.Cli.Inspecting;

internal sealed record InspectedDrawing(IDrawingFile File, Snapshot Snapshot, DrawingContents Contents);

/// <summary>All that can be learnt from some inputs. Only what cannot be read at all is refused.</summary>
internal sealed class Inspection
{
    /// <summary>The drawing reader's kind for a drawing whose shapes gave no item.</summary>
    private const string NoEquipment = "no equipment is read";

    public Inspection(IReadOnlyList<string> paths, InputOptions options)
    {
        Paths = paths;
        IDrawingFile? file = DrawingAmong(paths) is { } path ? InputFiles.Drawing(path, options.Model) : null;
        Inputs = new InputSet(paths, options, Problems, file);
        MergedInputs inputs = ProjectLoader.Merge(Inputs, Problems);
        Merged = inputs.Draft;
        if (file is null)
        {
            bool isNothingRead = Merged.Fields.Count == 0 && Problems.RowAccounts.Count == 0;
            if (Problems.HasErrors && (isNothingRead || !paths.All(File.Exists)))
            {
                throw new BadInputException(Problems.All);
            }

            var gaps = new ProjectGaps(Merged);
            Needs = gaps.Needs();
            Loaded = Needs.Count == 0 ? Build(inputs) : null;
            if (Needs.Count > 0 && gaps.HasItsEquipment && inputs.IsWhole)
            {
                // With examples in the gaps, only the faults that will remain are reported.
                DraftRecord completed = DraftMerge.Merge(Merged, new StarterProject(Merged).Draft, new Problems());
                ProjectBuilder.Build(completed, Problems);
            }

            return;
        }

        Drawing = inputs.Drawings is [var first, ..] && file.IsRead
            ? new InspectedDrawing(file, first.Snapshot, first.Contents)
            : throw new BadInputException(Problems.All);

        // A drawing that holds no plant lacks everything; listing that would say nothing more.
        Loaded = Drawing.Contents.Draft.Fields.Count > 0 || !inputs.HasOnlyDrawings ? Build(inputs) : null;
    }

    public IReadOnlyList<string> Paths { get; }

    public InputSet Inputs { get; }

    /// <summary>Null if there are only lists and project files.</summary>
    public InspectedDrawing? Drawing { get; }

    /// <summary>What all the inputs gave, faults and all.</summary>
    public DraftRecord Merged { get; }

    /// <summary>What the drawing alone gave, unless lists add to it.</summary>
    public DraftRecord Read => Drawing is not null && Problems.RowAccounts.Count == 0 ? Drawing.Contents.Draft : Merged;

    public Problems Problems { get; } = new();

    /// <summary>The problems as solve would report them.</summary>
    public IEnumerable<Problem> Findings => Problems.All.Select(problem => problem.BeforeSearch());

    public bool IsReadyToSolve => Loaded is not null && !Findings.Any(problem => problem.IsError);

    /// <summary>What lists without a drawing leave to be given.</summary>
    public IReadOnlyList<string> Needs { get; } = [];

    /// <summary>Null unless the inputs make a whole project.</summary>
    public LoadedProject? Loaded { get; }

    /// <summary>The fault for which a script must not go on: a drawing with shapes, none of which is an item.</summary>
    public Problem? Refusal => Problems.All.FirstOrDefault(problem => problem is { IsError: true, Kind: NoEquipment });

    /// <summary>A first input whose name does not say what it is may be a drawing all the same.</summary>
    private static string? DrawingAmong(IReadOnlyList<string> paths) =>
        paths.FirstOrDefault(path => InputFiles.KindOf(path) == InputKind.Drawing)
        ?? (InputFiles.KindOf(paths[0]) == InputKind.Unknown && InputFiles.MayBeDrawing(paths[0]) ? paths[0] : null);

    private LoadedProject? Build(MergedInputs inputs)
    {
        LoadedProject? loaded = inputs.Build(Problems);
        (loaded is null ? [] : SearchGate.OwnRefusals(loaded)).ToList().ForEach(Problems.Add);
        return loaded;
    }
}
