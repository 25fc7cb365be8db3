namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>One simulated annealing of a few items of a module, on the forecast of their pipes.</summary>
internal sealed class Anneal
{
    private const int StepsPerItem = 600;

    /// <summary>Temperatures, in bends. Each anneal starts somewhere between the first two.</summary>
    private const double Hottest = 2, Warm = 0.25, Cold = 0.02;

    /// <summary>Each anneal weighs the lines differently, so that what routing refused is not proposed again.</summary>
    private const double Noise = 0.15;

    private readonly DeckPlan plan;
    private readonly RouteForecast forecast;
    private readonly Random random;
    private readonly ItemMoves moves;
    private readonly double[] weights, scores;
    private readonly Box[] spans;

    /// <summary>The new scores of the lines that the move in hand affects.</summary>
    private readonly Dictionary<int, double> rescored = [];

    public Anneal(DeckPlan plan, RouteForecast forecast, Random random)
    {
        (this.plan, this.forecast, this.random) = (plan, forecast, random);
        moves = new ItemMoves(plan, forecast, random);
        double AnyWeight() => 1 - Noise + (2 * Noise * random.NextDouble());
        weights = [.. Enumerable.Range(0, forecast.LineCount).Select(_ => AnyWeight())];
        scores = [.. weights.Select((weight, line) => weight * forecast.Score(plan, line))];
        spans = [.. weights.Select((_, line) => forecast.Span(plan, line))];
    }

    /// <summary>The items that should move; none if nothing better was found.</summary>
    /// <param name="count">How many items to work on, from the first along its pipes. They may push others.</param>
    public List<PlacedItem> Run(int first, int count, ModuleRules rules, double perBend, CancellationToken cancellation)
    {
        List<int> cluster = ClusterRound(first, count);
        int steps = StepsPerItem * cluster.Count;
        double heat = Warm * Math.Pow(Hottest / Warm, random.NextDouble());
        double temperature = heat * perBend, cooling = Math.Pow(Cold / heat, 1.0 / steps);
        List<PlacedItem> best = [];

        // The forecast is not the truth, so a move that looks a little worse is worth routing too.
        double total = 0, least = random.NextDouble() * perBend;
        for (int step = 0; step < steps && !cancellation.IsCancellationRequested; step++, temperature *= cooling)
        {
            double allowed = -temperature * Math.Log(1 - random.NextDouble());
            if (moves.Try(cluster[random.Next(cluster.Count)]) && Rise(allowed) is { } rise && rules.Allow(plan))
            {
                Keep();
                total += rise;
                if (total < least - Gaps.Epsilon && plan.Moved is [_, ..] moved)
                {
                    (least, best) = (total, moved);
                }
            }

            plan.Undo();
        }

        return best;
    }

    private static bool OverlapInPlan(Box a, Box b) =>
        a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y;

    private List<int> ClusterRound(int first, int count)
    {
        if (count >= plan.Items.Count)
        {
            return [.. Enumerable.Range(0, plan.Items.Count).Where(item => forecast.LinesOf(item).Length > 0)];
        }

        List<int> cluster = [first];
        for (int attempt = 0; attempt < 3 * count && cluster.Count < count; attempt++)
        {
            int item = cluster[random.Next(cluster.Count)];
            if (forecast.Partner(moves.AnyLineOf(item), item) is { } partner && !cluster.Contains(partner))
            {
                cluster.Add(partner);
            }
        }

        return cluster;
    }

    /// <summary>What the move in hand adds to the score; null if that is more than allowed.</summary>
    private double? Rise(double allowed)
    {
        rescored.Clear();
        double rise = 0;
        foreach ((int item, _, _) in plan.Changes)
        {
            foreach (int line in forecast.LinesOf(item))
            {
                rise += Rescore(line);
            }
        }

        // Most moves fail on their own pipes, and the pipes that pass by need not be looked at.
        if (rise >= allowed)
        {
            return null;
        }

        foreach ((int item, _, Box left) in plan.Changes)
        {
            for (int line = 0; line < spans.Length; line++)
            {
                bool isAffected = OverlapInPlan(spans[line], left) || OverlapInPlan(spans[line], plan.Boxes[item]);
                rise += isAffected ? Rescore(line) : 0;
            }
        }

        return rise < allowed ? rise : null;
    }

    private double Rescore(int line)
    {
        if (rescored.ContainsKey(line))
        {
            return 0;
        }

        rescored[line] = weights[line] * forecast.Score(plan, line);
        return rescored[line] - scores[line];
    }

    private void Keep()
    {
        plan.Keep();
        foreach ((int line, double score) in rescored)
        {
            (scores[line], spans[line]) = (score, forecast.Span(plan, line));
        }
    }
}
