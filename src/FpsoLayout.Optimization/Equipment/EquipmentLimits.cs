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
    private readonly List<Link> links = [];

    /// <summary>What the items' spaces keep clear.</summary>
    private readonly Body[] spaces;

    public EquipmentLimits(ProjectModel model, Surroundings around, Frame frame, long tolerance)
    {
        (this.model, this.frame, side, Tolerance) = (model, frame, around.Side, tolerance);
        (module, items) = (model.Project.Modules[0], model.Project.Equipment);
        HashSet<string> topless = [.. model.All<OpenTop>().Select(top => top.Item)];
        Item WithSky(Item item) => topless.Contains(item.Id) ? item with { Height = PlacedItem.Sky } : item;
        Bodies = [.. items.Select((item, i) => OnDeck(i, WithSky(item).Body))];
        spaces = [.. model.All<Space>().Select(space => OnDeck(NodeOf(space.Item), space.Clear))];
        Outlines = [.. OfItem.Select((limits, i) => new Body(i, limits.Outline))];
        LowestDeck = [.. OfItem.Select(limits => limits.LowestDeck)];
        HighestDeck = [.. OfItem.Select(limits => Math.Min(limits.HighestDeck, frame.Decks - 1))];
        Width = Grid.Of(frame.Width);
        double longest = Math.Min(module.MaxLength ?? LongestModule, around.MostLength ?? LongestModule);
        double liftable = model.Project.Weights.LongestLift(module, items, frame.Width, frame.Decks);
        LongestLift = liftable < LongestModule ? Grid.AtMost(liftable) : null;
        longest = Math.Min(longest, liftable);
        HasMostLength = longest < LongestModule || frame.Length is not null;
        MostLength = Grid.Of(Math.Min(longest, frame.Length ?? longest));
        LeastLength = Grid.Of(frame.Length ?? around.LeastLength);
        foreach (ModuleLimit limit in model.All<ModuleLimit>())
        {
            Add(limit);
        }

        Access? stairs = frame.Decks > 1 ? model.Project.Access : null;
        if (stairs is not null)
        {
            AddStairs(stairs);
        }

        foreach ((string item, Box box, double metres) in around.KeepOuts)
        {
            KeepApart(BareBody(item), new Body(items.Count, box), metres);
        }

        if (frame.Length is null && Bays.Of(around.Hull) is { } bays)
        {
            Bays = bays;
            LeastLength = bays.LengthAtLeast(Math.Max(1, LeastLength - tolerance));
            MostLength = bays.LengthAtMost(Math.Min(MostLength + tolerance, LongestLift ?? long.MaxValue));
        }

        Gravity = Gravity.Within(around, frame.Width);
        bool hasFixedBodies = stairs is not null || around.KeepOuts.Count > 0;
        bool isTiedAcross = (model.Anchors & ~Anchors.AftEnd) != 0 || around.GravityFromRack is not null;
        IsAnchored = [hasFixedBodies || model.Anchors.HasFlag(Anchors.AftEnd), hasFixedBodies || isTiedAcross];
        AllowedPoses = [.. OfItem.Select(limits => limits.FittingPoses(Grid.Metres(MostLength), frame.Width))];
        ShareAlikePoses();
    }

    /// <summary>By how much a distance may fall short where nothing fits otherwise.</summary>
    public long Tolerance { get; }

    public ItemLimits[] OfItem => model.OfItem;

    /// <summary>Each item's own box, as other packages meet it.</summary>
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

    public Packages Packages => model.Packages;

    public IReadOnlyList<Link> Links => links;

    public GravityLimits Gravity { get; private set; } = GravityLimits.None;

    public long Width { get; }

    public long LeastLength { get; private set; }

    public long MostLength { get; }

    public bool HasMostLength { get; }

    /// <summary>The most length that can be lifted, which has no tolerance.</summary>
    public long? LongestLift { get; }

    /// <summary>Null unless the length is free but for taking whole bays.</summary>
    public Bays? Bays { get; }

    /// <summary>
    /// By axis: whether something is tied to the module's origin, so that a layout can be neither slid nor mirrored.
    /// </summary>
    public bool[] IsAnchored { get; }

    public bool IsContradictory => HasZoneOutside || AllowedPoses.Contains(0) || Gravity.IsContradictory
        || LowestDeck.Zip(HighestDeck).Any(range => range.First > range.Second) || Packages.Sets.Any(OverlapsItself);

    private bool HasZoneOutside { get; set; }

    public int NodeOf(string itemId) => model.Indices[itemId];

    /// <summary>The members of each alike set that the item is in, itself included.</summary>
    public IEnumerable<int> AlikeTo(int item) => alikeSets.Where(set => set.Contains(item)).SelectMany(set => set);

    /// <summary>The items that must have this one's pose. Some may have to share theirs with further items.</summary>
    public IEnumerable<int> PosedLike(int item) => AlikeTo(item).Concat(Packages.Of(item).Where(part => part != item));

    /// <summary>Where a pin on the item, or on another of its package, puts its centre in a pose.</summary>
    public double? PinOn(int item, int pose, int axis) => Packages.Of(item)
        .Max(part => OfItem[part].PinOn(axis) - Poses.Apply(pose, Packages.Offset(item, part))[axis]);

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
            case Stance or OpenTop:
                // They are in OfItem and Bodies.
                break;
            case Attachment part:
                var seat = new Body(NodeOf(part.Partner), new Box(part.Offset, part.Offset));
                links.Add(new Link(NodeOf(part.Item), seat));
                break;
            case Stacking stacking:
                deckOrders.AddRange(DeckOrder.Of(stacking, model, module));
                break;
            case Alignment { Ids: var ids }:
                alikeSets.AddRange(ids.Length > 1 ? [[.. ids.Select(NodeOf)]] : []);
                break;
            case Distance distance:
                KeepApart(BareBody(distance.A), BareBody(distance.B), distance.Metres);
                break;
            case Space space:
                Body kept = OnDeck(NodeOf(space.Item), space.Clear);
                Bodies.Where(other => !Packages.AreOne(other.Node, kept.Node)).ToList()
                    .ForEach(other => KeepApart(kept, other, 0));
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

    private Body BareBody(string id) => OnDeck(NodeOf(id), items[NodeOf(id)].Body);

    private bool OverlapsItself(int[] package)
    {
        Box BoxOf(int part) => items[part].Body
            .Moved(Packages.Offset(package[0], part) + new Point3(0, 0, items[part].MinElevation));

        double forgiven = Math.Max(Tolerances.Length + Tolerances.Rounding, Grid.Metres(Tolerance));
        return package.Any(a => package.Any(b => a < b && BoxOf(a).GapTo(BoxOf(b)) < -forgiven));
    }

    /// <summary>Items keep their clearance from the towers at any height, and spaces stay out of them.</summary>
    private void AddStairs(Access access)
    {
        (Box aft, Box forward) = access.Towers(frame.Width, frame.IsAftToPort, frame.Decks * module.DeckHeight);
        LeastLength = Math.Max(LeastLength, Grid.Of(access.LeastLengthForStairs(frame.Width)));
        long gap = Grid.AtMost(model.Clearance.Horizontal);
        foreach (Body tower in (Body[])[new(items.Count, aft), new(items.Count, forward, isAtForwardEnd: true)])
        {
            separations.AddRange(Bodies.Select(body => new Separation(body, tower, gap, 0, frame.Decks - 1)));
            Array.ForEach(spaces, space => KeepApart(space, tower, 0));
        }
    }

    /// <summary>Sets may share an item, so what one rules out is passed along as often as there are sets.</summary>
    private void ShareAlikePoses()
    {
        int[][] sets = [.. alikeSets, .. Packages.Sets];
        foreach (int[] set in sets.SelectMany(_ => sets))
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
        foreach (Body body in reserved.BarsSpaces ? Bodies.Concat(spaces) : Bodies)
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
