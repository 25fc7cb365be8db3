using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mip;

/// <summary>
/// A whole project as one big-M model: partition, equipment and hull. With one module and no hull, or with the modules
/// settled, it is the model of that stage in de Souza (COPPE/UFRJ, 2019).
/// </summary>
internal sealed class PlantModel
{
    public static readonly Clearance Touching = new(0, 0);

    private readonly Dictionary<(string, string), Linear> together = [];
    private readonly Dictionary<(string, string), Linear> across = [];

    /// <param name="settled">Every module's size and item's position, which leaves only the hull to arrange.</param>
    /// <param name="ship">The hull whose beam and frames limit the size of a module that is modelled alone.</param>
    public PlantModel(Project project, Layout? settled = null, Hull? ship = null)
    {
        ModelSize.CheckHull(project);
        if (settled is null)
        {
            ModelSize.CheckWhole(project);
        }

        (Project, Settled, ship) = (project, settled, project.Hull ?? ship);
        Allowance = new Allowance(Model);
        Limits = new LengthLimits(project, settled, ship);
        Assemblies = AttachedRule.Assemblies(project.Rules);
        AddModules();
        AddItems();
        foreach (ModuleVariables module in Modules.Values.Where(module => module.Module.IsLaidOut))
        {
            Fill(module);
            if (project.Access is { } access && module.Module.MaxDecks > 1 && SettledAs(module.Id)?.Stairs is null)
            {
                Stairs.Add(module, new StairVariables(this, module, access));
            }
        }

        foreach (Occupancy need in settled is null ? Occupancy.LeftToTheLayout(project) : [])
        {
            Model.AtLeast($"needed_{need.Module}", Modules[need.Module].IsUsed, 1);
        }

        if (project.Hull is { } hull)
        {
            HullLength = Model.Continuous("length", 0, Limits.Hull + Tolerances.Length);
            AddRows(hull);
        }

        new ShipRows(this, ship).AddAll();
        new RuleRows(this).AddAll();
        Costs = new CostTerms(this);
    }

    public Project Project { get; }

    public MipModel Model { get; } = new();

    public Allowance Allowance { get; }

    public LengthLimits Limits { get; }

    /// <summary>Without those that are sure to be empty.</summary>
    public OrderedDictionary<string, ModuleVariables> Modules { get; } = [];

    public OrderedDictionary<string, ItemVariables> Items { get; } = [];

    /// <summary>Those that are still to be placed.</summary>
    public OrderedDictionary<ModuleVariables, StairVariables> Stairs { get; } = [];

    public IReadOnlyDictionary<string, string> Assemblies { get; }

    /// <summary>The foremost module end.</summary>
    public Linear HullLength { get; } = 0;

    public CostTerms Costs { get; }

    private Layout? Settled { get; }

    public Layout Read(IReadOnlyList<double> values)
    {
        ItemPlacement[] equipment = [.. Items.Values.Select(item => item.At(values))];
        ModulePlacement Placement(Module module)
        {
            if (Modules.GetValueOrDefault(module.Id) is not { } placed || placed.IsUsed.At(values) < 0.5)
            {
                return new ModulePlacement(module.Id, 0, module.Width);
            }

            ModulePlacement size = placed.At(values, isOnHull: Project.Hull is not null);
            Stairs? stairs = SettledAs(module.Id)?.Stairs ?? Stairs.GetValueOrDefault(placed)?.At(values, size);
            bool hasUpperDecks = equipment.Any(item => item.Module == module.Id && item.Position!.Deck > 0);
            return hasUpperDecks ? size with { Stairs = stairs } : size;
        }

        return new Layout([.. Project.Modules.Select(Placement)], equipment);
    }

    /// <summary>The items that it may yet come to stand near. Settled ones are clear of one another already.</summary>
    public IEnumerable<ItemVariables> Neighbours(ItemVariables item) =>
        Settled is null ? Items.Values.Where(other => other != item && other.Homes.Any(item.Homes.Contains)) : [];

    /// <summary>One if the two items are in one module, else zero.</summary>
    public Linear Together(ItemVariables a, ItemVariables b) => Once(together, a.Id, b.Id, () =>
    {
        ModuleVariables[] shared = [.. a.Homes.Intersect(b.Homes)];
        if (a == b || shared.Length == 0)
        {
            return a == b ? 1 : 0;
        }

        if (a.Homes.Count == 1 || b.Homes.Count == 1)
        {
            return (a.Homes.Count == 1 ? b : a).IsIn(shared[0]);
        }

        string name = $"together_{a.Id}_{b.Id}";
        Linear flag = Model.Binary(name);
        foreach (ModuleVariables module in shared)
        {
            Model.AtLeast($"{name}_in_{module.Id}", flag, a.IsIn(module) + b.IsIn(module) - 1);
            Model.WithinIf($"{name}_{module.Id}", flag, a.IsIn(module) - b.IsIn(module), 0);
        }

        return flag;
    });

    /// <summary>One if the two modules are on different sides, else zero.</summary>
    public Linear Across(ModuleVariables a, ModuleVariables b) => a == b ? 0 : Once(across, a.Id, b.Id, () =>
    {
        string name = $"across_{a.Id}_{b.Id}";
        Linear flag = Model.Binary(name);
        Model.WithinIf(name, 1, a.IsPort - b.IsPort, flag);
        Model.WithinIf($"{name}_same", 1, a.IsPort + b.IsPort - 1, 1 - flag);
        return flag;
    });

