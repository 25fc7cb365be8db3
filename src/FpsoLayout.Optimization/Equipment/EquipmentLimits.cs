namespace FpsoLayout.Optimization.Equipment;

/// <summary>A module's model on the <see cref="Grid"/>, in one frame.</summary>
internal sealed class EquipmentLimits
{
    /// <summary>
    /// Metres. Even a module without a maxLength must end, or an item could lie beyond a zone of its whole length.
    /// </summary>
    private const double LongestModule = 1e5;

    private readonly ProjectModel model;
    private readonly Module module;
    private readonly IReadOnlyList<Item> items;
    private readonly Frame frame;
    private readonly Side side;
    private readonly List<Separation> separations = [];
    private readonly List<DeckOrder> deckOrders = [];
    private readonly List<int[]> alikeSets = [];

    public EquipmentLimits(ProjectModel model, Surroundings around, Frame frame, long tolerance)
    {
        (this.model, this.frame, side, Tolerance) = (model, frame, around.Side, tolerance);
        (module, items) = (model.Project.Modules[0], model.Project.Equipment);
        Bodies = [.. items.Select((item, i) => OnDeck(i, item.Body))];
        Outlines = [.. OfItem.Select((limits, i) => new Body(i, limits.Outline))];
        LowestDeck = [.. OfItem.Select(limits => limits.LowestDeck)];
        HighestDeck = [.. OfItem.Select(limits => Math.Min(limits.HighestDeck, frame.Decks - 1))];
        Width = Grid.Of(frame.Width);
        double longest = Math.Min(module.MaxLength ?? LongestModule, around.MostLength ?? LongestModule);
        HasMostLength = longest < LongestModule || frame.Length is not null;
        MostLength = Grid.Of(Math.Min(longest, frame.Length ?? longest));
        LeastLength = Grid.Of(frame.Length ?? 0);
        foreach (ModuleLimit limit in model.All<ModuleLimit>())
        {
            Add(limit);
        }

        Gravity = Gravity.Within(around, frame.Width);
        bool isTiedAcross = (model.Anchors & ~Anchors.AftEnd) != 0 || around.GravityFromRack is not null;
        IsAnchored = [model.Anchors.HasFlag(Anchors.AftEnd), isTiedAcross];
        AllowedPoses = [.. OfItem.Select(limits => limits.FittingPoses(Grid.Metres(MostLength), frame.Width))];
        ShareAlikePoses();
    }

    /// <summary>By how much a distance may fall short where nothing fits otherwise.</summary>
    public long Tolerance { get; }

    public ItemLimits[] OfItem => model.OfItem;

    /// <summary>Each item's own box.</summary>
    public Body[] Bodies { get; }

    /// <summary>What must stay inside the module.</summary>
    public Body[] Outlines { get; }

    public int[] AllowedPoses { get; }

    public int[] LowestDeck { get; }

    public int[] HighestDeck { get; }

    public IReadOnlyList<DeckOrder> DeckOrders => deckOrders;

    /// <summary>Those beyond the clearance between items.</summary>
    public IReadOnlyList<Separation> Separations => separations;

    /// <summary>Items that have one pose and share their x or their y.</summary>
    public IReadOnlyList<int[]> AlikeSets => alikeSets;

    public GravityLimits Gravity { get; private set; } = GravityLimits.None;

    public long Width { get; }

    public long LeastLength { get; private set; }

    public long MostLength { get; }

    public bool HasMostLength { get; }

    /// <summary>
    /// By axis: whether something is tied to the module's origin, so that a layout can be neither slid nor mirrored.
    /// </summary>
    public bool[] IsAnchored { get; }

    public bool IsContradictory => HasZoneOutside || AllowedPoses.Contains(0) || Gravity.IsContradictory
        || LowestDeck.Zip(HighestDeck).Any(range => range.First > range.Second);

    private bool HasZoneOutside { get; set; }

    public int NodeOf(string itemId) => model.Indices[itemId];

