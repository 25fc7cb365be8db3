namespace FpsoLayout.Files.Reports.Tables;

/// <summary>The table that revisions and options share.</summary>
internal static class ChangeTables
{
    public static Table ByModule(string title, PlantChange change, JudgedLayout layout)
    {
        IReadOnlyList<ShownPart> parts = ShownPart.Among([change.Total.Before.Cost, change.Total.After.Cost]);
        static int? Decks(ModuleFigures figures) => figures.Decks > 0 ? figures.Decks : null;
        static double? Unless0(double value) => Math.Abs(value) < 1e-3 ? null : value;
        Row Of(ModuleChange module) => new(
            layout.KeyOf(module.Id),
            [
                module.Id, Decks(module.Before), Decks(module.After), module.Before.Length, module.After.Length,
                Unless0(module.After.Length - module.Before.Length),
                Unless0(module.After.Weight - module.Before.Weight),
                .. parts.Select(part => Unless0(part.Of(module.Cost))), module.Cost.Total,
            ])
        {
            Tone = module == change.Total ? Tone.Total
                : module.After.Decks != module.Before.Decks ? Tone.Caution
                : Tone.Plain,
        };
        static Column In(string group, Column column) => column with { Group = group };

        string cost = layout.Project.Costs.Heading("Change in cost");
        return new Table(
            title,
            [
                new("Module"), In("Decks", Column.Whole("From")), In("Decks", Column.Whole("To")),
                In("Length (m)", Column.Measure("From")), In("Length (m)", Column.Measure("To")),
                In("Length (m)", Column.Measure("Change")), In("Weight (t)", Column.Measure("Change")),
                .. parts.Select(part => In(cost, Column.Cost(part.Label))), In(cost, Column.Cost("Total")),
            ],
            change.Modules.Count == 0 ? [] : [.. change.Modules.Select(Of), Of(change.Total)])
        {
            Note = "A module pays for half of each pipe to another, and the hull for its area and headers.",
        };
    }
}