    /// <summary>Keeps two boxes of one frame apart, where the condition is one.</summary>
    public void KeepClear(string name, Linear condition, LinearBox a, LinearBox b, Clearance clearance) => Model.AnyIf(
        name,
        condition,
        a.Margins(b, clearance.Horizontal - Allowance.InPlan, clearance.Vertical - Allowance.InHeight));

    public void KeepClearInPlan(string name, Linear condition, LinearBox a, LinearBox b, double distance) =>
        Model.AnyIf(name, condition, a.MarginsInPlan(b, distance - Allowance.InPlan));

    /// <summary>Keeps a box that goes with an item this far inside the item's module.</summary>
    public void KeepInside(string name, ItemVariables item, LinearBox box, double edge)
    {
        Linear margin = edge - Allowance.InPlan;
        Model.AtLeast($"aft_edge_{name}", box.Min[0], margin);
        Model.AtLeast($"starboard_edge_{name}", box.Min[1], margin);
        foreach (ModuleVariables home in item.Homes)
        {
            Model.AtLeastIf($"fore_edge_{name}", item.IsIn(home), home.Length - box.Max[0], margin);
            Model.AtLeastIf($"port_edge_{name}", item.IsIn(home), home.Width - box.Max[1], margin);
        }
    }

    private static Linear Once(Dictionary<(string, string), Linear> made, string a, string b, Func<Linear> make) =>
        made.GetValueOrDefault((a, b)) ?? (made[(a, b)] = made[(b, a)] = make());

    private ModulePlacement? SettledAs(string module) => Settled?.Modules.First(placed => placed.Id == module);

    private void AddModules()
    {
        bool hasLooseItems = Project.Equipment.Any(item => item.Module is null);
        bool isChoice = Project.Modules.Count(module => module.IsLaidOut) > 1;
        foreach (Module module in Project.Modules)
        {
            ModulePlacement? size = SettledAs(module.Id);
            Linear isUsed = size is not null ? (size.Length > 0 ? 1 : 0)
                : !module.IsLaidOut || Project.Equipment.Any(item => item.Module == module.Id) ? 1
                : !hasLooseItems ? 0
                : isChoice ? Model.Binary($"used_{module.Id}") : 1;
            if (!isUsed.Is(0))
            {
                Modules.Add(module.Id, new ModuleVariables(this, module, isUsed, size));
            }
        }
    }

    private void AddItems()
    {
        ModuleVariables[] laidOut = [.. Modules.Values.Where(module => module.Module.IsLaidOut)];
        var placements = Settled?.Equipment.ToDictionary(placed => placed.Id);
        foreach (Item item in Project.Equipment)
        {
            ItemPlacement? settled = placements?[item.Id];
            ModuleVariables[] homes = (settled?.Module ?? item.Module) is { } home ? [Modules[home]] : laidOut;
            var placed = new ItemVariables(this, item, homes, settled?.Position);
            KeepInside(item.Id, placed, placed.Body, Project.EdgeMargin);
            foreach (ItemVariables other in Neighbours(placed))
            {
                (LinearBox a, LinearBox b, Clearance clearance) = other.Assembly == placed.Assembly
                    ? (other.Body, placed.Body, Touching)
                    : (other.BodyWithSky, placed.BodyWithSky, Project.Clearance);
                KeepClear($"clear_{other.Id}_{item.Id}", Together(other, placed), a, b, clearance);
            }

            Items.Add(item.Id, placed);
        }
    }

    /// <summary>Ties a module's use and its weight to the items that go into it.</summary>
    private void Fill(ModuleVariables module)
    {
        if (!module.IsUsed.IsConstant)
        {
            Linear count = Linear.Sum(Items.Values.Select(item => item.IsIn(module)));
            Model.AtLeast($"holds_{module.Id}", count, module.IsUsed);
            foreach (ItemVariables item in Items.Values)
            {
                Model.AtLeast($"uses_{module.Id}_{item.Id}", module.IsUsed, item.IsIn(module));
            }
        }

        if (module.Module.MaxWeight is { } most)
        {
            Linear weight = Linear.Sum(Items.Values.Select(item => item.Item.Weight * item.IsIn(module)));
            Model.AtLeast($"maxWeight_{module.Id}", most + Tolerances.Weight, weight);
        }
    }

    private void AddRows(Hull hull)
    {
        Linear gap = hull.ModuleGap - Allowance.InPlan;
        Model.AtLeast("maxLength", Limits.Hull + Allowance.InPlan, HullLength);
        foreach ((int index, ModuleVariables module) in Modules.Values.Index())
        {
            Model.AtLeast($"aft_end_{module.Id}", module.Aft + Allowance.InPlan, 0);
            Model.AtLeast($"fore_end_{module.Id}", HullLength, module.Fore);
            foreach (ModuleVariables other in Modules.Values.Take(index))
            {
                Model.AnyIf(
                    $"gap_{other.Id}_{module.Id}",
                    other.IsUsed + module.IsUsed - 1 - Across(other, module),
                    [("aft", module.Aft - other.Fore - gap), ("fore", other.Aft - module.Fore - gap)]);
            }
        }
    }
}
