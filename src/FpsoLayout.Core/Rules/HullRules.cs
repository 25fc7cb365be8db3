using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Rules;

/// <summary>The module is on the given side of the rack.</summary>
public sealed record SideRule(Side Side) : Rule
{
    public override string Type => "side";

    internal static SideRule Read(RuleFields fields) => new(fields.Required.Choice<Side>("side") ?? default);

    internal override void WriteFields(DraftRecord record) => record.Set("side", Words.Of(Side));

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        ModulesOnHull(plant).Select(module => Either(
            module.Placement.Side == Side, $"{module.Id} is to {Words.Of(module.Placement.Side!.Value)}", module.Id));
}

/// <summary>No module reaches further forward: the flare.</summary>
public sealed record ForemostRule(RuleScope Scope) : Rule
{
    public override string Type => "foremost";

    internal static ForemostRule Read(RuleFields fields) =>
        new(fields.Optional.Choice<RuleScope>("scope") ?? RuleScope.Hull);

    internal override void WriteFields(DraftRecord record) =>
        record.Set("scope", Scope == RuleScope.Hull ? null : Words.Of(Scope));

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        from module in ModulesOnHull(plant)
        let first = plant.Modules
            .Where(other => Scope == RuleScope.Hull || other.Placement.Side == module.Placement.Side)
            .MaxBy(other => other.Footprint.Max.X)!
        let behind = first.Footprint.Max.X - module.Footprint.Max.X
        select Either(behind <= tolerance,
            behind <= tolerance
                ? $"{module.Id} is foremost"
                : $"{first.Id} reaches {Figures.Metres(behind)} further forward than {module.Id}",
            module.Id, first.Id);
}

/// <summary>The module ends at least the module gap aft of where the other begins: safe aft of hazardous.</summary>
public sealed record AftOfRule(RuleScope Scope) : Rule
{
    public override string Type => "aftOf";

    internal static AftOfRule Read(RuleFields fields) =>
        new(fields.Optional.Choice<RuleScope>("scope") ?? RuleScope.Hull);

    internal override void WriteFields(DraftRecord record) =>
        record.Set("scope", Scope == RuleScope.Hull ? null : Words.Of(Scope));

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        from pair in HullPairs(plant)
        where Scope == RuleScope.Hull || pair.Module.Side == (plant.FindModule(pair.Other) ?? pair.Module).Side
        let gap = pair.Box.Min.X - pair.Module.Footprint.Max.X
        select ByMargin(
            gap - plant.Project.Hull!.ModuleGap,
            tolerance,
            $"{pair.Module.Id} ends {Figures.Metres(Math.Abs(gap))} {(gap < 0 ? "forward" : "aft")} "
                + $"of where {pair.Other} begins",
            pair.Module.Id, pair.Other);
}

/// <summary>The modules' centres are at most <paramref name="Distance"/> apart in x: crane reach.</summary>
public sealed record WithinRule(double Distance) : Rule
{
    public override string Type => "within";

    internal static WithinRule Read(RuleFields fields) => new(fields.Required.Distance("distance") ?? 0);

    internal override void WriteFields(DraftRecord record) => record.Set("distance", Distance);

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        from pair in HullPairs(plant)
        let apart = Math.Abs(pair.Module.Footprint.Centre.X - pair.Box.Centre.X)
        select ByMargin(
            Distance - apart,
            tolerance,
            $"{pair.Module.Id} is {Figures.Metres(apart)} from {pair.Other}, of at most {Figures.Metres(Distance)}",
            pair.Module.Id, pair.Other);
}
