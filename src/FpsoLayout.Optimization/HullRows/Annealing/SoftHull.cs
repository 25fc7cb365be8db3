using System.Runtime.CompilerServices;
using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.HullRows.Annealing;

/// <summary>
/// A place in the sequence of modules from aft: who is there, in which row, and the extra gap before it.
/// </summary>
/// <param name="Reversal">
/// Zero, or <see cref="Placing.Reversed"/> if the module is to be reversed where it may be.
/// </param>
/// <param name="Layout">Which of the module's layouts.</param>
internal record struct RowSlot(int Module, int Row, float Gap, int Reversal = 0, int Layout = 0);

/// <summary>A layout that a module may take on the hull.</summary>
/// <param name="Cost">Weighted, and without the pipes that leave the module.</param>
/// <param name="Images">A bit for its flips, plus four to starboard, wherever it is valid.</param>
internal sealed record ModuleChoice(Layout Layout, double Cost, int Images)
{
    public const int Unflipped = 0x11;

    public bool Allows(int flips, Side side) => Poses.Has(Images, ModuleImages.Number(flips, side));
}

/// <summary>
/// Prices a sequence of slots against the one kept last. Rules may be broken, at a penalty per metre.
/// </summary>
internal sealed class SoftHull
{
    private readonly SoftRack rack;
    private readonly SoftBerths berths;
    private readonly DensePipes? dense;

    /// <summary>By module, and by four times its layout plus its <see cref="Placing"/>: the nearest allowed.</summary>
    private readonly Variant[][] variants;
    private readonly float areaRate, rackWidth, gap, mostLength;

    /// <summary>By module: where it begins.</summary>
    private float[] kept, tried;
    private float keptCost, triedCost, triedRise;

    /// <param name="choices">By node.</param>
    /// <param name="looseness">See <see cref="SoftRack"/>.</param>
    public SoftHull(HullNodes nodes, IReadOnlyList<ModuleChoice[]> choices, HullWeights weights, float looseness = 0)
    {
        (Hull hull, Count) = (nodes.Hull, nodes.Count);
        areaRate = (float)(weights.Area * nodes.Project.Costs.AreaPerSquareMetre);
        (rackWidth, gap, mostLength) = ((float)hull.RackWidth, (float)hull.ModuleGap, (float)(hull.MaxLength ?? 1e9));
        ModulePlacement[] sizes = [.. choices.Select(own => own[0].Layout.Modules[0])];
        rack = new SoftRack(nodes, weights.Pipe, looseness, [.. sizes.Select(size => size.Length)]);
        berths = new SoftBerths(nodes);
        Variant?[][] all = [.. choices.Select((own, node) => VariantsOf(nodes, node, own))];
        AllowedRows = [.. all.Select(own => own.Aggregate(0, (rows, each) => rows | (1 << (int?)each?.Side ?? 0)))];
        variants = [.. all.Select(NearestAllowed)];
        HasEquipment = nodes.Items.Any(items => items.Length > 0);
        bool isBare = !HasEquipment && nodes.Project.Headers.Count == 0 && hull.Structures.Count == 0;
        dense = isBare && DensePipes.Pay(Count, Pipes.Length) ? new DensePipes(Count, Pipes, rackWidth) : null;
        (kept, tried) = (new float[Count], new float[Count]);
        MeanPitch = (float)sizes.Average(size => size.Length) + gap;
        double rates = 2 * (rack.Pairs.Sum(pipe => pipe.Rate) + (areaRate * sizes.Max(size => size.Width)));
        Force = rates > 0 ? (float)(rates / Count) : 1;
        MovesPerStep = 1e6 / (120 + (14 * Count) + (dense is null ? 1.5 * rack.Size : 0) + (3 * berths.Size));
    }

    public int Count { get; }

    /// <summary>By module: a bit for each row. Nothing can be tried if a module has none.</summary>
    public int[] AllowedRows { get; }

    public bool HasEquipment { get; }

    public bool IsAnchored => berths.IsAnchored;

    public float MeanPitch { get; }

    /// <summary>What moving a typical module by a metre costs.</summary>
    public float Force { get; }

    public double MovesPerStep { get; }

    public (int A, int B, float Rate)[] Pipes => rack.Pairs;

    /// <summary>What a metre of a broken rule costs.</summary>
    public float Penalty { get; set; }

    /// <summary>The cost of the sequence kept last, with its broken rules.</summary>
    public double Energy { get; private set; }

    /// <summary>The metres by which the sequence tried last breaks the rules.</summary>
    public float Breach { get; private set; }

