using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Lines;

/// <summary>A row of a line list, as a stretch of pipe that other rows may lead into and out of.</summary>
internal sealed class LineRow(Table table, Row row, string id)
{
    public Table Table => table;

    public Row Row => row;

    /// <summary>Its line number, which other rows may share.</summary>
    public string Id => id;

    public LineEnd From { get; set; } = new LostEnd("", EndReader.Blank);

    public LineEnd To { get; set; } = new LostEnd("", EndReader.Blank);

    /// <summary>The row that goes on where this one ends, through a valve or under another number.</summary>
    public LineRow? Next { get; set; }

    /// <summary>The first row of its run of rows; itself if it is alone.</summary>
    public LineRow? First { get; set; }

    /// <summary>On the first row of a run, the pipes that were made of the run.</summary>
    public List<DraftRecord> Pipes { get; } = [];

    public void PassOver(Reason reason, string words = "") =>
        table.Ledger.PassOver(row, reason, words.Length == 0 ? id : $"{id}: {words}");
}
