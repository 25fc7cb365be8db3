using System.Globalization;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Workflow.Revising;

/// <summary>Says in lines how two projects differ. The order of things is no difference.</summary>
internal static class ChangeSummary
{
    /// <summary>Saving a drawing again may change the last digits of what is measured from it.</summary>
    private const double SameFigure = 1e-6;

    private static readonly Dictionary<string, string> EntryNames = new()
    {
        ["modules"] = "module",
        ["equipment"] = "item",
        ["nozzles"] = "nozzle",
        ["pipes"] = "pipe",
        ["headers"] = "header",
        ["structures"] = "structure",
    };

    private static readonly string[] InTonnes = ["weight", "dryWeight", "maxWeight", "maxLiftWeight"];

    private static readonly string[] InMetres =
    [
        "length", "width", "height", "x", "y", "z", "minElevation", "maxLength", "deckHeight", "horizontal", "vertical",
        "edge", "rackWidth", "moduleGap", "rackElevation", "beam", "frameSpacing", "reach", "headroom", "aisle",
        "diameter",
    ];

    /// <summary>
    /// It compares the fields that a project file would hold, so a new field or rule needs nothing here.
    /// </summary>
    public static IReadOnlyList<string> Changes(Project before, Project after)
    {
        string[] had = [.. before.StatedRules.Select(rule => rule.Describe())];
        string[] has = [.. after.StatedRules.Select(rule => rule.Describe())];
        return
        [
            .. Fields("", ProjectDraft.Of(before).Remove("rules"), ProjectDraft.Of(after).Remove("rules")),
            .. has.Except(had).Select(rule => $"rule added: {rule}"),
            .. had.Except(has).Select(rule => $"rule removed: {rule}"),
        ];
    }

    /// <summary>Of the limits that hold for the whole plant.</summary>
    public static IReadOnlyList<string> OfLimits(Project before, Project after)
    {
        // Alpha is no limit, so both get the same.
        Project Limits(Project project) => new()
        {
            Costs = new Costs(0),
            Clearance = project.Clearance,
            Hull = project.Hull is { } hull ? hull with { Alpha = (before.Hull ?? hull).Alpha } : null,
            Access = project.Access,
            Weights = project.Weights,
            Modules = [],
        };

        return Changes(Limits(before), Limits(after));
    }

    /// <summary>The modules, items and pipes that are new, gone or different, each with the name of its list.</summary>
    public static IEnumerable<(string List, string Id)> ChangedEntries(Project before, Project after)
    {
        (DraftRecord had, DraftRecord has) = (ProjectDraft.Of(before), ProjectDraft.Of(after));
        return from list in EntryNames.Keys
               let was = ById(had[list])
               let now = ById(has[list])
               from id in was.Keys.Union(now.Keys)
               where !was.ContainsKey(id) || !now.ContainsKey(id) || Fields("", was[id], now[id]).Any()
               select (list, id);
    }

    private static IEnumerable<string> Fields(string owner, DraftRecord before, DraftRecord after) =>
        after.Fields.Select(field => field.Key).Union(before.Fields.Select(field => field.Key))
            .Where(name => name != "id")
            .SelectMany(name => Field(owner, name, before[name], after[name]));

    private static IEnumerable<string> Field(string owner, string name, DraftValue? before, DraftValue? after)
    {
        if (EntryNames.TryGetValue(name, out string? entry) && (before ?? after) is DraftList)
        {
            return Entries($"{owner} {entry}".TrimStart(), ById(before), ById(after));
        }

        return (before, after) switch
        {
            (DraftRecord was, DraftRecord now) => Fields($"{owner} {name}".TrimStart(), was, now),
            (DraftNumber was, DraftNumber now) when Math.Abs(was.Value - now.Value) <= SameFigure => [],
            _ when before?.ToString() == after?.ToString() => [],
            _ => [$"{(owner.Length > 0 ? owner + ": " : "")}{name} changed {FromTo(name, before, after)}"],
        };
    }

    private static string FromTo(string name, DraftValue? before, DraftValue? after)
    {
        string unit = InMetres.Contains(name) ? " m" : InTonnes.Contains(name) ? " t" : "";
        return after is null
            ? $"from {Shown(before)}{unit} to {Shown(after)}"
            : $"from {Shown(before)} to {Shown(after)}{unit}";
    }

    private static IEnumerable<string> Entries(
        string kind, Dictionary<string, DraftRecord> before, Dictionary<string, DraftRecord> after) =>
        after.SelectMany(now => before.TryGetValue(now.Key, out DraftRecord? was)
                ? Fields($"{kind} {now.Key}", was, now.Value)
                : [$"{kind} {now.Key} added"])
            .Concat(before.Keys.Except(after.Keys).Select(id => $"{kind} {id} removed"));

    private static Dictionary<string, DraftRecord> ById(DraftValue? list) =>
        ((list as DraftList)?.Entries ?? []).Cast<DraftRecord>().ToDictionary(entry => entry.Id!);

    private static string Shown(DraftValue? value) => value switch
    {
        null => "not given",
        DraftNumber number => (Math.Round(number.Value, 6) + 0.0).ToString("0.######", CultureInfo.InvariantCulture),
        DraftText text => $"\"{text}\"",
        _ => value.ToString()!,
    };
}
