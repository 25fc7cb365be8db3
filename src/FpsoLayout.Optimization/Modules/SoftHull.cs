using System.Numerics;
using System.Runtime.CompilerServices;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Modules;

/// <summary>A place in the sequence of modules from aft: who is there, in which row, and the extra gap before it.</summary>
internal record struct Berth(int Module, int Row, float Gap);

/// <summary>Prices a sequence of berths against the one kept last. Rules may be broken, at a price per metre.</summary>
internal sealed class SoftHull
{
    private const float Metre = (float)(1 / Grid.PerMetre);

    private readonly HullModel model;
    private readonly float[] pitches;
    private readonly float[] widths;
    private readonly float[] pinnedStarts;
    private readonly float[] shares;
    private readonly int[] moved;

    /// <summary>A row of pipe rates for each module, if there are enough pipes for vectors to pay.</summary>
    private readonly float[]? matrix;
    private readonly (int Other, float Rate)[][] trunksOf;
    private readonly float areaRate;
    private readonly float rack;
    private readonly float gap;
    private Positions kept;
    private Positions tried;
    private float keptRest;
    private float triedRest;
    private float triedRise;

    public SoftHull(HullModel model, Weights weights)
    {
        this.model = model;
        int count = model.Count, padded = (count + Vector<float>.Count - 1) / Vector<float>.Count * Vector<float>.Count;
        (areaRate, rack, gap) = ((float)(weights.Area * model.AreaRate), (float)model.Hull.RackWidth, model.Gap * Metre);
        pitches = [.. Enumerable.Range(0, count).Select(module => (float)Grid.Metres(model.Pitch(module)))];
        widths = [.. model.Widths.Select(width => (float)width)];
        pinnedStarts = [.. model.Limits.Pins.Zip(model.Halves, (pin, half) => (pin - half ?? 0) * Metre)];
        (shares, moved, kept, tried) = (new float[padded], new int[count], new Positions(padded), new Positions(padded));
        var ends = model.Trunks.SelectMany(trunk => new[] { trunk, trunk with { A = trunk.B, B = trunk.A } }).ToLookup(trunk => trunk.A);
        trunksOf = [.. Enumerable.Range(0, count).Select(module => ends[module].Select(trunk => (trunk.B, (float)(weights.Pipe * trunk.Rate))).ToArray())];
        matrix = 2 * model.Trunks.Length > count * padded / Vector<float>.Count ? new float[count * padded] : null;
        for (int module = 0; matrix is not null && module < count; module++)
        {
            foreach ((int other, float rate) in trunksOf[module])
            {
                matrix[(module * padded) + other] = rate;
            }
        }
    }

    /// <summary>What a metre of a broken rule costs.</summary>
    public float Strictness { get; set; }

    /// <summary>The cost of the sequence kept last, with its broken rules.</summary>
    public double Energy { get; private set; }

    /// <summary>The metres by which the sequence tried last breaks the rules.</summary>
    public float Breach { get; private set; }

    public ReadOnlySpan<float> Pitches => pitches;

    /// <summary>Where a module begins in the sequence kept last.</summary>
    public float StartOf(int module) => kept.X[module] - (pitches[module] / 2);

    /// <summary>By how much a sequence costs more than the one kept last.</summary>
    [MethodImpl(Jit.Hot)]
    public float Try(ReadOnlySpan<Berth> berths)
    {
        Span<float> x = tried.X, y = tried.Y;
        (float port, float starboard, int count) = (0, 0, 0);
        foreach ((int module, int row, float before) in berths)
        {
            float start = float.MaxNative(port + (row * (starboard - port)) + before, pinnedStarts[module]), end = start + pitches[module];
            (port, starboard) = (port + ((1 - row) * (end - port)), starboard + (row * (end - starboard)));
            (x[module], y[module]) = (start + (pitches[module] / 2), row);
            int hasMoved = (x[module] != kept.X[module]) | (row != kept.Y[module]) ? 1 : 0;

            // A pipe between two modules that both moved is met from each end.
            shares[module] = 1 - (0.5f * hasMoved);
            moved[count] = module;
            count += hasMoved;
        }

        triedRest = areaRate > 0 || !model.Limits.IsUnruled ? AreaAndRules(Math.Max(port, starboard) - gap) : 0;
        return triedRise = triedRest - keptRest + (matrix is null ? SparseRise(moved.AsSpan(0, count)) : DenseRise(moved.AsSpan(0, count), matrix));
    }

