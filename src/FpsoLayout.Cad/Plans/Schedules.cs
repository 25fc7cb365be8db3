using System.Globalization;
using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;
using static FpsoLayout.Cad.Plans.Sheet;

namespace FpsoLayout.Cad.Plans;

/// <summary>The lists that stand beside the views.</summary>
internal static class Schedules
{
    public static Schedule Equipment(PlacedModule module)
    {
        bool hasDry = module.Items.Any(item => item.Item.DryWeight is not null);
        string? Dry(IEnumerable<Item> items) =>
            hasDry ? Tonnes(items.Sum(item => item.DryWeight ?? item.Weight)) : null;

        string?[] Row(PlacedItem placed)
        {
            (Item item, _, ItemPosition at) = placed;
            return
            [
                item.Id, item.Name, Figures.Plain(at.Deck), Figure(at.X), Figure(at.Y), Figure(placed.Base.Z),
                $"{Figures.Plain(at.Orientation.Rotation)}°{(at.Orientation.Mirrored ? " M" : "")}",
                Size(item.Body), Dry([item]), Tonnes(item.Weight),
            ];
        }

        string total = Tonnes(module.Items.Sum(item => item.Item.Weight));
        return new Schedule(
            "EQUIPMENT LIST",
            [
                new("TAG"), new("DESCRIPTION"), new("DECK", true), new("X", true), new("Y", true), new("EL", true),
                new("TURN", true), new("L x W x H", true), new("DRY t", true),
                new(hasDry ? "OPER. t" : "WEIGHT t", true),
            ],
            [
                .. module.Items.OrderBy(item => item.Id, StringComparer.Ordinal).Select(Row),
                ["TOTAL", null, null, null, null, null, null, null, Dry(module.Items.Select(item => item.Item)), total],
            ]);
    }

    /// <param name="drawings">The number of each module's drawing, by its id.</param>
    public static Schedule Modules(PlacedPlant plant, Dictionary<string, string> drawings)
    {
        var ship = Ship.Of(plant);
        string? FramesOf(PlacedModule module) => ship?.FramesUnder(module) is [_, ..] frames
            ? $"{Figures.Plain(frames[0].Number)} to {Figures.Plain(frames[^1].Number)}"
            : null;

        string?[] Row(PlacedModule module) =>
        [
            module.Id, module.Module.Name, module.Side is { } side ? Words.Of(side) : null,
            plant.IsOnHull ? Figure(module.Footprint.Min.X) : null, FramesOf(module),
            Figure(module.Placement.Length), Figure(module.Placement.Width),
            module.DeckCount > 0 ? Figures.Plain(module.DeckCount) : null,
            Weight.Of(module).Tonnes is > 0 and double tonnes ? Tonnes(tonnes) : null,
            LiftWeightOf(plant, module) is { } lift ? Tonnes(lift) : null,
            drawings.GetValueOrDefault(module.Id),
        ];

        return new Schedule(
            "MODULE LIST",
            [
                new("MODULE"), new("DESCRIPTION"), new("SIDE"), new("AFT END", true), new("FRAMES"),
                new("LENGTH", true), new("WIDTH", true), new("DECKS", true), new("WEIGHT t", true),
                new("LIFT t", true), new("DRAWING"),
            ],
            [.. plant.Modules.Select(Row)]);
    }

    /// <summary>Null unless the project reckons with the lift, or it would only be the dry weights.</summary>
    public static double? LiftWeightOf(PlacedPlant plant, PlacedModule module) =>
        plant.Project.Weights != new WeightFactors() || module.Module.MaxLiftWeight is not null
            ? plant.LiftWeightOf(module)
            : null;

    public static Schedule Structures(PlacedPlant plant)
    {
        static string?[] Row(Structure structure) =>
        [
            structure.Id, structure.Name, Figure(structure.X), Figure(structure.Y), Figure(structure.Z),
            Size(structure.Box), structure.Weight > 0 ? Tonnes(structure.Weight) : null,
            structure.Reach is { } reach ? Figure(reach) : null,
        ];

        return new Schedule(
            "STRUCTURES",
            [
                new("TAG"), new("DESCRIPTION"), new("X", true), new("Y", true), new("EL", true),
                new("L x W x H", true), new("WEIGHT t", true), new("REACH", true),
            ],
            [.. Ship.Of(plant)?.Structures.Select(Row) ?? []]);
    }

