using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mip;

/// <summary>Stage 3 as a big-M model, after de Souza (COPPE/UFRJ, 2019).</summary>
internal sealed class HullModel
{
    private readonly Hull hull;
    private readonly PlacedPlant plant;
    private readonly OrderedDictionary<string, ModuleVariables> modules = [];
    private readonly Dictionary<(string, string), Linear> across = [];

    /// <param name="layout">Every module's length and every item's position.</param>
    public HullModel(Project project, Layout layout)
    {
        hull = project.Hull ?? throw new ArgumentException("The project has no hull.", nameof(project));
        plant = new PlacedPlant(project, layout);
        double longest = Math.Min(hull.MaxLength ?? double.PositiveInfinity, LongestUseful());
        Linear length = Model.Continuous("length", 0, longest);
        foreach (ModulePlacement size in plant.Modules.Select(module => module.Placement))
        {
            var module = new ModuleVariables(size, Model.Continuous($"x_{size.Id}", 0, longest), Model.Binary($"port_{size.Id}"));
            Model.AtLeast($"aft_end_{size.Id}", module.Aft, 0);
            Model.AtLeast($"fore_end_{size.Id}", length, module.Fore);
            foreach (ModuleVariables other in modules.Values)
            {
                KeepGap(other, module);
            }

            modules.Add(size.Id, module);
        }

        foreach (Rule rule in project.Rules)
        {
            Add(rule);
        }

        AreaCost = project.Costs.AreaPerSquareMetre * ((hull.RackWidth * length) + RowArea(Side.Port, length) + RowArea(Side.Starboard, length));
        PipeCost = project.Costs.PipeFactor * Linear.Sum(PipesByModulePair());
    }

    public MipModel Model { get; } = new();

    public Linear AreaCost { get; }

    public Linear PipeCost { get; }

    public Linear Objective => (hull.Alpha * PipeCost) + ((1 - hull.Alpha) * AreaCost);

    /// <summary>The term that alpha leaves out, if it leaves one out.</summary>
    public Linear? TieBreak => hull.Alpha switch { 0 => PipeCost, 1 => AreaCost, _ => null };

    public Layout Read(IReadOnlyList<double> values)
    {
        // Where area has no weight, the solver may leave the rows anywhere along the hull.
        bool isPinned = plant.Project.Rules.Any(rule => rule is PinRule { X: not null } && rule.Items.Any(modules.ContainsKey));
        double slack = isPinned ? 0 : modules.Values.Select(module => module.Aft.At(values)).DefaultIfEmpty().Min();
        return new Layout(
            [.. plant.Layout.Modules.Select(size => modules.TryGetValue(size.Id, out ModuleVariables? module)
                ? size with { Side = module.IsPort.At(values) > 0.5 ? Side.Port : Side.Starboard, X = Scip.Tidy(module.X.At(values) - slack) }
                : size)],
            plant.Layout.Equipment);
    }

    /// <summary>Room for all the modules in single file forward of every pin; a longer layout has a stretch to close.</summary>
    private double LongestUseful()
    {
        IReadOnlyList<Rule> rules = plant.Project.Rules;
        double spacing = rules.OfType<MinDistanceRule>().Select(rule => rule.Distance).Append(hull.ModuleGap).Max();
        return rules.OfType<PinRule>().Select(pin => pin.X ?? 0).DefaultIfEmpty().Max() + plant.Modules.Sum(module => module.Placement.Length + spacing);
    }

    private void KeepGap(ModuleVariables a, ModuleVariables b)
    {
        string name = $"across_{a.Id}_{b.Id}";
        Linear differ = across[(a.Id, b.Id)] = across[(b.Id, a.Id)] = Model.Binary(name);
        Model.AtLeast($"{name}_ps", differ, a.IsPort - b.IsPort);
        Model.AtLeast($"{name}_sp", differ, b.IsPort - a.IsPort);
        Model.AtLeast($"{name}_ss", a.IsPort + b.IsPort, differ);
        Model.AtLeast($"{name}_pp", 2 - a.IsPort - b.IsPort, differ);
        Model.AnyOf($"gap_{a.Id}_{b.Id}", [("aft", b.Aft - a.Fore - hull.ModuleGap), ("fore", a.Aft - b.Fore - hull.ModuleGap)], excused: differ);
    }

