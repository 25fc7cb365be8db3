using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>The tables of the ship's structures, and of the ways to its stairs.</summary>
internal static class ShipTables
{
    public static Table Structures(JudgedLayout layout)
    {
        Row Of(Structure structure) => new(
            layout.KeyOf(structure.Id), structure.Id, structure.Name, structure.X, structure.Y, structure.Z,
            structure.Length, structure.Width, structure.Height, structure.Reach);

        return new Table(
            "Structures",
            [
                new("Structure"), new("Name"), Column.Measure("x (m)"), Column.Measure("y (m)"),
                Column.Measure("z (m)"), Column.Measure("Length (m)"), Column.Measure("Width (m)"),
                Column.Measure("Height (m)"), Column.Measure("Reach (m)"),
            ],
            [.. layout.Structures.Select(Of)])
        {
            Note = "Positions are of the centre of the base, in the hull's frame.",
        };
    }

    /// <summary>Empty unless the project asks for access, or reserves room for stairs.</summary>
    public static Table Walks(JudgedLayout layout)
    {
        const double WidestPipe = 2;
        Project project = layout.Project;
        bool hasStairs = project.Access is not null
            || project.Rules.Any(rule => rule is ReservedRule { Use: ZoneUse.Stairs });
        List<(PipeLine Line, Box Extent)> lines = hasStairs
            ? [.. layout.Views.Lines.Select(line => (line, Flat.Extent(line.Corners).Grown(WidestPipe)))]
            : [];
        Row Of(PlacedModule module, int deck)
        {
            Box footprint = module.Footprint;
            IEnumerable<PipeLine> near = from line in lines where Flat.Overlap(line.Extent, footprint) select line.Line;
            StairWalk? walk = StairWalk.Longest(project, module, deck, near);
            string? remark = walk is not null ? null : module.DeckCount == 1 ? "one deck, no stairs" : "no stairs";
            return new Row(layout.KeyOf(module.Id), module.Id, deck, walk?.Metres, walk?.From.X, walk?.From.Y, remark)
            {
                Tone = walk is null && deck > 0 ? Tone.Caution : Tone.Plain,
            };
        }

        return new Table(
            "Walks to stairs",
            [
                new("Module"), Column.Whole("Deck"), Column.Cost("Longest walk (m)"), Column.Cost("From x (m)"),
                Column.Cost("From y (m)"), new("Remark"),
            ],
            [
                .. from module in layout.Plant.Modules
                   where hasStairs
                   from deck in Enumerable.Range(0, Floor.CountOf(module))
                   select Of(module, deck),
            ])
        {
            Note = "From the furthest place that an aisle leads to, to the nearest corner of a stair: along and across "
                + "the ship, round equipment, openings and routed pipes below head height. It is held to no limit.",
        };
    }
}
