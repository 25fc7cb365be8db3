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
    internal LoadedProject(Project project, IReadOnlyList<ReadDrawing> drawings, InputSet inputs) =>
        (Project, Drawings, Inputs) = (project, drawings, inputs);

    public Project Project { get; }

    /// <summary>Any of them that is marked <see cref="Problem.StopsSearch"/> is an error when solving.</summary>
    public IReadOnlyList<Problem> Warnings { get; private init; } = [];

    /// <summary>The rows read from each list, and those passed over.</summary>
    public IReadOnlyList<RowAccount> Lists { get; private init; } = [];

    internal IReadOnlyList<ReadDrawing> Drawings { get; }

    internal InputSet Inputs { get; }

    internal InputOptions Options { get; private init; } = new();

    internal IReadOnlyList<Baseline> Baselines { get; private init; } = [];

    /// <summary>The files that no result may overwrite.</summary>
    internal IEnumerable<string> FilesRead => Inputs.AllPaths.Append(Options.Baseline).OfType<string>();

    /// <summary>The arrangement in a drawing, if it is a whole and valid layout.</summary>
    internal Layout? AsDrawn => Drawings.Select(drawing => drawing.Contents.AsDrawn(Project)).OfType<Layout>()
        .FirstOrDefault(layout => Judge.Check(Project, layout) is { IsValid: true, Cost: not null });

    /// <summary>
    /// Reads project files, lists, and drawings with their companions and the inputs that they remember, and merges
    /// them by id.
    /// </summary>
    /// <exception cref="BadInputException">It holds every fault that was found.</exception>
    public static LoadedProject Load(IReadOnlyList<string> inputs, InputOptions? options = null) =>
        Load(inputs, options ?? new InputOptions(), new Problems());

    /// <summary>Checks a project that was made in code, as one read from a file is checked.</summary>
    /// <exception cref="BadInputException">It holds every fault that was found.</exception>
    public static LoadedProject Of(Project project)
    {
        ArgumentNullException.ThrowIfNull(project);
        var problems = new Problems();
        var options = new InputOptions();
        ProjectCheck.Problems(project).ToList().ForEach(problems.Add);
        return Accept(new LoadedProject(project, [], new InputSet([], options, problems)), options, problems);
    }

    /// <param name="problems">Faults of the caller's other files, to be reported together with these.</param>
    /// <param name="held">The drawing that the caller goes on to use, if any.</param>
    internal static LoadedProject Load(
        IReadOnlyList<string> inputs, InputOptions options, Problems problems, IDrawing? held = null)
    {
        ArgumentOutOfRangeException.ThrowIfZero(inputs.Count, nameof(inputs));
        options.ThrowIfOutOfRange();
        MergedInputs merged = ProjectLoader.Merge(new InputSet(inputs, options, problems, held), problems);
        return Accept(merged.Build(problems), options, problems);
    }

    /// <summary>Applies the options to what was read, and throws if there is any error.</summary>
    internal static LoadedProject Accept(LoadedProject? read, InputOptions options, Problems problems)
    {
        if (read is { Project.Hull: null } && options.Alpha is not null)
        {
            problems.Warn(Place.Nowhere, "alpha has no effect, because the project has no hull", "Leave it out.");
        }

        if (read is not null && options.Model is not null && read.Drawings.All(one => one.Snapshot.Model is null))
        {
            problems.Warn(Place.Nowhere, "--model has no effect, because no input is a DGN file", "Leave it out.");
        }

        IReadOnlyList<Baseline> baselines =
            read is null || problems.HasErrors ? [] : Baseline.Of(read, options.Baseline, problems);
        if (read is null || problems.HasErrors)
        {
            throw new BadInputException(problems.All);
        }

        return new LoadedProject(read.Project, read.Drawings, read.Inputs)
        {
            Warnings = [.. problems.All],
            Lists = problems.RowAccounts,
            Options = options,
            Baselines = baselines,
        };
    }

    /// <summary>A stored layout, with its ids in this project's case.</summary>
    internal Layout Respelt(Layout layout) => new Respelling(Project).Of(layout);
}
