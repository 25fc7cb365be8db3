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
        ["attached"] = new(Subjects.Equipment, Others.Required, AttachedRule.Read) { IsPaired = true },
        ["openSky"] = new(Subjects.Equipment, Others.None, _ => new OpenSkyRule()),
        ["suction"] = new(Subjects.Equipment, Others.None, SuctionRule.Read),
        ["centred"] = new(Subjects.Modules, Others.None, CentredRule.Read),
        ["reserved"] = new(Subjects.Modules, Others.None, ReservedRule.Read),
        ["pin"] = new(Subjects.Either, Others.None, PinRule.Read),
        ["minDistance"] =
            new(Subjects.Either, Others.Optional, MinDistanceRule.Read, Subjects.Either | Subjects.OnHull),
        ["side"] = new(Subjects.Modules, Others.None, SideRule.Read),
        ["foremost"] = new(Subjects.Modules, Others.None, ForemostRule.Read),
        ["aftOf"] = new(Subjects.Modules, Others.Required, AftOfRule.Read, Subjects.OnHull),
        ["within"] = new(Subjects.Modules, Others.Required, WithinRule.Read, Subjects.OnHull),
        ["inReach"] = new(Subjects.Modules, Others.Required, InReachRule.Read, Subjects.Structures),
        ["balanced"] = new(Subjects.OnHull, Others.None, BalancedRule.Read),
    };

    private enum Others
    {
        None,
        Optional,
        Required,
    }

    public static bool IsType(string name) => Kinds.ContainsKey(name);

    /// <summary>The ids that a rule's "items" or "others" stand for, faults aside.</summary>
    public static string[] IdsIn(FieldReader fields, string field, Register register)
    {
        if (!Kinds.TryGetValue(fields.Text("type") ?? "", out Kind? kind))
        {
            return [];
        }

        bool isOthers = field == "others";
        Subjects subjects = isOthers ? kind.OtherSubjects ?? kind.Items : kind.Items;
        return new RuleNames(fields, register).Read(field, isRequired: false, subjects, isOthers && kind.IsPaired).Ids;
    }

    /// <returns>The rule as it is stated, and the rules with plain ids that it stands for.</returns>
    public static (Rule Stated, Rule[] SpeltOut)? Read(FieldReader fields, Register register, bool hasHull)
    {
        if (fields.Required.Text("type") is not { } type)
        {
            return null;
        }

        if (!Kinds.TryGetValue(type, out Kind? kind))
        {
            fields.Error("type", $"unknown rule \"{type}\"", Words.Suggest(type, Kinds.Keys, Kinds.Count));
            return null;
        }

        var names = new RuleNames(fields, register);
        (string[] itemNames, string[] items) = names.Read("items", isRequired: true, kind.Items);
        (string[] otherNames, string[] others) =
            names.Read("others", kind.Others == Others.Required, kind.OtherSubjects ?? kind.Items, kind.IsPaired);
        var own = new RuleFields(fields, register, items, others);
        own.Need(
            kind.Others != Others.None || otherNames.Length == 0,
            $"{type} takes no \"others\"",
            "List everything under \"items\".");
        own.Need(
            kind.Others != Others.Optional || fields.Has("others") || items.Length != 1 || names.HasPatterns,
            $"{type} names only {items.FirstOrDefault()}",
            "Add more items, or \"others\".");
        Rule rule = kind.Read(own) with { Items = items, Others = others };
        own.Need(
            rule is not AftOfRule || !items.Intersect(others).Any(),
            "a module cannot lie aft of itself",
            "List it under \"items\" or \"others\", not both.");
        if (!hasHull && rule is not (ReservedRule or CentredRule) && rule.Named.Any(own.IsModule))
        {
            fields.Refuse(
                $"{type} places modules, but the project has no hull",
                "Remove the rule, or add one, such as \"hull\": {\"rackWidth\": 6, \"moduleGap\": 1.5}");
        }

        fields.ReportUnknownFields();
        bool hasLapsed = items.Length == 0 || (otherNames.Length > 0 && others.Length == 0)
            || (kind.Others == Others.Optional && others.Length == 0 && items.Length == 1);
        Rule[] speltOut = hasLapsed ? [] : [.. rule.SpeltOut(register)];
        if (!names.HasPatterns && speltOut is [var same] && ReferenceEquals(same, rule))
        {
            return (rule, speltOut);
        }

        Rule stated = rule with { Items = itemNames, Others = otherNames };
        return (stated, [.. speltOut.Select(one => one with { StatedAs = stated })]);
    }

    /// <param name="OtherSubjects">What its others may be, if not the same as its items.</param>
    private sealed record Kind(
        Subjects Items, Others Others, Func<RuleFields, Rule> Read, Subjects? OtherSubjects = null)
    {
        /// <summary>Whether each item has its own other, so that one may be named twice.</summary>
        public bool IsPaired { get; init; }
    }
}
