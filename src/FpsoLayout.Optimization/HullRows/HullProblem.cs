using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.HullRows.Annealing;

namespace FpsoLayout.Optimization.HullRows;

/// <summary>The pipes from one place along module A to one along module B, priced per level metre.</summary>
/// <param name="OffsetA">From the module's centre, while it is not reversed.</param>
internal readonly record struct RackPipe(int A, int B, long OffsetA, long OffsetB, double Rate);

/// <summary>What a unit of pipe cost and a unit of area cost count for.</summary>
internal readonly record struct HullWeights(double Pipe, double Area);

/// <summary>Whether a module's layout may be flipped where its rules allow.</summary>
internal enum Flipping
{
    Never,
    WhereValid,

    /// <summary>Never, and nobody asks whether its zones allow it on a side: the result will be judged.</summary>
    LeftToTheJudge,
}

/// <summary>Each module's <see cref="Placing"/> and its centre on the <see cref="Grid"/>.</summary>
internal sealed record HullPlan(int[] Placings, long[] Centres)
{
    /// <summary>Stands for a placing that is not decided.</summary>
    public const int Open = -1;
}

/// <summary>
/// The order of modules on the hull, in the terms that the searches use. The modules that take a place are nodes, in
/// the project's order, and the node after them is the origin, to which the structures are fixed. What no order
/// changes, such as supports and upright pipe, is left out of its cost.
/// </summary>
internal sealed class HullProblem
{
    /// <summary>By module and row: what its pipes to structures cost from its rack edge on.</summary>
    private readonly double[,] acrossCosts;

    private readonly Layout modules;
    private readonly PlacedPlant plant;
    private readonly bool hasZonesAtRack;
    private readonly Dictionary<string, int> nodes;
    private readonly Dictionary<string, Structure> structures;
    private readonly List<FixedPipe> fixedPipes = [];

    /// <param name="modules">With every module's length and every item's position.</param>
    public HullProblem(ProjectModel model, Layout modules, Flipping flipping, long tolerance)
    {
        Project project = model.Project;
        (Model, this.modules) = (model, modules);
        bool mayFlip = flipping == Flipping.WhereValid;
        Hull = project.Hull!;
        Bays = Bays.Of(Hull);

        // The judge also forgives each module a millimetre off its frame.
        Tolerance = Bays is not null && tolerance == Grid.GenerousTolerance ? 2 * tolerance : tolerance;
        structures = Hull.Structures.ToDictionary(structure => structure.Id);
        plant = new PlacedPlant(project with { Hull = null }, modules);
        Ids = [.. plant.Modules.Select(module => module.Id)];
        nodes = Ids.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Halves = [.. plant.Modules.Select(module => Grid.AtMost(module.Placement.Length / 2))];
        Widths = [.. plant.Modules.Select(module => module.Placement.Width)];
        Gap = Grid.AtMost(Hull.ModuleGap);
        AreaRate = project.Costs.AreaPerSquareMetre;
        acrossCosts = new double[Count, 2];
        List<(double Y, double Rate)>[] legs = [.. Ids.Select(_ => new List<(double, double)>())];
        Pipes =
        [
            .. project.Pipes.Select(pipe => Translate(pipe, legs)).OfType<RackPipe>()
                .GroupBy(
                    pipe => pipe with { Rate = 0 }, (ends, same) => ends with { Rate = same.Sum(pipe => pipe.Rate) }),
        ];
        Headers = [.. HeaderRun.All(project, PlaceOf)];
        hasZonesAtRack = flipping != Flipping.LeftToTheJudge && model.Anchors.HasFlag(Anchors.RackEdge);
        HashSet<int> lopsided = ModulesWhoseEndsDiffer(model);
        Placings =
        [
            .. plant.Modules.Select((module, node) => PlacingsOf(module, legs[node], mayFlip, lopsided.Contains(node)))
                .Select(WithPipesAcross),
        ];
        Limits = new HullLimits(this, plant, model);
        HasEquipment = plant.Modules.Any(module => module.Items.Count > 0);
        IsPlain = !HasEquipment && Limits.Balances.Length + Headers.Length == 0 && !Hull.HasFixtures();
    }

    public ProjectModel Model { get; }

    public Hull Hull { get; }

    public Bays? Bays { get; }

    public long Tolerance { get; }

    public string[] Ids { get; }

    public int Count => Ids.Length;

    public int Origin => Count;

    /// <summary>Half of each module's length.</summary>
    public long[] Halves { get; }

    public double[] Widths { get; }

    public long Gap { get; }

    public double AreaRate { get; }

    public RackPipe[] Pipes { get; }

    public IReadOnlyList<FixedPipe> FixedPipes => fixedPipes;

    public HeaderRun[] Headers { get; }

    public bool HasEquipment { get; }

    /// <summary>By module and number.</summary>
    public Placing?[][] Placings { get; }

    public HullLimits Limits { get; }

    /// <summary>Whether the modules are bare footprints, so that only their rows and centres count.</summary>
    public bool IsPlain { get; }

