namespace FpsoLayout.Optimization.Partitioning;

/// <summary>
/// The limits that every valid layout respects, and tighter ones that make it likely that a partition can be laid out.
/// Only the former may support a bound or a proof.
/// </summary>
internal sealed class LimitLevels
{
    /// <summary>Below this share of the floor, want of floor does not explain a misfit.</summary>
    private const double Crowded = 0.4;

    /// <summary>
    /// The share of the floor to fill, and the share of a misfit's floor that its module is given next.
    /// </summary>
    private static readonly (double Fill, double Relief)[] Shares = [(0.75, 0.9), (0.85, 0.95), (0.95, 0.99)];

    private readonly PlantGraph graph;
    private readonly IReadOnlyList<Misfit> misfits;
    private readonly IReadOnlyDictionary<int, int> earlierHomes;
    private readonly FloorSpace[] floors;

    /// <param name="earlierHomes">By group: the module that an earlier layout gave it.</param>
    public LimitLevels(PlantGraph graph, IReadOnlyList<Misfit> misfits, IReadOnlyDictionary<int, int> earlierHomes)
    {
        (this.graph, this.earlierHomes) = (graph, earlierHomes);
        bool IsCentred(string module) => graph.Fits[graph.ModuleIndex(module)].Space.IsCentred;
        this.misfits =
        [
            .. misfits.Where(misfit => misfit.Items.Count > 0)
                .Select(misfit => misfit with { IsProven = misfit.IsProven && !IsCentred(misfit.Module) }),
        ];
        floors = FloorSpace.Of(graph);

        IEnumerable<double> maxWeights = graph.Modules
            .Select(module => (module.MaxWeight + Resource.WeightTolerance) ?? double.PositiveInfinity);
        var weight = new Resource([.. graph.Modules.Select(_ => graph.Weights)], [.. maxWeights]);
        IEnumerable<Exclusion> proven = this.misfits.Where(misfit => misfit.IsProven).Select(Excluding);
        Necessary = new PartitionLimits(
            [.. floors.Select(floor => floor.Necessary()).Prepend(weight).Append(Lift(steel: null))
                .Where(resource => resource.CanRunOut(graph))],
            [.. Apart(), .. graph.Fits.Distinct().SelectMany(Clashes), .. proven]);
    }

    public PartitionLimits Necessary { get; }

    /// <summary>Limits tighter than <see cref="Necessary"/>, the most comfortable first.</summary>
    public IEnumerable<PartitionLimits> Margins()
    {
        IEnumerable<Misfit> unproven = misfits.Where(misfit => !misfit.IsProven);
        Exclusion[] doubts = [.. unproven.Select(Excluding).Where(doubt => !doubt.IsHopeless(graph))];
        PartitionLimits wary = Necessary with { Exclusions = [.. Necessary.Exclusions, .. doubts] };
        Resource[] estimates = [.. floors.Select(floor => floor.Estimate())];
        foreach ((double fill, double relief) in Shares)
        {
            Resource[] comfort =
            [
                .. estimates.Select((floor, i) => Comfortable(floor, fill, relief, i == 0 ? misfits : []))
                    .Append(Comfortable(Lift(estimates[0], fill), 1, relief, []))
                    .Where(floor => floor.CanRunOut(graph)),
            ];
            if (comfort.Length > 0)
            {
                yield return wary with { Resources = [.. wary.Resources, .. comfort] };
            }
        }

        if (doubts.Length > 0)
        {
            yield return wary;
        }
    }

    /// <summary>What the groups weigh on the hook.</summary>
    /// <param name="steel">The floor that they probably need, filled to this share; null leaves out its steel.</param>
    private Resource Lift(Resource? steel, double fill = 1)
    {
        WeightFactors factors = graph.Project.Weights;
        double Tonnes(int module, int group) => ((1 + factors.BulkFactor) * graph.DryWeights[group])
            + (factors.SteelPerSquareMetre * (steel?.Demand[module][group] ?? 0) / fill);
        double[] ByGroup(int module) => [.. graph.Groups.Select((_, group) => Tonnes(module, group))];

        // A module that cannot even lift itself is left empty.
        return new Resource(
            [.. graph.Modules.Select((_, module) => ByGroup(module))],
            [.. graph.Fits.Select(fit => Math.Max(0, fit.Space.LiftAllowance))]);
    }

    private IEnumerable<Exclusion> Apart()
    {
        bool[] everywhere = [.. graph.Modules.Select(_ => true)];
        return Excluding(graph.Model.All<Parting>().Select(pair => (pair.A, pair.B)), everywhere);
    }

    private IEnumerable<Exclusion> Clashes(ModuleFit fit) => Excluding(
        fit.Clashes().Select(pair => (graph.Project.Equipment[pair.Item1].Id, graph.Project.Equipment[pair.Item2].Id)),
        [.. graph.Fits.Select(other => other == fit)]);

    private IEnumerable<Exclusion> Excluding(IEnumerable<(string, string)> pairs, bool[] modules) => pairs
        .Select(pair => (A: graph.NodeOf(pair.Item1), B: graph.NodeOf(pair.Item2))).Distinct()
        .Select(pair => new Exclusion(pair.A == pair.B ? [pair.A] : [pair.A, pair.B], modules));

    /// <summary>
    /// What misfits one module misfits all that are no roomier; else the same items would only change their label.
    /// </summary>
    private Exclusion Excluding(Misfit misfit)
    {
        ModuleSpace space = graph.Fits[graph.ModuleIndex(misfit.Module)].Space;
        int[] groups = [.. misfit.Items.Select(graph.NodeOf).Distinct()];
        return new Exclusion(groups, [.. graph.Fits.Select(fit => fit.Space.IsWithin(space))]);
    }

    private Resource Comfortable(Resource floor, double fill, double relief, IEnumerable<Misfit> relieved)
    {
        // What a module held before is not moved for the sake of a margin, unless it misfits now.
        ILookup<int, double> held =
            earlierHomes.ToLookup(home => home.Value, home => floor.Demand[home.Value][home.Key]);
        double[] capacity = [.. floor.Capacity.Select((area, module) => Math.Max(area * fill, held[module].Sum()))];
        foreach (Misfit misfit in relieved)
        {
            int home = graph.ModuleIndex(misfit.Module);
            (int[] groups, bool[] alike) = Excluding(misfit);
            double taken = groups.Sum(group => floor.Demand[home][group]);
            bool isCrowded = taken >= Crowded * floor.Capacity[home];
            bool IsRelieved(int module) => isCrowded ? alike[module] : module == home && !misfit.IsProven;

            foreach (int module in Enumerable.Range(0, capacity.Length).Where(IsRelieved))
            {
                capacity[module] = Math.Min(capacity[module], relief * taken);
            }
        }

        // No margin may turn away what has no other home, or a large group that would have a module to itself.
        double[] Capped(double[] areas, int module) => [.. areas.Select(area => Math.Min(area, capacity[module]))];
        var capped = new Resource([.. floor.Demand.Select(Capped)], capacity);
        double Raised(double area, int module) => Math.Max(area, capped.Settled(graph, module)) + ItemLimits.Slack;
        return capped with { Capacity = [.. capacity.Select(Raised)] };
    }
}
