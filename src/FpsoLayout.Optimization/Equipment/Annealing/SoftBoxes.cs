using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// The items' boxes with their clearance. A large module also keeps the rectangle round all lanes of each box, and a
/// query visits only the boxes whose rectangles it meets.
/// </summary>
internal sealed class SoftBoxes
{
    private const float Far = 1e9f;

    /// <summary>Up to this many items, visiting them all is quicker than choosing.</summary>
    private const int MostVisited = 40;

    private readonly Solid[] solids;
    private readonly Shape[] shapes;

    /// <summary>Of eight items each, in the order of the items.</summary>
    private readonly Rectangles[] rectangles;
    private readonly int[] visited;
    private readonly int[][] packages;
    private readonly float deckHeight, perArea;

    public SoftBoxes(EquipmentProblem problem, SoftLimits limits)
    {
        (double horizontal, double vertical) = problem.Clearance;

        // Items that reach just the tolerance past each other do not clash, even as single-precision sums.
        double forgiven = 1.01 * Tolerances.Length;
        Shape ShapeOf(Item item, int index) => new()
        {
            HalfLength = (float)((item.Length + horizontal) / 2),
            HalfWidth = (float)((item.Width + horizontal) / 2),
            Base = (float)item.MinElevation,
            Height = (float)(
                Math.Max(item.Height, problem.Limits.Bodies[index].Box.Size.Z - forgiven) + vertical - forgiven),
        };

        (shapes, solids) = ([.. problem.Items.Select(ShapeOf)], new Solid[problem.Count]);
        (deckHeight, perArea) = ((float)problem.Module.DeckHeight, 1.4f / limits.ItemSize);
        visited = [.. Enumerable.Range(0, problem.Count)];
        packages = [.. visited.Select(limits.Packages.Of)];
        AreMany = problem.Count > MostVisited;
        rectangles = new Rectangles[(problem.Count + Count - 1) / Count];
        Array.Fill(rectangles, new Rectangles { LowX = Each(Far) });
    }

    public bool AreMany { get; }

    public float AreaOf(int item) => shapes[item].HalfLength * shapes[item].HalfWidth;

    /// <summary>Whether the item's longer side is its length.</summary>
    public bool IsLong(int item) => shapes[item].HalfLength > shapes[item].HalfWidth;

    /// <summary>The item's box in plan, with half the clearance.</summary>
    [MethodImpl(Inline)]
    public Window Around(int item, in Spots at)
    {
        Floats isTurned = at.IsTurned, length = Each(shapes[item].HalfLength), width = Each(shapes[item].HalfWidth);
        return new Window(at.X, at.Y, Where(isTurned, width, length), Where(isTurned, length, width));
    }

    /// <summary>Half its sides in these poses, about the origin.</summary>
    [MethodImpl(Inline)]
    public Window SizeOf(int item, Ints poses) => Around(item, new Spots(default, default, default, poses));

    /// <summary>
    /// Sets the penalty for a metre of overlap with this item. A pair pays twice the geometric mean of their
    /// penalties, so two that are stuck together find it cheaper to push into their easier neighbours.
    /// </summary>
    [MethodImpl(Inline)]
    public void SetPenalty(int item, Floats penalty) =>
        solids[item].RootPenalty = shapes[item].RootPenalty = Vector256.Sqrt(2 * penalty);

    /// <summary>Lets others pass through the item in just these lanes.</summary>
    [MethodImpl(Inline)]
    public void Hide(int item, Floats lanes) =>
        solids[item].RootPenalty = Vector256.AndNot(shapes[item].RootPenalty, lanes);

