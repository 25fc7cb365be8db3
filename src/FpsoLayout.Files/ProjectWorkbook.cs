using System.Globalization;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files;

/// <summary>
/// Writes a project as a workbook that <see cref="ProjectLists"/> reads back whole. It has every sheet and column, to
/// be filled in.
/// </summary>
public static class ProjectWorkbook
{
    private const int NarrowestColumn = 10, WidestColumn = 60;

    private static readonly (string Name, string Kind)[] ListSections =
    [
        ("headings", "heading"), ("ends", "end"), ("statuses", "status"), ("incompleteItems", "incomplete item"),
        ("phases", "phase"),
    ];

    /// <exception cref="IOException">A text is too long for a cell.</exception>
    public static void Write(Project project, Stream output)
    {
        DraftRecord draft = ProjectDraft.Of(project);
        WorkbookWriter.Write(
            [
                SheetOf(ListKind.Settings, Settings(draft)),
                SheetOf(ListKind.Modules, draft.Records("modules")),
                SheetOf(ListKind.Structures, draft.Records("hull.structures")),
                SheetOf(ListKind.Equipment, draft.Records("equipment")),
                SheetOf(ListKind.Nozzles, Nozzles(draft), "equipment", "id", "x", "y", "z"),
                SheetOf(ListKind.Lines, draft.Records("pipes")),
                SheetOf(ListKind.Headers, draft.Records("headers")),
                SheetOf(ListKind.Rules, draft.Records("rules")),
                SheetOf(ListKind.Support, draft.Records("costs.support")),
                SheetOf(ListKind.PipePrices, draft.Records("costs.pipePrices")),
                SheetOf(ListKind.DrawingNames, DrawingNames(project.Drawing)),
                SheetOf(ListKind.ListNames, ListNames(draft)),
                WorkbookNotes.Sheet,
            ],
            output);
    }

    private static DraftRecord Record() => new(Place.Nowhere);

    private static IEnumerable<DraftRecord> Settings(DraftRecord draft) =>
        from setting in SettingRows.All
        where setting.Name != "unsettled" || draft[setting.Name] is not null // No blank for the user to fill in.
        select Record().Set("setting", setting.Title).Set("value", draft.At(setting.Name));

    private static IEnumerable<DraftRecord> DrawingNames(DrawingSettings drawing) =>
        drawing.Levels.Concat(drawing.Attributes)
            .Select(name => Record().Set("own", name.Key).Set("standard", name.Value));

    private static IEnumerable<DraftRecord> ListNames(DraftRecord draft) =>
        from section in ListSections
        from name in (draft.At($"lists.{section.Name}") as DraftRecord)?.Fields ?? []
        select Record().Set("own", name.Key).Set("kind", section.Kind).Set("standard", name.Value);

    private static IEnumerable<DraftRecord> Nozzles(DraftRecord draft) =>
        draft.Records("equipment")
            .SelectMany(item => item.Records("nozzles"), (item, nozzle) => nozzle.Copy().Set("equipment", item.Id));

    /// <param name="columns">The fields to write, if not all of them in their own order.</param>
    private static WrittenSheet SheetOf(ListKind kind, IEnumerable<DraftRecord> records, params string[] columns)
    {
        Field[] fields = [.. columns.Length > 0 ? columns.Select(name => kind[name]) : kind.Written];
        object?[][] rows =
        [
            .. records.Select(row =>
                fields.Select(field => CellValue(row[field.Name], field, isKey: field == kind.Key)).ToArray()),
        ];
        WrittenColumn ColumnOf(Field field, int index)
        {
            int longest = rows.Select(row => $"{row[index]}".Length).Append(field.Title.Length).Max();
            bool isText = !field.IsNumeric || field.Quantity == Quantity.Lengths;
            return new(field.Title, Math.Clamp(longest + 3, NarrowestColumn, WidestColumn), isText ? null : "General");
        }

        return new WrittenSheet(kind.Title, [.. fields.Select(ColumnOf)], rows.Select(cells => new WrittenRow(cells)));
    }

    private static object? CellValue(DraftValue? value, Field field, bool isKey) => value switch
    {
        null => null,
        DraftFlag flag => flag.Value ? "yes" : "no",
        DraftNumber number when FitsCell(number.Value) => number.Value,
        DraftList list when field.Quantity == Quantity.Lengths => Text(LengthChoices.Join(list.Entries), field),
        DraftList list => Text(Tags.AsList(list.Entries.Select(entry => entry.ToString()!)), field),
        DraftText text when isKey => Text(Tags.AsKey(text.Value), field),
        _ => Text(value.ToString()!, field),
    };

    /// <summary>A workbook keeps 15 digits of a number, so a longer one is written out as text.</summary>
    private static bool FitsCell(double number) =>
        double.Parse(number.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == number;

    private static string Text(string text, Field field) => text.Length < WorkbookWriter.LongestText
        ? text
        : throw new IOException($"a row's \"{field.Title}\" is more than a cell holds: shorten it, or write JSON");
}