    /// <summary>The node of a module, of a structure or of an item's module; -1 if it takes no place.</summary>
    public int NodeHolding(string id) =>
        nodes.GetValueOrDefault(plant.ModuleOf(id), structures.ContainsKey(id) ? Origin : -1);

    public Structure? FindStructure(string id) => structures.GetValueOrDefault(id);

    /// <summary>With frames, a node is always this far past one of them.</summary>
    public long PhaseOf(int node) => node == Origin ? 0 : Halves[node] - Bays?.Overhang ?? 0;

    /// <summary>The length that a module takes of its row.</summary>
    public long Pitch(int module) => (2 * Halves[module]) + Gap;

    /// <summary>The least distance between the centres of two modules in one row.</summary>
    public long Abreast(int a, int b) => Halves[a] + Halves[b] + Gap;

    public double PipeCost(HullPlan plan)
    {
        long At(int node, long offset) =>
            node == Origin ? offset : plan.Centres[node] + (Placing.SignOf(plan.Placings[node]) * offset);
        long[] Places(HeaderRun header) =>
            [.. header.Taps.SelectMany(taps => new[] { At(taps.Node, taps.Aft), At(taps.Node, taps.Forward) })];
        double Across(RackPipe pipe) => Placing.RowOf(plan.Placings[pipe.A] ^ plan.Placings[pipe.B]) * Hull.RackWidth;
        double Along(RackPipe pipe) => Grid.Metres(Math.Abs(At(pipe.A, pipe.OffsetA) - At(pipe.B, pipe.OffsetB)));

        return Pipes.Sum(pipe => pipe.Rate * (Along(pipe) + Across(pipe)))
            + plan.Placings.Select((placing, module) => Placings[module][placing]!.LegCost).Sum()
            + fixedPipes.Sum(pipe => pipe.Rate * Grid.Metres(Math.Abs(At(pipe.Module, pipe.Offset) - pipe.X)))
            + Headers.Sum(header => header.Rate * Grid.Metres(Places(header).Max() - Places(header).Min()));
    }

    public double AreaCost(HullPlan plan)
    {
        double Widest(int row) => Widths.Where((_, i) => Placing.RowOf(plan.Placings[i]) == row).DefaultIfEmpty().Max();

        long length = plan.Centres.Zip(Halves, (centre, half) => centre + half).Max();
        return AreaRate * Grid.Metres(length) * (Widest(0) + Widest(1) + Hull.RackWidth);
    }

    /// <summary>
    /// The plan that an earlier layout had, open for a module that it did not place as it now can be.
    /// </summary>
    public HullPlan PlanOf(Layout earlier)
    {
        var placed = earlier.Modules.Where(module => module is { Side: not null, X: not null })
            .DistinctBy(module => module.Id).ToDictionary(module => module.Id);
        int PlacingOf(string id, int module)
        {
            Side? was = placed.GetValueOrDefault(id)?.Side;
            return was is { } side && Limits.Allows(module, (int)side) ? (int)side : HullPlan.Open;
        }

        long CentreOf(string id) => Grid.Of(placed.GetValueOrDefault(id)?.X ?? 0);

        return new HullPlan([.. Ids.Select(PlacingOf)], [.. Ids.Select(CentreOf)]);
    }

    /// <summary>For annealing, with just the placings that this problem has.</summary>
    public SoftHull Softened(HullWeights weights)
    {
        int Image(int node, int placing) =>
            1 << ModuleImages.Number(Placings[node][placing]!.Flips, (Side)Placing.RowOf(placing));
        ModuleChoice[] Choices(PlacedModule module, int node) =>
            [new(LayoutOf(module), 0, Limits.PlacingsOf(node).Sum(placing => Image(node, placing)))];

        return new SoftHull(new HullNodes(Model, modules), [.. plant.Modules.Select(Choices)], weights);
    }

    public HullPlan PlanOf((Variant Variant, double X)[] annealed)
    {
        int PlacingOf((Variant Variant, double) own, int node) => Limits.PlacingsOf(node).First(placing =>
            Placing.RowOf(placing) == (int)own.Variant.Side && Placings[node][placing]!.Flips == own.Variant.Flips);

        return new HullPlan([.. annealed.Select(PlacingOf)], [.. annealed.Select(own => Grid.Of(own.X))]);
    }

    public Layout ToLayout(HullPlan plan)
    {
        ModulePlacement OnHull(ModulePlacement module) => nodes.TryGetValue(module.Id, out int node)
            ? ModuleImages.Flipped(module, Placings[node][plan.Placings[node]]?.Flips ?? 0) with
            {
                Side = (Side)Placing.RowOf(plan.Placings[node]),
                X = Grid.Metres(plan.Centres[node]),
            }
            : module with { Side = null, X = null };

        ItemPosition? Flipped(ItemPlacement item)
        {
            int node = nodes[item.Module];
            int flips = Placings[node][plan.Placings[node]]!.Flips;
            return flips == 0 ? null : ModuleImages.Flipped(item.Position!, plant.Modules[node].Placement, flips);
        }

        return modules.With(Flipped) with { Modules = [.. modules.Modules.Select(OnHull)] };
    }

