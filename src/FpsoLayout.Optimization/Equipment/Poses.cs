using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// The eight orientations as a quarter turn (bit 2) and a sign for x (bit 1) and for y (bit 0), so that each axis
/// depends only on the turn and its own sign. A set of poses is a mask with one bit for each.
/// </summary>
internal static class Poses
{
    public const int Count = 8;
    public const int All = 0xFF;

    /// <summary>A stance is what one axis sees of a pose: its turn and its sign there.</summary>
    public const int Stances = 4;

    /// <summary>The poses in which each of the three decisions (the turn, the sign of x, the sign of y) is 0.</summary>
    public static readonly int[] Halves = [0x0F, 0x33, 0x55];

    private static readonly Orientation[] Orientations =
        [.. Enumerable.Range(0, Count).Select(pose => Orientation.All.First(o => o.Apply(new Point3(1, 2, 0)) == Apply(pose, new Point3(1, 2, 0))))];

    private static readonly byte[] StanceMasks = [.. Enumerable.Range(0, 2 * (All + 1)).Select(k =>
        (byte)Enumerable.Range(0, Count).Where(pose => Has(k / 2, pose)).Aggregate(0, (mask, pose) => mask | (1 << Stance(pose, k % 2))))];

    public static Orientation OrientationOf(int pose) => Orientations[pose];

    public static int Of(Orientation orientation) => Math.Max(0, Array.IndexOf(Orientations, orientation));

    public static int Where(Func<Orientation, bool> allowed) =>
        Enumerable.Range(0, Count).Where(pose => allowed(Orientations[pose])).Sum(pose => 1 << pose);

    public static bool Has(int mask, int pose) => ((mask >> pose) & 1) != 0;

    public static int Stance(int pose, int axis) => ((pose >> 1) & 2) | ((pose >> (1 - axis)) & 1);

    /// <summary>The stances on an axis that a set of poses leaves open, as a mask.</summary>
    public static int StancesOf(int poses, int axis) => StanceMasks[(2 * poses) + axis];

    /// <summary>Where an offset in the item's own axes ends up on one axis of the module.</summary>
    public static double Along(Point3 offset, int axis, int stance) => ((stance & 1) == 0 ? 1 : -1) * offset[axis ^ (stance >> 1)];

    private static Point3 Apply(int pose, Point3 offset) => new(Along(offset, 0, Stance(pose, 0)), Along(offset, 1, Stance(pose, 1)), offset.Z);
}
