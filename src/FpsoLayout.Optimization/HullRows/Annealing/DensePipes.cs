using System.Numerics;
using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.HullRows.Annealing;

/// <summary>Many pipes between bare footprints, as a matrix. Only the modules that move are priced.</summary>
internal sealed class DensePipes
{
    private readonly float[] rates, shares;
    private readonly int[] moved;
    private readonly float rack;
    private (float[] X, float[] Rows) kept, tried;
    private int count;

    public DensePipes(int modules, (int A, int B, float Rate)[] pipes, float rackWidth)
    {
        int padded = Padded(modules);
        (rates, shares, moved, rack) = (new float[modules * padded], new float[padded], new int[modules], rackWidth);
        (kept, tried) = ((new float[padded], new float[padded]), (new float[padded], new float[padded]));
        foreach ((int a, int b, float rate) in pipes)
        {
            rates[(a * padded) + b] += rate;
            rates[(b * padded) + a] += rate;
        }
    }

    public static bool Pay(int modules, int pipes) => 2 * pipes > modules * Padded(modules) / Vector<float>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int module, int row, float x)
    {
        (tried.X[module], tried.Rows[module]) = (x, row);
        int hasMoved = (x != kept.X[module]) | (row != kept.Rows[module]) ? 1 : 0;

        // A pipe between two modules that both moved is met from each end.
        shares[module] = 1 - (0.5f * hasMoved);
        moved[count] = module;
        count += hasMoved;
    }

    /// <summary>Of the modules as they were put since the last call, against those kept.</summary>
    [MethodImpl(Jit.Hot)]
    public float Rise()
    {
        Vector<float> rise = default;
        for (int b = 0; b < shares.Length; b += Vector<float>.Count)
        {
            Vector<float> newX = new(tried.X, b), oldX = new(kept.X, b);
            Vector<float> newRows = new(tried.Rows, b), oldRows = new(kept.Rows, b), sum = default;
            foreach (int a in moved.AsSpan(0, count))
            {
                Vector<float> longer = Apart(tried.X[a], newX) - Apart(kept.X[a], oldX);
                if (rack > 0)
                {
                    longer += rack * (Apart(tried.Rows[a], newRows) - Apart(kept.Rows[a], oldRows));
                }

                sum += new Vector<float>(rates, (a * shares.Length) + b) * longer;
            }

            rise += sum * new Vector<float>(shares, b);
        }

        count = 0;
        return Vector.Sum(rise);
    }

    public void Keep() => (kept, tried) = (tried, kept);

    private static int Padded(int modules) =>
        (modules + Vector<float>.Count - 1) / Vector<float>.Count * Vector<float>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Apart(float one, Vector<float> others) => Vector.Abs(new Vector<float>(one) - others);
}
