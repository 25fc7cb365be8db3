namespace FpsoLayout.Optimization.Mip;

/// <summary>One module's two stair towers, and the rows that keep them clear of equipment and of each other.</summary>
internal sealed class StairVariables
{
    private readonly Access access;
    private readonly Linear isAftToPort;

    public StairVariables(PlantModel plant, ModuleVariables module, Access access)
    {
        string name = $"stairs_{module.Id}";
        this.access = access;
        isAftToPort = plant.Model.Binary($"{name}_port");
        AreBuilt = module.Decks.IsBuilt(1);

        Linear starboard = access.Width, port = module.Width - access.Width - access.StairWidth;
        Linear aftY = plant.Model.OneOf($"{name}_y", [(isAftToPort, port), (1 - isAftToPort, starboard)]);
        Linear top = module.Module.DeckHeight * module.Decks.Count;
        LinearBox Tower(Linear x, Linear y) => new([x, y, 0], [x + access.StairLength, y + access.StairWidth, top]);

        Towers =
        [
            Tower(access.Width, aftY),
            Tower(module.Length - access.Width - access.StairLength, starboard + port - aftY),
        ];
        plant.KeepClearInPlan($"{name}_apart", AreBuilt, Towers[0], Towers[1], 0);
        foreach (ItemVariables item in plant.Items.Values.Where(item => item.Homes.Contains(module)))
        {
            foreach (LinearBox tower in Towers)
            {
                Linear meet = AreBuilt + item.IsIn(module) - 1;
                plant.KeepClearInPlan($"{name}_{item.Id}", meet, item.Body, tower, plant.Project.Clearance.Horizontal);
            }
        }
    }

    /// <summary>One at least where some item is above deck 0.</summary>
    public Linear AreBuilt { get; }

    /// <summary>In the module's frame.</summary>
    public IReadOnlyList<LinearBox> Towers { get; }

    public Stairs At(IReadOnlyList<double> values, ModulePlacement size) =>
        access.StairsOf(size.Length, size.Width, isAftToPort.At(values) > 0.5);
}
