using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Partitioning;

/// <summary>The space that a module offers. Modules that differ only in name and lift weight share one.</summary>
internal sealed class Room
{
    /// <summary>Metres by which rounding may make a fit look like a misfit.</summary>
    public const double Slack = 1e-6;

    /// <summary>Stands for the length of a module without a limit; finite, so that boxes can be measured against it.</summary>
    private const double Endless = 1e8;

    public Room(Project project, Module module)
    {
        Module = module;

        // A module that is pinned on a hull may not begin aft of the origin.
        IEnumerable<double?> pinned = project.Rules.OfType<PinRule>().Where(pin => project.Hull is not null && pin.Items.Contains(module.Id))
            .Select(pin => 2 * pin.X);
        Length = pinned.Concat([module.MaxLength, project.Hull?.MaxLength]).Min() ?? Endless;
        Zones = [.. project.Rules.OfType<ReservedRule>().SelectMany(rule => rule.ZonesIn(module, Length)).Select(zone => zone.Box)];
    }

    public Module Module { get; }

    /// <summary>The longest that the module may become.</summary>
    public double Length { get; }

    public bool IsEndless => Length == Endless;

    public IReadOnlyList<Box> Zones { get; }

    /// <summary>Whether everything that fits here surely fits there too.</summary>
    public bool IsWithin(Room other) =>
        Length <= other.Length && Module.Width <= other.Module.Width && Module.MaxDecks <= other.Module.MaxDecks
        && Module.DeckHeight == other.Module.DeckHeight && other.Zones.All(Zones.Contains);
}
