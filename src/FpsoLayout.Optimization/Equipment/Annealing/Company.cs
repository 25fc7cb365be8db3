using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>Draws the other items that take part in an item's moves. All lanes get the same ones.</summary>
internal sealed class Company(SoftLimits limits, SoftLayout layout, SeededRandom random)
{
    /// <summary>In sizes of a typical item.</summary>
    private const float Vicinity = 1.2f;

    private readonly int[] nearby = new int[layout.Spots.Length];
    private int[] pool = [];
    private int poolSize;

    /// <summary>Turns to an item. In a large module, its company is what lies about it in one of the lanes.</summary>
    [MethodImpl(Jit.Hot)]
    public void Of(int item, Neighbourhood free)
    {
        (pool, poolSize) = (free.Items, free.Items.Length);
        if (layout.Boxes.AreMany && poolSize == layout.Spots.Length - 1)
        {
            Window box = layout.Around(item);
            Floats margin = Each(Vicinity * limits.ItemSize * (0.5f + random.Fraction()));
            Floats lane = Vector256.Equals(Ints.Indices, Vector256.Create(random.Below(Count))).AsSingle();
            var vicinity = new Window(box.X, box.Y, box.HalfX + margin, box.HalfY + margin);
            ReadOnlySpan<int> met = layout.Boxes.Meeting(vicinity, lane);
            met.CopyTo(nearby);
            (pool, poolSize) = (nearby, met.Length);
        }
    }

    [MethodImpl(Inline)]
    public int Any() => pool[random.Below(poolSize)];

    /// <summary>One of the items that this one is piped to, or any if there is none.</summary>
    [MethodImpl(Inline)]
    public int Partner(int item)
    {
        ReadOnlySpan<int> partners = layout.Pipes.PartnersOf(item);
        return partners.Length > 0 ? partners[random.Below(partners.Length)] : Any();
    }
}
