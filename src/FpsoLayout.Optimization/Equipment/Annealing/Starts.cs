namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>The layouts that annealing begins with.</summary>
internal static class Starts
{
    /// <summary>Beyond this many items, the places follow the pipes and only the decks and poses are random.</summary>
    private const int MostScattered = 40;

    /// <summary>Makes copies of a layout or, without one, scatters the items anew each time.</summary>
    public static Func<SoftSpot[]> Of(
        EquipmentProblem problem, SoftLimits limits, Arrangement? given, SeededRandom random)
    {
        if (given is not null)
        {
            return () => [.. given.Spots.Select(SoftSpot.Of)];
        }

        (double X, double Y)[]? places =
            problem.Count > MostScattered ? PipeLedStart.Places(problem, limits, random) : null;
        Spots Anywhere(int item) => limits.Clamped(
            item,
            Lanes.Each((float?)places?[item].X ?? (limits.StartX + (random.Fraction() * limits.StartLength))),
            Lanes.Each((float)(places?[item].Y ?? (random.Fraction() * problem.Frame.Width))),
            Lanes.Each(random.Below(problem.Frame.Decks)),
            Ints.One * random.Below(Poses.Count));

        return () =>
        {
            var (roots, spots) = (new Spots[problem.Count], new SoftSpot[problem.Count]);
            for (int item = 0; item < roots.Length; item++)
            {
                roots[item] = Anywhere(item);
            }

            for (int item = 0; item < roots.Length; item++)
            {
                int root = limits.Packages.RootOf(item);
                spots[item] = limits.Carried(root, roots[root], item)[0];
            }

            return spots;
        };
    }
}
