using FpsoLayout.Core.Input;
using FpsoLayout.Files.Reports.Tables;

namespace FpsoLayout.Files.Reports;

/// <summary>A table as HTML, without its empty columns.</summary>
internal static class TableMarkup
{
    /// <summary>Text no longer than this is kept on one line, or browsers would break tags at their hyphens.</summary>
    private const int LongestUnbroken = 20;

    public static Markup Of(Table table)
    {
        List<(int Index, Column Column)> shown =
            [.. table.Columns.Index().Where(column => table.Rows.Any(row => row.Cells[column.Index] is not null))];
        var html = new Markup();
        if (table.Note is not null)
        {
            html.Add($"<p class=\"note\">{table.Note}</p>");
        }

        html.Add($"<div class=\"scroll\"><table><thead><tr>");
        foreach ((_, Column column) in shown)
        {
            html.Add($"<th class=\"{(column.Format is null ? "t" : "n")}\">{column.Heading}</th>");
        }

        html.Add($"</tr></thead><tbody>\n");
        foreach (Row row in table.Rows)
        {
            html.Add($"<tr class=\"{Words.Of(row.Tone)}\" data-keys=\"{row.Keys}\">");
            foreach ((int index, Column column) in shown)
            {
                string text = column.Show(row.Cells[index]);
                text = text.Length > column.MostShown ? text[..column.MostShown] + "… (the workbook has all)" : text;
                string style = text.Length > LongestUnbroken ? "t prose" : "t";
                html.AddVerbatim(column.Format is null ? $"<td class=\"{style}\">" : "<td>");
                html.Add($"{text}</td>");
            }

            html.Add($"</tr>\n");
        }

        html.Add($"</tbody></table></div>");
        return html;
    }
}
