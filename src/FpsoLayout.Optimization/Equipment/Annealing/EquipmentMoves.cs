using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// The random changes that annealing tries: those of one item here, the rest in <see cref="GroupMoves"/>.
/// </summary>
internal sealed class EquipmentMoves(
    EquipmentProblem problem, SoftLimits limits, SoftLayout layout, SeededRandom random)
{
    /// <summary>The tries of each kind that an item gets in a sweep.</summary>
    private const int Nudges = 4, Jumps = 3, Groups = 3;

    /// <summary>For each sweep, that a mirror image is tried.</summary>
    private const float MirrorChance = 0.3f;

    private readonly int count = problem.Count;
    private readonly SoftPipes pipes = layout.Pipes;
    private readonly GroupMoves groups = new(problem, limits, layout, random);
    private readonly bool hasPackages = limits.Packages.Sets.Count > 0;
    private float temperature;

    // What the item whose turn it is costs where it stands.
    private float pipeCost;
    private float spaceCost;
    private float penalty;

    /// <summary>How far a nudge reaches. Sweeping adapts it to the temperature.</summary>
    public float Stride { get; set; } = limits.ItemSize;

    /// <summary>The sum of the rises that were predicted for all moves taken so far.</summary>
    public double PredictedRise { get; private set; }

    public SoftSpot[] Scattered()
    {
        SoftSpot Anywhere(int item) => layout.Posed(
            item,
            limits.StartX + (random.Fraction() * limits.StartLength),
            random.Fraction() * (float)problem.Frame.Width,
            random.Below(problem.Frame.Decks),
            limits.Turn(item, random.Below(2)),
            out _);

        SoftSpot[] spots = [.. Enumerable.Range(0, count).Select(Anywhere)];
        IEnumerable<int> roots = Enumerable.Range(0, count).Select(limits.Packages.RootOf);
        return [.. roots.Select((root, item) => limits.Carried(root, spots[root], item))];
    }

    /// <summary>Gives each item a few tries in turn.</summary>
    /// <param name="free">
    /// The items that may move freely. The others only give way a little, at the second temperature.
    /// </param>
    [MethodImpl(Jit.Hot)]
    public void Sweep(Neighbourhood free, float freeTemperature, float restTemperature)
    {
        temperature = restTemperature;
        for (int k = 0; free.Items.Length < count && k < 2 * free.Items.Length; k++)
        {
            if (random.Below(count) is var item && !free.Has(item))
            {
                TakeUp(item);
                Nudge(item, 2, 0.1f * limits.ItemSize);
            }
        }

        int nudged = 0;
        temperature = freeTemperature;
        foreach (int item in free.Items)
        {
            TakeUp(item);
            nudged += Nudge(item, Nudges, Stride);
            Turn(item);
            for (int k = 0; k < Jumps; k++)
            {
                Jump(item);
            }

            for (int k = 0; k < Groups; k++)
            {
                PredictedRise += groups.Try(free, item, Stride, temperature, penalty);
            }
        }

        if (free.Items.Length == count && random.Chance(MirrorChance))
        {
            PredictedRise += groups.TryMirrorImage(free, temperature);
        }

        // The stride is right when half the nudges are taken.
        Stride *= 2 * nudged > Nudges * free.Items.Length ? 1.02f : 0.98f;
        Stride = Math.Clamp(Stride, 1e-3f * limits.ItemSize, 2 * limits.ItemSize);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeUp(int item)
    {
        pipeCost = pipes.CostAt(item, layout.Spots[item]);
        spaceCost = layout.SpaceCostAt(item, layout.Spots[item], out penalty);
    }

    /// <summary>Tries small steps in x and y by turns, and says how many were taken.</summary>
    [MethodImpl(Jit.Hot)]
    private int Nudge(int item, int tries, float reach)
    {
        int taken = 0;
        for (int k = 0; k < tries; k++)
        {
            SoftSpot spot = layout.Spots[item];
            float step = reach * random.Signed() * random.Fraction();
            float inY = k & 1;
            float x = spot.X + (step * (1 - inY));
            float y = spot.Y + (step * inY);
            taken += Try(item, limits.Clamped(item, x, y, spot.Deck, spot.Pose)) ? 1 : 0;
        }

        return taken;
    }

    [MethodImpl(Jit.Hot)]
    private bool Try(int item, in SoftSpot spot)
    {
        if (hasPackages && limits.Packages.Of(item).Length > 1)
        {
            PredictedRise += groups.TryPackage(item, spot, temperature, penalty);
            TakeUp(item);
            return layout.Spots[item] == spot;
        }

        float newPipeCost = pipes.CostAt(item, spot);
        float newSpaceCost = layout.SpaceCostAt(item, spot, out float newPenalty);
        float rise = newPipeCost - pipeCost + newSpaceCost - spaceCost;
        if (!random.Accepts(rise, temperature))
        {
            return false;
        }

        PredictedRise += rise;
        (pipeCost, spaceCost, penalty) = (newPipeCost, newSpaceCost, newPenalty);
        layout.Put(item, spot);
        return true;
    }

    /// <summary>
    /// Most jumps lengthen the pipes by more than they could save, and are dropped before overlaps are counted.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void TryPosed(int item, float x, float y, int deck, int poses)
    {
        SoftSpot spot = layout.Posed(item, x, y, deck, poses, out float newPipeCost);
        if (newPipeCost - pipeCost < penalty + (GroupMoves.CutoffRise * temperature))
        {
            Try(item, spot);
        }
    }

    /// <summary>To another pose, or to the next deck.</summary>
    [MethodImpl(Jit.Hot)]
    private void Turn(int item)
    {
        SoftSpot spot = layout.Spots[item];
        int roll = random.Below(16);
        if (roll < Poses.Count && roll != spot.Pose && limits.Allows(item, roll))
        {
            TryPosed(item, spot.X, spot.Y, spot.Deck, 1 << roll);
        }
        else if (roll < 12)
        {
            int otherTurn = limits.Turn(item, 1 - (spot.Pose >> 2));
            float x = spot.X + (Stride * random.Signed());
            float y = spot.Y + (Stride * random.Signed());
            TryPosed(item, x, y, spot.Deck, otherTurn);
        }
        else
        {
            TryPosed(item, spot.X, spot.Y, spot.Deck + (2 * (roll & 1)) - 1, limits.Turn(item, random.Below(2)));
        }
    }

    /// <summary>To a side of another item, most often one that it is piped to, or over or under that one.</summary>
    [MethodImpl(Jit.Hot)]
    private void Jump(int item)
    {
        int other = random.Chance(0.25f) ? random.Below(count) : groups.Partner(item);
        int roll = random.Below(12);
        int poses = limits.Turn(item, roll & 1);
        int pose = int.TrailingZeroCount(poses);
        SoftSpot there = layout.Spots[other];

        // On one axis the item goes a whole step to either side, and on the others anywhere abreast.
        Span<float> steps = [random.Signed(), random.Signed(), 0];
        steps[roll >> 2] = (roll & 2) - 1;
        TryPosed(
            item,
            there.X + (steps[0] * (layout.Half(item, pose, 0) + layout.Half(other, there.Pose, 0))),
            there.Y + (steps[1] * (layout.Half(item, pose, 1) + layout.Half(other, there.Pose, 1))),
            there.Deck + (int)steps[2],
            poses);
    }
}
