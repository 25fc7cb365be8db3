using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports;

/// <summary>A layout with the judge's verdict, which is where every figure in a report comes from.</summary>
internal sealed class JudgedLayout
{
    private readonly Dictionary<string, string> keys, pipeKeys;
    private readonly Dictionary<string, PipeRun> runs;

    public JudgedLayout(string label, Project project, Layout layout, ReportRevision? revision = null)
    {
        Label = label;
        Verdict = Judge.Check(project, layout);
        Plant = Verdict.Plant ?? throw new ArgumentException(
            $"The layout is not of this project: {Verdict.Violations[0]}.", nameof(layout));
        keys = project.Modules.Select((module, i) => (module.Id, $"m{i}"))
            .Concat(project.Equipment.Select((item, i) => (item.Id, $"i{i}")))
            .ToDictionary();
        pipeKeys = project.Pipes.Select((pipe, i) => (pipe.Id, $"p{i}")).ToDictionary();
        runs = layout.Pipes.DistinctBy(run => run.Id).ToDictionary(run => run.Id);
        TakeOff = TakeOff.Of(Plant);
        Rack = RackFill.Of(Plant);
        Warnings = RouteWarnings.Of(Plant);
        Proof = new Proof(layout);
        Earlier = revision is null ? null : new EarlierLayout(revision, Plant);
    }

    public string Label { get; }

    public Verdict Verdict { get; }

    public PlacedPlant Plant { get; }

    /// <summary>Made only when asked for, since the workbook has no pictures.</summary>
    public PlantViews Views => field ??= new PlantViews(Plant);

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

    /// <summary>What ties an item's or a module's rows to its shapes. Users' ids never serve as selectors.</summary>
    public string KeyOf(string id) => keys.GetValueOrDefault(id, "");

    public string KeyOf(Pipe pipe) => pipeKeys[pipe.Id];

    public PipeRun? RunOf(Pipe pipe) => runs.GetValueOrDefault(pipe.Id);
}
