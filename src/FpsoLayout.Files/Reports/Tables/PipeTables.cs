using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>The tables of the piping.</summary>
internal static class PipeTables
{
    public static Table Pipes(JudgedLayout layout)
    {
        PlacedPlant plant = layout.Plant;
        bool isPlaced = !layout.Layout.IsPartitionOnly;
        static string End(string id, string? nozzle) => nozzle is null ? id : $"{id} · {nozzle}";
        string? ModulesOf(Pipe pipe)
        {
            string from = plant.ModuleOf(pipe.From), to = plant.ModuleOf(pipe.To);
            bool isPlain = layout.Project.Modules.Count == 1 || (from, to) == (pipe.From, pipe.To);
            string[] ends = [.. new[] { from, to }.Distinct().Select(end => plant.IsRack(end) ? Pipe.Rack : end)];
            return isPlain ? null : string.Join(" → ", ends);
        }

        Row Of(Pipe pipe)
        {
            PipeRun? run = layout.RunOf(pipe);
            return new Row(
                layout.KeyOf(pipe), pipe.Id, End(pipe.From, pipe.FromNozzle), End(pipe.To, pipe.ToNozzle),
                ModulesOf(pipe), pipe.CostPerMetre, isPlaced ? plant.CostOf(pipe).Total : null,
                isPlaced ? plant.EstimatedLength(pipe) : null, run?.RoutedLength, run?.Bends, run?.WhyUnrouted,
                pipe.Size, pipe.Class, pipe.BranchOf)
            {
                Tone = run?.WhyUnrouted is null ? Tone.Plain : Tone.Bad,
            };
        }

        var table = new Table(
            "Pipes",
            [
                new("Pipe"), new("From"), new("To"), new("Module"), Column.Measure("Cost per metre"),
                Column.Cost("Cost").Summed(), Column.Measure("Estimate (m)").Summed(),
                Column.Measure("Routed (m)").Summed(), Column.Whole("Bends").Summed(), new("Why not routed"),
                Column.Measure("Size (in)"), new("Class"), new("Branch of"),
            ],
            [.. layout.Project.Pipes.Select(Of)]);
        return isPlaced ? table.WithTotal() with { Note = HowEstimated(plant) } : table;
    }

    public static Table Headers(JudgedLayout layout)
    {
        PlacedPlant plant = layout.Plant;
        Row Of(PipeHeader header)
        {
            (double Aft, double Forward)? span = plant.SpanOf(header);
            double? length = plant.IsOnHull ? plant.EstimatedLength(header) : null;
            return new Row(
                layout.KeyOf(header.Id), header.Id, header.Size, header.Class, header.NoPockets ? "yes" : null,
                plant.Project.Pipes.Count(pipe => pipe.From == header.Id || pipe.To == header.Id), span?.Aft,
                span?.Forward, length, header.CostPerMetre,
                plant.Project.Costs.PipeFactor * header.CostPerMetre * length,
                plant.Layout.Headers.FirstOrDefault(run => run.Id == header.Id)?.RoutedLength);
        }

        var table = new Table(
            "Headers",
            [
                new("Header"), Column.Measure("Size (in)"), new("Class"), new("No pockets"),
                Column.Whole("Pipes").Summed(), Column.Measure("From x (m)"), Column.Measure("To x (m)"),
                Column.Measure("Estimate (m)").Summed(), Column.Measure("Cost per metre"), Column.Cost("Cost").Summed(),
                Column.Measure("Routed (m)").Summed(),
            ],
            [.. plant.Project.Headers.Select(Of)])
        {
            Note = "A header runs along the rack from the aftmost of its pipes to the foremost. "
                + "Its cost is that of the estimate, with the pipe factor.",
        };
        return table.WithTotal();
    }

    public static Table TakeOff(JudgedLayout layout)
    {
        static Row Of(TakeOffRow kind) => new(
            "", Phrase.Inches(kind.Size) ?? "not given", kind.Class,
            kind.Lines, kind.Metres, kind.Elbows, kind.Tees);

        var table = new Table(
            "Take-off",
            [
                new("Size"), new("Class"), Column.Whole("Lines").Summed(), Column.Measure("Pipe (m)").Summed(),
                Column.Whole("Elbows").Summed(), Column.Whole("Tees").Summed(),
            ],
            [.. layout.TakeOff.Rows.Select(Of)])
        {
            Note = "Routed pipes only, along their centre lines. A run that several lines share is counted once.",
        };
        return table.WithTotal();
    }

    public static Table Rack(JudgedLayout layout)
    {
        static Row Of(RackTier tier, int index) =>
            new("", index + 1, tier.Elevation, tier.Lines, tier.Width, tier.Fill)
            {
                Tone = tier.Fill > 1 ? Tone.Bad : Tone.Plain,
            };

        return new Table(
            "Pipe rack",
            [
                Column.Whole("Tier"), Column.Measure("Elevation (m)"), Column.Whole("Lines"),
                Column.Measure("Width taken (m)"), Column.Percent("Fill"),
            ],
            [.. layout.Rack?.Tiers.Select(Of) ?? []])
        {
            Note = $"The width taken is that of the lines and a gap of {Figures.Metres(RackFill.LaneGap)} each, at the "
                + $"tier's busiest section. The rack is {Figures.Metres(layout.Rack?.RackWidth ?? 0)} wide.",
        };
    }

    public static Table Warnings(JudgedLayout layout) => new(
        "Route warnings",
        [new("What a piping designer would query")],
        [.. layout.Warnings.Select(warning => new Row("", warning) { Tone = Tone.Caution })]);

    private static string HowEstimated(PlacedPlant plant) =>
        "The cost is that of the estimate, with the pipe factor and any pumping. "
        + "The estimate is the square distance between the nozzles"
        + (!plant.IsOnHull ? ". Without a hull, a pipe between modules is not priced."
            : plant.PipeModel == PipeModel.Nozzles ? ", by way of the rack for a pipe between modules."
            : ". Between modules it is the distance between their centres along the rack, and across it if the sides "
                + "differ, so a route from nozzle to nozzle is usually longer.");
}
