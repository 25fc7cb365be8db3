using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Why rows are passed over, or what was taken for granted in reading them.</summary>
/// <param name="Remedy">Empty where nothing is lost, so that no warning is due.</param>
internal sealed record Reason(string Cause, string Remedy = "");

/// <summary>Gathers what happens to a list's rows, to tell the user once for each cause.</summary>
internal sealed class RowLedger(Sheet sheet)
{
    private const int MostNamed = 12;

    private readonly Dictionary<int, (Reason Reason, string Label)> passedOver = [];
    private readonly OrderedDictionary<Reason, List<(Row Row, string Detail)>> assumed = [];

    public void PassOver(Row row, Reason reason, string label) =>
        passedOver.TryAdd(row.Number, (reason, Excerpt.Of(label)));

    /// <summary>Notes a reading that the user should check.</summary>
    public void Assume(Row row, Reason reason, string detail)
    {
        assumed.TryAdd(reason, []);
        assumed[reason].Add((row, detail));
    }

    /// <summary>Raises the warnings, and gives the account.</summary>
    /// <param name="rows">How many there are below the headings.</param>
    public RowAccount Close(string list, int rows, Problems problems)
    {
        foreach ((Reason reason, List<(Row Row, string Detail)> cases) in assumed)
        {
            string[] details = [.. cases.Select(one => one.Detail).Distinct()];
            string more = details.Length > MostNamed ? $"; and {details.Length - MostNamed} more" : "";
            string cause = $"{reason.Cause}: {string.Join("; ", details.Take(MostNamed))}{more}";
            problems.Warn(PlaceOf([.. cases.Select(one => one.Row.Number)]), cause, reason.Remedy, reason.Cause);
        }

        PassedOverRows[] causes =
        [
            .. passedOver.OrderBy(row => row.Key)
                .GroupBy(row => row.Value.Reason, row => new PassedOverRow(row.Key, row.Value.Label))
                .Select(cause => new PassedOverRows(cause.Key.Cause, cause.Key.Remedy, [.. cause]))
                .OrderByDescending(cause => cause.Rows.Count),
        ];
        foreach (PassedOverRows cause in causes.Where(cause => cause.Remedy.Length > 0))
        {
            string what = cause.Rows is [PassedOverRow only]
                ? $"the row is passed over, as {cause.Cause}: {only.Label}"
                : $"{cause.Rows.Count} rows are passed over, each as {cause.Cause}: {cause.FirstFew}";
            problems.Warn(PlaceOf([.. cause.Rows.Select(row => row.Number)]), what, cause.Remedy, cause.Cause);
        }

        return new RowAccount(sheet.Place, list, rows - passedOver.Count, causes);
    }

    private Place PlaceOf(int[] rows) => rows.Distinct().Count() == 1 ? sheet.At(new Row(rows[0], [])) : sheet.Place;
}
