namespace FpsoLayout.Optimization.WholePlant;

/// <summary>The lengths that a module can have where they come in steps: from its own list, or in whole bays.</summary>
internal static class ModuleSizes
{
    /// <summary>Steps of length and decks from the present size, each as often as it is to be drawn.</summary>
    private static readonly (int Longer, int Higher)[] Changes =
    [
        (-1, 0), (-1, 0), (-1, 0), (-1, 0), (-1, 0), (-1, 0), (1, 0), (1, 0),
        (0, 1), (-1, 1), (-2, 1), (-3, 1), (0, -1), (1, -1), (2, -1), (3, -1),
    ];

    /// <summary>From the shortest; none if the length is free.</summary>
    public static double[] Lengths(ProjectModel plant, Module module, double present)
    {
        const int MostBays = 6;
        if (Bays.Of(plant.Project.Hull) is not { } bays)
        {
            return [.. module.Lengths.Order()];
        }

        // A module whose centre is pinned begins on a frame at only every second number of bays.
        double? pin = plant.On<Berth>(module.Id).Max(at => at.X);
        bool BeginsOnAFrame(double length) => pin is not { } x || (Grid.Of(x - (length / 2)) is var start
            && bays.StartAtLeast(start - Grid.Tolerance) <= start + Grid.Tolerance);

        long inBays = bays.LengthAtLeast(Grid.Of(present) - Grid.Tolerance);
        IEnumerable<double> choices = module.Lengths.Count > 0
            ? module.Lengths.Order()
            : Enumerable.Range(-MostBays, (2 * MostBays) + 1)
                .Select(more => Grid.Metres(inBays + (more * bays.Pitch)));
        return
        [
            .. choices.Where(length => length > 0 && !(length > module.MaxLength + Tolerances.Length))
                .Where(BeginsOnAFrame),
        ];
    }

    /// <summary>A size near the present one. Most often it is a step shorter, which is the hardest to find.</summary>
    public static (double Length, int Decks) Other(
        Module module, double[] lengths, double length, int decks, SeededRandom random)
    {
        int now = Enumerable.Range(0, lengths.Length).MinBy(k => Math.Abs(lengths[k] - length));
        (int Longer, int Higher)[] possible =
        [
            .. Changes.Where(change => (uint)(now + change.Longer) < lengths.Length
                && (uint)(decks + change.Higher - 1) < module.MaxDecks),
        ];
        (int longer, int higher) = possible.Length == 0 ? (0, 0) : possible[random.Below(possible.Length)];
        return (lengths[now + longer], decks + higher);
    }
}
