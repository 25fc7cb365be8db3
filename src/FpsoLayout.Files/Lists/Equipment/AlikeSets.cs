using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Equipment;

/// <summary>Gives each set of parallel units the rule "alike".</summary>
internal static class AlikeSets
{
    /// <param name="project">All the inputs, merged.</param>
    /// <param name="expanded">The sets that rows stood for, which need not be lettered.</param>
    public static IEnumerable<DraftRecord> Rules(DraftRecord project, IEnumerable<string[]> expanded, Problems problems)
    {
        var items = project.Records("equipment").Where(item => item.Id is not null)
            .ToLookup(item => item.Id!, StringComparer.OrdinalIgnoreCase);
        var ruled = project.Records("rules")
            .Where(rule => "alike".Equals(rule["type"]?.ToString(), StringComparison.OrdinalIgnoreCase))
            .SelectMany(rule => (rule["items"] as DraftList)?.Entries ?? [], (_, id) => id.ToString()!)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        IEnumerable<string[]> lettered = items.Select(item => item.Key).Where(id => TagRange.StemOf(id) is not null)
            .GroupBy(id => KnownIds.Loose(TagRange.StemOf(id)!), (_, ids) => ids.ToArray());
        foreach (string[] set in lettered.Concat(expanded).Where(set => set.Length > 1 && !set.Any(ruled.Contains)))
        {
            ruled.UnionWith(set);
            DraftRecord[] units = [.. set.SelectMany(id => items[id])];
            string[] modules = [.. units.Select(unit => unit["module"]?.ToString()).OfType<string>()
                .Distinct(StringComparer.OrdinalIgnoreCase)];
            if (modules.Length > 1)
            {
                problems.Warn(
                    units[0].Place,
                    $"{string.Join(", ", set)} are not laid out alike, as they are in different modules",
                    "Put them in one module if they should be.");
            }
            else if (units is [{ Place: var place }, ..])
            {
                yield return new DraftRecord(place).Set("type", "alike")
                    .Set("items", set.Select(id => new DraftText(id, place)));
            }
        }
    }
}
