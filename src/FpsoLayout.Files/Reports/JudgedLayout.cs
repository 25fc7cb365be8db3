using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports;

/// <summary>A layout with the judge's verdict, which is where every figure in a report comes from.</summary>
internal sealed class JudgedLayout
{
    private readonly Dictionary<string, string> keys;
    private readonly Dictionary<string, PipeRun> runs;

    public JudgedLayout(string label, Project project, Layout layout)
    {
        Label = label;
        Verdict = Judge.Check(project, layout);
        Plant = Verdict.Plant ?? throw new ArgumentException($"The layout is not of this project: {Verdict.Violations[0]}.", nameof(layout));
        keys = project.Modules.Select((module, i) => (module.Id, $"m{i}")).Concat(project.Equipment.Select((item, i) => (item.Id, $"i{i}")))
            .ToDictionary();
        runs = layout.Pipes.DistinctBy(run => run.Id).ToDictionary(run => run.Id);
    }

    public string Label { get; }

    public Verdict Verdict { get; }

    public PlacedPlant Plant { get; }

    public Project Project => Plant.Project;

    public Layout Layout => Plant.Layout;

    /// <summary>The widest relative gap that any search left open.</summary>
    public double Gap => Layout.Searches.Select(GapOf).DefaultIfEmpty().Max();

    public static double GapOf(SearchRecord search) =>
        search.IsOptimal || search.Objective <= 0 ? 0 : Math.Clamp(1 - (search.LowerBound / search.Objective), 0, 1);

    public static string PipeKey(int index) => $"p{index}";

    /// <summary>The name by which the page ties an item's or a module's rows to its shapes. Users' ids never serve as selectors.</summary>
    public string KeyOf(string id) => keys.GetValueOrDefault(id, "");

    public PipeRun? RunOf(Pipe pipe) => runs.GetValueOrDefault(pipe.Id);
}
