namespace FpsoLayout.Optimization.WholePlant;

/// <summary>
/// A pipe's end: an item, or with <paramref name="Item"/> negative a module. Both go by their index in the project.
/// </summary>
internal readonly record struct PipeEnd(int Item, int Module, string? Nozzle);

/// <summary>A pipe that may run between two modules, with its rates weighted as in the objective.</summary>
internal sealed record PlantPipe(PipeEnd From, PipeEnd To, double Level, double Upright, double Lift);

/// <summary>A pipe from an item or a module to a structure, with its rates weighted as in the objective.</summary>
internal sealed record StructurePipe(PipeEnd Near, Structure Far, double Level, double Upright);

/// <summary>A header's weighted rate, its pipes' ends in modules, and the x of the structures on it.</summary>
internal sealed record PlantHeader(double Rate, PipeEnd[] Ends, double[] FixedEnds);

/// <summary>
/// A project, indexed for the search of the whole plant. That search works on drafts: layouts that list modules and
/// items in the project's order, in which modules may overlap and an item that has changed module has no position yet.
/// </summary>
internal sealed class PlantIndex
{
    /// <summary>At alpha 0 or 1, what the part without weight counts for in the heuristics, to break ties.</summary>
    private const double TieWeight = 1e-4;

    private readonly Dictionary<string, int> items;
    private readonly Dictionary<string, int> modules;

    public PlantIndex(ProjectModel model)
    {
        Project project = model.Project;
        (Model, items) = (model, model.Indices);
        modules = project.Modules.Index().ToDictionary(module => module.Item.Id, module => module.Index);
        ObjectiveWeights exact = ObjectiveWeights.Of(project);
        Weights = exact with { Pipe = Math.Max(exact.Pipe, TieWeight), Area = Math.Max(exact.Area, TieWeight) };
        Pipes = PipesWeighted(Weights.Pipe);
        Headers = [.. project.Headers.Select(Indexed)];
        StructurePipes = StructurePipesWeighted(Weights.Pipe);
        Stock = new Stock(this);
        double area = Weights.Area * project.Costs.AreaPerSquareMetre;
        TokenRate =
            1e-3 * Pipes.Select(pipe => pipe.Level).Append(area).Where(rate => rate > 0).DefaultIfEmpty(1).Min();
    }

    public ProjectModel Model { get; }

    public Stock Stock { get; }

    public Project Project => Model.Project;

    public ObjectiveWeights Weights { get; }

    /// <summary>All but those to the rack, a header or a structure.</summary>
    public PlantPipe[] Pipes { get; }

    public StructurePipe[] StructurePipes { get; }

    public PlantHeader[] Headers { get; }

    /// <summary>A price per metre that only breaks ties.</summary>
    public double TokenRate { get; }

    public int ModuleIndex(string id) => modules[id];

    public int HomeOf(PipeEnd end, Layout draft) =>
        end.Item < 0 ? end.Module : modules[draft.Equipment[end.Item].Module];

    /// <summary>The modules that hold equipment.</summary>
    public int[] Occupied(Layout draft) => [.. draft.Equipment.Select(item => modules[item.Module]).Distinct().Order()];

    public PlantPipe[] PipesWeighted(double weight) =>
    [
        .. from pipe in Project.Pipes
           where IsInModule(pipe.From) && IsInModule(pipe.To)
           let rates = Project.Costs.RatesOf(pipe)
           select new PlantPipe(
               End(pipe.From, pipe.FromNozzle),
               End(pipe.To, pipe.ToNozzle),
               weight * rates.Level,
               weight * rates.PerMetre,
               weight * rates.LiftPerMetre),
    ];

    public StructurePipe[] StructurePipesWeighted(double weight) =>
    [
        .. from end in EndsInModules()
           let structure = Project.FindStructure(end.Far)
           where structure is not null
           let rates = Project.Costs.RatesOf(end.Pipe)
           select new StructurePipe(end.Near, structure, weight * rates.Level, weight * rates.PerMetre),
    ];

    /// <summary>A valid layout as a draft; null if it is not valid, or is a partition alone.</summary>
    public JudgedPlant? Adopt(Layout? layout)
    {
        if (layout is null || layout.IsPartitionOnly || !Judge.Check(Project, layout.Bare()).IsValid)
        {
            return null;
        }

        return JudgedPlant.Of(Project, new Layout(
            [.. layout.Modules.OrderBy(module => modules[module.Id])],
            [.. layout.Equipment.OrderBy(item => items[item.Id])]));
    }

    /// <summary>The draft with another layout of one module, about the same centre.</summary>
    public Layout With(Layout draft, Layout module)
    {
        ModulePlacement size = module.Modules[0], placed = draft.Modules[modules[size.Id]];
        return draft.With([size with { Side = placed.Side, X = placed.X }], module.Equipment);
    }

    /// <summary>
    /// The draft with some items in other modules. One that was empty is set opposite the module that fills it.
    /// </summary>
    public Layout Rehomed(Layout draft, Func<Item, string> homeOf)
    {
        ModulePlacement[] placed = [.. draft.Modules];
        ItemPlacement[] equipment = [.. draft.Equipment];
        for (int i = 0; i < equipment.Length; i++)
        {
            if (homeOf(Project.Equipment[i]) is var home && home != equipment[i].Module)
            {
                ModulePlacement source = draft.Modules[modules[equipment[i].Module]];
                ref ModulePlacement target = ref placed[modules[home]];
                target = target.Length > 0
                    ? target
                    : target with { Length = source.Length, Side = source.Side.Opposite(), X = source.X };
                equipment[i] = new ItemPlacement(equipment[i].Id, home, null);
            }
        }

        var occupied = equipment.Select(item => item.Module).ToHashSet();
        ModulePlacement Emptied(ModulePlacement module, int m) =>
            Project.Modules[m].IsLaidOut && !occupied.Contains(module.Id)
                ? new ModulePlacement(module.Id, 0, module.Width)
                : module;

        return new Layout([.. placed.Select(Emptied)], equipment);
    }

    private bool IsInModule(string end) => items.ContainsKey(end) || modules.ContainsKey(end);

    private PipeEnd End(string id, string? nozzle) =>
        items.TryGetValue(id, out int item) ? new PipeEnd(item, -1, nozzle) : new PipeEnd(-1, modules[id], null);

    /// <summary>Of the pipes whose other end is in no module.</summary>
    private IEnumerable<(Pipe Pipe, PipeEnd Near, string Far)> EndsInModules() =>
        from pipe in Project.Pipes
        where IsInModule(pipe.From) != IsInModule(pipe.To)
        select IsInModule(pipe.From)
            ? (pipe, End(pipe.From, pipe.FromNozzle), pipe.To)
            : (pipe, End(pipe.To, pipe.ToNozzle), pipe.From);

    private PlantHeader Indexed(PipeHeader header)
    {
        IEnumerable<Structure> structures = Project.Pipes.Where(pipe => pipe.From == header.Id || pipe.To == header.Id)
            .Select(pipe => Project.FindStructure(pipe.From) ?? Project.FindStructure(pipe.To)).OfType<Structure>();
        return new PlantHeader(
            Weights.Pipe * Project.Costs.PipeFactor * header.CostPerMetre,
            [.. EndsInModules().Where(end => end.Far == header.Id).Select(end => end.Near)],
            [.. structures.Select(structure => structure.X)]);
    }
}
