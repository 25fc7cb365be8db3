using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow.Revising;

/// <summary>A layout file to start from, in today's spelling.</summary>
/// <param name="MadeFor">Null if the file does not say, or no longer lists that project's modules and items.</param>
internal sealed record StoredLayout(Layout Layout, Project? MadeFor)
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
        Project? madeFor = LayoutJson.ReadProject(path) is { } stored
            ? new Respelling(input.Project).Of(new DrawingMemory(stored, layout, default)).Project
            : null;
        bool fits = madeFor is not null && Judge.Check(madeFor, layout).Cost is not null;
        return new StoredLayout(layout, fits ? madeFor : null);
    }

    /// <summary>To revise it for these inputs, holding what a drawing among them keeps.</summary>
    public RevisionRequest RequestFor(LoadedProject input, string howToTakeOffer) => new(input.Project, Layout)
    {
        EarlierProject = MadeFor,
        Kept = Keeping.Of(input)?.Kept ?? Kept.Nothing,
        HowToTakeOffer = howToTakeOffer,
    };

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
