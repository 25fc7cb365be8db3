using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mip;

/// <summary>The rules on centres of gravity.</summary>
internal sealed partial class RuleRows
{
    private void Centre(string name, double distance, ModuleVariables module)
    {
        Load own = new(module.Module.Weight, module.IsUsed, 0);
        Load[] Loads(Func<ItemVariables, Linear> arm) =>
            [own, .. plant.Items.Values.Select(item => new Load(item.Item.Weight, item.IsIn(module), arm(item)))];

        LimitMeanArm($"{name}_x", distance, Loads(item => item.X - (0.5 * module.Length)));
        LimitMeanArm($"{name}_y", distance, Loads(item => item.Y - (0.5 * module.Width)));
    }

    private void Balance(BalancedRule rule)
    {
        ModuleVariables[] named = [.. plant.Project.Hull is null ? [] : Modules(rule.Items)];
        LimitMeanArm("balanced", rule.Distance,
        [
            .. named.Select(module =>
                new Load(module.Module.Weight, module.IsUsed, module.StarboardEdge + (0.5 * module.Width))),
            .. named.SelectMany(_ => plant.Items.Values, (module, item) =>
                new Load(item.Item.Weight, item.IsIn(module), module.StarboardEdge + item.Y)),
            .. Structures(rule.Items).Select(structure => new Load(structure.Weight, 1, structure.Y)),
        ]);
    }

    /// <summary>The centre of gravity is within the distance if the moments about both limits turn inwards.</summary>
    private void LimitMeanArm(string name, double distance, Load[] loads)
    {
        Load[] heavy = [.. loads.Where(load => load.Tonnes > 0)];
        double total = heavy.Sum(load => load.Tonnes);
        foreach (int sign in total > 0 ? (int[])[1, -1] : [])
        {
            Linear Moment(Load load) =>
                load.Tonnes * Model.Product($"{name}_arm", load.Counts, distance + Tolerance - (sign * load.Arm));

            Model.AtLeast(name, 1 / total * Linear.Sum(heavy.Select(Moment)), 0);
        }
    }

    /// <param name="Counts">One if the load is where the rule looks, else zero.</param>
    private sealed record Load(double Tonnes, Linear Counts, Linear Arm);
}
