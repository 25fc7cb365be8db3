using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Core.Rules;

/// <summary>The module's centre is within the reach of one of the cranes, as the crow flies.</summary>
public sealed record InReachRule : Rule
{
    public override string Type => "inReach";

    internal static InReachRule Read(RuleFields fields)
    {
        foreach (string id in fields.Others.Where(id => fields.Structure(id)?.Reach is null))
        {
            fields.Need(false, $"{id} is not a crane", "Give it a \"reach\", or name a structure that has one.");
        }

        return new InReachRule();
    }

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        from module in ModulesOnHull(plant)
        let centre = module.Footprint.Centre
        let best = Others.Select(id => plant.FindStructure(id)!)
            .Select(crane => (crane.Id, Reach: crane.Reach!.Value, Away: Flat.Distance(crane.Box.Centre, centre)))
            .MaxBy(crane => crane.Reach - crane.Away)
        select ByMargin(
            best.Reach - best.Away,
            tolerance,
            $"{module.Id} is {Figures.Metres(best.Away)} from {best.Id}, which reaches {Figures.Metres(best.Reach)}",
            module.Id);
}
