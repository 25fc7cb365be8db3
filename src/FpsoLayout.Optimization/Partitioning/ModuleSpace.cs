using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Partitioning;

/// <summary>
/// The space that a module offers at its largest. Modules that differ only in name and lift weight share one.
/// </summary>
internal sealed class ModuleSpace
{
    /// <summary>
    /// The most that the judge forgives two items in a row: at both walls, between them, and in the module's own size.
    /// </summary>
    public const double Slack = 4.1 * Tolerances.Length;

    /// <summary>
    /// Stands for the length of a module without a limit; finite, so that boxes can be measured against it.
    /// </summary>
    private const double Endless = 1e8;

    public ModuleSpace(Project project, Module module)
    {
        Module = module;
        Rule[] rules = [.. project.Rules.Where(rule => rule.Items.Contains(module.Id))];

        // A module that is pinned on a hull may not begin aft of the origin.
        IEnumerable<double?> pinned = rules.OfType<PinRule>()
            .Where(_ => project.Hull is not null)
            .Select(pin => 2 * pin.X);
        double longest = pinned.Concat([module.MaxLength, project.Hull?.MaxLength]).Min() ?? Endless;
        Length = module.Lengths.Count == 0
            ? longest
            : module.Lengths.LastOrDefault(length => length <= longest + Slack);
        IEnumerable<Box> BoxesOf(ReservedRule rule) =>
            rule.ZonesIn(module, Length, module.Width, Side.Port).Select(zone => zone.Box);

        IEnumerable<ReservedRule> reserved = rules.OfType<ReservedRule>();
        Zones = [.. reserved.Where(rule => rule.From == ZoneEdge.Starboard).SelectMany(BoxesOf)];
        ZonesToPort = [.. reserved.SelectMany(BoxesOf)];
        IsCentred = rules.Any(rule => rule is CentredRule);
    }

    public Module Module { get; }

    /// <summary>The longest that the module may become.</summary>
    public double Length { get; }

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
            && Module.MaxDecks <= other.Module.MaxDecks;
        bool hasFurtherRules = other.IsCentred || other.ZonesToPort.Count > other.Zones.Count;
        bool hasSameDecks = Module.DeckHeight == other.Module.DeckHeight;
        return other == this || (isNoLarger && !hasFurtherRules && hasSameDecks && other.Zones.All(Zones.Contains));
    }
}