    public void Keep()
    {
        (kept, tried, keptRest) = (tried, kept, triedRest);
        Energy += triedRise;
    }

    public HullPlan Plan() => new(
        [.. kept.Y.Take(model.Count).Select(row => (int)row)],
        [.. kept.X.Take(model.Count).Select(x => Grid.Of(x - (gap / 2)))]);

    [MethodImpl(Jit.Hot)]
    private float SparseRise(ReadOnlySpan<int> modules)
    {
        float rise = 0;
        foreach (int a in modules)
        {
            foreach ((int b, float rate) in trunksOf[a])
            {
                rise += rate * shares[b] * (Math.Abs(tried.X[a] - tried.X[b]) - Math.Abs(kept.X[a] - kept.X[b])
                    + (rack * (Math.Abs(tried.Y[a] - tried.Y[b]) - Math.Abs(kept.Y[a] - kept.Y[b]))));
            }
        }

        return rise;
    }

    [MethodImpl(Jit.Hot)]
    private float DenseRise(ReadOnlySpan<int> modules, float[] rates)
    {
        Vector<float> rise = default;
        for (int b = 0; b < shares.Length; b += Vector<float>.Count)
        {
            Vector<float> newX = new(tried.X, b), oldX = new(kept.X, b), newY = new(tried.Y, b), oldY = new(kept.Y, b), sum = default;
            foreach (int a in modules)
            {
                Vector<float> longer = Vector.Abs(new Vector<float>(tried.X[a]) - newX) - Vector.Abs(new Vector<float>(kept.X[a]) - oldX);
                if (rack > 0)
                {
                    longer += rack * (Vector.Abs(new Vector<float>(tried.Y[a]) - newY) - Vector.Abs(new Vector<float>(kept.Y[a]) - oldY));
                }

                sum += new Vector<float>(rates, (a * shares.Length) + b) * longer;
            }

            rise += sum * new Vector<float>(shares, b);
        }

        return Vector.Sum(rise);
    }

    [MethodImpl(Jit.Hot)]
    private float AreaAndRules(float forwardEnd)
    {
        HullLimits limits = model.Limits;
        ReadOnlySpan<float> x = tried.X, rows = tried.Y;
        (float port, float starboard, float aftEnd, float breach) = (0, 0, limits.IsAnchored ? 0 : forwardEnd, 0);
        for (int module = 0; module < pitches.Length; module++)
        {
            float start = x[module] - (pitches[module] / 2);
            (port, starboard) = (float.MaxNative(port, (1 - rows[module]) * widths[module]), float.MaxNative(starboard, rows[module] * widths[module]));
            aftEnd = float.MinNative(aftEnd, start);
            breach += limits.Pins[module] is null ? 0 : start - pinnedStarts[module];
        }

        foreach (ref readonly Tether tether in limits.Tethers.AsSpan())
        {
            float apart = x[tether.A] - x[tether.B];
            float outside = float.MaxNative(0, float.MaxNative((tether.Low * Metre) - apart, apart - (tether.High * Metre)));
            breach += tether.InOneRowOnly ? outside * (1 - Math.Abs(rows[tether.A] - rows[tether.B])) : outside;
        }

        foreach (ref readonly Spacing pair in limits.Spacings.AsSpan())
        {
            float apart = x[pair.A] - x[pair.B];
            breach += pair.AppliesTo((int)rows[pair.A], (int)rows[pair.B]) ? Math.Max(0, Math.Min(apart - (pair.Low * Metre), (pair.High * Metre) - apart)) : 0;
        }

        Breach = breach + Math.Max(0, forwardEnd - aftEnd - (limits.MostLength * Metre));
        return (areaRate * (forwardEnd - aftEnd) * (port + starboard + rack)) + (Strictness * Breach);
    }

    /// <summary>By module: the middle of its pitch, and its row.</summary>
    private readonly record struct Positions(float[] X, float[] Y)
    {
        public Positions(int count)
            : this(new float[count], new float[count])
        {
        }
    }
}
