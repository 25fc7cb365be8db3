namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>Finds how large a module's pictures can be printed on the fewest sheets.</summary>
internal static class PrintFit
{
    /// <summary>Pixels on a printed sheet, at the zoom that page.css gives it, with a little to spare.</summary>
    private const double SheetWidth = 1160, SheetHeight = 785;

    /// <summary>Pixels that a picture's caption, border and margin add.</summary>
    private const double AddedWidth = 12, AddedHeight = 40;

    /// <summary>Line numbers cannot be read any smaller.</summary>
    private const int LeastPercent = 72, MostPercent = 120;

    /// <param name="headings">Pixels that they take on the first sheet.</param>
    public static int Percent(IReadOnlyList<Canvas> pictures, double headings) =>
        Enumerable.Range(LeastPercent, MostPercent - LeastPercent + 1).Reverse()
            .MinBy(percent => Sheets(pictures, percent / 100.0, headings));

    /// <summary>Sets the pictures in rows, as a browser would. One that is too tall counts as a sheet more.</summary>
    private static int Sheets(IReadOnlyList<Canvas> pictures, double zoom, double headings)
    {
        List<double> rows = [];
        double across = SheetWidth;
        foreach (Canvas picture in pictures)
        {
            double width = zoom * (picture.Width + AddedWidth), height = zoom * (picture.Height + AddedHeight);
            if (across + width > SheetWidth)
            {
                rows.Add(0);
                across = 0;
            }

            across += width;
            rows[^1] = Math.Max(rows[^1], height);
        }

        (int sheets, double down) = (1, headings);
        foreach (double row in rows)
        {
            (sheets, down) = down + row > SheetHeight ? (sheets + 1, row) : (sheets, down + row);
        }

        return sheets + rows.Count(row => row > SheetHeight);
    }
}
