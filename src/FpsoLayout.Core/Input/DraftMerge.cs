namespace FpsoLayout.Core.Input;

/// <summary>Merges the drafts of several inputs by id.</summary>
public static class DraftMerge
{
    /// <summary>Figures closer than a millimetre or a kilogram are the same figure, measured twice.</summary>
    private const double SameFigure = 1e-3;

    /// <summary>
    /// Where both give a value <paramref name="winner"/>'s stands, with a warning if they differ. Neither draft is
    /// changed.
    /// </summary>
    public static DraftRecord Merge(DraftRecord winner, DraftRecord other, Problems problems) =>
        Merge(winner, other, "", problems);

    private static DraftRecord Merge(DraftRecord winner, DraftRecord other, string owner, Problems problems)
    {
        var merged = new DraftRecord(winner.Place);
        foreach ((string name, DraftValue value) in other.Fields.Concat(winner.Fields))
        {
            string field = $"{owner} {name}".TrimStart();
            merged.Set(name, merged[name] is { } earlier ? MergeField(value, earlier, field, owner, problems) : value);
        }

        return merged;
    }

    private static DraftValue MergeField(
        DraftValue winner, DraftValue other, string field, string owner, Problems problems)
    {
        switch (winner, other)
        {
            case (DraftText blank, _) when string.IsNullOrWhiteSpace(blank.Value):
                return other;
            case (_, DraftText blank) when string.IsNullOrWhiteSpace(blank.Value):
                return winner;
            case (DraftRecord a, DraftRecord b):
                return Merge(a, b, field, problems);
            case (DraftList a, DraftList b) when IsOneValue(field):
                WarnIfDifferent(a, b, field, problems);
                return a;
            case (DraftList a, DraftList b):
                return MergeLists(a, b, owner, problems);
            default:
                WarnIfDifferent(winner, other, field, problems);
                return winner;
        }
    }

    /// <summary>Support segments are one curve, and sizes one choice, so two inputs' entries must not mix.</summary>
    private static bool IsOneValue(string field) =>
        field.Split(' ')[^1].ToUpperInvariant() is "SUPPORT" or "WIDTHS" or "LENGTHS";

    private static DraftList MergeLists(DraftList winner, DraftList other, string owner, Problems problems)
    {
        static string Key(DraftValue entry) => (entry as DraftRecord)?.Id ?? entry.ToString()!;

        // Each entry is matched once, so that an id repeated within one input is still there to be reported.
        var unmatched = new Dictionary<string, DraftValue>(StringComparer.OrdinalIgnoreCase);
        foreach (DraftValue entry in other.Entries)
        {
            unmatched.TryAdd(Key(entry), entry);
        }

        var matched = new HashSet<DraftValue>();
        var entries = new List<DraftValue>();
        foreach (DraftValue entry in winner.Entries)
        {
            if (unmatched.Remove(Key(entry), out DraftValue? twin))
            {
                matched.Add(twin);
            }

            entries.Add(entry is DraftRecord a && twin is DraftRecord b
                ? Merge(a, b, $"{owner} {a.Id}".Trim(), problems)
                : entry);
        }

        return new DraftList(entries.Concat(other.Entries.Where(entry => !matched.Contains(entry))), winner.Place);
    }

    private static void WarnIfDifferent(DraftValue winner, DraftValue other, string field, Problems problems)
    {
        bool same = winner is DraftNumber a && other is DraftNumber b
            ? Math.Abs(a.Value - b.Value) <= SameFigure
            : string.Equals(winner.ToString()!.Trim(), other.ToString()!.Trim(), StringComparison.OrdinalIgnoreCase);
        if (!same)
        {
            problems.Warn(
                winner.Place,
                $"{field} is {winner} here but {other} in {other.Place}",
                $"{winner} is used. Make them agree, or remove one.");
        }
    }
}
