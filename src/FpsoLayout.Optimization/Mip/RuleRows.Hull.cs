using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mip;

/// <summary>The rules on what stands where on the hull.</summary>
internal sealed partial class RuleRows
{
    private void Pin(string name, ModuleVariables module, Side? side, double? x, double? aft)
    {
        if (side is { } row)
        {
            Model.AtLeast($"{name}_side", module.IsOn(row), module.IsUsed);
        }

        if (x is { } centre)
        {
            Model.WithinIf($"{name}_x", module.IsUsed, module.X - centre, Tolerance);
        }

        if (aft is { } start)
        {
            Model.WithinIf($"{name}_aft", module.IsUsed, module.Aft - start, Tolerance);
        }
    }

    private void Space(string name, double distance, ItemVariables item, ItemVariables other)
    {
        var spacing = new Clearance(distance, distance);
        Linear together = plant.Together(item, other);
        if (plant.Project.Hull is null || together.Is(1))
        {
            plant.KeepClear(name, together, item.Body, other.Body, spacing);
        }
        else
        {
            plant.KeepClear(name, 1, item.Body.Moved(item.Origin), other.Body.Moved(other.Origin), spacing);
        }
    }

    private void Space(string name, double distance, Linear both, Extent one, Extent other)
    {
        if ((one.Module ?? other.Module) is null)
        {
            plant.KeepClear(name, both, one.Box, other.Box, new Clearance(distance, distance));
        }
        else
        {
            plant.KeepClearInPlan(name, both, one.Box, other.Box, distance);
        }
    }

    private void Foremost(string name, RuleScope scope, ModuleVariables module)
    {
        foreach (ModuleVariables other in plant.Modules.Values.Except([module]))
        {
            Linear applies = module.IsUsed + other.IsUsed - 1 - OutOf(scope, module, other);
            Model.AtLeastIf($"{name}_{other.Id}", applies, module.Fore + Tolerance, other.Fore);
        }
    }

    private Linear OutOf(RuleScope scope, ModuleVariables a, ModuleVariables b) =>
        scope == RuleScope.Hull ? 0 : plant.Across(a, b);

    private void AftOf(string name, RuleScope scope, Linear both, Extent aft, Extent forward)
    {
        Linear applies = both - (forward.Module is { } other ? OutOf(scope, aft.Module!, other) : 0);
        Model.AtLeastIf(name, applies, forward.Box.Min[0] - aft.Box.Max[0] + Tolerance, plant.Project.Hull!.ModuleGap);
    }

    /// <summary>A side and a width fix the y of the module's centre, so each circle leaves it a range of x.</summary>
    private void Reach(string name, Structure[] cranes, ModuleVariables module)
    {
        Choice<Structure> crane = Model.Choose(name, cranes, one => one.Id);
        foreach (Side side in Enum.GetValues<Side>())
        {
            foreach ((double width, Linear hasWidth) in module.NominalWidth.Options)
            {
                double y = plant.Project.Hull!.StarboardEdge(side, width) + (width / 2);
                foreach ((Structure one, Linear serves) in crane.Options)
                {
                    Linear applies = module.IsUsed + module.IsOn(side) + hasWidth + serves - 3;
                    Linear most = HalfChord(one.Reach!.Value, Math.Abs(y - one.Y));
                    Model.WithinIf($"{name}_{one.Id}", applies, module.X - one.X, most);
                }
            }
        }
    }

    /// <summary>
    /// Negative where the line misses the circle. A millimetre more of reach is more than that along the hull, and only
    /// the last millimetre there is paid for.
    /// </summary>
    private Linear HalfChord(double reach, double fromCrane)
    {
        double radius = reach + Tolerances.Length;
        return fromCrane > radius + Tolerances.Rounding
            ? -1
            : Math.Sqrt(Math.Max(0, (radius - fromCrane) * (radius + fromCrane))) - Tolerances.Length + Tolerance;
    }

    /// <summary>Every pair but two items.</summary>
    /// <param name="add">Takes the row's name, what is one unless a module is empty, and the two.</param>
    private void ForHullPairs(Rule rule, Action<string, Linear, Extent, Extent> add)
    {
        foreach ((string id, string otherId) in plant.Project.Hull is null ? [] : rule.Pairs())
        {
            if (Items([id, otherId]).Count() < 2 && ExtentOf(id) is { } one && ExtentOf(otherId) is { } other)
            {
                add($"{rule.Type}_{id}_{otherId}", one.IsThere + other.IsThere - 1, one, other);
            }
        }
    }

    private Extent? ExtentOf(string id) =>
        plant.Items.GetValueOrDefault(id) is { } item ? new Extent(item.Body.Moved(item.Origin))
        : plant.Modules.GetValueOrDefault(id) is { } module ? new Extent(module.Footprint, module)
        : plant.Project.FindStructure(id) is { } structure ? new Extent(LinearBox.Of(structure.Box))
        : null;

    /// <summary>An item, module or structure in the hull's frame.</summary>
    private sealed record Extent(LinearBox Box, ModuleVariables? Module = null)
    {
        public Linear IsThere => Module?.IsUsed ?? 1;

        public Linear X => 0.5 * (Box.Min[0] + Box.Max[0]);
    }
}
