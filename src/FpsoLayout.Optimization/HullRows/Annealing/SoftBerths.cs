using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.HullRows.Annealing;

/// <summary>
/// Sets the modules of a sequence one after another, each at the first frame where it keeps the hull's limits towards
/// the structures and the modules before it. What going forward cannot mend is summed as a breach, in metres.
/// </summary>
internal sealed class SoftBerths
{
    /// <summary>What rounding may take of a distance.</summary>
    public const float Near = 1e-3f;

    private const float Far = 1e9f;

    private readonly HullNodes nodes;
    private readonly Precedences precedences;
    private readonly float bay, overhang;

    /// <summary>By node: what of it keeps a distance from something on another module, or from a structure.</summary>
    private readonly List<Item?>[] spaced;
    private readonly Spacing[][] spacingsOf;
    private readonly ILookup<int, (Item? Own, Structure Other, double Metres)> fromStructures;
    private readonly ILookup<int, Limit> limitsOn;
    private readonly (Heel Heel, double Weight, float Fixed)[] heels;
    private readonly float[] toPort, starts;
    private readonly Variant?[] set;

    public SoftBerths(HullNodes nodes)
    {
        (this.nodes, precedences) = (nodes, new Precedences(nodes));
        (Project project, Hull hull) = (nodes.Project, nodes.Hull);
        (bay, overhang) = ((float)(hull.FrameSpacing ?? 0), hull.FrameSpacing is null ? 0 : (float)hull.Overhang);
        limitsOn = nodes.Model.Limits.Where(limit => limit is Berth or Cover)
            .ToLookup(limit => nodes.Holding(limit.Ids[0]));
        (string Own, string Other, double Metres)[] distances =
        [
            .. from limit in nodes.Model.Limits
               let metres = (limit as Standoff)?.Metres ?? (limit as Distance)?.Metres
               where metres is not null && limit.Ids.Select(nodes.Holding).ToArray() is [>= 0 and var a, >= 0 and var b]
                   && a != b
               from own in Enumerable.Range(0, 2)
               select (limit.Ids[own], limit.Ids[1 - own], metres.Value),
            .. from module in nodes.Modules
               from structure in hull.Structures
               select (module.Id, structure.Id, hull.ModuleGap),
        ];
        var byOther = distances.Where(pair => nodes.Holding(pair.Own) < nodes.Origin)
            .ToLookup(pair => nodes.Holding(pair.Other) == nodes.Origin);
        fromStructures = byOther[true].ToLookup(
            pair => nodes.Holding(pair.Own),
            pair => (nodes.FindItem(pair.Own), project.FindStructure(pair.Other)!, pair.Metres));
        spaced = [.. nodes.Modules.Select(_ => new List<Item?>())];
        ILookup<int, Spacing> spacings = byOther[false].ToLookup(pair => nodes.Holding(pair.Own), SpacingOf);
        spacingsOf = [.. Enumerable.Range(0, nodes.Count).Select(node => spacings[node].ToArray())];
        heels = [.. nodes.Model.All<Heel>().Select(Weighed).Where(heel => heel.Weight > 0)];
        (toPort, starts, set) = (new float[heels.Length], new float[nodes.Count], new Variant?[nodes.Count]);
        IsAnchored = hull.HasFixtures() || nodes.Model.All<Berth>().Any(at => (at.X ?? at.Aft) is not null);
        Size = (IsAnchored ? nodes.Count : 0) + precedences.Size + distances.Length + (heels.Length * nodes.Count);
    }

    /// <summary>Whether pins, frames or structures tie the layout to the hull's origin.</summary>
    public bool IsAnchored { get; }

    /// <summary>About how many limits a sequence is held to. With none, modules simply follow one another.</summary>
    public int Size { get; }

    public float Breach { get; private set; }

    /// <summary>Whether a limit can tell the module's layout from its image side for side.</summary>
    public bool TellsSidesApart(int node) => spaced[node].Any(item => item is not null)
        || fromStructures[node].Any(pair => pair.Own is not null)
        || heels.Any(own => own.Heel.Ids.Contains(nodes.Modules[node].Id));

    /// <summary>Gives a variant its needs. False if no place in its row meets them.</summary>
    public bool Fit(int node, Variant variant)
    {
        Berth[] berths = [.. limitsOn[node].OfType<Berth>()];
        (float Low, float High)[] barred =
        [
            .. fromStructures[node].SelectMany(pair => Barred(variant, pair.Own, pair.Other, pair.Metres))
                .Concat(limitsOn[node].OfType<Cover>().SelectMany(cover => OutOfReach(variant, cover)))
                .Select(range => ((float)range.Low, (float)range.High))
                .Order(),
        ];
        Module module = nodes.Modules[node];
        double moment = heels.Length == 0 ? 0 : (module.Weight * variant.BoxOf(null).Centre.Y)
            + nodes.Items[node].Sum(item => item.Weight * variant.BoxOf(item).Centre.Y);
        variant.Needs = new Needs(
            (float?)(berths.Max(at => at.CentreAt(variant.Size.Length)) - (variant.Size.Length / 2)) ?? -1,
            barred,
            [.. spaced[node].Select(variant.BoxOf)],
            [.. heels.Select(own => own.Heel.Ids.Contains(module.Id) ? (float)(moment / own.Weight) : 0)]);
        return berths.All(at => (at.Side ?? variant.Side) == variant.Side) && !barred.Contains((-Far, Far));
    }

    [MethodImpl(Jit.Hot)]
    public void Clear()
    {
        Breach = 0;
        precedences.Clear();
        Array.Clear(set);
        for (int k = 0; k < heels.Length; k++)
        {
            toPort[k] = heels[k].Fixed;
        }
    }

