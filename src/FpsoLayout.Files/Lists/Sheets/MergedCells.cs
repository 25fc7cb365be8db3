using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>A cell merged down several rows, such as their module, speaks for each of them.</summary>
internal static class MergedCells
{
    /// <param name="ranges">Each by its first column, from 0, and the numbers of its first and last rows.</param>
    public static void FillDown(
        SortedList<int, Row> rows, IEnumerable<(int Column, int Top, int End)> ranges, string file)
    {
        long filled = 0;
        foreach ((int column, int top, int end) in ranges)
        {
            if (rows.GetValueOrDefault(top)?[column] is not { } cell)
            {
                continue;
            }

            cell = cell with { IsContinuation = true };
            for (int below = rows.IndexOfKey(top) + 1; below < rows.Count && rows.Keys[below] <= end; below++)
            {
                rows.Values[below].Cells[column] = cell;
                CheckLimit(++filled, file);
            }
        }
    }

    public static void CheckLimit(long cells, string file)
    {
        if (cells > Limits.Cells)
        {
            throw new RefusedInputException(
                new Place(file),
                $"the workbook is over the limit of {Limits.Cells} cells",
                "Keep only the rows and columns that the layout needs, and unmerge their cells.");
        }
    }
}
