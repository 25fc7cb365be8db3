using System.Collections.Concurrent;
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
    private readonly ConcurrentDictionary<string, string> facts = [];

    /// <param name="main">For an alternative, the layout that the report is about, whose keys it shares.</param>
    public JudgedLayout(string label, Project project, Layout layout, JudgedLayout? main = null)
    {
        Label = label;
        Verdict = Judge.Check(project, layout);
        Plant = Verdict.Plant ?? throw new ArgumentException(
            $"The layout is not of this project: {Verdict.Violations[0]}.", nameof(layout));
        keys = main?.keys ?? project.Modules.Select((module, i) => (module.Id, $"m{i}"))
            .Concat(project.Equipment.Select((item, i) => (item.Id, $"i{i}")))
            .Concat(Structures.Select((structure, i) => (structure.Id, $"s{i}")))
            .Concat(project.Headers.Select((header, i) => (header.Id, $"h{i}")))
            .DistinctBy(thing => thing.Id).ToDictionary();
        pipeKeys = main?.pipeKeys ?? project.Pipes.Select((pipe, i) => (pipe.Id, $"p{i}")).ToDictionary();
        runs = layout.Pipes.DistinctBy(run => run.Id).ToDictionary(run => run.Id);
        Proof = new Proof(layout);
    }

    public string Label { get; }

    public Verdict Verdict { get; }

    public PlacedPlant Plant { get; }

    /// <summary>Made only when asked for, since the workbook has no pictures.</summary>
    public PlantViews Views => field ??= new PlantViews(Plant);

    public Project Project => Plant.Project;

    public IReadOnlyList<Structure> Structures => Project.Hull?.Structures ?? [];

    public Layout Layout => Plant.Layout;

    public TakeOff TakeOff => field ??= TakeOff.Of(Plant);

    /// <summary>Null off a hull, or if routing has not run.</summary>
    public RackFill? Rack => field ??= RackFill.Of(Plant);

    /// <summary>What a piping designer would query in the routes.</summary>
    public IReadOnlyList<string> Warnings => field ??= RouteWarnings.Of(Plant);

    public Proof Proof { get; }

    /// <summary>Null unless the layout is a revision.</summary>
    public EarlierLayout? Earlier { get; init; }

    /// <summary>The ids of what the user holds still.</summary>
    public IReadOnlySet<string> Kept { get; init; } = new HashSet<string>();

    /// <summary>From the layout that it revises, if any.</summary>
    public Difference? Revised => Earlier?.Verdict.Plant is { } then ? new Difference(then, Plant) : null;

    /// <summary>What its pictures outline.</summary>
    public Difference? Difference { get => field ??= Revised; set; }

    /// <summary>What ties a thing's rows to its shapes. Users' ids never serve as selectors.</summary>
    public string KeyOf(string id) => keys.GetValueOrDefault(id, "");

    /// <summary>A routed header is drawn as a pipe, under its own key.</summary>
    public string KeyOf(Pipe pipe) => pipeKeys.GetValueOrDefault(pipe.Id) ?? KeyOf(pipe.Id);

    /// <summary>Worded once, though an item is in several pictures.</summary>
    public string FactsOf(Item item) => facts.GetOrAdd(item.Id, _ =>
        Phrase.Facts(Catalogue.FactsOf(item, Plant), KeptMark(item.Id)));

    public string? KeptMark(string id) => Kept.Contains(id) ? "kept" : null;

    public PipeRun? RunOf(Pipe pipe) => runs.GetValueOrDefault(pipe.Id);
}
