using System.Drawing;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace FpsoLayout.Files;

internal sealed record WrittenSheet(string Title, IReadOnlyList<WrittenColumn> Columns, IEnumerable<WrittenRow> Rows);

/// <param name="Width">In characters: measuring text needs fonts, which a server may not have.</param>
/// <param name="Format">Of its numbers; null for a column of text.</param>
internal sealed record WrittenColumn(string Heading, int Width, string? Format = null);

/// <param name="Cells">Each a string, an int, a double or null.</param>
internal sealed record WrittenRow(IEnumerable<object?> Cells, bool IsBold = false);

/// <summary>Writes tables as an .xlsx, a sheet each. Text is stored as text, never as a formula.</summary>
internal static partial class WorkbookWriter
{
    public const int LongestText = 32_766;

    public static void Write(IEnumerable<WrittenSheet> sheets, Stream output)
    {
        // The writer is asynchronous, but never has to wait for memory.
        using var package = new MemoryStream();
        WriteAsync(sheets, package).GetAwaiter().GetResult();
        package.WriteTo(output);
    }

    private static async Task WriteAsync(IEnumerable<WrittenSheet> sheets, MemoryStream package)
    {
        // Some readers need every cell to say where it is.
        var options = new SpreadCheetahOptions
        {
            WriteCellReferenceAttributes = true,
            PreserveStringWhitespace = true,
            DocumentProperties = null,
        };
        using Spreadsheet workbook = await Spreadsheet.CreateNewAsync(package, options).ConfigureAwait(false);
        foreach (WrittenSheet sheet in sheets)
        {
            await workbook.StartWorksheetAsync(sheet.Title, OptionsFor(sheet)).ConfigureAwait(false);
            foreach (StyledCell[] row in RowsOf(sheet, workbook))
            {
                await workbook.AddRowAsync(row).ConfigureAwait(false);
            }
        }

        await workbook.FinishAsync().ConfigureAwait(false);
    }

    private static WorksheetOptions OptionsFor(WrittenSheet sheet)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        foreach ((int index, WrittenColumn column) in sheet.Columns.Index())
        {
            options.Column(index + 1).Width = column.Width;
            options.Column(index + 1).DefaultStyle = StyleOf(column, isBold: false, fill: null);
        }

        return options;
    }

    private static IEnumerable<StyledCell[]> RowsOf(WrittenSheet sheet, Spreadsheet workbook)
    {
        StyleId[] Styles(bool isBold, Color? fill = null) =>
            [.. sheet.Columns.Select(column => workbook.AddStyle(StyleOf(column, isBold, fill)))];

        StyleId[] heading = Styles(isBold: true, Color.FromArgb(0xE3, 0xEA, 0xF2));
        StyleId[] plain = Styles(isBold: false), bold = Styles(isBold: true);
        yield return [.. sheet.Columns.Select(column => column.Heading).Zip(heading, CellOf)];
        foreach (WrittenRow row in sheet.Rows)
        {
            yield return [.. row.Cells.Zip(row.IsBold ? bold : plain, CellOf)];
        }
    }

    private static Style StyleOf(WrittenColumn column, bool isBold, Color? fill) => new()
    {
        // The format of text keeps a tag such as "=1+1" or "007" text even when its cell is edited.
        Format = column.Format is { } format
            ? NumberFormat.Custom(format)
            : NumberFormat.Standard(StandardNumberFormat.Text),
        Alignment = { Horizontal = column.Format is null ? HorizontalAlignment.None : HorizontalAlignment.Right },
        Font = { Bold = isBold },
        Fill = { Color = fill },
    };

    private static StyledCell CellOf(object? value, StyleId style) => value switch
    {
        string { Length: > 0 } text => new StyledCell(Storable(text), style),
        int whole => new StyledCell(whole, style),
        double number when double.IsFinite(number) => new StyledCell(number, style),
        _ => default,
    };

    /// <summary>A workbook spells what XML cannot hold as _xFFFE_, and the library leaves that to us.</summary>
    private static string Storable(string text) =>
        Unstorable().Replace(text[..Math.Min(text.Length, LongestText)], sign => $"_x{(int)sign.Value[0]:X4}_");

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=[xX][0-9A-Fa-f]{4})")]
    private static partial Regex Unstorable();
}
