using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>A module's size, and its place on the hull. It grows and shrinks at its forward end.</summary>
internal sealed class MovableModule
{
    /// <summary>A change of side or order counts as this many moves.</summary>
    private const int MovesPerReordering = 3;

    private readonly Constraints model;
    private readonly ModulePlacement current;

    /// <param name="was">What moves are measured from.</param>
    /// <param name="mostLength">Null if it keeps its current size.</param>
    public MovableModule(
        Constraints model, Module module, ModulePlacement was, ModulePlacement current, double? mostLength)
    {
        (this.model, Module, Was, this.current) = (model, module, was, current);
        MostLength = mostLength ?? current.Length;
        IsResizable = mostLength is not null;
        Length = IsResizable && module.IsLaidOut ? NewLength() : current.Length;
        Width = IsResizable && module.Widths.Count > 1 ? model.NewChoice(module.Widths, was.Width) : current.Width;
        FixedSide = current.Side ?? Side.Port;
        IsToPort = FixedSide == Side.Port ? model.Model.TrueLiteral() : model.Model.FalseLiteral();
    }

    public Module Module { get; }

    public string Id => Module.Id;

    public ModulePlacement Was { get; }

    public bool IsResizable { get; }

    public double MostLength { get; }

    public Measure Length { get; }

    public Measure Width { get; }

    /// <summary>Empty for a module that waits its turn.</summary>
    public List<MovableItem> Items { get; } = [];

    /// <summary>Along the hull; null unless the hull is modelled.</summary>
    public Interval? Row { get; private set; }

    /// <summary>The diagonal of its stairs; null if that stays as it is.</summary>
    public BoolVar? IsAftToPort { get; set; }

    public ILiteral IsToPort { get; private set; }

    /// <summary>Whether it has left its side or its turn in the row; null if it cannot.</summary>
    public ILiteral? IsReordered { get; private set; }

    private Side? FixedSide { get; set; }

    /// <summary>What its items' spaces keep clear.</summary>
    public IEnumerable<Extent> SpacesIn(ProjectModel plant) =>
        Items.SelectMany(item => plant.On<Space>(item.Item.Id), (item, space) => item.Place(space.Clear));

    /// <summary>Each width that it may get, with a flag that holds if it does.</summary>
    public (double Width, ILiteral IsChosen)[] WidthChoices()
    {
        if (!IsResizable || Module.Widths.Count < 2)
        {
            return [(current.Width, model.Model.TrueLiteral())];
        }

        (double, ILiteral IsChosen)[] choices =
            [.. Module.Widths.Select(width => (width, (ILiteral)model.AllHold(Width - width, width - Width)))];
        model.Model.AddBoolOr(choices.Select(choice => choice.IsChosen));
        return choices;
    }

    public void PutOnHull(HullFreedom freedom, double hullLength, bool isHinted)
    {
        BoolVar stays = model.NewFlag();
        Measure start = model.NewCoordinate(Was.Start(), stays, hullLength, isHinted ? current.Start() : null);
        Row = new Interval(start, start + Length);
        if (Was.Side is not { } side)
        {
            (FixedSide, IsToPort, IsReordered) = (null, model.NewFlag(), model.Model.TrueLiteral());
            return;
        }

        model.Count.Add(1 - stays);
        if (freedom == HullFreedom.AnyOrder || current.Side != side)
        {
            BoolVar isReordered = model.NewFlag();
            (FixedSide, IsToPort, IsReordered) = (null, model.NewFlag(), isReordered);
            model.Model.AddImplication(isReordered.Not(), side == Side.Port ? IsToPort : IsToPort.Not());
            model.Count.AddTerm(isReordered, MovesPerReordering);
            model.Distance.AddTerm(isReordered, Constraints.Steps(Was.Length + Was.Width));
        }
    }

    /// <summary>A distance that depends on which side of the rack it is on. Off a hull that is port.</summary>
    public Measure BySide(Measure port, Measure starboard)
    {
        if (FixedSide is { } side)
        {
            return side == Side.Port ? port : starboard;
        }

        IntVar value = model.Model.NewIntVar(-int.MaxValue, int.MaxValue, "");
        model.Model.Add(value == port.Value).OnlyEnforceIf(IsToPort);
        model.Model.Add(value == starboard.Value).OnlyEnforceIf(IsToPort.Not());
        return new Measure(value, Was.Side is null ? null : (Was.Side == Side.Port ? port : starboard).Unmoved);
    }

    /// <summary>The y of its starboard edge in the hull's frame.</summary>
    public Measure StarboardEdge(Hull hull) => BySide(hull.RackWidth / 2, (-hull.RackWidth / 2) - Width);

    public ModulePlacement PlacementIn(CpSolver solution, Access? access)
    {
        ModulePlacement now = current with { Length = Length.MetresIn(solution), Width = Width.MetresIn(solution) };
        if (IsAftToPort is not null)
        {
            Stairs stairs = access!.StairsOf(now.Length, now.Width, solution.BooleanValue(IsAftToPort));
            now = now with { Stairs = current.Stairs.AreAt(stairs) ? current.Stairs : stairs };
        }

        if (Row is not null)
        {
            now = now with { Side = solution.BooleanValue(IsToPort) ? Side.Port : Side.Starboard };
        }

        return now.StartingAt(Row?.Low.MetresIn(solution) ?? current.Start());
    }

    private Measure NewLength()
    {
        Measure length = Module.Lengths.Count > 0
            ? model.NewChoice(Module.Lengths, Was.Length)
            : model.NewCoordinate(Was.Length, model.NewFlag(), MostLength, hint: null);
        if (Module.MaxLength is { } most)
        {
            model.Need(most - length);
        }

        return length;
    }
}
