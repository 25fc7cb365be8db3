using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Lines;

/// <summary>Tells a line's phase from its Phase column, or else from its fluid or service by lists.phases.</summary>
internal static class LinePhase
{
    /// <summary>Null if neither tells: a Phase column may say "mixed", or count the stages of a project.</summary>
    public static string? Of(Table table, Row row, ListSettings settings)
    {
        string? Mapped(string text) => settings.Phases.GetValueOrDefault(text)
            ?? settings.Phases.FirstOrDefault(phase => Tags.Matches(phase.Key, text)).Value;

        IEnumerable<string> fluids = table.Header.Columns.Concat(table.Header.Rivals)
            .Where(column => column.Field.Name == "serviceCode")
            .Select(column => row[column.Index]?.Text).OfType<string>();
        string? stated = table.TextOf(row, "phase");
        return Usual(stated ?? "") ?? fluids.Prepend(stated).OfType<string>().Select(Mapped)
            .FirstOrDefault(phase => phase is not null);
    }

    private static string? Usual(string text) => Spelling.Key(text) switch
    {
        "gas" or "g" or "vapour" or "vapor" or "vap" or "v" => Words.Of(Phase.Gas),
        "liquid" or "liq" or "l" or "liquido" => Words.Of(Phase.Liquid),
        _ => null,
    };
}