    /// <summary>Those with a pipe that ends off their centre, or that a least distance bears on.</summary>
    private HashSet<int> ModulesWhoseEndsDiffer(ProjectModel model)
    {
        IEnumerable<int> piped = Pipes
            .SelectMany(pipe => new (int Module, long Offset)[] { (pipe.A, pipe.OffsetA), (pipe.B, pipe.OffsetB) })
            .Concat(fixedPipes.Select(pipe => (pipe.Module, pipe.Offset)))
            .Concat(Headers.SelectMany(header => header.Taps)
                .Select(taps => (Module: taps.Node, Offset: taps.Aft + taps.Forward)))
            .Where(end => end.Offset != 0)
            .Select(end => end.Module);
        IEnumerable<string> spaced = model.Limits.Where(limit => limit is Distance or Standoff)
            .SelectMany(limit => limit.Ids);
        return [.. piped, .. spaced.Select(NodeHolding)];
    }

    /// <summary>A pipe end's node, and its x from that; null if it takes no place.</summary>
    private (int Node, long Offset)? PlaceOf(string id, string? nozzle) => NodeHolding(id) switch
    {
        < 0 => null,
        var node when node == Origin => (node, Grid.Of(structures[id].X)),
        var node => (node, plant.FindItem(id) is { } item ? Grid.Of(item.PipeEnd(nozzle).X) - Halves[node] : 0),
    };

    private Placing?[] WithPipesAcross(Placing?[] placings, int module) =>
    [
        .. placings.Select((placing, k) => placing is null
            ? null
            : placing with { LegCost = placing.LegCost + acrossCosts[module, Placing.RowOf(k)] }),
    ];

    private void AddFixedPipe(int module, long offset, Structure structure, double rate)
    {
        fixedPipes.Add(new FixedPipe(module, offset, Grid.Of(structure.X), rate));
        acrossCosts[module, (int)Side.Port] += rate * Math.Abs(structure.Y - (Hull.RackWidth / 2));
        acrossCosts[module, (int)Side.Starboard] += rate * Math.Abs(structure.Y + (Hull.RackWidth / 2));
    }

    /// <summary>Notes the pipe's legs, and returns its way along the rack if it has one.</summary>
    private RackPipe? Translate(Pipe pipe, List<(double Y, double Rate)>[] legs)
    {
        (int a, int b) = (NodeHolding(pipe.From), NodeHolding(pipe.To));
        (PlacedItem? from, PlacedItem? to) = (plant.FindItem(pipe.From), plant.FindItem(pipe.To));
        bool endsAtRack = plant.IsRack(pipe.From) || plant.IsRack(pipe.To);
        bool staysInside = a == b && from is not null && to is not null;
        double rate = plant.Project.Costs.RatesOf(pipe).Level;
        if (rate <= 0 || staysInside || (!endsAtRack && (a < 0 || b < 0)))
        {
            return null;
        }

        long End(int module, PlacedItem? item, string? nozzle)
        {
            if (item is null || (Hull.PipeModel == PipeModel.Centres && !endsAtRack))
            {
                return 0;
            }

            Point3 end = item.PipeEnd(nozzle);
            legs[module].Add((end.Y, rate));
            return Grid.Of(end.X) - Halves[module];
        }

        (long offsetA, long offsetB) = (End(a, from, pipe.FromNozzle), End(b, to, pipe.ToNozzle));
        if (endsAtRack || a == b)
        {
            return null;
        }

        if (a == Origin || b == Origin)
        {
            AddFixedPipe(Math.Min(a, b), offsetA + offsetB, structures[a == Origin ? pipe.From : pipe.To], rate);
            return null;
        }

        return a < b ? new RackPipe(a, b, offsetA, offsetB, rate) : new RackPipe(b, a, offsetB, offsetA, rate);
    }

    private Placing?[] PlacingsOf(PlacedModule module, List<(double, double)> legs, bool mayFlip, bool endsDiffer)
    {
        if (module.Items.Count == 0)
        {
            return [new Placing(0, 0), new Placing(0, 0), null, null];
        }

        if (!mayFlip && !hasZonesAtRack)
        {
            return Placing.Of(module.Placement, legs, (flips, _) => flips == 0, endsDiffer);
        }

        Project alone = ModuleProject.Of(plant.Project, module.Id, module.Items.Select(item => item.Id));
        int images = ModuleImages.Valid(new ProjectModel(alone), LayoutOf(module));
        bool IsValid(int flips, Side side) =>
            (mayFlip || flips == 0) && Poses.Has(images, ModuleImages.Number(flips, side));

        return Placing.Of(module.Placement, legs, IsValid, endsDiffer);
    }

    private static Layout LayoutOf(PlacedModule module) => new(
        [module.Placement], [.. module.Items.Select(item => new ItemPlacement(item.Id, module.Id, item.Position))]);
}
