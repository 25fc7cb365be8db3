using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Layouts;

/// <summary>The least room that a routed pipe needs, measured from its centre line.</summary>
public static class PipeSpacing
{
    internal const double MetresPerInch = 0.0254;

    /// <summary>Keeps pipes of unknown diameter from meeting.</summary>
    private const double LeastBetweenCentreLines = 0.01;

    /// <summary>From the diameter, or else the nominal size; zero if the pipe has neither.</summary>
    public static double Radius(Pipe pipe) => (pipe.Diameter ?? (pipe.Size * MetresPerInch) ?? 0) / 2;

    public static double Between(Pipe pipe, Pipe other) =>
        Math.Max(LeastBetweenCentreLines, Radius(pipe) + Radius(other));

    /// <summary>The service spaces and zones that pipes keep out of, in the plant's frame, with their names.</summary>
    public static IEnumerable<(Box Box, string Name)> ClosedSpaces(PlacedModule module)
    {
        foreach (ServiceSpace space in module.ServiceSpaces)
        {
            string name = space.Rule.Name ?? "service space";
            yield return (space.Box.Moved(module.Origin), $"the {name} of {space.Owner.Id}");
        }

        foreach (ReservedZone zone in module.Zones)
        {
            string name = zone.Rule.Name ?? $"{Words.Of(zone.Rule.Use)} zone";
            yield return (zone.Box.Moved(module.Origin), $"the {name} on deck {zone.Deck} of {module.Id}");
        }
    }

    /// <summary>
    /// Whether two pipes need no room between them: they end at one nozzle or at the centre of one item, or they are
    /// branches of one line with an end in common.
    /// </summary>
    public static bool MayShareRun(PlacedPlant plant, Pipe pipe, Pipe other)
    {
        bool IsShared(string id, string? nozzle) =>
            ((id, nozzle) == (other.From, other.FromNozzle) || (id, nozzle) == (other.To, other.ToNozzle))
            && (plant.FindItem(id) is not null || AreOneLine(plant.Project, pipe, other));

        return IsShared(pipe.From, pipe.FromNozzle) || IsShared(pipe.To, pipe.ToNozzle);
    }

    /// <summary>Whether one is a branch of the other, or both of a third.</summary>
    public static bool AreOneLine(Project project, Pipe pipe, Pipe other) =>
        MainLine(project, pipe) == MainLine(project, other);

    /// <summary>The id of the line that a pipe is a branch of, however remotely; its own if it is no branch.</summary>
    public static string MainLine(Project project, Pipe pipe)
    {
        // The count ends a circle of branches in a project that was made by hand.
        for (int step = 0; step < project.Pipes.Count && pipe.BranchOf is { } id; step++)
        {
            pipe = project.Pipes.FirstOrDefault(line => line.Id == id) ?? pipe with { BranchOf = null };
        }

        return pipe.Id;
    }
}
