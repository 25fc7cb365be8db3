namespace FpsoLayout.Optimization.Partitioning;

/// <summary>
/// The space that a module offers at its largest. Modules that differ only in name and maxWeight share one.
/// </summary>
internal sealed class ModuleSpace
{
    /// <summary>
    /// Stands for the length of a module without a limit; finite, so that boxes can be measured against it.
    /// </summary>
    private const double Endless = 1e8;

    private readonly bool hasStairZones;

    /// <summary>Its widths and lengths, where steel or stairs can make a larger size the harder one.</summary>
    private readonly double[] sizes;

    public ModuleSpace(ProjectModel model, Module module)
    {
        double[] widths = [.. module.WidthChoices.Where(model.Project.Hull.AllowsWidth)];
        Module = module = module with { Width = widths.LastOrDefault(), Widths = [] };
        LiftAllowance = model.Project.Weights.LiftAllowance(module);

        // A module that is pinned on a hull may not begin aft of the origin.
        IEnumerable<double?> onHull = model.Project.Hull is { } hull
            ? [hull.MaxLength, .. model.On<Berth>(module.Id).Select(berth => 2 * berth.X)]
            : [];
        double longest = onHull.Append(module.MaxLength).Min() ?? Endless;
        if (longest < Endless && module.Lengths.Count == 0 && Bays.Of(model.Project.Hull) is { } bays)
        {
            longest = Math.Max(0, Grid.Metres(bays.LengthAtMost(Grid.Of(longest + ItemLimits.Slack))));
        }

        Length = module.Lengths.Count == 0
            ? longest
            : module.Lengths.Where(model.Project.Hull.AllowsLength)
                .LastOrDefault(length => length <= longest + ItemLimits.Slack);
        IEnumerable<Box> BoxesOf(Zone zone) => zone.BoxesIn(Length, module.Width, Side.Port);
        Zones = [.. model.On<Zone>(module.Id).Where(zone => !zone.FollowsRack).SelectMany(BoxesOf)];
        ZonesToPort = [.. model.On<Zone>(module.Id).SelectMany(BoxesOf)];
        IsCentred = model.On<Centring>(module.Id).Any();
        hasStairZones = model.On<Zone>(module.Id).Any(zone => zone.BarsSpaces);
        bool paysForSteel = module.MaxLiftWeight is not null && model.Project.Weights.SteelPerSquareMetre > 0;
        sizes = paysForSteel || model.Project.Access is not null ? [.. widths, 0, .. module.Lengths] : [];
    }

    public Module Module { get; }

    /// <summary>The longest that the module may become.</summary>
    public double Length { get; }

    /// <summary>Tonnes for its steel, and its equipment with their bulks.</summary>
    public double LiftAllowance { get; }

    public bool IsEndless => Length == Endless;

    /// <summary>Those that are the same on either side of the rack.</summary>
    public IReadOnlyList<Box> Zones { get; }

    /// <summary>All its zones, as they lie when it is to port.</summary>
    public IReadOnlyList<Box> ZonesToPort { get; }

    /// <summary>Whether more equipment may fit where less does not, by balancing it.</summary>
    public bool IsCentred { get; }

    /// <summary>Whether everything that fits here surely fits there too.</summary>
    public bool IsWithin(ModuleSpace other)
    {
        bool isNoLarger = Length <= other.Length
            && Module.Width <= other.Module.Width
            && Module.MaxDecks <= other.Module.MaxDecks && LiftAllowance <= other.LiftAllowance
            && (other.sizes.Length == 0 || sizes.SequenceEqual(other.sizes));
        bool hasFurtherRules = other.IsCentred || other.hasStairZones || other.ZonesToPort.Count > other.Zones.Count;
        bool hasSameDecks = Module.DeckHeight == other.Module.DeckHeight;
        return other == this || (isNoLarger && !hasFurtherRules && hasSameDecks && other.Zones.All(Zones.Contains));
    }
}
