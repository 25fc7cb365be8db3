namespace FpsoLayout.Optimization.Mip;

/// <summary>Holds each module to the ship: its beam, frames and structures, and the limit of its lift.</summary>
internal sealed class ShipRows(PlantModel plant, Hull? ship)
{
    private MipModel Model => plant.Model;

    private Linear Tolerance => plant.Allowance.InPlan;

    public void AddAll()
    {
        foreach (ModuleVariables module in plant.Modules.Values)
        {
            if (module.Module is { IsLaidOut: true, MaxLiftWeight: { } most })
            {
                // The judge allows nothing for rounding here, so the row stays a gram inside its limit.
                double limit = most + Tolerances.LiftWeight - Tolerances.Weight;
                Model.AtLeast($"maxLiftWeight_{module.Id}", limit, LiftWeight(module));
            }

            if (ship is not null)
            {
                LimitSize(module, ship);
            }

            if (plant.Project.Hull is { } hull)
            {
                LimitPlace(module, hull);
            }
        }
    }

    private Linear LiftWeight(ModuleVariables module)
    {
        WeightFactors factors = plant.Project.Weights;
        Linear dry = Linear.Sum(
            plant.Items.Values.Select(item => (item.Item.DryWeight ?? item.Item.Weight) * item.IsIn(module)));
        Linear steel = factors.SteelPerSquareMetre == 0 ? 0 : factors.SteelPerSquareMetre * module.Decks.Area;
        Linear own = module.Module.Weight * module.IsUsed;
        return (1 + factors.Contingency) * (((1 + factors.BulkFactor) * dry) + steel + own);
    }

    private void LimitSize(ModuleVariables module, Hull hull)
    {
        if (hull.WidestModule is { } widest)
        {
            Model.AtLeastIf($"beam_{module.Id}", module.IsUsed, widest + Tolerance, module.Width);
        }

        if (hull.FrameSpacing is { } bay && module.Module.IsLaidOut)
        {
            InWholeBays($"bays_{module.Id}", module.IsUsed, module.Length + hull.ModuleGap, bay);
        }
    }

    private void LimitPlace(ModuleVariables module, Hull hull)
    {
        if (hull.FrameSpacing is { } bay)
        {
            InWholeBays($"frame_{module.Id}", module.IsUsed, module.Aft + hull.Overhang, bay);
        }

        foreach (Structure structure in hull.Structures)
        {
            string name = $"gap_{module.Id}_{structure.Id}";
            plant.KeepClearInPlan(name, module.IsUsed, module.Footprint, LinearBox.Of(structure.Box), hull.ModuleGap);
        }
    }

    private void InWholeBays(string name, Linear condition, Linear metres, double bay)
    {
        Linear bays = Model.Whole(name, 1 / bay * metres);
        Model.WithinIf(name, condition, metres - (bay * bays), Tolerance);
    }
}
