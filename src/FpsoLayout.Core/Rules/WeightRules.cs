using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Rules;

/// <summary>
/// The module's centre of gravity is within <paramref name="Distance"/> of its centre, in x and in y: for the lift.
/// </summary>
public sealed record CentredRule(double Distance) : Rule
{
    public override string Type => "centred";

    internal override bool NeedsItsModulesBuilt => false;

    internal static CentredRule Read(RuleFields fields) => new(fields.Required.Distance("distance") ?? 0);

    internal override void WriteFields(DraftRecord record) => record.Set("distance", Distance);

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance)
    {
        foreach (PlacedModule module in Items.Select(plant.FindModule).OfType<PlacedModule>())
        {
            if (module.Items.Count > 0 && Weight.Of(module).CentreOfGravity is { } gravity)
            {
                double inX = Math.Abs(gravity.X - (module.Placement.Length / 2));
                double inY = Math.Abs(gravity.Y - (module.Placement.Width / 2));
                string detail = $"the centre of gravity of {module.Id} is {Figures.Metres(inX)} off centre in x "
                    + $"and {Figures.Metres(inY)} in y, of at most {Figures.Metres(Distance)}";
                yield return ByMargin(Distance - Math.Max(inX, inY), tolerance, detail, module.Id);
            }
        }
    }
}

/// <summary>
/// The joint centre of gravity of modules and structures is within <paramref name="Distance"/> of the rack's centre
/// line: against heel.
/// </summary>
public sealed record BalancedRule(double Distance) : Rule
{
    public override string Type => "balanced";

    internal override bool NeedsItsModulesBuilt => false;

    internal static BalancedRule Read(RuleFields fields) => new(fields.Required.Distance("distance") ?? 0);

    internal override void WriteFields(DraftRecord record) => record.Set("distance", Distance);

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance)
    {
        IEnumerable<Structure> structures = plant.IsOnHull ? Items.Select(plant.FindStructure).OfType<Structure>() : [];
        if (Weight.OfAll(ModulesOnHull(plant), structures).CentreOfGravity is { } gravity)
        {
            double offset = Math.Abs(gravity.Y);
            string detail = $"the centre of gravity of {string.Join(", ", Items)} is {Figures.Metres(offset)} "
                + $"to {(gravity.Y < 0 ? "starboard" : "port")}, of at most {Figures.Metres(Distance)}";
            yield return ByMargin(Distance - offset, tolerance, detail, Items);
        }
    }
}