    /// <summary>Returns where the module begins.</summary>
    /// <param name="gap">What its slot leaves before it, which is rounded to bays.</param>
    [MethodImpl(Jit.Hot)]
    public float Set(int node, Variant variant, float rowEnd, float gap)
    {
        (Needs needs, int row) = (variant.Needs, (int)variant.Side);
        float start = float.MaxNative(rowEnd, needs.Pin >= 0 ? needs.Pin : rowEnd + gap - (bay / 2));
        start = OnFrame(precedences.Earliest(node, row, start, variant.Length));
        float beyond, outsideBars;
        do
        {
            beyond = 0;
            foreach ((float low, float high) in needs.Barred)
            {
                if (start > low + Near && start < high - Near)
                {
                    (start, beyond) = high < Far ? (OnFrame(high), beyond) : (start, start - low);
                }
            }

            (outsideBars, start) = (start, Spaced(node, needs.Boxes, start));
        }
        while (start > outsideBars);

        for (int k = 0; k < toPort.Length; k++)
        {
            toPort[k] += needs.Levers[k];
        }

        (set[node], starts[node]) = (variant, start);
        Breach += beyond + precedences.Set(node, row, start, variant.Length) + (needs.Pin >= 0 ? start - needs.Pin : 0);
        return start;
    }

    /// <summary>Of the whole sequence. No sliding mends even a small one, so each counts for more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Imbalance()
    {
        float breach = 0;
        for (int k = 0; k < toPort.Length; k++)
        {
            float excess = Math.Abs(toPort[k]) - (float)heels[k].Heel.Metres - (Near / 2);
            breach += excess > 0 ? 1 + (5 * excess) : 0;
        }

        return breach;
    }

    /// <summary>Two things need the distance along the hull where they lack it across and in height.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreAbreast(in Box a, in Box b, double metres, bool isInPlan) =>
        a.Min.Y - b.Max.Y < metres - Near && b.Min.Y - a.Max.Y < metres - Near
        && (isInPlan || (a.Min.Z - b.Max.Z < metres - Near && b.Min.Z - a.Max.Z < metres - Near));

    private static (double Low, double High)[] Barred(Variant variant, Item? item, Structure other, double metres) =>
        variant.BoxOf(item) is var own && AreAbreast(own, other.Box, metres, isInPlan: item is null)
            ? [(other.Box.Min.X - metres - own.Max.X, other.Box.Max.X + metres - own.Min.X)]
            : [];

    private static IEnumerable<(double Low, double High)> OutOfReach(Variant variant, Cover cover)
    {
        Point3 centre = variant.BoxOf(null).Centre;
        double barredFrom = -Far;
        foreach ((double aft, double forward) in cover.Stretches(centre.Y, 0))
        {
            yield return (barredFrom, aft - centre.X);
            barredFrom = Math.Max(barredFrom, forward - centre.X);
        }

        yield return (barredFrom, Far);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Spaced(int node, Box[] boxes, float start)
    {
        foreach (ref readonly Spacing pair in spacingsOf[node].AsSpan())
        {
            if (set[pair.Node] is { } other)
            {
                ref readonly Box own = ref boxes[pair.Own], theirs = ref other.Needs.Boxes[pair.Theirs];
                float high = starts[pair.Node] + (float)(theirs.Max.X - own.Min.X) + pair.Metres;
                bool isTooNear = start < high - Near
                    && start > starts[pair.Node] + (float)(theirs.Min.X - own.Max.X) - pair.Metres + Near
                    && AreAbreast(own, theirs, pair.Metres, pair.IsInPlan);
                start = isTooNear ? OnFrame(high) : start;
            }
        }

        return start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float OnFrame(float start) =>
        bay == 0 ? start : (MathF.Ceiling((start + overhang - (Near / 2)) / bay) * bay) - overhang;

    private Spacing SpacingOf((string Own, string Other, double Metres) pair)
    {
        int Listed(string id)
        {
            (List<Item?> list, Item? item) = (spaced[nodes.Holding(id)], nodes.FindItem(id));
            list.AddRange(list.Contains(item) ? [] : [item]);
            return list.IndexOf(item);
        }

        bool isInPlan = nodes.FindItem(pair.Own) is null || nodes.FindItem(pair.Other) is null;
        int other = nodes.Holding(pair.Other);
        return new Spacing(Listed(pair.Own), other, Listed(pair.Other), (float)pair.Metres, isInPlan);
    }

    private (Heel Heel, double Weight, float Fixed) Weighed(Heel heel)
    {
        Structure[] structures = [.. heel.Ids.Select(nodes.Project.FindStructure).OfType<Structure>()];
        double weight = structures.Sum(structure => structure.Weight) + heel.Ids.Select(nodes.Holding)
            .Where(node => node >= 0 && node < nodes.Origin)
            .Sum(node => nodes.Modules[node].Weight + nodes.Items[node].Sum(item => item.Weight));
        return (heel, weight, (float)(structures.Sum(structure => structure.Weight * structure.Y) / weight));
    }

    /// <param name="Pin">Where it must begin; negative if anywhere.</param>
    /// <param name="Barred">Where it may not begin, from aft.</param>
    /// <param name="Boxes">Of what in it keeps a distance from other modules.</param>
    /// <param name="Levers">By heel: how far to port it moves the centre of gravity.</param>
    internal readonly record struct Needs(float Pin, (float Low, float High)[] Barred, Box[] Boxes, float[] Levers);

    private readonly record struct Spacing(int Own, int Node, int Theirs, float Metres, bool IsInPlan);
}