    public static Schedule Headers(PlacedPlant plant)
    {
        string?[] Row(PipeHeader header)
        {
            // Headers lie over one another, so the plan alone cannot tell where each is.
            PipeRun? run = plant.Layout.Headers.FirstOrDefault(run => run.Id == header.Id);
            Box? place = run?.Route is [_, ..] route ? Flat.Extent(route) : null;
            string? At(Func<Box, double> figure) => place is { } box ? Figure(figure(box)) : null;
            return
            [
                header.Id, $"{Figures.Plain(header.Size)}\"", header.Class,
                At(box => box.Min.X), At(box => box.Min.Y), At(box => box.Min.Z),
                Figure(run?.RoutedLength ?? plant.EstimatedLength(header)),
                place is null ? "estimate, not drawn" : null,
            ];
        }

        return new Schedule(
            "HEADERS",
            [
                new("HEADER"), new("SIZE", true), new("CLASS"), new("AFT END", true), new("Y", true), new("EL", true),
                new("LENGTH", true), new("REMARK"),
            ],
            [.. plant.Project.Headers.Where(header => plant.SpanOf(header) is not null).Select(Row)]);
    }

    public static Schedule Tiers(PlacedPlant plant)
    {
        static string?[] Row(RackTier tier, int index) =>
        [
            Figures.Plain(index + 1), Figure(tier.Elevation), Figures.Plain(tier.Lines), Figure(tier.Width),
            Figures.Percent(Math.Round(tier.Fill, 2)),
        ];

        RackFill? rack = RackFill.Of(plant);
        return new Schedule(
            rack is { IsTooNarrow: true } ? $"PIPE RACK: TOO NARROW, NEEDS {Figure(rack.WidthNeeded)}" : "PIPE RACK",
            [new("TIER"), new("EL", true), new("LINES", true), new("WIDTH TAKEN", true), new("FILL", true)],
            [.. rack?.Tiers.Select(Row) ?? []]);
    }

    /// <param name="home">The module that need not be named with the ends that are in it.</param>
    public static Schedule Lines(string title, PlacedPlant plant, IReadOnlyList<Pipe> pipes, string? home)
    {
        var listed = pipes.Select(pipe => pipe.Id).ToHashSet();
        var runs = plant.Layout.Pipes.Where(run => listed.Contains(run.Id))
            .DistinctBy(run => run.Id).ToDictionary(run => run.Id);
        string End(string id, string? nozzle) =>
            (nozzle is null ? id : $"{id} / {nozzle}")
            + (plant.ModuleOf(id) is var module && module != id && module != home ? $" ({module})" : "");

        string?[] Row(Pipe pipe)
        {
            PipeRun? run = runs.GetValueOrDefault(pipe.Id);
            return
            [
                pipe.Id, pipe.Size is { } inches ? $"{Figures.Plain(inches)}\"" : null, pipe.Class,
                End(pipe.From, pipe.FromNozzle), End(pipe.To, pipe.ToNozzle),
                Figure(run?.RoutedLength ?? plant.EstimatedLength(pipe)),
                run?.Route is not null ? null : run?.WhyUnrouted is null ? "estimate" : "NOT ROUTED",
            ];
        }

        return new Schedule(
            title,
            [new("LINE"), new("SIZE", true), new("CLASS"), new("FROM"), new("TO"), new("LENGTH", true), new("REMARK")],
            [.. pipes.Select(Row)]);
    }

    private static string Size(Box box) =>
        $"{Figures.Plain(box.Size.X)} x {Figures.Plain(box.Size.Y)} x {Figures.Plain(box.Size.Z)}";

    private static string Tonnes(double weight) => weight.ToString("0.0", CultureInfo.InvariantCulture);
}