    /// <summary>The length times the row's width, which is that of its widest module.</summary>
    private Linear RowArea(Side side, Linear length)
    {
        string name = side == Side.Port ? "area_port" : "area_starboard";
        Linear area = Model.Continuous(name, 0, double.PositiveInfinity);
        foreach (ModuleVariables module in modules.Values)
        {
            Model.AtLeastIf($"{name}_{module.Id}", module.IsOn(side), area, module.Size.Width * length);
        }

        return area;
    }

    private IEnumerable<Linear> PipesByModulePair() =>
        from pipe in plant.Project.Pipes
        let a = modules.IndexOf(plant.ModuleOf(pipe.From))
        let b = modules.IndexOf(plant.ModuleOf(pipe.To))
        where a >= 0 && b >= 0 && a != b
        group pipe.CostPerMetre by (Math.Min(a, b), Math.Max(a, b)) into prices
        select prices.Sum() * Run(modules.GetAt(prices.Key.Item1).Value, modules.GetAt(prices.Key.Item2).Value);

    private Linear Run(ModuleVariables a, ModuleVariables b) =>
        Model.Absolute($"run_{a.Id}_{b.Id}", a.X - b.X) + (hull.RackWidth * across[(a.Id, b.Id)]);

    private void Add(Rule rule)
    {
        foreach (string id in rule.Items.Where(modules.ContainsKey))
        {
            AddForModule(rule, $"{rule.Type}_{id}", modules[id]);
        }

        foreach ((string id, string other) in rule.Pairs())
        {
            if (modules.TryGetValue(plant.ModuleOf(id), out ModuleVariables? a)
                && modules.TryGetValue(plant.ModuleOf(other), out ModuleVariables? b) && a != b)
            {
                AddForPair(rule, (id, other), a, b);
            }
        }
    }

    private void AddForModule(Rule rule, string name, ModuleVariables module)
    {
        if (((rule as SideRule)?.Side ?? (rule as PinRule)?.Side) is { } side)
        {
            Model.Equal($"{name}_side", module.IsOn(side), 1);
        }

        if (rule is PinRule { X: { } x })
        {
            Model.Equal($"{name}_x", module.X, x);
        }

        if (rule is ForemostRule foremost)
        {
            foreach (ModuleVariables other in modules.Values.Where(other => other != module))
            {
                Model.AtLeastIf($"{name}_{other.Id}", InScope(foremost.Scope, module, other), module.Fore, other.Fore);
            }
        }
    }

    /// <param name="named">The two modules, or an item in each.</param>
    private void AddForPair(Rule rule, (string Item, string Other) named, ModuleVariables module, ModuleVariables other)
    {
        string name = $"{rule.Type}_{named.Item}_{named.Other}";
        switch (rule)
        {
            case AftOfRule aftOf:
                Model.AtLeastIf(name, InScope(aftOf.Scope, module, other), other.Aft - module.Fore, hull.ModuleGap);
                break;
            case WithinRule within:
                Model.AtLeast($"{name}_fore", within.Distance, module.X - other.X);
                Model.AtLeast($"{name}_aft", within.Distance, other.X - module.X);
                break;
            case MinDistanceRule spacing:
                Model.AnyOf(name, Extent(named.Item, module).Margins(Extent(named.Other, other), spacing.Distance, spacing.Distance), 0);
                break;
        }
    }

    private Linear InScope(RuleScope scope, ModuleVariables a, ModuleVariables b) => scope == RuleScope.Hull ? 1 : 1 - across[(a.Id, b.Id)];

    /// <summary>An item's box or a module's footprint, in the hull's frame.</summary>
    private LinearBox Extent(string id, ModuleVariables module)
    {
        Box own = plant.FindItem(id)?.Box ?? new Box(default, new Point3(module.Size.Length, module.Size.Width, 0));
        Linear y = Linear.Sum(Enum.GetValues<Side>().Select(side => hull.StarboardEdge(side, module.Size.Width) * module.IsOn(side)));
        return LinearBox.Of(own).Moved([module.Aft, y, 0]);
    }

    private sealed record ModuleVariables(ModulePlacement Size, Linear X, Linear IsPort)
    {
        public string Id => Size.Id;

        public Linear Aft => X - (Size.Length / 2);

        public Linear Fore => X + (Size.Length / 2);

        public Linear IsOn(Side side) => side == Side.Port ? IsPort : 1 - IsPort;
    }
}
