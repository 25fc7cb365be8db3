namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>What moving a typical item by a metre is worth, from which annealing takes its temperatures and prices.</summary>
/// <param name="Pull">In pipe, length and supports.</param>
/// <param name="Crowding">In the supports that more room on a low deck would save. It dwarfs the pull when heavy items must go up.</param>
internal readonly record struct Forces(float Pull, float Crowding)
{
    private const double UsableFloor = 0.85;

    public static Forces Of(ModuleModel model, float itemSize)
    {
        double lift = Enumerable.Range(0, model.Count).Select(item => Lift(model, item, 0)).Order().ElementAt(model.Count / 2);
        double pull = (((2 * model.Links.Sum(link => link.Rate)) + model.LengthRate) / model.Count) + (0.1 * lift / itemSize);
        return new Forces(pull > 0 ? (float)pull : 1, (float)(FloorValue(model) * itemSize));
    }

    private static double Lift(ModuleModel model, int item, int deck) =>
        deck + 1 < model.Module.MaxDecks ? Math.Abs(model.Support[item][deck + 1] - model.Support[item][deck]) : 0;

    /// <summary>Fills the decks from below with what is dearest to lift, and adds up what the first item left over from each pays per square metre.</summary>
    private static double FloorValue(ModuleModel model)
    {
        double gap = model.Clearance.Horizontal, value = 0, used = 0;
        double floor = UsableFloor * (model.Module.Width + gap) * (model.Module.MaxLength + gap ?? double.PositiveInfinity);
        double Area(int item) => (model.Items[item].Length + gap) * (model.Items[item].Width + gap);

        int deck = 0;
        foreach (int item in Enumerable.Range(0, model.Count).OrderByDescending(item => Lift(model, item, 0) / Area(item)))
        {
            used += Area(item) * Math.Ceiling((model.Items[item].Height + model.Clearance.Vertical) / model.Module.DeckHeight);
            if (used > (deck + 1) * floor)
            {
                value += Lift(model, item, deck++) / Area(item);
            }
        }

        return value;
    }
}
