using FpsoLayout.Core.Input;
using FpsoLayout.Files.Reports.Tables;

namespace FpsoLayout.Files.Reports;

/// <summary>A table as HTML, without its empty columns. tables.js sorts and filters it.</summary>
internal static class TableMarkup
{
    /// <summary>Text no longer than this is kept on one line, or browsers would break tags at their hyphens.</summary>
    private const int LongestUnbroken = 24;

    /// <summary>So few rows are taken in at a glance.</summary>
    private const int MostUnfiltered = 8;

    public static Markup Of(Table table)
    {
        List<(int Index, Column Column)> shown =
            [.. table.Columns.Index().Where(column => table.Rows.Any(row => row.Cells[column.Index] is not null))];
        int totals = table.IsSortable ? table.Rows.Reverse().TakeWhile(row => row.Tone == Tone.Total).Count() : 0;
        int rows = table.Rows.Count - totals;
        var html = new Markup();
        if (table.Note is not null)
        {
            html.Add($"<p class=\"note\">{table.Note}</p>");
        }

        html.Add($"<div class=\"table\">");
        if (table.IsSortable && rows > MostUnfiltered)
        {
            html.Add($"<p class=\"filter\"><input type=\"search\" placeholder=\"Filter\" ");
            html.Add($"aria-label=\"Filter {table.Title}\"><output></output></p>");
        }

        html.Add($"<div class=\"scroll\"><table><thead>");
        AddHeadings(html, [.. shown.Select(column => column.Column)], canSort: table.IsSortable && rows > 1);
        html.Add($"</thead><tbody>\n");
        AddRows(html, table.Rows.Take(rows), shown);
        html.Add($"</tbody><tfoot>");
        AddRows(html, table.Rows.Skip(rows), shown);
        html.Add($"</tfoot></table></div></div>");
        return html;
    }

    private static void AddHeadings(Markup html, List<Column> columns, bool canSort)
    {
        if (columns.Exists(column => column.Group is not null))
        {
            html.Add($"<tr>");
            foreach (IGrouping<string?, Column> group in columns.GroupBy(column => column.Group))
            {
                html.Add($"<th colspan=\"{group.Count()}\">{group.Key}</th>");
            }

            html.Add($"</tr>");
        }

        html.Add($"<tr>");
        foreach (Column column in columns)
        {
            Markup heading = canSort ? Markup.Of($"<button>{column.Heading}</button>") : Markup.Of($"{column.Heading}");
            html.Add($"<th class=\"{(column.Format is null ? "t" : "n")}\">{heading}</th>");
        }

        html.Add($"</tr>");
    }

    private static void AddRows(Markup html, IEnumerable<Row> rows, List<(int Index, Column Column)> shown)
    {
        foreach (Row row in rows)
        {
            html.Add($"<tr class=\"{Words.Of(row.Tone)}\" data-keys=\"{row.Keys}\">");
            foreach ((int index, Column column) in shown)
            {
                string text = column.Show(row.Cells[index]);
                text = text.Length > column.MostShown ? text[..column.MostShown] + "… (the workbook has all)" : text;
                string style = text.Length > LongestUnbroken || column.HasLines ? "t prose" : "t";
                html.AddVerbatim(column.Format is null ? $"<td class=\"{style}\">" : "<td>");
                if (row.IsFolded && column.HasLines && text.Split('\n', 2) is [var first, var rest])
                {
                    html.Add($"<details><summary>{first}</summary>{rest}</details></td>");
                }
                else
                {
                    html.Add($"{text}</td>");
                }
            }

            html.Add($"</tr>\n");
        }
    }
}
