using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Reads the lists in which each row is a name and its value.</summary>
internal static class SettingRecords
{
    public static DraftRecord Read(Table table, Problems problems)
    {
        DraftRecord draft = table.Header.Kind == ListKind.Settings ? Settings(table, problems)
            : table.Header.Kind == ListKind.DrawingNames ? DrawingNames(table, problems)
            : ListNames(table, problems);
        table.Close();
        return draft;
    }

    private static DraftRecord Settings(Table table, Problems problems)
    {
        var draft = new DraftRecord(table.Sheet.Place);
        if (table.Header["setting"] is not { } names || table.Header["value"] is not { } values)
        {
            problems.Error(
                table.Sheet.Place, "the settings have no Value column", "Head the columns Setting and Value.");
            return draft;
        }

        foreach (Row row in table.Rows.Where(row => row[values.Index] is not null))
        {
            string unit = table.Header["unit"] is { } units && row[units.Index] is { } given ? $" ({given.Text})" : "";
            var label = new Heading(row[names.Index]?.Text + unit);
            Cell cell = row[values.Index]!;
            bool saysIgnore = cell.Text.Equals(ListSettings.Ignore, StringComparison.OrdinalIgnoreCase);
            if (FindField(label, cell, table.Sheet.At(row, names.Index, names.Heading.Text), problems) is { } field
                && (saysIgnore
                    ? new DraftText(cell.Text, table.At(row, values))
                    : table.Read(row, new Column(values.Index, label, field))) is { } value)
            {
                value = field.Name is "confirmed" or "drawing.leaveOut" ? Ids(value) : value;
                SetOnce(draft, field.Name.Split('.'), value, table.Sheet.Place, problems);
            }
        }

        return draft;
    }

    private static DraftList Ids(DraftValue cell) =>
        new(Tags.Split(cell.ToString()!).Select(id => new DraftText(Tags.Unquoted(id), cell.Place)), cell.Place);

    private static DraftRecord DrawingNames(Table table, Problems problems)
    {
        var draft = new DraftRecord(table.Sheet.Place);
        foreach (DraftRecord pair in table.ReadRecords())
        {
            if (pair["own"] is DraftText own && pair["standard"] is DraftText standard)
            {
                bool isLevel = Words.Nearest(standard.Value, DrawingSettings.StandardAttributes) is null;
                string section = isLevel ? "levels" : "attributes";
                SetOnce(draft, ["drawing", section, own.Value], standard, table.Sheet.Place, problems);
            }
            else
            {
                problems.Error(
                    pair.Place,
                    "the row has only one name",
                    "Give your own name and the standard name that it stands for.");
            }
        }

        return draft;
    }

    private static DraftRecord ListNames(Table table, Problems problems)
    {
        var draft = new DraftRecord(table.Sheet.Place);
        foreach (DraftRecord row in table.ReadRecords())
        {
            string? section = Spelling.Key(row["kind"]?.ToString() ?? "") switch
            {
                "heading" or "headings" or "cabecalho" => "headings",
                "end" or "ends" or "extremidade" => "ends",
                "status" or "statuses" or "situacao" => "statuses",
                "incompleteitem" or "incompleteitems" or "itemincompleto" => "incompleteItems",
                "phase" or "phases" or "fluid" or "fase" or "fluido" => "phases",
                _ => null,
            };
            if (section is not null && row["own"] is DraftText own && row["standard"] is DraftText standard)
            {
                SetOnce(draft, ["lists", section, own.Value], standard, table.Sheet.Place, problems);
            }
            else
            {
                problems.Error(
                    row.Place,
                    "the row is not complete",
                    "Give what your list says, whether as a heading, end, status, incomplete item or phase, " +
                    "and what to read it as.");
            }
        }

        return draft;
    }

    private static Field? FindField(Heading label, Cell value, Place place, Problems problems)
    {
        Field? field = SettingRows.All.Where(setting => label.Rank(setting) is not null).MinBy(label.Rank);
        if (field is null)
        {
            ReportUnknown(label, value, place, problems);
        }
        else if (label.HasUnknownUnit(field))
        {
            problems.Error(place, $"{label.Remark} is not a known unit", "Use m, cm, mm, in or ft.");
        }

        return field;
    }

    /// <summary>A figure would be lost; a text, such as the client's name, changes no layout.</summary>
    private static void ReportUnknown(Heading label, Cell value, Place place, Problems problems)
    {
        string cause = $"unknown setting \"{Excerpt.Of(label.Text)}\"";
        if (label.Text.StartsWith('$'))
        {
            return;
        }

        if (label.Nearest(SettingRows.All) is { } meant)
        {
            problems.Error(place, cause, $"Did you mean \"{meant}\"?");
        }
        else if (TypedNumber.Parse(value.Text) is not null)
        {
            string settings = string.Join(", ", SettingRows.All.Select(row => row.Title));
            problems.Refuse(place, cause, $"Put $ before a name of your own. The settings are: {settings}.");
        }
        else
        {
            problems.Warn(place, cause, "It is ignored.");
        }
    }

    private static void SetOnce(DraftRecord draft, string[] path, DraftValue value, Place sheet, Problems problems)
    {
        DraftRecord owner = draft.Inner(path[..^1], sheet);
        if (owner[path[^1]] is { } earlier)
        {
            problems.Error(value.Place, $"this is set already in {earlier.Place.Where}", "Keep one of the rows.");
        }

        owner.Set(path[^1], value);
    }
}
