using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Partitioning;

/// <summary>What surely does not fit one room: single items, and pairs. Items are named by their index in the project.</summary>
internal sealed class RoomFit
{
    private readonly Project project;
    private readonly IReadOnlyDictionary<string, int> indices;
    private readonly Berth?[] berths;

    /// <param name="rules">For each item, the rules that have it among their items.</param>
    public RoomFit(Project project, Room room, IReadOnlyDictionary<string, int> indices, IReadOnlyList<Rule>[] rules)
    {
        this.project = project;
        this.indices = indices;
        Room = room;
        berths = [.. project.Equipment.Select((item, i) => Berth.Find(item, rules[i], room))];
        NarrowDecks();
    }

    public Room Room { get; }

    /// <summary>Null for an item that does not fit.</summary>
    public IReadOnlyList<Berth?> Berths => berths;

    /// <summary>Pairs of items that each fit, but not together.</summary>
    public IEnumerable<(int, int)> Clashes() => Crowded().Concat(TooNear()).Concat(Overtopped());

    private IEnumerable<(int, int)> Crowded()
    {
        // Nearly every item can stand forward of any other, which spares looking at all the pairs.
        int[] fitting = [.. Fitting()];
        double lastEnd = fitting.Select(i => berths[i]!.Value.EarliestEnd.X).DefaultIfEmpty().Max();
        (double horizontal, double vertical) = project.Clearance;
        int[] confined = [.. fitting.Where(i => berths[i]!.Value.LatestStart.X - lastEnd < horizontal)];
        return from a in confined
               from b in confined
               where a < b && !berths[a]!.Value.MayClear(berths[b]!.Value, horizontal, vertical)
               select (a, b);
    }

    private IEnumerable<(int, int)> TooNear() =>
        from rule in project.Rules.OfType<MinDistanceRule>()
        from pair in ItemPairs(rule)
        where berths[pair.Item] is { } berth && berths[pair.Other] is { } other && !berth.MayClear(other, rule.Distance, rule.Distance)
        select pair;

    private IEnumerable<(int, int)> Overtopped() =>
        from id in project.Rules.OfType<TopmostRule>().SelectMany(rule => rule.Items)
        from other in Fitting()
        where berths[other]!.Value.LowestDeck > berths[indices[id]]?.HighestDeck
        select (indices[id], other);

    private IEnumerable<int> Fitting() => Enumerable.Range(0, berths.Length).Where(i => berths[i] is not null);

    private IEnumerable<(int Item, int Other)> ItemPairs(Rule rule) =>
        rule.Pairs().Where(pair => indices.ContainsKey(pair.Item)).Select(pair => (indices[pair.Item], indices[pair.Other]));

    /// <summary>Narrows the ranges of decks until they agree with the rules that put one item over another.</summary>
    private void NarrowDecks()
    {
        (int Upper, int Lower, int Decks)[] steps =
        [
            .. project.Rules.OfType<NotAboveRule>().SelectMany(ItemPairs).Select(pair => (pair.Other, pair.Item, 0)),
            .. project.Rules.OfType<MinDropRule>().SelectMany(ItemPairs, (rule, pair) => (pair.Item, pair.Other, DecksFor(rule, pair.Item, pair.Other))),
        ];
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach ((int upper, int lower, int decks) in steps)
            {
                (Berth?, Berth?) narrowed = berths[upper] is { } high && berths[lower] is { } low && high.HighestDeck - low.LowestDeck >= decks
                    ? (high with { LowestDeck = Math.Max(high.LowestDeck, low.LowestDeck + decks) },
                        low with { HighestDeck = Math.Min(low.HighestDeck, high.HighestDeck - decks) })
                    : (null, null);
                changed |= narrowed != (berths[upper], berths[lower]);
                (berths[upper], berths[lower]) = narrowed;
            }
        }
    }

    private int DecksFor(MinDropRule rule, int upper, int lower)
    {
        Item from = project.Equipment[upper], to = project.Equipment[lower];
        double onOneDeck = from.MinElevation + from.PipeEnd(rule.FromNozzle).Z - to.MinElevation - to.PipeEnd(rule.ToNozzle).Z;
        int decks = Room.Module.MaxDecks;
        return (int)Math.Clamp(Math.Ceiling((rule.Distance - onOneDeck - Room.Slack) / Room.Module.DeckHeight), -decks, decks);
    }
}
