using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Workflow.Hosting;

/// <summary>What was read from a host's drawing.</summary>
/// <param name="Whole">The draft of the whole drawing, if the inputs are only the part that is selected.</param>
internal sealed record HostInputs(MergedInputs Inputs, DraftRecord? Whole);

/// <summary>The drawing that is open in a CAD host, known by its snapshot and the files beside it.</summary>
internal sealed class HostDrawing(HostRequest request) : IDrawing
{
    private Selection? selection;
    private Recollection? recalled;

    public string Path => request.Drawing;

    public string Companion { get; } = InputFiles.CompanionOf(request.Drawing);

    public Snapshot Snapshot => request.Snapshot ?? throw new BadInputException(
        "", "the plugin sent no snapshot", "Install the plugin and the engine of one release.");

    public DrawingMemory? Last => field ??= DrawingMemory.Decode(request.Snapshot?.Memory);

    /// <summary>Whether the host still holds every shape of the last layout.</summary>
    public bool HasWholeLayout => Last is not null && request.LayoutShapes
        == (Last.ShapeCount ?? Last.Picture().Shapes.Sum(shape => shape is SceneBlock item ? item.Members.Count : 1));

    public bool HasSelectedInput =>
        Snapshot.Elements.Select(element => element.Handle).Intersect(request.Selection).Any();

    /// <summary>A DXF keeps the inputs that the command line gave it, but the host states its units.</summary>
    public Recollection Recall(Problems problems) => recalled ??= Recall();

    private Recollection Recall()
    {
        bool isDxf = System.IO.Path.GetExtension(Path).Equals(".dxf", StringComparison.OrdinalIgnoreCase);
        RememberedInput? inFile = isDxf ? new UserDrawing(Path).Recall(new Problems()).Memory?.Input : null;
        RememberedInput own = Last?.Input ?? inFile ?? new RememberedInput();
        return new Recollection(Last, HasLayout: false)
        {
            Input = (inFile ?? own) with { Alpha = own.Alpha, MetresPerUnit = null, HasCompanion = false },
        };
    }

    Snapshot IDrawing.Read(DrawingConvention convention, Problems problems) => selection?.Favour(Snapshot) ?? Snapshot;

    /// <summary>The inputs' faults are left for the command that needs them to report.</summary>
    public DrawingSettings Settings() => ProjectBuilder.DrawingSettings(
        ProjectLoader.Preview(new InputSet([Path], new InputOptions(), new Problems(), this)));

    /// <summary>A path as the user typed it: perhaps quoted, and relative to the drawing. Null if none.</summary>
    public string? PathArgument() => request.Argument.Trim().Trim('"').Trim() is { Length: > 0 } path
        ? System.IO.Path.GetFullPath(path, System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!)
        : null;

    /// <param name="handles">What is selected; none for the whole drawing.</param>
    /// <param name="itemIds">Items that count as selected, whatever their handles are now.</param>
    public HostInputs Read(
        IReadOnlyList<string> handles, IEnumerable<string> itemIds, InputOptions options, Problems problems)
    {
        selection = handles.Count > 0 ? new Selection(handles, itemIds) : null;
        var found = new Problems();
        MergedInputs whole = ProjectLoader.Merge(new InputSet([Path], options, problems, this), found);
        DrawingContents contents = whole.Drawings[0].Contents;
        (selection?.Relevant(found.All, Snapshot, contents, whole.Draft) ?? found.All).ToList().ForEach(problems.Add);
        if (selection is null || !whole.IsWhole)
        {
            return new HostInputs(whole, Whole: null);
        }

        DraftRecord part = selection.Narrow(whole.Draft, contents) ?? throw new BadInputException(
            Path,
            "the selection holds no tagged equipment and no module",
            "Select some, or select nothing to work on the whole drawing.");
        return new HostInputs(whole with { Draft = part }, whole.Draft);
    }

    /// <summary>
    /// The items and modules of the last layout that are selected, in it or in the input. A module counts if all of
    /// its items are selected or none, since a window round a few of them easily takes its floor too.
    /// </summary>
    public string[] SelectedIds(LoadedProject input)
    {
        IEnumerable<string> ofInput = new Selection(request.Selection, []).Picked(input.Drawings[0].Contents.Draft);
        var picked = new HashSet<string>(request.SelectedKeys.Concat(ofInput), StringComparer.OrdinalIgnoreCase);
        Layout layout = input.Drawings[0].Memory?.Layout ?? new Layout([], []);
        ILookup<string, string> contents = layout.Equipment.ToLookup(item => item.Module, item => item.Id);
        string[] modules = [.. layout.Modules.Where(module => module.Length > 0).Select(module => module.Id)
            .Where(id => picked.Contains(id) && contents[id].Select(picked.Contains).Distinct().Count() < 2)];
        IEnumerable<ItemPlacement> others = layout.Equipment.Where(item => !modules.Contains(item.Module));
        return [.. modules, .. others.Select(item => item.Id).Where(picked.Contains)];
    }

    public LoadedProject Build(MergedInputs inputs, InputOptions options, Problems problems)
    {
        if (inputs.HasOnlyDrawings)
        {
            throw new BadInputException(
                Companion,
                "there is no such companion file to give the costs and clearances",
                "FPSO SETUP writes one to start from.");
        }

        return LoadedProject.Accept(inputs.Build(problems), options, problems);
    }
}
