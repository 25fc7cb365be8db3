using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Views;
using FpsoLayout.Dxf.Drafting;
using static FpsoLayout.Cad.Plans.Sheet;

namespace FpsoLayout.Cad.Plans;

/// <param name="IsFigure">Whether it is set to the right.</param>
internal sealed record ScheduleColumn(string Heading, bool IsFigure = false);

/// <summary>A ruled list as wide as the title block, drawn in as many parts as it needs. Long text wraps.</summary>
internal sealed class Schedule
{
    private const double Padding = 1.5, LinePitch = 4, RowPadding = 1.5, TitleHeight = 10;
    private const int MostLines = 6;

    private readonly string title;
    private readonly List<(int Index, ScheduleColumn Column)> columns;
    private readonly double[] widths;
    private readonly List<string>[] headings;
    private readonly Queue<List<string>[]> rows;
    private bool isBegun;

    /// <summary>A column without any entry is left out.</summary>
    public Schedule(string title, IReadOnlyList<ScheduleColumn> columns, IReadOnlyList<string?[]> rows)
    {
        this.title = title;
        this.columns = [.. columns.Index().Where(column => rows.Any(row => !string.IsNullOrEmpty(row[column.Index])))];
        string?[] headingRow = [.. columns.Select(column => column.Heading)];
        double Wanted(int column) =>
            rows.Append(headingRow).Max(row => WidthOf(row[column] ?? "", Normal)) + (2 * Padding);

        widths = Share([.. this.columns.Select(column => Wanted(column.Index) + 0.01)]);
        headings = Wrapped(headingRow);
        this.rows = new Queue<List<string>[]>(rows.Select(Wrapped));
    }

    public bool IsDone => rows.Count == 0;

    /// <summary>Draws as many of the rows that are left as fit, from the top of the room down.</summary>
    /// <returns>The room below them.</returns>
    public Box DrawIn(Sheet sheet, Box room)
    {
        double top = room.Max.Y - TitleHeight;
        if (IsDone || top - HeightOf(headings) - HeightOf(rows.Peek()) < room.Min.Y)
        {
            return room;
        }

        sheet.Text(Pens.List, isBegun ? $"{title} (CONTINUED)" : title, At(room.Min.X + Padding, top + 4), Large);
        isBegun = true;
        sheet.Line(Pens.Title, At(room.Min.X, top), At(room.Max.X, top));
        double bottom = DrawRow(sheet, headings, room, top);
        while (!IsDone && bottom - HeightOf(rows.Peek()) >= room.Min.Y)
        {
            bottom = DrawRow(sheet, rows.Dequeue(), room, bottom);
        }

        for (int i = 0; i <= widths.Length; i++)
        {
            double x = room.Min.X + widths.Take(i).Sum();
            sheet.Line(Pens.List, At(x, top), At(x, bottom));
        }

        return room with { Max = room.Max with { Y = bottom - 2 } };
    }

    /// <summary>Breaks between words, and within a word that is wider than the room.</summary>
    internal static List<string> Wrap(string text, double room)
    {
        double ems = room / EmOf(Normal);
        List<string> lines = [];
        text = TextWidth.Shortened(text, double.PositiveInfinity).Trim();
        while (TextWidth.InEms(text) > ems && lines.Count < MostLines - 1)
        {
            int fitting = TextWidth.LettersWithin(text, ems);
            int space = text.LastIndexOf(' ', Math.Min(fitting, text.Length - 1));
            int cut = space > 0 ? space : fitting;
            lines.Add(text[..cut]);
            text = text[cut..].TrimStart();
        }

        return [.. lines, TextWidth.Shortened(text, ems)];
    }

    /// <summary>The narrow columns get what they want, and the wide ones share the rest.</summary>
    private static double[] Share(double[] wanted)
    {
        double[] given = new double[wanted.Length];
        double left = Paper.ColumnWidth;
        foreach ((int served, int column) in Enumerable.Range(0, wanted.Length).OrderBy(i => wanted[i]).Index())
        {
            given[column] = Math.Min(wanted[column], left / (wanted.Length - served));
            left -= given[column];
        }

        return [.. given.Select(width => width + (left / given.Length))];
    }

    private static double HeightOf(List<string>[] row) => RowPadding + (LinePitch * row.Max(cell => cell.Count));

    private List<string>[] Wrapped(string?[] row) =>
        [.. columns.Select((column, i) => Wrap(row[column.Index] ?? "", widths[i] - (2 * Padding)))];

    /// <returns>The row's bottom.</returns>
    private double DrawRow(Sheet sheet, List<string>[] row, Box room, double top)
    {
        double left = room.Min.X, bottom = top - HeightOf(row);
        for (int i = 0; i < row.Length; left += widths[i++])
        {
            (double x, Alignment alignment) = columns[i].Column.IsFigure
                ? (left + widths[i] - Padding, Alignment.Right)
                : (left + Padding, Alignment.Left);
            foreach ((int line, string text) in row[i].Index())
            {
                double y = top - (RowPadding / 2) - ((line + 0.5) * LinePitch);
                sheet.Text(Pens.List, text, At(x, y), Normal, alignment);
            }
        }

        sheet.Line(Pens.List, At(room.Min.X, bottom), At(room.Max.X, bottom));
        return bottom;
    }
}
