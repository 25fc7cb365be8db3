using System.Globalization;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;
using static FpsoLayout.Cad.Plans.Sheet;

namespace FpsoLayout.Cad.Plans;

/// <summary>The lists that stand beside the views.</summary>
internal static class Schedules
{
    public static Schedule Equipment(PlacedModule module)
    {
        static string?[] Row(PlacedItem placed)
        {
            (Item item, _, ItemPosition at) = placed;
            return
            [
                item.Id, item.Name, Figures.Plain(at.Deck), Figure(at.X), Figure(at.Y), Figure(placed.Base.Z),
                $"{Figures.Plain(at.Orientation.Rotation)}°{(at.Orientation.Mirrored ? " M" : "")}",
                string.Join(" x ", ((double[])[item.Length, item.Width, item.Height]).Select(Figures.Plain)),
                Tonnes(item.Weight),
            ];
        }

        string total = Tonnes(module.Items.Sum(item => item.Item.Weight));
        return new Schedule(
            "EQUIPMENT LIST",
            [
                new("TAG"), new("DESCRIPTION"), new("DECK", true), new("X", true), new("Y", true), new("EL", true),
                new("TURN", true), new("L x W x H", true), new("t", true),
            ],
            [
                .. module.Items.OrderBy(item => item.Id, StringComparer.Ordinal).Select(Row),
                ["TOTAL", null, null, null, null, null, null, null, total],
            ]);
    }

    /// <param name="drawings">The number of each module's drawing, by its id.</param>
    public static Schedule Modules(PlacedPlant plant, Dictionary<string, string> drawings)
    {
        string?[] Row(PlacedModule module) =>
        [
            module.Id, module.Module.Name, module.Side is { } side ? Words.Of(side) : null,
            plant.IsOnHull ? Figure(module.Footprint.Min.X) : null,
            Figure(module.Placement.Length), Figure(module.Placement.Width),
            module.DeckCount > 0 ? Figures.Plain(module.DeckCount) : null,
            Weight.Of(module).Tonnes is > 0 and double tonnes ? Tonnes(tonnes) : null,
            drawings.GetValueOrDefault(module.Id),
        ];

        return new Schedule(
            "MODULE LIST",
            [
                new("MODULE"), new("DESCRIPTION"), new("SIDE"), new("AFT END", true), new("LENGTH", true),
                new("WIDTH", true), new("DECKS", true), new("t", true), new("DRAWING"),
            ],
            [.. plant.Modules.Select(Row)]);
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

    private static string Tonnes(double weight) => weight.ToString("0.0", CultureInfo.InvariantCulture);
}
