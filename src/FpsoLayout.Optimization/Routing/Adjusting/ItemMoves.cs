namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>The random moves of polishing: turns, slides that line nozzles up, and swaps on one deck.</summary>
internal sealed class ItemMoves(DeckPlan plan, RouteForecast forecast, Random random)
{
    private const double SwapShare = 0.1, TurnShare = 0.4;

    /// <summary>In metres.</summary>
    private const double LongestNudge = 2, FurthestFromANozzle = 6;

    /// <summary>Moves an item that has pipes, and pushes others aside. If it fails, undo the plan.</summary>
    public bool Try(int item)
    {
        ItemPosition position = plan.Items[item].Position;
        if (random.NextDouble() < SwapShare)
        {
            int other = random.Next(plan.Items.Count);
            return other != item && plan.Items[other].Position.Deck == position.Deck && plan.TrySwap(item, other);
        }

        if (random.NextDouble() < TurnShare)
        {
            bool isMirrored = plan.Items[item].Item.Mirrorable && random.Next(2) == 0;
            position = position with { Orientation = new Orientation(90 * random.Next(4), isMirrored) };
        }

        position = DeckPlan.Shifted(position, Slide(item, position.Orientation));
        return position != plan.Items[item].Position && plan.TryPlace(item, position);
    }

    public int AnyLineOf(int item) => forecast.LinesOf(item)[random.Next(forecast.LinesOf(item).Length)];

    private Point3 Slide(int item, Orientation orientation)
    {
        var way = new Heading(random.Next(4));
        Point3 OntoNozzle() => forecast.Misalignment(plan, AnyLineOf(item), item, orientation) with { Z = 0 };
        Point3 UpTo(double metres) => way.Step(Math.Round(metres * random.NextDouble(), 2));

        return random.Next(10) switch
        {
            0 or 1 or 2 => way.Step(way.Of(OntoNozzle())),
            3 => OntoNozzle() + UpTo(FurthestFromANozzle),
            4 => OntoNozzle(),
            5 => way.Step(plan.FreeTravel(item, way)),
            6 or 7 => UpTo(LongestNudge * random.NextDouble()),
            _ => default,
        };
    }
}