    /// <summary>The members of each alike set that the item is in, itself included.</summary>
    public IEnumerable<int> AlikeTo(int item) => alikeSets.Where(set => set.Contains(item)).SelectMany(set => set);

    /// <summary>Null if the two are far enough apart in z on any decks.</summary>
    public Separation? Separate(Body a, Body b, double horizontal, double vertical)
    {
        int decksToClearAbove = DeckOrder.DecksFor(b.Box.Max.Z + vertical - a.Box.Min.Z, module);
        int decksToClearBelow = DeckOrder.DecksFor(a.Box.Max.Z + vertical - b.Box.Min.Z, module);
        (int lowest, int highest) = (1 - decksToClearBelow, decksToClearAbove - 1);
        return lowest <= highest ? new Separation(a, b, Grid.AtMost(horizontal), lowest, highest) : null;
    }

    private void Add(ModuleLimit limit)
    {
        switch (limit)
        {
            case Stance:
                // It is in OfItem.
                break;
            case Stacking stacking:
                deckOrders.AddRange(DeckOrder.Of(stacking, model, module));
                break;
            case Alignment { Ids: var ids }:
                alikeSets.AddRange(ids.Length > 1 ? [[.. ids.Select(NodeOf)]] : []);
                break;
            case Distance distance:
                KeepApart(Bodies[NodeOf(distance.A)], Bodies[NodeOf(distance.B)], distance.Metres);
                break;
            case Space space:
                Body kept = OnDeck(NodeOf(space.Item), space.Box);
                Bodies.Where(other => other.Node != kept.Node).ToList().ForEach(other => KeepApart(kept, other, 0));
                break;
            case Zone zone:
                Reserve(zone);
                break;
            case Centring centring:
                // The module's own weight lies at its centre, which lets the equipment lie further from it.
                double equipment = items.Sum(item => item.Weight);
                double leverage = equipment > 0 ? 1 + (module.Weight / equipment) : 1;
                Gravity = Gravity.Centred(leverage * centring.Metres, frame.Width);
                break;
            default:
                throw new NotSupportedException($"The search does not know {limit}.");
        }
    }

    private void KeepApart(Body a, Body b, double distance)
    {
        if (Separate(a, b, distance, distance) is { } separation)
        {
            separations.Add(separation);
        }
    }

    private Body OnDeck(int item, Box own) => new(item, own.Moved(new Point3(0, 0, items[item].MinElevation)));

    /// <summary>Sets may share an item, so what one rules out is passed along as often as there are sets.</summary>
    private void ShareAlikePoses()
    {
        foreach (int[] set in alikeSets.SelectMany(_ => alikeSets))
        {
            int common = set.Aggregate(Poses.All, (poses, item) => poses & AllowedPoses[item]);
            Array.ForEach(set, item => AllowedPoses[item] = common);
        }
    }

    /// <summary>Its bodies are fixed to the origin. One that runs to the forward end runs past any module's.</summary>
    private void Reserve(Zone reserved)
    {
        Body[] zones =
            [.. reserved.BoxesIn(2 * LongestModule, frame.Width, side).Select(box => new Body(items.Count, box))];
        if (zones.Length == 0)
        {
            return;
        }

        Reach across = zones[0].On(1, 1);
        HasZoneOutside |= across.OuterLow < -Tolerance || across.OuterHigh > Width + Tolerance;
        LeastLength = Math.Max(LeastLength, Grid.Of(reserved.Along.LeastSize));
        foreach (Body body in Bodies)
        {
            // The zone is the same in plan on every deck, so a run of decks needs only one decision.
            int first = separations.Count;
            foreach (Separation next in zones.Select(zone => Separate(body, zone, 0, 0)).OfType<Separation>())
            {
                if (separations.Count > first && separations[^1].HighestClash + 1 >= next.LowestClash)
                {
                    separations[^1] = separations[^1] with { HighestClash = next.HighestClash };
                }
                else
                {
                    separations.Add(next);
                }
            }
        }
    }
}
