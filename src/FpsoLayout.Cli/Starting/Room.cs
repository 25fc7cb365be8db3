using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cli.Starting;

/// <summary>What some items need of a module that has escape ways and stairs, with separators fore and aft.</summary>
internal sealed class Room(DraftRecord project)
{
    /// <summary>The share of a deck that items with their clearances can be counted on to fill.</summary>
    private const double Packing = 0.6;

    private readonly double clearance = Figure(project, "clearance.horizontal");
    private readonly double margins = 2 * Math.Max(Figure(project, "clearance.edge"), Figure(project, "access.width"));

    public static double Figure(DraftRecord record, string path) => (record.At(path) as DraftNumber)?.Value ?? 0;

    /// <summary>Enough for the widest item beside a stair tower.</summary>
    public double WidthFor(IEnumerable<DraftRecord> items) =>
        items.Select(Across).DefaultIfEmpty().Max() + margins + Figure(project, "access.stairs.width") + clearance;

    /// <summary>A rough test, on the safe side, of a module whose sizes are the user's.</summary>
    public bool IsAmple(DraftRecord module, IReadOnlyList<DraftRecord> items)
    {
        double? Largest(string choices) => (module[choices] as DraftList)?.Entries.OfType<DraftNumber>()
            .Max(choice => (double?)choice.Value) ?? (module[choices] as DraftNumber)?.Value;
        double Floor(DraftRecord item) => (Figure(item, "length") + clearance) * (Figure(item, "width") + clearance);

        double width = Largest("widths") ?? Figure(module, "width");
        double length = new[] { Largest("maxLength"), Largest("lengths") }.Min() ?? double.PositiveInfinity;
        double decks = Math.Min(Largest("maxDecks") ?? Module.DefaultMaxDecks, 2);

        // A module's length goes in whole frames.
        double usable = length - margins - Figure(project, "hull.frameSpacing");
        return width >= WidthFor(items) && decks > 1 && items.All(item => Figure(item, "length") <= usable)
            && items.Sum(Floor) <= Packing * decks * usable * (width - margins);
    }

    private static double Across(DraftRecord item) => $"{item["type"]}" == "separator"
        ? Figure(item, "width")
        : Math.Min(Figure(item, "length"), Figure(item, "width"));
}
