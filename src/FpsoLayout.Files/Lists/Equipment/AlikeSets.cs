using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Records;

namespace FpsoLayout.Files.Lists.Equipment;

/// <summary>Gives the parallel units that share a module the rule "alike".</summary>
internal static class AlikeSets
{
    /// <param name="project">All the inputs, merged.</param>
    /// <param name="expanded">The sets that rows stood for, which need not be lettered.</param>
    /// <param name="inParts">Whether a set that is split among modules gets the rule in each.</param>
    public static IEnumerable<DraftRecord> Rules(DraftRecord project, IEnumerable<string[]> expanded, bool inParts)
    {
        var items = project.Records("equipment").Where(item => item.Id is not null)
            .ToLookup(item => item.Id!, StringComparer.OrdinalIgnoreCase);
        var names = new DraftRules(project);
        var ruled = project.Records("rules").Where(SettlesHowTheyStand)
            .SelectMany(rule => names.IdsIn(rule, "items"))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        IEnumerable<string[]> lettered = items.Select(item => item.Key).Where(id => TagRange.StemOf(id) is not null)
            .GroupBy(id => KnownIds.Loose(TagRange.StemOf(id)!), (_, ids) => ids.ToArray());
        foreach (string[] set in lettered.Concat(expanded).Where(set => set.Length > 1 && !set.Any(ruled.Contains)))
        {
            ruled.UnionWith(set);
            DraftRecord[] units = [.. set.SelectMany(id => items[id])];
            string? ModuleOf(DraftRecord unit) => unit["module"]?.ToString()?.ToUpperInvariant();

            // Units whose module is still to be chosen go with the rest, unless those are in several.
            bool isSplit = units.Select(ModuleOf).OfType<string>().Distinct().Count() > 1;
            foreach (var module in units.GroupBy(unit => isSplit ? ModuleOf(unit) : null))
            {
                if ((inParts || !isSplit) && module.ToArray() is [{ Place: var place }, _, ..])
                {
                    yield return new DraftRecord(place).Set("type", "alike")
                        .Set("items", module.Select(unit => new DraftText(unit.Id!, place)));
                }
            }
        }
    }

    /// <summary>
    /// An attached part stands as its package does. Units with a way out to one side stand back to back, since side by
    /// side and alike one would be in the other's way.
    /// </summary>
    private static bool SettlesHowTheyStand(DraftRecord rule) => $"{rule["type"]}".Trim().ToUpperInvariant() switch
    {
        "ALIKE" or "ATTACHED" => true,
        "SERVICESPACE" => rule["toEdge"] is DraftFlag { Value: true } && rule["y"] is DraftNumber { Value: not 0 },
        _ => false,
    };
}
