namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// What moving a typical item by a metre is worth, from which annealing takes its temperatures and penalties.
/// </summary>
/// <param name="Distance">In pipe, length and supports.</param>
/// <param name="Crowding">
/// In the supports that more room on a low deck would save. It leads when heavy items must go up.
/// </param>
internal readonly record struct CostScale(float Distance, float Crowding)
{
    private const double UsableFloor = 0.85;

    public static CostScale Of(EquipmentProblem problem, float itemSize)
    {
        IEnumerable<double> lifts = Enumerable.Range(0, problem.Count).Select(item => Lift(problem, item, 0));
        double typicalLift = lifts.Order().ElementAt(problem.Count / 2);
        double pipes = problem.Costs.Pipes.Sum(pipe => (pipe.B < problem.Count ? 2 : 1) * pipe.Rates.Y);
        double length = problem.Frame.Length is null ? problem.Costs.LengthRate : 0;
        double distance = ((pipes + length) / problem.Count) + (0.1 * typicalLift / itemSize);
        return new CostScale(distance > 0 ? (float)distance : 1, (float)(FloorValue(problem) * itemSize));
    }

    private static double Lift(EquipmentProblem problem, int item, int deck)
    {
        double[] byDeck = problem.Costs.ByDeck[item];
        return deck + 1 < problem.Frame.Decks ? Math.Abs(byDeck[deck + 1] - byDeck[deck]) : 0;
    }

    /// <summary>
    /// Fills the decks from below with what is dearest to lift, and adds up what the first item left over from each
    /// pays per square metre.
    /// </summary>
    private static double FloorValue(EquipmentProblem problem)
    {
        double gap = problem.Clearance.Horizontal, value = 0, used = 0;
        double floor = UsableFloor * (problem.Frame.Width + gap) * (Grid.Metres(problem.Limits.MostLength) + gap);
        double Area(int item) => (problem.Items[item].Length + gap) * (problem.Items[item].Width + gap);
        double LiftPerArea(int item) => Lift(problem, item, 0) / Area(item);
        double DecksTaken(int item) =>
            Math.Ceiling((problem.Items[item].Height + problem.Clearance.Vertical) / problem.Module.DeckHeight);

        int deck = 0;
        foreach (int item in Enumerable.Range(0, problem.Count).OrderByDescending(LiftPerArea))
        {
            used += Area(item) * DecksTaken(item);
            if (used > (deck + 1) * floor)
            {
                value += Lift(problem, item, deck++) / Area(item);
            }
        }

        return value;
    }
}