    [MethodImpl(Inline)]
    public void Put(int item, in Spots at)
    {
        ref Solid solid = ref solids[item];
        Window box = Around(item, at);
        (solid.LowX, solid.HighX) = (box.X - box.HalfX, box.X + box.HalfX);
        (solid.LowY, solid.HighY) = (box.Y - box.HalfY, box.Y + box.HalfY);
        solid.Base = (at.Deck * deckHeight) + Each(shapes[item].Base);
        solid.Top = solid.Base + Each(shapes[item].Height);
        if (AreMany)
        {
            ref Rectangles eight = ref rectangles[item / Count];
            (At(ref eight.LowX, item), At(ref eight.HighX, item)) = (Least(solid.LowX), -Least(-solid.HighX));
            (At(ref eight.LowY, item), At(ref eight.HighY, item)) = (Least(solid.LowY), -Least(-solid.HighY));
        }
    }

    /// <summary>What the item would pay at some spots for its overlaps with other packages.</summary>
    /// <param name="wanted">The lanes whose answers are needed.</param>
    [MethodImpl(Jit.Hot)]
    public Floats Overlaps(int item, in Spots at, Floats wanted)
    {
        Window box = Around(item, at);
        ReadOnlySpan<int> others = Meeting(box, wanted);
        Span<Solid> all = solids;
        (int[] package, Floats own) = (packages[item], all[item].RootPenalty);
        foreach (int part in package)
        {
            all[part].RootPenalty = default;
        }

        Floats lowX = box.X - box.HalfX, highX = box.X + box.HalfX, lowY = box.Y - box.HalfY, highY = box.Y + box.HalfY;
        Floats bottom = (at.Deck * deckHeight) + Each(shapes[item].Base), top = bottom + Each(shapes[item].Height);
        Floats sum = default;
        foreach (int other in others)
        {
            ref readonly Solid solid = ref all[other];
            Floats inX = Positive(Min(highX - solid.LowX, solid.HighX - lowX));
            Floats inY = Positive(Min(highY - solid.LowY, solid.HighY - lowY));
            sum += (Less(bottom, solid.Top) & Less(solid.Base, top) & solid.RootPenalty) * inX * inY;
        }

        // A package is hidden as a whole.
        Floats isShown = Less(default, own);
        foreach (int part in package)
        {
            all[part].RootPenalty = isShown & shapes[part].RootPenalty;
        }

        return perArea * shapes[item].RootPenalty * sum;
    }

    /// <summary>
    /// All the items that meet a window in one of the wanted lanes, and perhaps more. The next query overwrites them.
    /// </summary>
    [MethodImpl(Inline)]
    public ReadOnlySpan<int> Meeting(in Window window, Floats wanted) => AreMany ? Chosen(window, wanted) : visited;

    [MethodImpl(Jit.Hot)]
    private ReadOnlySpan<int> Chosen(in Window window, Floats wanted)
    {
        Floats unwanted = Vector256.AndNot(Each(Far), wanted);
        Floats lowX = Each(Least(window.X - window.HalfX + unwanted));
        Floats highX = Each(-Least(unwanted - window.X - window.HalfX));
        Floats lowY = Each(Least(window.Y - window.HalfY + unwanted));
        Floats highY = Each(-Least(unwanted - window.Y - window.HalfY));
        Span<int> found = visited;
        int count = 0;
        for (int first = 0; first < rectangles.Length; first += Count)
        {
            // Sixty-four items to a word, so that there is one branch for each that is met.
            ulong met = 0;
            for (int k = Math.Min(rectangles.Length, first + Count) - 1; k >= first; k--)
            {
                ref readonly Rectangles eight = ref rectangles[k];
                Floats meets = Less(eight.LowX, highX) & Less(lowX, eight.HighX)
                    & Less(eight.LowY, highY) & Less(lowY, eight.HighY);
                met = (met << Count) | meets.ExtractMostSignificantBits();
            }

            for (; met != 0; met &= met - 1)
            {
                found[count++] = (first * Count) + (int)ulong.TrailingZeroCount(met);
            }
        }

        return found[..count];
    }

    private struct Solid
    {
        public Floats LowX, HighX, LowY, HighY, Base, Top, RootPenalty;
    }

    private struct Rectangles
    {
        public Floats LowX, HighX, LowY, HighY;
    }

    private struct Shape
    {
        public Floats RootPenalty;
        public float HalfLength, HalfWidth, Base, Height;
    }
}
