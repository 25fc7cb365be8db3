namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>Some of a module's pictures, and the zoom at which they fill a printed sheet.</summary>
internal sealed record PrintedSheet(IReadOnlyList<Picture> Pictures, int Percent)
{
    /// <summary>Pixels on a printed sheet, at the zoom that page.css gives it, with a little to spare.</summary>
    private const double Width = 1140, Height = 775;

    /// <summary>Pixels that a picture's caption, its border and the gap beside it add.</summary>
    private const double AddedWidth = 10, AddedHeight = 36;

    /// <summary>At the least, line numbers are 6.5 pt.</summary>
    private const int LegiblePercent = 95, MostPercent = 200, Step = 5;

    /// <summary>The most pixels per metre at which a subject of this size can be printed legibly.</summary>
    /// <param name="headings">Pixels that they take on the sheet.</param>
    public static double FinestScale(double across, double up, double headings)
    {
        static double Room(double pixels, double added) =>
            (pixels * 100 / LegiblePercent) - added - (2 * Canvas.Margin) - 1;

        return Math.Min(Room(Width, AddedWidth) / across, Room(Height - headings, AddedHeight) / up);
    }

    /// <summary>Elevations are low, so they stand one above the other if that fills the sheets better.</summary>
    /// <param name="headings">Pixels that they take on the first sheet.</param>
    public static List<PrintedSheet> Of(List<Picture> plans, List<Picture> elevations, double headings)
    {
        var column = Markup.Of($"<div class=\"stack\">");
        column.AddAll(elevations.Select(picture => picture.Figure));
        column.Add($"</div>");
        double height = elevations.Sum(picture => picture.Height + AddedHeight) - AddedHeight;
        var stack = new Picture(column, elevations.Max(picture => picture.Width), height);
        List<PrintedSheet>[] choices =
            [[.. Of([.. plans, stack], headings)], [.. Of([.. plans, .. elevations], headings)]];
        return choices.MinBy(sheets => (
            Illegibility: Math.Max(0, LegiblePercent - sheets.Min(sheet => sheet.Percent)),
            sheets.Count,
            Smallness: -sheets.Sum(sheet => sheet.Percent)))!;
    }

    /// <summary>Shares the pictures evenly among the fewest sheets on which they are legible.</summary>
    private static IEnumerable<PrintedSheet> Of(IReadOnlyList<Picture> pictures, double headings)
    {
        int fewest = Shared(pictures, LegiblePercent, headings).Count;
        int even = Largest(percent => percent <= LegiblePercent || Shared(pictures, percent, headings).Count <= fewest);
        return Shared(pictures, even, headings).Select((sheet, index) =>
            new PrintedSheet(sheet, Largest(percent => Fit(sheet, percent, index == 0 ? headings : 0))));
    }

    private static int Largest(Func<int, bool> isPossible) =>
        Enumerable.Range(1, MostPercent / Step).Select(steps => steps * Step).LastOrDefault(isPossible, Step);

    /// <summary>Fills each sheet in turn. A picture that is too large for any has one to itself.</summary>
    private static List<List<Picture>> Shared(IReadOnlyList<Picture> pictures, int percent, double headings)
    {
        List<List<Picture>> sheets = [];
        foreach (Picture picture in pictures)
        {
            if (sheets.Count == 0 || !Fit(sheets[^1].Append(picture), percent, sheets.Count == 1 ? headings : 0))
            {
                sheets.Add([]);
            }

            sheets[^1].Add(picture);
        }

        return sheets;
    }

    /// <summary>Sets the pictures in rows, as a browser would.</summary>
    private static bool Fit(IEnumerable<Picture> pictures, int percent, double headings)
    {
        double across = 0, above = headings, row = 0;
        foreach (Picture picture in pictures)
        {
            double width = (picture.Width + AddedWidth) * percent / 100;
            if (across + width > Width)
            {
                (across, above, row) = (0, above + row, 0);
            }

            across += width;
            row = Math.Max(row, (picture.Height + AddedHeight) * percent / 100);
            if (across > Width || above + row > Height)
            {
                return false;
            }
        }

        return true;
    }
}

/// <summary>A finished figure, and the pixels that its drawing takes.</summary>
internal sealed record Picture(Markup Figure, double Width, double Height);
