using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Reading;

/// <summary>An item or a module as it stands in the drawing, in metres, with its part of the draft.</summary>
internal sealed class Drawn(string id, Shape shape, DraftRecord record)
{
    public string Id => id;

    public Shape Shape => shape;

    public TurnedBox Box => shape.Box;

    public DraftRecord Record => record;

    public List<DrawnNozzle> Nozzles { get; } = [];

    /// <summary>Drops each thing whose id is already taken, with an error that names both places.</summary>
    public static List<Drawn> WithoutDuplicates(IEnumerable<Drawn> things, string kind, Problems problems)
    {
        var first = new OrderedDictionary<string, Drawn>(StringComparer.OrdinalIgnoreCase);
        foreach (Drawn thing in things.Where(thing => !first.TryAdd(thing.Id, thing)))
        {
            problems.Error(
                thing.Record.Place,
                $"duplicate {kind} \"{thing.Id}\", also used by {first[thing.Id].Record.Place.Where}",
                $"Give each its own {kind}, or delete the copy.",
                $"duplicate {kind}");
        }

        return [.. first.Values];
    }
}

/// <param name="At">In the world, in metres.</param>
internal sealed record DrawnNozzle(string Id, Drawn Item, Point3 At, Place Place);
