using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>Dry, operating and lift weights with their centres of gravity, for each module and in all.</summary>
internal sealed class WeightTable(JudgedLayout layout)
{
    private const string Dry = "Dry", Operating = "Operating", Lift = "Lift";

    private readonly PlacedPlant plant = layout.Plant;
    private readonly ILookup<string, Item> held =
        layout.Project.Equipment.ToLookup(item => layout.Plant.ModuleOf(item.Id));

    private readonly PipeWeights? pipe = PipeWeights.Of(layout.Plant, layout.TakeOff);

    public Table Table() => new(
        "Weights",
        [
            new("Module"), Column.Whole("Items"), .. WeightIn(Dry),
            .. WeightIn(Operating), .. LimitIn(Operating), Length(Operating, "Off centre x"),
            Length(Operating, "Off centre y"), .. WeightIn(Lift), .. LimitIn(Lift), Column.Cost("Routed pipe (t)"),
        ],
        [.. Rows()])
    {
        Note = Note() + PipeNote(),
    };

    private static Column Length(string group, string heading) =>
        Column.Measure($"{heading} (m)") with { Group = group };

    private static Column[] WeightIn(string group) =>
    [
        Column.Cost("Weight (t)") with { Group = group },
        Length(group, "CoG x"), Length(group, "CoG y"), Length(group, "CoG z"),
    ];

    private static Column[] LimitIn(string group) =>
        [Column.Cost("Limit (t)") with { Group = group }, Column.Percent("Of limit") with { Group = group }];

    private IEnumerable<Row> Rows()
    {
        List<(Module Module, ModuleWeights Weights)> modules =
        [
            .. from module in plant.Project.Modules
               where held.Contains(module.Id) || module is { IsLaidOut: false, Weight: > 0 }
               select (module, WeightsOf(module)),
        ];
        List<Structure> structures = [.. layout.Structures.Where(structure => structure.Weight > 0)];
        List<ModuleWeights> onHull =
            [.. modules.Select(module => module.Weights.Moved(plant.FindModule(module.Module.Id)?.Origin ?? default))];
        foreach ((Module module, ModuleWeights weights) in modules)
        {
            yield return RowOf(module, weights);
        }

        foreach (Structure structure in structures)
        {
            Row row = RowOf(structure.Id, null, ModuleWeights.Of(structure));
            yield return row with { Keys = layout.KeyOf(structure.Id) };
        }

        double? inModules = pipe?.ByModule.Values.Sum(), inAll = inModules + pipe?.Outside;
        if (pipe is { Outside: > Tolerances.Weight })
        {
            yield return RowOf(plant.IsOnHull ? "Rack and open deck" : "Outside modules", null, null, pipe.Outside);
        }

        if (modules.Count > 1 || (modules.Count == 1 && plant.IsOnHull))
        {
            yield return structures.Count > 0
                ? Total("All modules", onHull, inModules)
                : Total("Topsides", onHull, inAll);
        }

        if (structures.Count > 0)
        {
            yield return Total("Topsides", [.. onHull, .. structures.Select(ModuleWeights.Of)], inAll);
        }
    }

    /// <summary>After a partition alone a module has its tonnes, but no size and no centres.</summary>
    private ModuleWeights WeightsOf(Module module)
    {
        Weight Unplaced(Func<Item, double> tonnes) => new(held[module.Id].Sum(tonnes) + module.Weight, null);

        return !plant.Layout.IsPartitionOnly && plant.FindModule(module.Id) is { } placed
            ? ModuleWeights.Of(plant, placed)
            : new ModuleWeights(Unplaced(item => item.DryWeight ?? item.Weight), Unplaced(item => item.Weight), null);
    }

    private Row RowOf(Module module, ModuleWeights weights)
    {
        double? operating = CostTables.Share(held[module.Id].Sum(item => item.Weight), module.MaxWeight);
        double? lift = CostTables.Share(weights.Lift?.Tonnes, module.MaxLiftWeight);
        Point3? off = weights.Operating.CentreOfGravity - (plant.FindModule(module.Id)?.Footprint.Size * 0.5);
        return new Row(
            layout.KeyOf(module.Id),
            [
                module.Id, held[module.Id].Count(), .. Cells(weights.Dry), .. Cells(weights.Operating),
                module.MaxWeight, operating, off?.X, off?.Y, .. Cells(weights.Lift), module.MaxLiftWeight, lift,
                pipe?.ByModule.GetValueOrDefault(module.Id),
            ])
        {
            Tone = Math.Round(Math.Max(operating ?? 0, lift ?? 0), 4) > 1 ? Tone.Bad : Tone.Plain,
        };
    }

    /// <summary>For what is in the hull's frame, and so has no centre off a hull.</summary>
    private Row RowOf(string name, int? items, ModuleWeights? weights, double? pipeTonnes = null)
    {
        object?[] OnHull(Weight? weight) =>
            Cells(plant.IsOnHull || weight is null ? weight : weight with { CentreOfGravity = null });

        return new Row(
            "",
            [
                name, items, .. OnHull(weights?.Dry), .. OnHull(weights?.Operating), null, null, null, null,
                .. OnHull(weights?.Lift), null, null, pipeTonnes,
            ]);
    }

    private Row Total(string name, List<ModuleWeights> parts, double? pipeTonnes) =>
        RowOf(name, plant.Project.Equipment.Count, ModuleWeights.Together(parts), pipeTonnes) with
        {
            Tone = Tone.Total,
        };

    private static object?[] Cells(Weight? weight) =>
        [weight?.Tonnes, weight?.CentreOfGravity?.X, weight?.CentreOfGravity?.Y, weight?.CentreOfGravity?.Z];

    private string PipeNote() => pipe is null ? ""
        : " Routed pipe is weighed where it lies, and is in none of the other columns, whose bulks allow for it."
            + (pipe.UnweighedMetres > 0
                ? $" {Figures.Metres(Math.Round(pipe.UnweighedMetres, 1))} has no weightPerMetre, and is left out."
                : "");

    private string Note()
    {
        WeightFactors factors = plant.Project.Weights;
        string lift = factors == new WeightFactors()
            ? "The project gives no factors, so the lift weight has no bulks, steel or contingency. "
            : $"The lift weight adds {Figures.Percent(factors.BulkFactor)} of the dry equipment for bulks, "
                + $"{Figures.Tonnes(factors.SteelPerSquareMetre)} of steel for each m² of deck, "
                + $"and {Figures.Percent(factors.Contingency)} of all that for contingency. ";
        return "Dry and operating weights are of equipment and any weight that a module is given; an operating limit "
            + $"is on equipment alone. {lift}A module's centre of gravity (CoG) is in its own frame, and the others "
            + "are in the hull's.";
    }
}
