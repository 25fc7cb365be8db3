using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>An item's position in its module: variables if it is free, and else constants.</summary>
internal sealed class MovableItem
{
    /// <summary>Turning or mirroring an item counts as moving it this many metres, on top of its length.</summary>
    private const double TurnDistance = 1;

    private readonly Dictionary<Orientation, BoolVar> turns = [];
    private readonly ItemPosition? was;

    /// <summary>An item that stays where it is.</summary>
    public MovableItem(Item item, MovableModule module, ItemPosition position)
    {
        (Item, Module, was) = (item, module, position);
        (X, Y, Deck) = (position.X, position.Y, LinearExpr.Constant(position.Deck));
        Box = Place(item.Body);
        IsSteady = true;
    }

    /// <param name="was">Where moves are measured from; null if it is new here, and goes anywhere for nothing.</param>
    /// <param name="hint">Where the solver is to look first.</param>
    /// <param name="slides">Whether it keeps its deck and orientation.</param>
    public MovableItem(
        Constraints model, Item item, MovableModule module, ItemPosition? was, ItemPosition? hint, bool slides)
    {
        (Item, Module, this.was, IsSteady) = (item, module, was, slides);
        IsFree = true;
        BoolVar stays = model.NewFlag();
        X = model.NewCoordinate(was?.X, stays, module.MostLength, hint?.X);
        Y = model.NewCoordinate(was?.Y, stays, module.Module.Width, hint?.Y);
        IntVar deck = model.Model.NewIntVar(0, module.Module.MaxDecks - 1, "");
        model.Model.AddLinearConstraint(deck, slides ? was!.Deck : 0, slides ? was!.Deck : int.MaxValue);
        Deck = deck;
        turns = Orientation.All.Where(turn => item.Mirrorable || !turn.Mirrored)
            .Where(turn => !slides || turn == was!.Orientation)
            .ToDictionary(turn => turn, _ => model.NewFlag());
        model.Model.AddExactlyOne(turns.Values);
        if (hint is not null)
        {
            model.Model.AddHint(deck, hint.Deck);
            turns.ToList().ForEach(turn => model.Model.AddHint(turn.Value, turn.Key == hint.Orientation));
        }

        if (was is not null)
        {
            CountMove(model, was, stays);
        }

        Box = Place(item.Body);
    }

    public Item Item { get; }

    public MovableModule Module { get; }

    public bool IsFree { get; }

    /// <summary>Whether it at most slides, and so stays on the same side of its steady neighbours.</summary>
    public bool IsSteady { get; }

    public Measure X { get; }

    public Measure Y { get; }

    public LinearExpr Deck { get; }

    public Extent Box { get; }

    /// <summary>The z of its base.</summary>
    public Measure Z
    {
        get
        {
            long storey = Measure.Micro(Module.Module.DeckHeight);
            return new Measure(Deck * storey, was?.Deck * storey) + Item.MinElevation;
        }
    }

    /// <summary>One if its orientation passes the test, and else zero.</summary>
    public LinearExpr Is(Func<Orientation, bool> test) => IsFree
        ? LinearExpr.Sum(turns.Where(turn => test(turn.Key)).Select(turn => turn.Value))
        : LinearExpr.Constant(test(was!.Orientation) ? 1 : 0);

    /// <summary>Takes a box from the item's own axes to the module's frame.</summary>
    public Extent Place(Box own)
    {
        Interval Along(int axis) => new(
            0 - Reach(turn => -turn.Apply(own).Min[axis]), Reach(turn => turn.Apply(own).Max[axis]));

        return new Extent(Along(0).Moved(X), Along(1).Moved(Y), new Interval(own.Min.Z, own.Max.Z).Moved(Z));
    }

    public ItemPlacement PlacementIn(CpSolver solution)
    {
        Orientation orientation = turns.First(turn => solution.BooleanValue(turn.Value)).Key;
        var now = new ItemPosition(X.MetresIn(solution), Y.MetresIn(solution), (int)solution.Value(Deck), orientation);
        return new ItemPlacement(Item.Id, Module.Id, now);
    }

    /// <summary>
    /// The least value with the excess on top, so that the solver knows a bound before it has chosen.
    /// </summary>
    private Measure Reach(Func<Orientation, double> metres)
    {
        if (!IsFree)
        {
            return metres(was!.Orientation);
        }

        long least = turns.Keys.Select(turn => Measure.Micro(metres(turn))).DefaultIfEmpty().Min();
        IEnumerable<long> excess = turns.Keys.Select(turn => Measure.Micro(metres(turn)) - least);
        long? unmoved = was is null ? null : Measure.Micro(metres(was.Orientation));
        return new Measure(LinearExpr.WeightedSum(turns.Values, excess) + least, unmoved);
    }

    private void CountMove(Constraints model, ItemPosition from, BoolVar stays)
    {
        LinearExpr isTurned = Is(turn => turn != from.Orientation);
        model.Model.Add(Deck == from.Deck).OnlyEnforceIf(stays);
        model.Model.Add(isTurned == 0).OnlyEnforceIf(stays);
        model.Count.Add(1 - stays);
        int mostDecks = Math.Max(Module.Module.MaxDecks, from.Deck);
        model.AddDistance(Deck - from.Deck, mostDecks, Constraints.Steps(Module.Module.DeckHeight));
        model.Distance.AddTerm(isTurned, Constraints.Steps(Item.Length + TurnDistance));
    }
}
