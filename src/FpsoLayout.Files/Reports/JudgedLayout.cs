using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports;

/// <summary>A layout with the judge's verdict, which is where every figure in a report comes from.</summary>
internal sealed class JudgedLayout
{
    private readonly Dictionary<string, string> keys, pipeKeys;
    private readonly ILookup<string, PipeLine> pipesByModule;
    private readonly Dictionary<string, PipeRun> runs;

    public JudgedLayout(string label, Project project, Layout layout, ReportRevision? revision = null)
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
        TakeOff = TakeOff.Of(Plant);
        Rack = RackFill.Of(Plant);
        Warnings = RouteWarnings.Of(Plant);
        Proof = new Proof(layout);
        Earlier = revision is null ? null : new EarlierLayout(revision, Plant);
    }

    public string Label { get; }

    public Verdict Verdict { get; }

    public PlacedPlant Plant { get; }

    public IReadOnlyList<PipeLine> Pipes { get; }

    public Project Project => Plant.Project;

    public Layout Layout => Plant.Layout;

    public TakeOff TakeOff { get; }

    /// <summary>Null off a hull, or if routing has not run.</summary>
    public RackFill? Rack { get; }

    /// <summary>What a piping designer would query in the routes.</summary>
    public IReadOnlyList<string> Warnings { get; }

    public Proof Proof { get; }

    /// <summary>Null unless the layout is a revision.</summary>
    public EarlierLayout? Earlier { get; }

    /// <summary>The name by which the page ties an item's or a module's rows to its shapes. Users' ids never serve as selectors.</summary>
    public string KeyOf(string id) => keys.GetValueOrDefault(id, "");

    public string KeyOf(Pipe pipe) => pipeKeys[pipe.Id];

    /// <summary>The pipes with an end in the module.</summary>
    public IEnumerable<PipeLine> PipesOf(PlacedModule module) => pipesByModule[module.Id];

    public PipeRun? RunOf(Pipe pipe) => runs.GetValueOrDefault(pipe.Id);
}
