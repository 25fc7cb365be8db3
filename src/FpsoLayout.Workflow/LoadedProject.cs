using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Workflow;

/// <summary>A project that has been checked, with what it was read from.</summary>
public sealed class LoadedProject
{
    internal LoadedProject(Project project, IReadOnlyList<ReadDrawing> drawings) =>
        (Project, Drawings) = (project, drawings);

    public Project Project { get; }

    public IReadOnlyList<Problem> Warnings { get; private init; } = [];

    /// <summary>The rows read from each list, and those passed over.</summary>
    public IReadOnlyList<RowAccount> Lists { get; private init; } = [];

    internal IReadOnlyList<ReadDrawing> Drawings { get; }

    /// <summary>The inputs as the user named them.</summary>
    internal IReadOnlyList<string> Files { get; private init; } = [];

    internal InputOptions Options { get; private init; } = new();

    internal IReadOnlyList<Baseline> Baselines { get; private init; } = [];

    /// <summary>The files that no result may overwrite.</summary>
    internal IEnumerable<string> FilesRead => Files.Append(Options.Baseline).OfType<string>();

    /// <summary>What to know before a search that lays the equipment out.</summary>
    internal IEnumerable<Problem> SearchWarnings
    {
        get
        {
            bool isShared = Project.Modules.Count(m => m.IsLaidOut) > 1 && Project.Equipment.Any(i => i.Module is null);
            if (isShared && Project.Hull is null && Project.Pipes.Count > 0)
            {
                yield return new Problem(
                    Place.Nowhere,
                    "without a hull a pipe between modules costs nothing, so the search parts items that are piped",
                    "Add a hull, or give each item its module; solve --stop-after partition finds the least cut.",
                    IsError: false);
            }
        }
    }

    /// <summary>The arrangement in a drawing, if it is a whole and valid layout.</summary>
    internal Layout? AsDrawn => Drawings.Select(drawing => drawing.Contents.AsDrawn(Project)).OfType<Layout>()
        .FirstOrDefault(layout => Judge.Check(Project, layout) is { IsValid: true, Cost: not null });

    /// <summary>Reads project files, lists and drawings with their companions, and merges them by id.</summary>
    /// <exception cref="BadInputException">It holds every fault that was found.</exception>
    public static LoadedProject Load(IReadOnlyList<string> inputs, InputOptions? options = null) =>
        Load(inputs, options ?? new InputOptions(), new Problems());

    /// <summary>Checks a project that was made in code, as one read from a file is checked.</summary>
    /// <exception cref="BadInputException">It holds every fault that was found.</exception>
    public static LoadedProject Of(Project project)
    {
        ArgumentNullException.ThrowIfNull(project);
        var problems = new Problems();
        ProjectCheck.Problems(project).ToList().ForEach(problems.Add);
        return Accept(new LoadedProject(project, []), [], new InputOptions(), problems);
    }

    /// <param name="problems">Faults of the caller's other files, to be reported together with these.</param>
    internal static LoadedProject Load(IReadOnlyList<string> inputs, InputOptions options, Problems problems)
    {
        ArgumentOutOfRangeException.ThrowIfZero(inputs.Count, nameof(inputs));
        options.ThrowIfOutOfRange();
        return Accept(ProjectLoader.Load(inputs, options.MetresPerUnit, problems), inputs, options, problems);
    }

    /// <summary>Applies the options to what was read, and throws if there is any error.</summary>
    internal static LoadedProject Accept(
        LoadedProject? read, IReadOnlyList<string> files, InputOptions options, Problems problems)
    {
        LoadedProject weighted = read?.WithAlpha(options.Alpha, problems) ?? throw new BadInputException(problems.All);
        IReadOnlyList<Baseline> baselines = problems.HasErrors ? [] : Baseline.Of(weighted, options.Baseline, problems);
        return problems.HasErrors ? throw new BadInputException(problems.All) : new(weighted.Project, weighted.Drawings)
        {
            Warnings = [.. problems.All],
            Lists = problems.RowAccounts,
            Files = files,
            Options = options,
            Baselines = baselines,
        };
    }

    /// <summary>Modules with decks and nothing to put on them mean that a drawing was not understood.</summary>
    internal void RequireEquipment()
    {
        if (Drawings is [var drawing, ..] && Project.Equipment.Count == 0 && Project.Modules.Any(m => m.IsLaidOut))
        {
            throw NoEquipmentIn(drawing);
        }
    }

    internal static BadInputException NoEquipmentIn(ReadDrawing drawing) => new(
        drawing.Snapshot.File,
        "no equipment was read from the drawing",
        "Put tagged equipment on the level FPSO-EQUIPMENT, or map your own levels under \"drawing\" in the companion.");

    private LoadedProject WithAlpha(double? alpha, Problems problems)
    {
        if (alpha is { } weight && Project.Hull is { } hull)
        {
            return new LoadedProject(Project with { Hull = hull with { Alpha = weight } }, Drawings);
        }

        if (alpha is not null)
        {
            problems.Warn(Place.Nowhere, "alpha has no effect, because the project has no hull", "Leave it out.");
        }

        return this;
    }
}
