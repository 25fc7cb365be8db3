namespace FpsoLayout.Optimization.Equipment.Bounds;

/// <summary>
/// Area and supports trade against each other through the decks' capacity. Here that capacity is relaxed into a rent
/// for each square metre of each deck (Lagrangian relaxation): items pay it, and the module earns it for all its floor.
/// Any rents give a lower bound, and they are chosen to make it highest.
/// </summary>
internal sealed class FloorRent
{
    private const int Passes = 24, MostRentedDecks = 6;

    private readonly double[][] costs;

    private FloorRent(double frameCost, double[][] costs) => (FrameCost, this.costs) = (frameCost, costs);

    /// <summary>The least that the module's size can cost, less the rent that it earns.</summary>
    public double FrameCost { get; }

    /// <param name="frames">Those that are still open. Among several, the floor is free.</param>
    /// <param name="cutoff">No module that is so long as to cost this much is of interest.</param>
    public static FloorRent Of(FramedProblems problems, int[] frames, double cutoff)
    {
        Project project = problems.Project;
        int decks = frames.Max(frame => problems.Frames[frame].Decks);
        double Support(Item item, int deck)
        {
            double perTonne = project.Costs.SupportPerTonne(project.Modules[0].Elevation(item, deck));
            return problems.Around.Weights.Structure * item.Weight * perTonne;
        }

        double[] SupportsByDeck(Item item) => [.. Enumerable.Range(0, decks).Select(deck => Support(item, deck))];
        double LeastPrice(int index)
        {
            Frame frame = problems.Frames[index];
            return problems.PriceOf(frame, frame.Length ?? FloorBound.ShortestModule(problems[index]));
        }

        double[][] supports = [.. project.Equipment.Select(SupportsByDeck)];
        return frames is [int only]
            ? Best(problems, problems[only], supports, cutoff)
            : new FloorRent(frames.Min(LeastPrice), supports);
    }

    /// <summary>
    /// The item's supports and rent on a deck, lowered where need be so that they are convex in the deck.
    /// </summary>
    public double CostOf(int item, int deck)
    {
        double[] row = costs[item];
        double least = row[deck];
        for (int below = 0; below < deck; below++)
        {
            for (int above = deck + 1; above < row.Length; above++)
            {
                least = Math.Min(least, row[below] + ((row[above] - row[below]) * (deck - below) / (above - below)));
            }
        }

        return least;
    }

    public double LeastOf(int item) => costs[item].Min();

    private static FloorRent Best(FramedProblems problems, EquipmentProblem problem, double[][] supports, double cutoff)
    {
        int decks = Math.Min(problem.Frame.Decks, MostRentedDecks);
        double tolerance = Grid.Metres(problem.Limits.Tolerance);
        double margin = FloorBound.Margin(problem) + (2 * tolerance);
        double height = problem.Items.CountBy(item => item.MinElevation).MaxBy(count => count.Value).Key;
        double[] Takes(int item, int deck) =>
        [
            .. Enumerable.Range(0, decks).Select(level =>
                FloorBound.Crosses(problem, problem.Items[item], deck, level, height)
                    ? FloorBound.Footprint(problem, item, tolerance)
                    : 0),
        ];
        double[][][] taken = [.. supports.Select((row, item) => row.Select((_, deck) => Takes(item, deck)).ToArray())];

        // The frame's cost is convex in its length, so it is least at an end or at the one kink.
        double shortest = FloorBound.ShortestModule(problem);
        double allowed = Grid.Metres(problem.Limits.MostLength) + tolerance;
        double longest = Math.Max(shortest, Math.Min(allowed, cutoff / problem.Costs.LengthRate));
        double[] lengths = [shortest, Math.Clamp(problem.Costs.Surcharge.From, shortest, longest), longest];
        FloorRent At(double[] rents)
        {
            double perMetre = rents.Sum() * (problem.Frame.Width + margin);
            double NetPrice(double length) => problems.PriceOf(problem.Frame, length) - (perMetre * (length + margin));
            double Rent(double[] areas) => areas.Select((area, level) => area * rents[level]).Sum();
            double[] WithRent(double[] row, int item) =>
                [.. row.Select((cost, deck) => cost + Rent(taken[item][deck]))];

            return new FloorRent(lengths.Min(NetPrice), [.. supports.Select(WithRent)]);
        }

        double BoundAt(double[] rents)
        {
            FloorRent rent = At(rents);
            return rent.FrameCost + rent.costs.Sum(row => row.Min());
        }

        double LiftPerArea(double[] row, int item) =>
            FloorBound.Footprint(problem, item, 0) is > 0 and var area ? (row.Max() - row.Min()) / area : 0;

        return At(Climb(BoundAt, decks, firstStep: supports.Select(LiftPerArea).Average()));
    }

    /// <summary>
    /// Pattern search. Lower decks are dearer, so a step raises or lowers the rent of all decks up to some deck, or of
    /// one.
    /// </summary>
    private static double[] Climb(Func<double[], double> bound, int decks, double firstStep)
    {
        IEnumerable<int> all = Enumerable.Range(0, decks);
        double[][] runs = [.. all.Select(top => all.Select(deck => deck <= top ? 1.0 : 0).ToArray())];
        double[][] directions =
        [
            .. runs,
            .. runs.Select(run => run.Select(share => -share).ToArray()),
            .. from up in runs
               from down in runs
               where up != down
               select up.Zip(down, (raise, lower) => (raise / up.Sum()) - (lower / down.Sum())).ToArray(),
        ];
        double[] rents = new double[decks];
        double best = bound(rents);
        for (int pass = 0; pass < Passes; pass++)
        {
            double step = firstStep * Math.Pow(0.7, pass);
            foreach (double[] direction in directions)
            {
                double[] tried = [.. rents.Zip(direction, (rent, share) => Math.Max(0, rent + (step * share)))];
                double value = bound(tried);
                if (value > best)
                {
                    (rents, best) = (tried, value);
                }
            }
        }

        return rents;
    }
}
