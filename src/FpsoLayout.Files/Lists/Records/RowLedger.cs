using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Lines;
using FpsoLayout.Files.Lists.Sheets;
using Newtonsoft.Json;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Why rows are passed over, or what was taken for granted in reading them.</summary>
/// <param name="Remedy">Empty where nothing is lost or in doubt, so that no warning is due.</param>
internal sealed record Reason(string Cause, string Remedy = "")
{
    /// <summary>The rows have a message of their own, so the warning of rows passed over leaves them out.</summary>
    public bool IsToldApart { get; init; }
}

/// <summary>Gathers what happens to a list's rows, to tell the user once for each cause.</summary>
internal sealed class RowLedger(Sheet sheet)
{
    /// <summary>A warning is kept short; a refusal names what there is to mend.</summary>
    private const int MostInWarning = 3, MostInReading = 8, MostInRefusal = 20;

    private readonly Dictionary<int, (Reason Reason, string Label)> passedOver = [];
    private readonly OrderedDictionary<Reason, List<Case>> assumed = [], refused = [];
    private readonly List<ListProposal> proposals = [];
    private readonly OrderedDictionary<string, DraftRecord> headers = [];

    /// <summary>As a project file has them: <c>"lists": {"ends": {"WELL": "rack"}}</c>.</summary>
    public static string LineFor(IEnumerable<ListProposal> settings)
    {
        static string Json(DraftValue value) => value switch
        {
            DraftRecord record => "{" + string.Join(
                ", ", record.Fields.Select(field => $"{JsonConvert.ToString(field.Key)}: {Json(field.Value)}")) + "}",
            DraftText text => JsonConvert.ToString(text.Value),
            _ => value.ToString()!,
        };

        return $"\"lists\": {Json(ListSection.Draft(settings.DistinctBy(one => one.Key).Take(MostInRefusal)))}";
    }

    public void PassOver(Row row, Reason reason, string label) =>
        passedOver.TryAdd(row.Number, (reason, Excerpt.Of(label)));

    /// <summary>Notes a reading that the user may want to check.</summary>
    public void Assume(Row row, Reason reason, string detail) => Add(assumed, reason, new Case(row, detail, null));

    /// <summary>Stops the search, as the plant that is read would not be the one that the list describes.</summary>
    /// <param name="setting">Its line ends the remedy.</param>
    public void Refuse(Row row, Reason reason, string detail, ListProposal? setting = null)
    {
        Add(refused, reason, new Case(row, $"{Excerpt.Of(detail)} (row {row.Number})", setting));
        proposals.AddRange(setting is null ? [] : [setting]);
    }

    /// <summary>For a refusal whose remedy says more than a setting's line.</summary>
    public void Propose(ListProposal setting) => proposals.Add(setting);

    /// <summary>Notes a header that no input has, with the size and class of the largest line on it.</summary>
    public void ProposeHeader(string name, DraftRecord line)
    {
        static double Size(DraftRecord record) => (record["size"] as DraftNumber)?.Value ?? 0;

        string key = EndWords.HeaderName(name);
        headers.TryAdd(key, new DraftRecord(Place.Nowhere).Set("id", name));
        if (Size(line) > Size(headers[key]))
        {
            headers[key].Remove("class").Set("size", line["size"]).Set("class", line["class"]);
        }
    }

    /// <summary>Raises the warnings and refusals, and gives the account.</summary>
    /// <param name="rows">How many there are below the headings.</param>
    public RowAccount Close(string list, int rows, Problems problems)
    {
        foreach ((Reason reason, List<Case> cases) in refused)
        {
            ListProposal[] settings = [.. cases.Select(one => one.Setting).OfType<ListProposal>()];
            string remedy = settings.Length == 0 ? reason.Remedy : $"{reason.Remedy} {LineFor(settings)}";
            problems.Refuse(sheet.Place, Told(reason, cases, MostInRefusal), remedy, reason.Cause);
        }

        foreach ((Reason reason, List<Case> cases) in assumed.Where(pair => pair.Key.Remedy.Length > 0))
        {
            problems.Warn(PlaceOf(cases), Told(reason, cases, MostInWarning), reason.Remedy, reason.Cause);
        }

        WarnOfPassedOver(problems);
        IEnumerable<PassedOverRows> causes = passedOver.OrderBy(row => row.Key)
            .GroupBy(row => row.Value.Reason, row => new PassedOverRow(row.Key, row.Value.Label))
            .Select(cause => new PassedOverRows(
                cause.Key.Cause, cause.Key.IsToldApart ? "" : cause.Key.Remedy, [.. cause]))
            .OrderByDescending(cause => cause.Rows.Count);
        return new RowAccount(sheet.Place, list, rows - passedOver.Count, [.. causes])
        {
            Readings =
            [
                .. assumed.Where(pair => pair.Key.Remedy.Length == 0)
                    .Select(pair => Told(pair.Key, pair.Value, MostInReading))
                    .Select(reading => char.ToUpperInvariant(reading[0]) + reading[1..]),
            ],
            Headers = [.. headers.Values],
            Proposals = [.. proposals.DistinctBy(setting => (setting.Key, setting.Effect))],
        };
    }

    private static void Add(OrderedDictionary<Reason, List<Case>> cases, Reason reason, Case one)
    {
        cases.TryAdd(reason, []);
        cases[reason].Add(one);
    }

    private static string Told(Reason reason, List<Case> cases, int most) =>
        $"{reason.Cause}: {Excerpt.FirstFew([.. cases.Select(one => one.Detail).Distinct()], most, "; ")}";

    /// <summary>One warning for all, since a real line list has a dozen causes.</summary>
    private void WarnOfPassedOver(Problems problems)
    {
        var lost = passedOver.Where(row => row.Value.Reason is { Remedy.Length: > 0, IsToldApart: false })
            .OrderBy(row => row.Key).ToArray();
        if (lost.Length == 0)
        {
            return;
        }

        Reason? only = lost.DistinctBy(row => row.Value.Reason).Count() == 1 ? lost[0].Value.Reason : null;
        string which = Excerpt.FirstFew([.. lost.Select(row => row.Value.Label)], MostInWarning, "; ");
        problems.Warn(
            lost.Length == 1 ? sheet.At(new Row(lost[0].Key, [])) : sheet.Place,
            $"{(lost.Length == 1 ? "the row is" : $"{lost.Length} rows are")} passed over" +
            $"{(only is null ? "" : $", as {only.Cause}")}: {which}",
            only?.Remedy ?? "\"fpso-layout inspect\" says why.",
            "rows are passed over");
    }

    private Place PlaceOf(List<Case> cases) =>
        cases.All(one => one.Row == cases[0].Row) ? sheet.At(cases[0].Row) : sheet.Place;

    private sealed record Case(Row Row, string Detail, ListProposal? Setting);
}
