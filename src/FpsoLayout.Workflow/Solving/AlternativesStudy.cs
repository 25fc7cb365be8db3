using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Reports;
using FpsoLayout.Optimization;

namespace FpsoLayout.Workflow.Solving;

/// <summary>The layouts that the user wants to compare: one for each alpha, or several of one module.</summary>
internal sealed class AlternativesStudy
{
    private readonly Project project;
    private readonly IReadOnlyList<double>? alphas;
    private readonly string? module;

    private AlternativesStudy(Project project, int count, IReadOnlyList<double>? alphas, string? module) =>
        (this.project, Count, this.alphas, this.module) = (project, count, alphas, module);

    public int Count { get; }

    public static AlternativesStudy ByAlpha(Project project, IReadOnlyList<double> alphas) => project.Hull is null
        ? throw new BadInputException(
            "",
            "--alphas weighs pipe against area on the hull, and the project has no hull",
            "Add one, or compare layouts of a module with --module.")
        : new AlternativesStudy(project, alphas.Count, alphas, module: null);

    /// <param name="id">Null stands for the only module with decks.</param>
    public static AlternativesStudy OfModule(Project project, string? id, int count)
    {
        string[] known = [.. project.Modules.Where(module => module.IsLaidOut).Select(module => module.Id)];
        if (known.Length == 0 || project.Equipment.Count == 0)
        {
            throw new BadInputException(
                "",
                "the project has no equipment to lay out in a module",
                "Compare layouts of the hull with --alphas.");
        }

        string? module = id is null && known.Length == 1
            ? known[0]
            : known.FirstOrDefault(name => name.Equals(id?.Trim(), StringComparison.OrdinalIgnoreCase));
        return module is null
            ? throw new BadInputException(
                "",
                id is null ? "--module is missing" : $"--module is \"{id}\", which is not a module with decks",
                Words.Suggest(id ?? "", known))
            : new AlternativesStudy(project, count, alphas: null, module);
    }

    public ReportAlternative Choice(int index, Layout layout) => new(Label(index), ProjectOf(index), layout);

    private string Label(int index) =>
        alphas is null ? $"{module} no. {index + 1}" : $"alpha {Figures.Plain(alphas[index])}";

    private Project ProjectOf(int index) =>
        alphas is null ? project : project with { Hull = project.Hull! with { Alpha = alphas[index] } };

    public IReadOnlyList<SolveResult> Solve(
        SolvePlan plan,
        IReadOnlyList<Baseline> baselines,
        IProgress<SearchProgress> progress,
        CancellationToken cancellation)
    {
        Layout? start = new KnownLayouts(project, baselines, start: null).Best;
        SolveSettings settings = plan.SearchSettings(project, Count) with { Start = start };
        IReadOnlyList<SolveResult> results = alphas is null
            ? Alternatives.OfModule(project, module!, Count, settings, progress, cancellation)
            : Alternatives.ByAlpha(project, alphas, settings, progress, cancellation);
        return [.. results.Select(Finished)];

        SolveResult Finished(SolveResult result, int index)
        {
            // A module's later alternatives are meant to be dearer than its first.
            Project own = ProjectOf(index);
            result = alphas is null && index > 0 ? result : new KnownLayouts(own, baselines, null).NoWorse(result);
            return result.Layout is { } layout
                ? result with { Layout = plan.Routed(own, layout, 1.0 / (results.Count - index), cancellation) }
                : result;
        }
    }
}
