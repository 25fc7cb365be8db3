using System.Runtime.CompilerServices;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>Where an item's centre may be in one pose, and how far its outline then reaches aft and forward of it.</summary>
internal readonly record struct Room(float LowX, float HighX, float LowY, float HighY, int LowDeck, int HighDeck, float Aft, float Forward);

/// <summary>A module's limits for annealing: walls and pins clamp a spot, and the other rules are priced like overlaps.</summary>
internal sealed class SoftLimits
{
    private readonly Room[] rooms;
    private readonly Separation[][] separationsOf;
    private readonly DeckOrder[][] ordersOf;
    private readonly bool[] hasRules;
    private readonly int[] allowed;

    public SoftLimits(ModuleModel model)
    {
        ModuleLimits limits = model.Limits;
        allowed = limits.AllowedPoses;
        double gap = model.Clearance.Horizontal;
        ItemSize = (float)model.Items.Average(item => Math.Sqrt((item.Length + gap) * (item.Width + gap)));

        // Without a maxLength, items start within the length that one deck would need, but may go as far as any layout could.
        double oneDeck = model.Items.Sum(item => (item.Length + gap) * (item.Width + gap)) / model.Module.Width;
        double inLine = limits.Outlines.Sum(outline => outline.Box.Size.X + outline.Box.Size.Y + gap)
            + (model.Count * Grid.Metres(limits.Separations.Select(pair => pair.Gap).DefaultIfEmpty().Max()))
            + Grid.Metres(limits.Pins.Select(pin => pin[0] ?? 0).Append(limits.LeastLength).Max());
        double length = model.Module.MaxLength ?? (2 * inLine);
        StartLength = (float)Math.Min(length, oneDeck + Grid.Metres(limits.LeastLength));
        StartX = limits.IsAnchored ? 0 : Math.Min(((float)length - StartLength) / 2, StartLength + (4 * ItemSize));
        rooms = [.. Enumerable.Range(0, model.Count * Poses.Count).Select(k => RoomFor(model, k / Poses.Count, k % Poses.Count, length))];
        var separations = limits.Separations.SelectMany(pair => new[] { pair, new Separation(pair.B, pair.A, pair.Gap, -pair.HighestClash, -pair.LowestClash) })
            .ToLookup(pair => pair.A.Node);
        var orders = limits.DeckOrders.SelectMany(order => new[] { (order.Upper, order), (order.Lower, order) }).ToLookup(end => end.Item1, end => end.order);
        separationsOf = [.. Enumerable.Range(0, model.Count).Select(item => separations[item].ToArray())];
        ordersOf = [.. Enumerable.Range(0, model.Count).Select(item => orders[item].ToArray())];
        hasRules = [.. separationsOf.Zip(ordersOf, (a, b) => a.Length + b.Length > 0)];
    }

    /// <summary>The side of a typical item with its clearance.</summary>
    public float ItemSize { get; }

    public float StartX { get; }

    public float StartLength { get; }

    public ref readonly Room RoomOf(int item, int pose) => ref rooms[(item * Poses.Count) + pose];

    public bool HasRules(int item) => hasRules[item];

    public bool Allows(int item, int pose) => Poses.Has(allowed[item], pose);

    /// <summary>The item's poses with this turn, or with the other if it has none.</summary>
    public int Turn(int item, int turn) => (allowed[item] & (0x0F << (4 * turn))) is var poses and not 0 ? poses : allowed[item];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SoftSpot Clamped(int item, float x, float y, int deck, int pose)
    {
        ref readonly Room room = ref RoomOf(item, pose);
        return new SoftSpot(
            float.MinNative(float.MaxNative(x, room.LowX), room.HighX),
            float.MinNative(float.MaxNative(y, room.LowY), room.HighY),
            Math.Min(Math.Max(deck, room.LowDeck), room.HighDeck),
            pose);
    }

    /// <summary>The price of the rules that the item would break at a spot.</summary>
    public float Breaches(int item, in SoftSpot spot, ReadOnlySpan<SoftSpot> spots, ReadOnlySpan<float> stiffness)
    {
        const float Metre = (float)(1 / Grid.PerMetre);
        float price = 0;
        foreach (DeckOrder order in ordersOf[item])
        {
            int rise = order.Upper == item ? spot.Deck - spots[order.Lower].Deck : spots[order.Upper].Deck - spot.Deck;
            price += Math.Max(0, order.Decks - rise) * ItemSize * (stiffness[order.Upper] + stiffness[order.Lower]);
        }

        foreach (ref readonly Separation pair in separationsOf[item].AsSpan())
        {
            ref readonly SoftSpot other = ref spots[pair.B.Node];
            if ((uint)(spot.Deck - other.Deck - pair.LowestClash) <= (uint)(pair.HighestClash - pair.LowestClash))
            {
                float depth = float.MinNative(
                    Depth(pair.A.On(0, 1 << spot.Pose), pair.B.On(0, 1 << other.Pose), spot.X - other.X),
                    Depth(pair.A.On(1, 1 << spot.Pose), pair.B.On(1, 1 << other.Pose), spot.Y - other.Y));
                price += float.MaxNative(0, depth + (pair.Gap * Metre)) * (stiffness[item] + stiffness[pair.B.Node]);
            }
        }

        return price;

        static float Depth(in Reach a, in Reach b, float apart) =>
            float.MinNative(apart + ((a.InnerHigh - b.InnerLow) * Metre), ((b.InnerHigh - a.InnerLow) * Metre) - apart);
    }

    private static Room RoomFor(ModuleModel model, int item, int pose, double length)
    {
        (float Low, float High, float Before, float After) On(int axis, double extent)
        {
            Reach reach = model.Limits.Outlines[item].On(axis, 1 << pose);
            (double before, double after) = (Grid.Metres(reach.OuterLow), Grid.Metres(reach.OuterHigh));
            (double low, double high) = model.Limits.Pins[item][axis] is { } pin ? (Grid.Metres(pin), Grid.Metres(pin)) : (-before, extent - after);
            return ((float)low, (float)high, (float)before, (float)after);
        }

        var (x, y) = (On(0, length), On(1, model.Module.Width));
        return new Room(x.Low, x.High, y.Low, y.High, model.Limits.LowestDeck[item], model.Limits.HighestDeck[item], x.Before, x.After);
    }
}
