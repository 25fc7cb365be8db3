using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>Translates a module's rules, in one frame, into the few kinds of limit that the searches know.</summary>
internal sealed class EquipmentLimits
{
    /// <summary>
    /// Metres. Even a module without a maxLength must end, or an item could lie beyond a zone of its whole length.
    /// </summary>
    private const double LongestModule = 1e5;

    private readonly Module module;
    private readonly IReadOnlyList<Item> items;
    private readonly Frame frame;
    private readonly Side side;
    private readonly Dictionary<string, int> nodes;
    private readonly List<Separation> separations = [];
    private readonly List<DeckOrder> deckOrders = [];
    private readonly List<int[]> alikeSets = [];

    public EquipmentLimits(Project project, Surroundings around, Frame frame, long tolerance)
    {
        module = project.Modules[0];
        items = project.Equipment;
        side = around.Side;
        this.frame = frame;
        Tolerance = tolerance;
        nodes = items.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        OfItem = ItemLimits.Of(project);
        Bodies = [.. items.Select((item, i) => OnDeck(i, item.Body))];
        Outlines = [.. OfItem.Select((limits, i) => new Body(i, limits.Outline))];
        LowestDeck = [.. OfItem.Select(limits => limits.LowestDeck)];
        HighestDeck = [.. OfItem.Select(limits => Math.Min(limits.HighestDeck, frame.Decks - 1))];
        Width = Grid.Of(frame.Width);
        double longest = Math.Min(module.MaxLength ?? LongestModule, around.MostLength ?? LongestModule);
        HasMostLength = longest < LongestModule || frame.Length is not null;
        MostLength = Grid.Of(Math.Min(longest, frame.Length ?? longest));
        LeastLength = Grid.Of(frame.Length ?? 0);
        bool IsPinnedOn(int axis) => OfItem.Any(limits => limits.PinOn(axis) is not null);
        IsAnchored = [IsPinnedOn(0), IsPinnedOn(1)];
        foreach (Rule rule in project.Rules.Where(rule => !ItemLimits.Covers(rule)))
        {
            Translate(rule);
        }

        Gravity = Gravity.Within(around, frame.Width);
        IsAnchored[1] |= around.GravityFromRack is not null;
        AllowedPoses = [.. OfItem.Select((limits, i) => limits.AllowedPoses & Poses.Mask(pose => Fits(i, pose)))];
        ShareAlikePoses();
    }

    /// <summary>By how much a distance may fall short where nothing fits otherwise.</summary>
    public long Tolerance { get; }

    public ItemLimits[] OfItem { get; }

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

    public int NodeOf(string itemId) => nodes[itemId];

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

    private void Translate(Rule rule)
    {
        IEnumerable<int> named = rule.Items.Select(id => nodes[id]);
        IEnumerable<int> OtherThan(int item) => Enumerable.Range(0, items.Count).Where(other => other != item);

        deckOrders.AddRange(DeckOrder.Of(rule, module, items, nodes));
        switch (rule)
        {
            case NotAboveRule or MinDropRule:
                break;
            case AlikeRule:
                alikeSets.AddRange(named.Distinct().ToArray() is { Length: > 1 } set ? [set] : []);
                break;
            case TopmostRule:
                deckOrders.AddRange(named.SelectMany(OtherThan, (item, other) => new DeckOrder(item, other, 0)));
                break;
            case MinDistanceRule spacing:
                foreach ((string item, string other) in rule.Pairs())
                {
                    KeepApart(Bodies[nodes[item]], Bodies[nodes[other]], spacing.Distance);
                }

                break;
            case ServiceSpaceRule service:
                foreach (int item in named)
                {
                    Body space = OnDeck(item, service.Space);
                    OtherThan(item).ToList().ForEach(other => KeepApart(space, Bodies[other], 0));
                }

                break;
            case ReservedRule reserved:
                Reserve(reserved);
                break;
            case CentredRule centred:
                // The module's own weight lies at its centre, which lets the equipment lie further from it.
                double equipment = items.Sum(item => item.Weight);
                double leverage = equipment > 0 ? 1 + (module.Weight / equipment) : 1;
                Gravity = Gravity.Centred(leverage * centred.Distance, frame.Width);
                break;
            default:
                throw RuleKinds.Unknown(rule);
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

    /// <summary>Lenient, since it only spares the search what its flows would find.</summary>
    private bool Fits(int item, int pose)
    {
        bool FitsOn(int axis, long extent)
        {
            Reach reach = Outlines[item].On(axis, 1 << pose);
            long at = OfItem[item].PinOn(axis) is { } pin ? Grid.Of(pin) : -reach.OuterLow;
            return at + reach.OuterLow >= -3 * Tolerance && at + reach.OuterHigh <= extent + (3 * Tolerance);
        }

        return FitsOn(0, MostLength) && FitsOn(1, Width);
    }

    /// <summary>Sets may share an item, so what one rules out is passed along as often as there are sets.</summary>
    private void ShareAlikePoses()
    {
        foreach (int[] set in alikeSets.SelectMany(_ => alikeSets))
        {
            int common = set.Aggregate(Poses.All, (poses, item) => poses & AllowedPoses[item]);
            Array.ForEach(set, item => AllowedPoses[item] = common);
        }
    }

    private void Reserve(ReservedRule rule)
    {
        Body[] zones =
        [
            .. rule.ZonesIn(module, 2 * LongestModule, frame.Width, side)
                .Select(zone => new Body(items.Count, zone.Box)),
        ];
        if (zones.Length == 0)
        {
            return;
        }

        Reach across = zones[0].On(1, 1);
        HasZoneOutside |= across.OuterLow < -Tolerance || across.OuterHigh > Width + Tolerance;
        IsAnchored[0] |= rule.X > 0 || rule.Length is not null;
        IsAnchored[1] = true;
        LeastLength = Math.Max(LeastLength, Grid.Of(rule.X + (rule.Length ?? 0)));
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