    public int LayoutsOf(int module) => variants[module].Length / Placing.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Variant VariantOf(in RowSlot slot) =>
        variants[slot.Module][(Placing.Count * slot.Layout) + slot.Reversal + slot.Row];

    /// <summary>Where a module begins in the sequence kept last.</summary>
    public float StartOf(int module) => kept[module];

    /// <summary>By how much a sequence costs more than the one kept last.</summary>
    [MethodImpl(Jit.Hot)]
    public float Try(ReadOnlySpan<RowSlot> slots)
    {
        Span<float> rowEnds = [0, 0], widths = [0, 0];
        (float cost, float aftEnd, bool isRuled) = (0, IsAnchored ? 0 : float.MaxValue, berths.Size > 0);
        if (isRuled)
        {
            berths.Clear();
        }

        foreach (ref readonly RowSlot slot in slots)
        {
            (int module, int row, Variant variant) = (slot.Module, slot.Row & 1, VariantOf(slot));
            float start = isRuled ? berths.Set(module, variant, rowEnds[row], slot.Gap) : rowEnds[row] + slot.Gap;
            (rowEnds[row], widths[row]) = (start + variant.Pitch, float.MaxNative(widths[row], variant.Width));
            (tried[module], aftEnd, cost) = (start, float.MinNative(aftEnd, start), cost + variant.Cost);
            if (dense is null)
            {
                rack.Put(module, variant, start);
            }
            else
            {
                dense.Put(module, row, start + (variant.Length / 2));
            }
        }

        float length = float.MaxNative(rowEnds[0], rowEnds[1]) - gap - aftEnd;
        Breach = float.MaxNative(0, length - mostLength) + (isRuled ? berths.Breach + berths.Imbalance() : 0);
        triedCost = cost + (areaRate * length * (widths[0] + widths[1] + rackWidth)) + (Penalty * Breach)
            + (dense is null ? rack.Cost() : 0);
        return triedRise = triedCost - keptCost + (dense?.Rise() ?? 0);
    }

    public void Keep()
    {
        (kept, tried, keptCost) = (tried, kept, triedCost);
        dense?.Keep();
        Energy = dense is null ? keptCost : Energy + triedRise;
    }

    /// <summary>Prices a sequence, and gives each module's variant and centre, by node.</summary>
    public (Variant Variant, double X)[] Place(ReadOnlySpan<RowSlot> slots)
    {
        Try(slots);
        Keep();
        double aftEnd = IsAnchored ? 0 : kept.Min();
        var placed = new (Variant, double)[Count];
        foreach (RowSlot slot in slots)
        {
            placed[slot.Module] = (VariantOf(slot), StartOf(slot.Module) - aftEnd + (VariantOf(slot).Size.Length / 2));
        }

        return placed;
    }

    /// <summary>For what is not allowed: its reverse, or else the next layout that may be in that row.</summary>
    private static Variant[] NearestAllowed(Variant?[] own)
    {
        Variant Nearest(int index) => own[index] ?? own[index ^ Placing.Reversed]
            ?? own.Skip(index).Concat(own).FirstOrDefault(each => (int?)each?.Side == Placing.RowOf(index))!;

        return [.. Enumerable.Range(0, own.Length).Select(Nearest)];
    }

    /// <summary>
    /// Side for side, a layout is flipped whichever way has the cheaper legs. Where a limit may want the other way,
    /// that counts as one more layout.
    /// </summary>
    private Variant?[] VariantsOf(HullNodes nodes, int node, ModuleChoice[] choices)
    {
        Variant? Made(ModuleChoice choice, int flips, Side side)
        {
            if (!choice.Allows(flips, side))
            {
                return null;
            }

            var variant = new Variant(nodes.Project, nodes.Modules[node], choice.Layout, flips, side);
            variant.Cost = (float)choice.Cost;
            rack.Fit(node, variant);
            return berths.Fit(node, variant) ? variant : null;
        }

        Variant[] CheapestFirst(ModuleChoice choice, int placing) =>
        [
            .. Enumerable.Range(0, 2)
                .Select(inY => Made(choice, (placing & Placing.Reversed) | inY, (Side)Placing.RowOf(placing)))
                .OfType<Variant>().OrderBy(variant => variant.Cost),
        ];

        int ways = berths.TellsSidesApart(node) && nodes.Items[node].Length > 0 ? 2 : 1;
        return
        [
            .. from choice in choices
               let byPlacing = Enumerable.Range(0, Placing.Count).Select(k => CheapestFirst(choice, k)).ToArray()
               from way in Enumerable.Range(0, ways)
               from options in byPlacing
               select options.ElementAtOrDefault(way) ?? options.FirstOrDefault(),
        ];
    }
}
