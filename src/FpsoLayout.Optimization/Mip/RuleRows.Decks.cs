using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mip;

/// <summary>The rules on what stands where in a module.</summary>
internal sealed partial class RuleRows
{
    private void OnDecks(string name, ItemVariables item, int? lowest, int? highest) =>
        Model.Equal(name, item.Floor.Is(floor => floor.Deck < lowest || floor.Deck > highest), 0);

    private void Topmost(string name, ItemVariables item)
    {
        foreach (ItemVariables other in plant.Neighbours(item))
        {
            Model.AtLeastIf($"{name}_{other.Id}", plant.Together(item, other), item.Deck, other.Deck);
        }
    }

    private void Drop(string name, MinDropRule rule, ItemVariables item, ItemVariables other)
    {
        Linear drop = item.PipeEnd(rule.FromNozzle)[2] - other.PipeEnd(rule.ToNozzle)[2];
        Model.AtLeast(name, drop + Allowance.InHeight, rule.Distance);
    }

    private void KeepFree(string name, ServiceSpaceRule rule, ItemVariables owner)
    {
        plant.KeepInside(name, owner, owner.Place(rule.Space), edge: 0);
        LinearBox space = SpaceOf(rule, owner);
        foreach (ItemVariables other in plant.Neighbours(owner).Where(other => other.Assembly != owner.Assembly))
        {
            KeepOut($"{name}_{other.Id}", plant.Together(owner, other), space, other.BodyWithSky);
        }

        foreach ((ModuleVariables home, StairVariables stairs) in plant.Stairs)
        {
            foreach (LinearBox tower in stairs.Towers)
            {
                KeepOut($"{name}_stairs_{home.Id}", owner.IsIn(home) + stairs.AreBuilt - 1, space, tower);
            }
        }
    }

    /// <summary>Nothing stands outside a module, so a way out may as well go on past every edge.</summary>
    private LinearBox SpaceOf(ServiceSpaceRule rule, ItemVariables owner)
    {
        double far = owner.Homes.Max(home => Math.Max(Model.Highest(home.Length), Model.Highest(home.Width)));
        Point3 onward = rule.ToEdge ? rule.WayOut(owner.Item) * far : default;
        return owner.Place(rule.Space.Union(rule.Space.Moved(onward)));
    }

    private void KeepOut(string name, Linear condition, LinearBox box, LinearBox other) =>
        plant.KeepClear(name, condition, box, other, PlantModel.Touching);

    /// <param name="shareX">One if all the rule's items share x, zero if they share y.</param>
    private void Alike(string name, Linear shareX, ItemVariables item, ItemVariables other)
    {
        ShareDeckAndTurn(name, item, other);
        Model.WithinIf($"{name}_x", shareX, item.X - other.X, Tolerance);
        Model.WithinIf($"{name}_y", 1 - shareX, item.Y - other.Y, Tolerance);
    }

    private void Attach(string name, AttachedRule rule, ItemVariables item, ItemVariables partner)
    {
        ShareDeckAndTurn(name, item, partner);
        Linear[] place = partner.Place(new Point3(rule.X, rule.Y, 0));
        Model.WithinIf($"{name}_x", 1, item.X - place[0], Tolerance);
        Model.WithinIf($"{name}_y", 1, item.Y - place[1], Tolerance);
    }

    private void ShareDeckAndTurn(string name, ItemVariables item, ItemVariables other)
    {
        Model.Equal($"{name}_deck", item.Deck, other.Deck);
        foreach (Orientation way in Orientation.All)
        {
            Model.Equal($"{name}_turn", item.Orientation.Is(way.Equals), other.Orientation.Is(way.Equals));
        }
    }

    private void Reserve(string name, ReservedRule rule, ModuleVariables module)
    {
        Model.AtLeastIf($"{name}_length", module.IsUsed, module.Length + Tolerance, rule.X + (rule.Length ?? 0));
        Model.AtLeastIf($"{name}_width", module.IsUsed, module.Width + Tolerance, rule.Y + (rule.Width ?? 0));
        Linear forward = rule.X + rule.Length ?? module.Length;
        Linear near = rule.Y, far = rule.Y + rule.Width ?? module.Width;
        Linear fromPort = rule.From switch
        {
            ZoneEdge.Rack => module.IsOn(Side.Starboard),
            ZoneEdge.Outboard => module.IsOn(Side.Port),
            _ => 0,
        };
        Linear low = Model.OneOf($"{name}_low", [(1 - fromPort, near), (fromPort, module.Width - far)]);
        foreach (ReservedZone zone in rule.ZonesIn(module.Module, moduleLength: 0, moduleWidth: 0, side: null))
        {
            var box = new LinearBox([rule.X, low, zone.Box.Min.Z], [forward, low + far - near, zone.Box.Max.Z]);
            foreach (ItemVariables item in plant.Items.Values.Where(item => item.Homes.Contains(module)))
            {
                foreach (LinearBox keptOut in KeptOutOf(rule.Use, item))
                {
                    KeepOut($"{name}_deck{zone.Deck}_{item.Id}", item.IsIn(module), keptOut, box);
                }
            }
        }
    }

    private IEnumerable<LinearBox> KeptOutOf(ZoneUse use, ItemVariables item) => plant.Project.Rules
        .OfType<ServiceSpaceRule>().Where(rule => use == ZoneUse.Stairs && rule.Items.Contains(item.Id))
        .Select(rule => SpaceOf(rule, item)).Prepend(item.BodyWithSky);

    private void Pin(string name, PinRule pin, ItemVariables item)
    {
        bool IsKept(Orientation way) =>
            way == new Orientation(pin.Rotation ?? way.Rotation, pin.Mirrored ?? way.Mirrored);

        Model.WithinIf($"{name}_x", pin.X is null ? 0 : 1, item.X - (pin.X ?? 0), Tolerance);
        Model.WithinIf($"{name}_y", pin.Y is null ? 0 : 1, item.Y - (pin.Y ?? 0), Tolerance);
        Model.Equal($"{name}_turn", item.Orientation.Is(IsKept), 1);
        OnDecks($"{name}_deck", item, pin.Deck, pin.Deck);
    }
}
