using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Files.Reports;

namespace FpsoLayout.Workflow.Revising;

/// <summary>The edits since the earlier layout that can make something move, as clauses: "V-1 and V-2 grew".</summary>
internal sealed class Edits
{
    private const int MostNamed = 4;

    private static readonly Verb Added = new("is new", "are new"), Removed = new("was removed", "were removed");
    private static readonly Verb Dragged = new("was moved by hand", "were moved by hand");
    private static readonly Verb Rehomed = new("was given another module", "were given other modules");
    private static readonly Verb Grew = new("grew"), Reshaped = new("changed shape");
    private static readonly Verb Heavier = new("got heavier"), Lighter = new("got lighter");

    private readonly Dictionary<string, Verb> inSpace = [], inWeight = [];
    private readonly Dictionary<string, double> tonnes = [];
    private readonly HashSet<string> newRules;
    private readonly IReadOnlyList<string> changes;

    public Edits(ReportRevision seen, Project today, IEnumerable<string> dragged)
    {
        (Seen, Today, changes) = (seen, today, seen.Changes);
        var before = seen.EarlierProject.Equipment.ToDictionary(item => item.Id);
        var after = today.Equipment.ToDictionary(item => item.Id);
        foreach (string id in after.Keys.Union(before.Keys))
        {
            Note(id, before.GetValueOrDefault(id), after.GetValueOrDefault(id));
        }

        dragged.ToList().ForEach(id => inSpace[id] = inWeight[id] = Dragged);
        IEnumerable<Rule> added = seen.IsInputUnknown ? [] : TouchedParts.OnlyIn(today, seen.EarlierProject);
        newRules = [.. added.Select(rule => rule.Describe())];
        OfLimits = ChangeSummary.OfLimits(seen.EarlierProject, today);
    }

    public ReportRevision Seen { get; }

    public Project Today { get; }

    public Layout Earlier => Seen.EarlierLayout;

    /// <summary>Of the clearances, the access, the weights and the hull.</summary>
    public IReadOnlyList<string> OfLimits { get; }

    /// <summary>"A, B and C", or with many "A, B, C, D and 5 more", or else their count and kind.</summary>
    public static string Listed(IReadOnlyList<string> names, string? kind = null) => names switch
    {
        { Count: > MostNamed } when kind is not null => $"{names.Count} {kind}",
        { Count: > MostNamed + 1 } => $"{string.Join(", ", names.Take(MostNamed))} and {names.Count - MostNamed} more",
        [_, .., var last] => $"{string.Join(", ", names.SkipLast(1))} and {last}",
        _ => string.Concat(names),
    };

    public bool IsDragged(string id) => inSpace.GetValueOrDefault(id) == Dragged;

    /// <summary>Those edits of these items that take up room.</summary>
    public IEnumerable<string> InSpace(IEnumerable<string> ids) => Clauses(ids, inSpace);

    /// <summary>Those that shift weight, the largest first.</summary>
    public IEnumerable<string> InWeight(IEnumerable<string> ids) =>
        Clauses(ids.OrderByDescending(id => tonnes.GetValueOrDefault(id)), inWeight);

    public IEnumerable<string> OfModules(IEnumerable<string> ids) => ids.SelectMany(id => changes.Where(change =>
        change.StartsWith($"module {id}:", StringComparison.Ordinal) || change == $"module {id} added"));

    /// <summary>Nothing, unless the rule is new or changed.</summary>
    public IEnumerable<string> OfRule(Rule? rule) => rule is not null && newRules.Contains(rule.Describe())
        ? [$"the rule {rule.StatedAs?.Type ?? rule.Type} for {Listed(rule.Items)} is new or changed"]
        : [];

    private static IEnumerable<string> Clauses(IEnumerable<string> ids, Dictionary<string, Verb> verbs) =>
        from id in ids.Distinct().Where(verbs.ContainsKey)
        group id by verbs[id] into alike
        select $"{Listed([.. alike])} {(alike.Count() > 1 ? alike.Key.OfMany ?? alike.Key.OfOne : alike.Key.OfOne)}";

    private void Note(string id, Item? was, Item? now)
    {
        const double Same = 1e-6;
        double gain = (now?.Weight ?? 0) - (was?.Weight ?? 0);
        double[] growth = was is null || now is null
            ? []
            : [now.Length - was.Length, now.Width - was.Width, now.Height - was.Height];
        Verb? space = was is null ? Added
            : now is null ? null
            : now.Module is not null && now.Module != was.Module ? Rehomed
            : growth.Any(by => by > Same) ? Grew
            : growth.Any(by => by < -Same) || (now.MinElevation, now.Mirrorable) != (was.MinElevation, was.Mirrorable)
                ? Reshaped
            : null;
        Verb? weight = now is null ? Removed
            : space == Added || space == Rehomed ? space
            : gain > Same || now.DryWeight - was!.DryWeight > Same ? Heavier
            : gain < -Same ? Lighter
            : null;
        tonnes[id] = Math.Abs(gain);
        _ = space is not null && inSpace.TryAdd(id, space);
        _ = weight is not null && inWeight.TryAdd(id, weight);
    }

    private sealed record Verb(string OfOne, string? OfMany = null);
}
