using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Headings;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Finds two issues of one list, whose merger would bring back whatever the later one dropped.</summary>
internal static partial class Revisions
{
    private const int MostTables = 200;
    private const string OnlyTheCurrent = "Name only the current one, and --forget any that a drawing remembers.";

    /// <returns>The tables without the later of each such pair.</returns>
    public static List<Table> Check(IEnumerable<Table> tables, Problems problems)
    {
        var kept = new List<(Table Table, HashSet<string> Tags)>();
        foreach (Table table in tables)
        {
            bool isCompared = table.Header.Kind == ListKind.Equipment || table.Header.Kind == ListKind.Lines;
            HashSet<string> tags = isCompared ? TagsOf(table) : [];
            if (!kept.Take(MostTables).Any(earlier => Refuse(earlier.Table, earlier.Tags, table, tags, problems)))
            {
                kept.Add((table, tags));
            }
        }

        return [.. kept.Select(one => one.Table)];
    }

    private static HashSet<string> TagsOf(Table table) =>
        [.. table.Rows.Select(row => table.TextOf(row, "id")).OfType<string>().Select(KnownIds.Loose)];

    private static bool Refuse(Table first, HashSet<string> its, Table second, HashSet<string> tags, Problems problems)
    {
        if (first.Header.Kind != second.Header.Kind || its.Count == 0 || tags.Count == 0)
        {
            return false;
        }

        // Lists that give different things about the same tags, such as sizes and weights, belong together.
        int shared = tags.Count(its.Contains);
        bool sayTheSame = Subjects(first).Intersect(Subjects(second)).Any();
        bool overlap = sayTheSame && 2 * shared >= Math.Min(its.Count, tags.Count);
        bool isOneFile = first.Sheet.File == second.Sheet.File;
        string cause = $"it looks like another revision of {first.Sheet.Place}, with which it shares " +
            $"{shared} of its {tags.Count} tags";
        if ((overlap && isOneFile) || (sayTheSame && AreNamedAsRevisions(first.Sheet.Title, second.Sheet.Title)))
        {
            string remedy = isOneFile ? "Hide or delete the sheet that is out of date." : OnlyTheCurrent;
            problems.Error(second.Sheet.Place, cause, remedy);
            return true;
        }

        // A list of fewer columns, such as vendors' weights, corrects the other and drops nothing.
        if (overlap && !its.SetEquals(tags) && Subjects(first).ToHashSet().SetEquals(Subjects(second)))
        {
            problems.Refuse(second.Sheet.Place, cause, $"{OnlyTheCurrent} Or keep each tag in one of the two lists.");
        }

        return false;
    }

    private static IEnumerable<string> Subjects(Table table) => table.Header.Columns
        .Select(column => column.Field switch
        {
            { Quantity: Quantity.Mass } => "weight",
            { Name: "length" or "dimensions" or "tangent" } => "size",
            { Name: "from" } => "ends",
            _ => null,
        })
        .OfType<string>();

    private static bool AreNamedAsRevisions(string first, string second)
    {
        static string Spaced(string title) => string.Join(' ', Spelling.Words(title));
        static string Rest(string title) => Spelling.Key(Mark().Replace(Spaced(title), ""));

        return Spaced(first) != Spaced(second) && Rest(first) == Rest(second);
    }

    [GeneratedRegex(@"\b(?:(?:revision|revisao|rev|issue|version) ?[a-z0-9]{1,3}|old|superseded|current|latest)\b")]
    private static partial Regex Mark();
}
