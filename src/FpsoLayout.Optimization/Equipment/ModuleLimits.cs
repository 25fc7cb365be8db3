using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>The upper item's deck, less the lower's, is at least <paramref name="Decks"/>.</summary>
internal readonly record struct DeckOrder(int Upper, int Lower, int Decks);

/// <summary>Translates a module's rules into the few kinds of limit that the searches know.</summary>
internal sealed class ModuleLimits
{
    /// <summary>Keeps a height that is exactly enough from counting as too little.</summary>
    private const double DeckRounding = 1e-7;

    /// <summary>Metres. Even a module without a maxLength must end, or an item could lie beyond a zone that runs its whole length.</summary>
    private const double LongestModule = 1e7;

    private readonly Module module;
    private readonly IReadOnlyList<Item> items;
    private readonly Dictionary<string, int> nodes;
    private readonly Box[] outlines;
    private readonly List<Separation> separations = [];
    private readonly List<DeckOrder> deckOrders = [];

    public ModuleLimits(Project project)
    {
        (module, items) = (project.Modules[0], project.Equipment);
        nodes = items.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        Bodies = [.. items.Select((item, i) => OnDeck(i, item.Body))];
        outlines = [.. items.Select(item => item.Body)];
        AllowedPoses = [.. items.Select(item => Poses.Where(orientation => item.Mirrorable || !orientation.Mirrored))];
        LowestDeck = new int[items.Count];
        HighestDeck = [.. items.Select(_ => module.MaxDecks - 1)];
        Pins = [.. items.Select(_ => new long?[2])];
        MostLength = Grid.Of(module.MaxLength ?? LongestModule);
        foreach (Rule rule in project.Rules)
        {
            Translate(rule);
        }

        Outlines = [.. outlines.Select((outline, i) => new Body(i, outline))];
        for (int i = 0; i < items.Count; i++)
        {
            AllowedPoses[i] &= Enumerable.Range(0, Poses.Count).Where(pose => Fits(i, pose, 0) && Fits(i, pose, 1)).Sum(pose => 1 << pose);
        }
    }

    /// <summary>Each item's own box.</summary>
    public Body[] Bodies { get; }

    /// <summary>Each item with its service spaces: what must stay inside the module.</summary>
    public Body[] Outlines { get; }

    public int[] AllowedPoses { get; }

    public int[] LowestDeck { get; }

    public int[] HighestDeck { get; }

    /// <summary>By item and axis.</summary>
    public long?[][] Pins { get; }

    public IReadOnlyList<DeckOrder> DeckOrders => deckOrders;

    /// <summary>Those beyond the clearance between items.</summary>
    public IReadOnlyList<Separation> Separations => separations;

    public long LeastLength { get; private set; }

    public long MostLength { get; }

    /// <summary>Whether something is tied to the module's frame, so that a layout can be neither slid nor mirrored.</summary>
    public bool IsAnchored { get; private set; }

    public bool IsContradictory => AllowedPoses.Contains(0) || LowestDeck.Zip(HighestDeck).Any(range => range.First > range.Second);

    public int NodeOf(string itemId) => nodes[itemId];

    /// <summary>Null if the two are far enough apart in z on any decks.</summary>
    public Separation? Separate(Body a, Body b, double horizontal, double vertical)
    {
        int highest = DecksFor(b.Box.Max.Z + vertical - a.Box.Min.Z) - 1, lowest = 1 - DecksFor(a.Box.Max.Z + vertical - b.Box.Min.Z);
        return lowest <= highest ? new Separation(a, b, Grid.AtMost(horizontal), lowest, highest) : null;
    }

    private int DecksFor(double rise) => (int)Math.Ceiling((rise - DeckRounding) / module.DeckHeight);

    private Body OnDeck(int item, Box own) => new(item, own.Moved(new Point3(0, 0, items[item].MinElevation)));

    private bool Fits(int item, int pose, int axis)
    {
        Reach reach = Outlines[item].On(axis, 1 << pose);
        return (Pins[item][axis] ?? -reach.OuterLow) is var at && at + reach.OuterLow >= 0
            && at + reach.OuterHigh <= (axis == 0 ? MostLength : Grid.Of(module.Width));
    }

    private void Translate(Rule rule)
    {
        IEnumerable<(int A, int B)> pairs = rule.Pairs().Select(pair => (nodes[pair.Item], nodes[pair.Other]));
        switch (rule)
        {
            case ReservedRule reserved:
                Reserve(reserved);
                break;
            case NotAboveRule:
                deckOrders.AddRange(pairs.Select(pair => new DeckOrder(pair.B, pair.A, 0)));
                break;
            case MinDropRule drop:
                deckOrders.AddRange(pairs.Select(pair =>
                    new DeckOrder(pair.A, pair.B, DecksFor(drop.Distance + Height(pair.B, drop.ToNozzle) - Height(pair.A, drop.FromNozzle)))));
                break;
            case MinDistanceRule spacing:
                separations.AddRange(pairs.Select(pair => Separate(Bodies[pair.A], Bodies[pair.B], spacing.Distance, spacing.Distance)).OfType<Separation>());
                break;
            default:
                foreach (string id in rule.Items)
                {
                    Translate(rule, nodes[id]);
                }

                break;
        }
    }

    private void Translate(Rule rule, int item)
    {
        IEnumerable<int> others = Enumerable.Range(0, items.Count).Where(other => other != item);
        switch (rule)
        {
            case ForeAftRule:
                AllowedPoses[item] &= Poses.Where(orientation => !orientation.IsAthwart);
                break;
            case DeckRule deck:
                KeepOnDecks(item, deck.Min, deck.Max);
                break;
            case TopmostRule:
                deckOrders.AddRange(others.Select(other => new DeckOrder(item, other, 0)));
                break;
            case ServiceSpaceRule service:
                Body space = OnDeck(item, service.Space);
                outlines[item] = outlines[item].Union(service.Space);
                separations.AddRange(others.Select(other => Separate(space, Bodies[other], 0, 0)).OfType<Separation>());
                break;
            case PinRule pin:
                KeepOnDecks(item, pin.Deck, pin.Deck);
                AllowedPoses[item] &= Poses.Where(o => o.Rotation == (pin.Rotation ?? o.Rotation) && o.Mirrored == (pin.Mirrored ?? o.Mirrored));
                Pin(item, 0, pin.X);
                Pin(item, 1, pin.Y);
                break;
        }
    }

    private double Height(int item, string? nozzle) => items[item].MinElevation + items[item].PipeEnd(nozzle).Z;

    private void KeepOnDecks(int item, int? lowest, int? highest) =>
        (LowestDeck[item], HighestDeck[item]) = (Math.Max(LowestDeck[item], lowest ?? 0), Math.Min(HighestDeck[item], highest ?? int.MaxValue));

    private void Pin(int item, int axis, double? metres)
    {
        if (metres is not { } at)
        {
            return;
        }

        IsAnchored = true;
        if ((Pins[item][axis] ??= Grid.Of(at)) != Grid.Of(at))
        {
            AllowedPoses[item] = 0;
        }
    }

    private void Reserve(ReservedRule rule)
    {
        IsAnchored = true;
        Body[] zones = [.. rule.ZonesIn(module, 2 * LongestModule).Select(zone => new Body(items.Count, zone.Box))];
        LeastLength = zones.Length == 0 ? LeastLength : Math.Max(LeastLength, Grid.Of(rule.X + (rule.Length ?? 0)));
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
