using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// What frames, structures and headers add to a <see cref="SoftHull"/>. As there, a module's x is the middle of its
/// pitch, which is half a gap forward of its centre.
/// </summary>
internal sealed class SoftShip
{
    private const float Metre = (float)(1 / Grid.PerMetre), Near = 2e-3f;

    private readonly HullProblem problem;
    private readonly float weight, bay, overhang;
    private readonly float[] halfPitches;

    /// <summary>By module: the ranges that it can leave by going forward, from aft.</summary>
    private readonly Bar[][] barsOf;
    private readonly bool[] isSet;

    public SoftShip(HullProblem problem, HullWeights weights)
    {
        (this.problem, weight) = (problem, (float)weights.Pipe);
        (bay, overhang) = (problem.Bays?.Pitch * Metre ?? 0, problem.Bays?.Overhang * Metre ?? 0);
        IEnumerable<int> modules = Enumerable.Range(0, problem.Count);
        halfPitches = [.. modules.Select(module => problem.Pitch(module) * Metre / 2)];
        IEnumerable<Spacing> tooFarAft = problem.Limits.Offsets.SelectMany(offset => new[] { offset, offset.Reversed })
            .Select(offset => new Spacing(
                offset.A, offset.B, -AxisFlow.Open, offset.Low, offset.InOneRowOnly ? Spacing.SameRow : 0xFFFF));
        ILookup<int, Bar> bars = problem.Limits.Spacings.SelectMany(pair => new[] { pair, pair.Reversed })
            .Concat(tooFarAft)
            .Where(pair => pair.High is > -AxisFlow.Open and < AxisFlow.Open)
            .OrderBy(pair => pair.Low)
            .ToLookup(pair => pair.A, pair => new Bar(pair.B, pair.Low * Metre, pair.High * Metre, pair.Pairings));
        barsOf = [.. modules.Select(module => bars[module].ToArray())];
        isSet = new bool[problem.Count + 1];
    }

    /// <summary>Begins a new sequence, in which only the origin is set.</summary>
    public void Clear()
    {
        Array.Clear(isSet);
        isSet[^1] = true;
    }

    /// <summary>
    /// Sets a module at the first frame that keeps it clear of the structures and the modules set before it, and
    /// returns where it begins.
    /// </summary>
    /// <param name="gap">What its slot leaves before it, which is rounded to bays.</param>
    [MethodImpl(Jit.Hot)]
    public float Set(int module, int placing, float rowEnd, float gap, float pin, Span<float> x, Span<int> placings)
    {
        float start = OnFrame(float.MaxNative(rowEnd + float.MaxNative(0, gap - (bay / 2)), pin));
        for (float before = -1; start > before;)
        {
            before = start;
            foreach (ref readonly Bar bar in barsOf[module].AsSpan())
            {
                float apart = start + halfPitches[module] - x[bar.Other];
                if (apart < bar.High - Near && isSet[bar.Other] && apart > bar.Low + Near
                    && ((bar.Pairings >> ((Placing.Count * placing) + placings[bar.Other])) & 1) != 0)
                {
                    start = OnFrame(start + bar.High - apart);
                }
            }
        }

        isSet[module] = true;
        return start;
    }

    /// <summary>Of the headers, and of the pipes to structures along the hull.</summary>
    [MethodImpl(Jit.Hot)]
    public float Cost(ReadOnlySpan<float> x, ReadOnlySpan<int> placings)
    {
        float cost = 0;
        for (int k = 0; k < problem.FixedPipes.Count; k++)
        {
            (int module, long offset, long far, double rate) = problem.FixedPipes[k];
            float apart = x[module] - x[problem.Origin] + (((Placing.SignOf(placings[module]) * offset) - far) * Metre);
            cost += (float)rate * Math.Abs(apart);
        }

        foreach (HeaderRun header in problem.Headers)
        {
            (float aft, float forward) = (float.MaxValue, float.MinValue);
            foreach (ref readonly Taps taps in header.Taps.AsSpan())
            {
                (int node, long least, long most) = taps.In(placings[taps.Node]);
                aft = float.MinNative(aft, x[node] + (least * Metre));
                forward = float.MaxNative(forward, x[node] + (most * Metre));
            }

            cost += (float)header.Rate * (forward - aft);
        }

        return weight * cost;
    }

    private float OnFrame(float start) =>
        bay == 0 ? start : (MathF.Ceiling((start + overhang - (Near / 2)) / bay) * bay) - overhang;

    /// <summary>A <see cref="Spacing"/> in metres.</summary>
    private readonly record struct Bar(int Other, float Low, float High, int Pairings);
}
