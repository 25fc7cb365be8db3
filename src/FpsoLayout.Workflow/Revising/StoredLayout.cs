using FpsoLayout.Cad.Dragging;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow.Revising;

/// <summary>A layout file to start from, in today's spelling.</summary>
/// <param name="MadeFor">Null if the file does not say, or no longer lists that project's modules and items.</param>
internal sealed record StoredLayout(string Path, Layout Layout, Project? MadeFor, IReadOnlyList<string> Kept)
{
    public bool IsRouted => Layout.Pipes.Any(pipe => pipe.Route is not null || pipe.WhyUnrouted is not null);

    /// <exception cref="BadInputException">It is no whole layout, or has nothing of this project.</exception>
    public static StoredLayout Read(string path, LoadedProject input)
    {
        var problems = new Problems();
        Layout layout = input.Respelt(LayoutJson.Read(path, problems) ?? throw new BadInputException(problems.All));
        if (FaultOf(layout, input.Project) is { } fault)
        {
            throw new BadInputException(path, fault, "Name a whole layout of this plant, or leave out --from.");
        }

        // The respelling is made for what a drawing remembers, which is the same pair.
        var respelling = new Respelling(input.Project);
        Project? madeFor = LayoutJson.ReadProject(path) is { } stored
            ? respelling.Of(new DrawingMemory(stored, layout, default)).Project
            : null;
        bool fits = madeFor is not null && Judge.Check(madeFor, layout).Cost is not null;
        return new StoredLayout(path, layout, fits ? madeFor : null, respelling.Of(LayoutJson.ReadKept(path)));
    }

    /// <summary>What the file keeps, unless a drawing among the inputs keeps something.</summary>
    /// <exception cref="BadInputException">A name is wrong, or a block is where it cannot be.</exception>
    public Keeping KeepingFor(LoadedProject input, IReadOnlyList<string> keep, IReadOnlyList<string> release)
    {
        if (Keeping.Of(input) is not { BearsOnSearch: true })
        {
            var memory = new DrawingMemory(MadeFor ?? input.Project, Layout, default) { Kept = Kept };
            return new Keeping(new Place(Path), memory, _ => new Drags(), input.Project, keep, release);
        }

        var drawn = new Keeping(input.Drawings[0], input.Project, keep, release);
        var problems = new Problems();
        foreach ((string id, string cause) in drawn.Drags.Faults)
        {
            problems.Error(new Place(input.Drawings[0].Snapshot.File), cause, $"Move it, or add --release {id}.");
        }

        bool isElsewhere = drawn.Kept.CarriedOff(input.Drawings[0].Memory!.Layout, Layout).Any();
        if (isElsewhere || Kept.Except(drawn.Ids).Except(release, StringComparer.OrdinalIgnoreCase).Any())
        {
            problems.Error(
                new Place(Path),
                $"it keeps other things than {input.Drawings[0].Snapshot.File}, or has their modules elsewhere",
                "Draw it into that drawing first, or leave out --from to start from the drawing's own layout.");
        }

        return problems.HasErrors ? throw new BadInputException(problems.All) : drawn;
    }

    private static string? FaultOf(Layout layout, Project project)
    {
        string[] modules = [.. layout.Modules.Select(module => module.Id)];
        string[] ids = [.. modules, .. layout.Equipment.Select(item => item.Id)];
        bool sharesAny = project.Equipment.Count > 0 && layout.Equipment.Count > 0
            ? ids.Intersect(project.Equipment.Select(item => item.Id)).Any()
            : ids.Intersect(project.Modules.Select(module => module.Id)).Any();
        return layout.IsPartitionOnly ? "it is a partition alone, without positions"
            : ids.CountBy(id => id).FirstOrDefault(id => id.Value > 1).Key is { } twice ? $"it lists {twice} twice"
            : layout.Equipment.ExceptBy(modules, item => item.Module).FirstOrDefault() is { } adrift
                ? $"it puts {adrift.Id} in {adrift.Module}, which it does not list"
            : layout.Equipment.FirstOrDefault(item => item.Position!.Deck < 0 || item.Position.Orientation.Rotation
                is not (0 or 90 or 180 or 270)) is { } askew ? $"{askew.Id} is below deck 0, or not turned by quarters"
            : !sharesAny ? "it is of another plant: it has none of this one's items"
            : null;
    }
}
