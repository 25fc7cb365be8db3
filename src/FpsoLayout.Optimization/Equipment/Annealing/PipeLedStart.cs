namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// A start for a large module in which piped items are near one another. Annealing moves an item a few places at a
/// time, and would never unfold a train of a hundred items that it began with in a tangle.
/// </summary>
internal static class PipeLedStart
{
    private const int Rounds = 15, PullsPerRound = 4;

    /// <summary>
    /// Lines the items up along their trains. Then each is drawn towards the far ends of its pipes, and all
    /// are spread over the floor in the order that this gives, by turns.
    /// </summary>
    public static (double X, double Y)[] Places(EquipmentProblem problem, SoftLimits limits, SeededRandom random)
    {
        var places = new (double X, double Y)[problem.Count];
        var pipes = problem.Costs.Pipes.Where(pipe => pipe.B < problem.Count)
            .Select(pipe => (pipe.A, pipe.B, (float)pipe.Rates.X));
        foreach ((int rank, int item) in Trains.Order(problem.Count, pipes, random).Index())
        {
            places[item] = (rank, random.Fraction());
        }

        Spread(problem, limits, places);
        for (int round = 0; round < Rounds; round++)
        {
            for (int pull = 0; pull < PullsPerRound; pull++)
            {
                Pull(problem, limits, places);
            }

            Spread(problem, limits, places);
        }

        return places;
    }

    private static void Pull(EquipmentProblem problem, SoftLimits limits, (double X, double Y)[] places)
    {
        var sums = new (double X, double InX, double Y, double InY)[problem.Count + 1];
        void Draw(int item, int towards, Point3 nozzle, Point3 rates)
        {
            (double x, double y) = towards == problem.Count ? (nozzle.X, nozzle.Y)
                : limits.IsFixed(towards) ? FixedNozzle(limits, towards, nozzle)
                : places[towards];
            ref var sum = ref sums[item];
            sum = (sum.X + (rates.X * x), sum.InX + rates.X, sum.Y + (rates.Y * y), sum.InY + rates.Y);
        }

        foreach (ItemPipe pipe in problem.Costs.Pipes)
        {
            Draw(pipe.A, pipe.B, pipe.EndB, pipe.Rates);
            Draw(pipe.B, pipe.A, pipe.EndA, pipe.Rates);
        }

        static double Halfway(double from, double sum, double rate) => rate > 0 ? (from + (sum / rate)) / 2 : from;
        for (int item = 0; item < places.Length; item++)
        {
            (double x, double inX, double y, double inY) = sums[item];
            places[item] = (Halfway(places[item].X, x, inX), Halfway(places[item].Y, y, inY));
        }
    }

    private static (double, double) FixedNozzle(SoftLimits limits, int item, Point3 nozzle)
    {
        SoftSpot spot = limits.Clamped(item, default, default, default, default)[0];
        Point3 offset = Poses.Apply(spot.Pose, nozzle);
        return (spot.X + offset.X, spot.Y + offset.Y);
    }

    /// <summary>Evenly along the module, and then across it within slices about one item long.</summary>
    private static void Spread(EquipmentProblem problem, SoftLimits limits, (double X, double Y)[] places)
    {
        int[] order = [.. Enumerable.Range(0, places.Length).OrderBy(item => places[item].X)];
        for (int rank = 0; rank < order.Length; rank++)
        {
            places[order[rank]].X = limits.StartX + (limits.StartLength * (rank + 0.5) / order.Length);
        }

        int perSlice = (int)Math.Ceiling(order.Length * limits.ItemSize / limits.StartLength);
        foreach (int[] slice in order.Chunk(Math.Max(2, perSlice)))
        {
            foreach ((int rank, int item) in slice.OrderBy(item => places[item].Y).Index())
            {
                places[item].Y = problem.Frame.Width * (rank + 0.5) / slice.Length;
            }
        }
    }
}
