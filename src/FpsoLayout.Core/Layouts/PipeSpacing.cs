using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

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

    /// <summary>The empty spaces of a module that pipes keep out of.</summary>
    public static IEnumerable<ClosedSpace> ClosedSpaces(PlacedModule module, Access? access)
    {
        ClosedSpace Closed(Box box, string name, string? owner = null) => new(box.Moved(module.Origin), name, owner);
        string NameOf(ReservedRule rule) => rule.Name ?? $"{Words.Of(rule.Use)} zone";

        return
        [
            .. from space in module.ServiceSpaces
               let name = space.Rule.Name ?? "service space"
               select Closed(space.Box, $"the {name} of {space.Owner.Id}", space.Owner.Id),
            .. from zone in module.Zones
               select Closed(zone.Box, $"the {NameOf(zone.Rule)} on deck {zone.Deck} of {module.Id}"),
            .. from item in module.Items
               where item.HasOpenSky
               let sky = item.BoxWithSky with { Min = item.Box.Min with { Z = item.Box.Max.Z } }
               select Closed(sky, $"the open sky over {item.Id}", item.Id) with { IsSky = true },
            .. module.StairTowers.Select(tower => Closed(tower, $"the stairs of {module.Id}")),
            .. from deck in Aisles.DecksOf(module, access)
               from side in EscapeWay(module, access!, deck)
               select Closed(side, $"the escape way on deck {deck} of {module.Id}"),
        ];
    }

    /// <summary>Whether two pipes need no room between them: they share a named nozzle, or are of one line.</summary>
    public static bool MayShareRun(Project project, Pipe pipe, Pipe other)
    {
        bool IsShared(string id, string? nozzle) => nozzle is not null
            && ((id, nozzle) == (other.From, other.FromNozzle) || (id, nozzle) == (other.To, other.ToNozzle));

        return IsShared(pipe.From, pipe.FromNozzle) || IsShared(pipe.To, pipe.ToNozzle)
            || AreOneLine(project, pipe, other);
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

    private static Box[] EscapeWay(PlacedModule module, Access access, int deck)
    {
        double floor = deck * module.Module.DeckHeight;
        var low = new Point3(0, 0, floor);
        var high = new Point3(module.Placement.Length, module.Placement.Width, floor + access.Headroom);
        return
        [
            new(low, high with { X = access.Width }),
            new(low, high with { Y = access.Width }),
            new(low with { X = high.X - access.Width }, high),
            new(low with { Y = high.Y - access.Width }, high),
        ];
    }
}

/// <param name="Box">In the plant's frame.</param>
/// <param name="Owner">The id of the item that it moves with.</param>
public sealed record ClosedSpace(Box Box, string Name, string? Owner)
{
    /// <summary>Open sky admits the pipes that end on its item.</summary>
    public bool IsSky { get; init; }

    public bool Admits(Pipe pipe) => IsSky && (pipe.From == Owner || pipe.To == Owner);
}
