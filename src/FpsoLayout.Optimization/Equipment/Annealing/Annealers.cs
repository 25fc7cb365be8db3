namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// The annealers of one frame. Where a length is paid for by whole bays, a price by the metre would neither fill the
/// last bay nor empty it, so a layout is mostly annealed between fixed ends.
/// </summary>
internal sealed class Annealers(EquipmentProblem problem, SeededRandom random)
{
    private readonly Dictionary<long, EquipmentAnnealer?> byLength = [];

    /// <summary>The one that leaves the length as free as the frame does.</summary>
    public EquipmentAnnealer Free => field ??= new EquipmentAnnealer(problem, random);

    /// <summary>For a part of a layout.</summary>
    public EquipmentAnnealer Within(Arrangement layout) =>
        (problem.Limits.Bays is null ? null : InLength(layout.Length)) ?? Free;

    /// <summary>For a whole new layout: most often as long as the best, or a bay shorter.</summary>
    public EquipmentAnnealer ToBeat(Arrangement? best)
    {
        if (problem.Limits.Bays is not { } bays || best is null)
        {
            return Free;
        }

        EquipmentAnnealer? drawn = random.Below(10) switch
        {
            < 4 => InLength(best.Length - bays.Pitch) ?? InLength(best.Length),
            < 7 => InLength(best.Length),
            < 8 => InLength(best.Length + bays.Pitch),
            _ => null,
        };
        return drawn ?? Free;
    }

    /// <summary>Null if the items plainly do not fit that length.</summary>
    private EquipmentAnnealer? InLength(long length)
    {
        if (!byLength.TryGetValue(length, out EquipmentAnnealer? annealer))
        {
            long least = Math.Max(problem.Limits.LeastLength, problem.FloorLength.Length);
            bool isAllowed = length >= least && length <= problem.Limits.MostLength;
            annealer = byLength[length] = isAllowed && problem.InLength(length) is { Limits.IsContradictory: false } own
                ? new EquipmentAnnealer(own, random)
                : null;
        }

        return annealer;
    }
}
