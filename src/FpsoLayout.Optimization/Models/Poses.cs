namespace FpsoLayout.Optimization.Models;

/// <summary>
/// The eight orientations as a quarter turn (bit 2) and a sign for x (bit 1) and for y (bit 0), so that each axis
/// depends only on the turn and its own sign. A set of poses is a mask with one bit for each.
/// </summary>
internal static class Poses
{
    public const int Count = 8;
    public const int All = 0xFF, ForeAft = 0x0F, Athwart = 0xF0;
    public const int FlipX = 2, FlipY = 1;

    /// <summary>An axis pose is what one axis sees of a pose: its turn and its sign there.</summary>
    public const int PerAxis = 4;

    /// <summary>The poses in which each of the three decisions (the turn, the sign of x, the sign of y) is 0.</summary>
    public static readonly int[] Halves = [0x0F, 0x33, 0x55];

    private static readonly Orientation[] Orientations = FindOrientations();

    private static readonly byte[] AxisMasks = FindAxisMasks();

    public static Orientation OrientationOf(int pose) => Orientations[pose];

    public static int Of(Orientation orientation) => Math.Max(0, Array.IndexOf(Orientations, orientation));

    public static int Where(Func<Orientation, bool> allowed) => Mask(pose => allowed(Orientations[pose]));

    public static int Mask(Func<int, bool> allowed)
    {
        int mask = 0;
        for (int pose = 0; pose < Count; pose++)
        {
            mask |= allowed(pose) ? 1 << pose : 0;
        }

        return mask;
    }

    public static bool Has(int mask, int pose) => ((mask >> pose) & 1) != 0;

    /// <summary>What a set of poses becomes when the whole layout is mirrored.</summary>
    public static int Flipped(int mask, int flips) => Mask(pose => Has(mask, pose ^ flips));

    /// <summary>What it becomes when the whole layout gets a quarter turn.</summary>
    public static int Turned(int mask) =>
        Where(way => Has(mask, Of(way with { Rotation = (way.Rotation + 90) % 360 })));

    public static IEnumerable<int> In(int mask) => Enumerable.Range(0, Count).Where(pose => Has(mask, pose));

    public static int OnAxis(int pose, int axis) => ((pose >> 1) & 2) | ((pose >> (1 - axis)) & 1);

    /// <summary>The axis poses that a set of poses leaves open, as a mask.</summary>
    public static int MaskOnAxis(int poses, int axis) => AxisMasks[(2 * poses) + axis];

    /// <summary>Where an offset in the item's own axes ends up on one axis of the module.</summary>
    public static double Along(Point3 offset, int axis, int axisPose) =>
        ((axisPose & 1) == 0 ? 1 : -1) * offset[axis ^ (axisPose >> 1)];

    public static Point3 Apply(int pose, Point3 offset) =>
        new(Along(offset, 0, OnAxis(pose, 0)), Along(offset, 1, OnAxis(pose, 1)), offset.Z);

    private static Orientation[] FindOrientations()
    {
        var probe = new Point3(1, 2, 0);
        var found = new Orientation[Count];
        for (int pose = 0; pose < Count; pose++)
        {
            found[pose] = Orientation.All.First(orientation => orientation.Apply(probe) == Apply(pose, probe));
        }

        return found;
    }

    private static byte[] FindAxisMasks()
    {
        byte[] masks = new byte[2 * (All + 1)];
        for (int k = 0; k < masks.Length; k++)
        {
            for (int pose = 0; pose < Count; pose++)
            {
                masks[k] |= (byte)(Has(k / 2, pose) ? 1 << OnAxis(pose, k % 2) : 0);
            }
        }

        return masks;
    }
}
