namespace FpsoLayout.Optimization.Equipment.Bounds;

/// <summary>
/// Items that cross one level share its area, once they and the module have grown by the clearance. One such level is
/// taken above each deck.
/// </summary>
internal static class FloorBound
{
    /// <summary>
    /// The least length with floor for all items, and by how much less would do if they used every tolerance.
    /// </summary>
    public static (long Length, long Tolerance) LeastLength(EquipmentProblem problem)
    {
        double tolerance = Grid.Metres(problem.Limits.Tolerance);
        double nominal = 0, squeezed = 0;
        foreach (double height in problem.Items.Select(item => item.MinElevation).Distinct())
        {
            int[] levels = [.. Enumerable.Range(0, problem.Count).Select(item => FewestLevels(problem, item, height))];
            nominal = Math.Max(nominal, LengthFor(problem, levels, shrink: 0));
            squeezed = Math.Max(squeezed, LengthFor(problem, levels, tolerance));
        }

        return (Grid.AtMost(nominal), Grid.AtMost(nominal) - Grid.AtMost(squeezed) + 1);
    }

    /// <summary>
    /// In metres: no valid layout is shorter, going by the floor, the zones and each item on its own.
    /// </summary>
    public static double ShortestModule(EquipmentProblem problem)
    {
        EquipmentLimits limits = problem.Limits;
        long Centre(int item, Reach reach) => limits.OfItem[item].PinOn(0) is { } pin ? Grid.Of(pin) : -reach.OuterLow;
        long LengthFor(int item) => Poses.In(limits.AllowedPoses[item])
            .Select(pose => limits.Outlines[item].On(0, 1 << pose))
            .Min(reach => (long?)Centre(item, reach) + reach.OuterHigh) ?? 0;

        long longest = Math.Max(limits.LeastLength, Enumerable.Range(0, problem.Count).Max(LengthFor));
        long forFloor = problem.FloorLength.Length - problem.FloorLength.Tolerance;
        return Grid.Metres(Math.Max(longest - (2 * limits.Tolerance), forFloor));
    }

    /// <summary>Whether an item on one deck takes floor at the level that lies this high above another.</summary>
    public static bool Crosses(EquipmentProblem problem, Item item, int deck, int level, double height)
    {
        // Two items that reach just the tolerance past each other do not clash.
        double aboveBase = ((level - deck) * problem.Module.DeckHeight) + height - item.MinElevation;
        return aboveBase >= 0 && aboveBase < item.Height + problem.Clearance.Vertical - (1.01 * Tolerances.Length);
    }

    /// <summary>
    /// With the sizes as the grid has them, so that a deck that is filled exactly meets the bound. An attached item
    /// may share its partner's floor.
    /// </summary>
    public static double Footprint(EquipmentProblem problem, int item, double shrink)
    {
        double gap = Grid.Metres(Grid.AtMost(problem.Clearance.Horizontal)) - shrink;
        Body body = problem.Limits.Bodies[item];
        double Side(int axis) => Math.Max(0, (2 * Grid.Metres(body.On(axis, 1).OuterHigh)) + gap);

        return problem.Limits.Packages.RootOf(item) == item ? Side(0) * Side(1) : 0;
    }

    /// <summary>
    /// By how much the floor is larger than the module, once it has grown by the clearance and lost its edges.
    /// </summary>
    public static double Margin(EquipmentProblem problem) =>
        problem.Clearance.Horizontal - (2 * problem.Clearance.Edge);

    private static double LengthFor(EquipmentProblem problem, int[] levels, double shrink)
    {
        double area = levels.Select((count, item) => count * Footprint(problem, item, shrink)).Sum();
        double margin = Margin(problem) + (2 * shrink);
        double floorWidth = Math.Max(Tolerances.Length, problem.Frame.Width + margin);
        return Math.Max(0, (area / problem.Frame.Decks / floorWidth) - margin);
    }

    private static int FewestLevels(EquipmentProblem problem, int item, double height)
    {
        int fewest = problem.Frame.Decks;
        for (int deck = problem.Limits.LowestDeck[item]; deck <= problem.Limits.HighestDeck[item]; deck++)
        {
            int levels = 0;
            for (int level = 0; level < problem.Frame.Decks; level++)
            {
                levels += Crosses(problem, problem.Items[item], deck, level, height) ? 1 : 0;
            }

            fewest = Math.Min(fewest, levels);
        }

        return fewest;
    }
}
