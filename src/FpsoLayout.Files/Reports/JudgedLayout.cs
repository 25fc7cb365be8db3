using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports;

/// <summary>A layout with the judge's verdict, which is where every figure in a report comes from.</summary>
internal sealed class JudgedLayout
{
    private readonly Dictionary<string, string> keys, pipeKeys;
    private readonly ILookup<string, PipeLine> pipesByModule;
    private readonly Dictionary<string, PipeRun> runs;

    public JudgedLayout(string label, Project project, Layout layout)
    {
        Label = label;
        Verdict = Judge.Check(project, layout);
        Plant = Verdict.Plant ?? throw new ArgumentException($"The layout is not of this project: {Verdict.Violations[0]}.", nameof(layout));
        keys = project.Modules.Select((module, i) => (module.Id, $"m{i}")).Concat(project.Equipment.Select((item, i) => (item.Id, $"i{i}")))
            .ToDictionary();
        runs = layout.Pipes.DistinctBy(run => run.Id).ToDictionary(run => run.Id);
        pipeKeys = project.Pipes.Select((pipe, i) => (pipe.Id, $"p{i}")).ToDictionary();

        // Off a hull the modules' places mean nothing, so neither would a line between them.
        Pipes = [.. PipeLine.Of(Plant).Where(line => Plant.IsOnHull || !Plant.CrossesModules(line.Pipe))];
        pipesByModule = PipeLine.ByModule(Plant, Pipes);
    }

    public string Label { get; }

    public Verdict Verdict { get; }

    public PlacedPlant Plant { get; }

    public IReadOnlyList<PipeLine> Pipes { get; }

    public Project Project => Plant.Project;

    public Layout Layout => Plant.Layout;

    /// <summary>The widest relative gap that any search left open.</summary>
    public double Gap => Layout.Searches.Select(GapOf).DefaultIfEmpty().Max();

    public static double GapOf(SearchRecord search) =>
        search.IsOptimal || search.Objective <= 0 ? 0 : Math.Clamp(1 - (search.LowerBound / search.Objective), 0, 1);

    /// <summary>The name by which the page ties an item's or a module's rows to its shapes. Users' ids never serve as selectors.</summary>
    public string KeyOf(string id) => keys.GetValueOrDefault(id, "");

    public string KeyOf(Pipe pipe) => pipeKeys[pipe.Id];

    /// <summary>The pipes with an end in the module.</summary>
    public IEnumerable<PipeLine> PipesOf(PlacedModule module) => pipesByModule[module.Id];

    public PipeRun? RunOf(Pipe pipe) => runs.GetValueOrDefault(pipe.Id);
}
