using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Input;

/// <summary>Lists the types of rule, and reads what they all have.</summary>
internal static class RuleReader
{
    private static readonly OrderedDictionary<string, Kind> Kinds = new(StringComparer.OrdinalIgnoreCase)
    {
        ["together"] = new(Subjects.Equipment, Others.Optional, _ => new TogetherRule()),
        ["apart"] = new(Subjects.Equipment, Others.Optional, _ => new ApartRule()),
        ["foreAft"] = new(Subjects.Equipment, Others.None, _ => new ForeAftRule()),
        ["notAbove"] = new(Subjects.Equipment, Others.Required, _ => new NotAboveRule()),
        ["deck"] = new(Subjects.Equipment, Others.None, DeckRule.Read),
        ["topmost"] = new(Subjects.Equipment, Others.None, _ => new TopmostRule()),
        ["minDrop"] = new(Subjects.Equipment, Others.Required, MinDropRule.Read),
        ["serviceSpace"] = new(Subjects.Equipment, Others.None, ServiceSpaceRule.Read),
        ["alike"] = new(Subjects.Equipment, Others.None, _ => new AlikeRule()),
        ["centred"] = new(Subjects.Modules, Others.None, CentredRule.Read),
        ["reserved"] = new(Subjects.Modules, Others.None, ReservedRule.Read),
        ["pin"] = new(Subjects.Either, Others.None, PinRule.Read),
        ["minDistance"] = new(Subjects.Either, Others.Optional, MinDistanceRule.Read),
        ["side"] = new(Subjects.Modules, Others.None, SideRule.Read),
        ["foremost"] = new(Subjects.Modules, Others.None, ForemostRule.Read),
        ["aftOf"] = new(Subjects.Modules, Others.Required, AftOfRule.Read),
        ["within"] = new(Subjects.Modules, Others.Required, WithinRule.Read),
        ["balanced"] = new(Subjects.Modules, Others.None, BalancedRule.Read),
    };

    private enum Others
    {
        None,
        Optional,
        Required,
    }

    public static bool IsType(string name) => Kinds.ContainsKey(name);

    public static Rule? Read(FieldReader fields, Register register, bool hasHull)
    {
        if (fields.Required.Text("type") is not { } type)
        {
            return null;
        }

        if (!Kinds.TryGetValue(type, out Kind? kind))
        {
            fields.Error("type", $"unknown rule \"{type}\"", Words.Suggest(type, Kinds.Keys));
            return null;
        }

        string? Resolve(string field, string id) => register.Resolve(fields, field, id, kind.Subjects);
        string[] Ids(FieldReader from, string field) =>
            [.. from.Texts(field).Select(id => Resolve(field, id)).OfType<string>().Distinct()];

        string[] items = Ids(fields.Required, "items");
        string[] others = Ids(kind.Others == Others.Required ? fields.Required : fields, "others");
        var own = new RuleFields(fields, register, items, others);
        own.Need(
            kind.Others != Others.None || others.Length == 0,
            $"{type} takes no \"others\"",
            "List everything under \"items\".");
        own.Need(
            kind.Others != Others.Optional || fields.Has("others") || items.Length != 1,
            $"{type} names only {items.FirstOrDefault()}",
            "Add more items, or \"others\".");
        Rule rule = kind.Read(own) with { Items = items, Others = others };
        own.Need(
            rule is not AftOfRule || !items.Intersect(others).Any(),
            "a module cannot lie aft of itself",
            "List it under \"items\" or \"others\", not both.");
        if (!hasHull && rule is not (ReservedRule or CentredRule) && own.Modules.Any())
        {
            fields.Refuse(
                $"{type} places modules, but the project has no hull",
                "Remove the rule, or add one, such as \"hull\": {\"rackWidth\": 6, \"moduleGap\": 1.5}");
        }

        fields.ReportUnknownFields();
        return rule;
    }

    private sealed record Kind(Subjects Subjects, Others Others, Func<RuleFields, Rule> Read);
}
