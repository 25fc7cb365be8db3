using FpsoLayout.Core;
using FpsoLayout.Files.Reports;

namespace FpsoLayout.Cli.Messages;

/// <summary>How two plants differ, a module a row, with the largest change in cost first.</summary>
internal static class ChangeTable
{
    private const int MostModules = 8;

    public static void Show(Terminal terminal, string heading, PlantChange change)
    {
        var table = new TextTable(1, heading, "Decks", "Length", "Weight", "Cost");
        void Add(ModuleChange module) => table.Add(
            module.Id,
            module.After.Decks == module.Before.Decks ? "-" : $"{module.Before.Decks} to {module.After.Decks}",
            Signed(module.After.Length - module.Before.Length, Figures.Metres),
            Signed(module.After.Weight - module.Before.Weight, Figures.Tonnes),
            Signed(module.Cost.Total, Figures.Cost));

        // A change in decks or length is always worth its line.
        bool IsRebuilt(ModuleChange module) =>
            module.After.Decks != module.Before.Decks || Math.Abs(module.After.Length - module.Before.Length) > 1e-3;
        List<ModuleChange> shown =
            [.. change.Modules.Where((module, rank) => rank < MostModules || IsRebuilt(module)).Take(3 * MostModules)];
        shown.ForEach(Add);
        if (change.Modules.Except(shown).ToList() is [_, ..] rest)
        {
            double weight = rest.Sum(module => module.After.Weight - module.Before.Weight);
            string cost = Signed(rest.Sum(module => module.Cost.Total), Figures.Cost);
            table.Add($"{rest.Count} more", "", "", Signed(weight, Figures.Tonnes), cost);
        }

        if (change.Modules.Count > 1)
        {
            Add(change.Total);
        }

        table.Show(terminal);
    }

    /// <summary>A dash for what rounds to nothing.</summary>
    public static string Signed(double change, Func<double, string> show) =>
        show(change) == show(0) ? "-" : (change > 0 ? "+" : "") + show(change);
}
