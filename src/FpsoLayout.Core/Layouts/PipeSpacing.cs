using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Layouts;

/// <summary>The least room that a routed pipe needs, measured from its centre line.</summary>
public static class PipeSpacing
{
    private const double MetresPerInch = 0.0254;

    /// <summary>Keeps pipes of unknown diameter from meeting.</summary>
    private const double LeastBetweenCentreLines = 0.01;

    /// <summary>From the diameter, or else the nominal size; zero if the pipe has neither.</summary>
    public static double Radius(Pipe pipe) => (pipe.Diameter ?? (pipe.Size * MetresPerInch) ?? 0) / 2;

    public static double Between(Pipe pipe, Pipe other) => Math.Max(LeastBetweenCentreLines, Radius(pipe) + Radius(other));

    /// <summary>The service spaces and zones that pipes keep out of, in the plant's frame, named as messages name them.</summary>
    public static IEnumerable<(Box Box, string Name)> ClosedSpaces(PlacedModule module) =>
    [
        .. module.ServiceSpaces.Select(space => (space.Box.Moved(module.Origin), $"the {space.Rule.Name ?? "service space"} of {space.Owner.Id}")),
        .. module.Zones.Select(zone =>
            (zone.Box.Moved(module.Origin), $"the {zone.Rule.Name ?? Words.Of(zone.Rule.Use) + " zone"} on deck {zone.Deck} of {module.Id}")),
    ];

    /// <summary>Whether two pipes end at one nozzle, or at the centre of one item, and so need no room between them.</summary>
    public static bool MayShareRun(PlacedPlant plant, Pipe pipe, Pipe other)
    {
        bool IsShared(string id, string? nozzle) =>
            ((id, nozzle) == (other.From, other.FromNozzle) || (id, nozzle) == (other.To, other.ToNozzle)) && plant.FindItem(id) is not null;

        return IsShared(pipe.From, pipe.FromNozzle) || IsShared(pipe.To, pipe.ToNozzle);
    }
}
