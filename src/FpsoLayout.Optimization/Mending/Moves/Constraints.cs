using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>
/// A CP-SAT model of moves, with their count and their distance. What moves lands on a half-millimetre grid and keeps
/// its distances in full; what stays keeps its exact place, and any shortfall that the judge accepts.
/// </summary>
internal sealed class Constraints
{
    /// <summary>In micrometres. Sizes in whole millimetres put centres on it.</summary>
    public const long Step = 500;

    public static readonly long Tolerance = Measure.Micro(Tolerances.Length);

    public CpModel Model { get; } = new();

    /// <summary>How many things move.</summary>
    public LinearExprBuilder Count { get; } = LinearExpr.NewBuilder();

    /// <summary>How far they move, in steps.</summary>
    public LinearExprBuilder Distance { get; } = LinearExpr.NewBuilder();

    public static long Steps(double metres) => (long)Math.Round(Measure.Micro(metres) / (double)Step);

    public BoolVar NewFlag() => Model.NewBoolVar("");

    /// <summary>A coordinate or a length. Its change counts as distance.</summary>
    /// <param name="was">Null if it is new, and may be anything for nothing.</param>
    /// <param name="stays">If this holds, it is exactly as it was.</param>
    /// <param name="hint">Where the solver is to look first.</param>
    public Measure NewCoordinate(double? was, BoolVar stays, double most, double? hint)
    {
        long top = Steps(Math.Max(most, was ?? 0)) + 1;
        IntVar steps = Model.NewIntVar(Math.Min(0, Steps(was ?? 0)), top, "");
        if (hint is { } likely)
        {
            Model.AddHint(steps, Steps(likely));
        }

        if (was is not { } old)
        {
            return new Measure(steps * Step, Unmoved: null);
        }

        Model.Add(steps == Steps(old)).OnlyEnforceIf(stays);
        AddDistance(steps - Steps(old), top, weight: 1);
        long offGrid = Measure.Micro(old) - (Steps(old) * Step);
        return new Measure((steps * Step) + (stays * offGrid), Measure.Micro(old));
    }

    /// <summary>One of a list of sizes. Its change counts as distance.</summary>
    public Measure NewChoice(IReadOnlyList<double> sizes, double was)
    {
        BoolVar[] chosen = [.. sizes.Select(_ => NewFlag())];
        Model.AddExactlyOne(chosen);
        Distance.AddWeightedSum(chosen, sizes.Select(size => Steps(Math.Abs(size - was))));
        return new Measure(LinearExpr.WeightedSum(chosen, sizes.Select(Measure.Micro)), Measure.Micro(was));
    }

    public void AddDistance(LinearExpr change, long most, long weight)
    {
        IntVar size = Model.NewIntVar(0, most, "");
        Model.Add(size >= change);
        Model.Add(size >= -change);
        Distance.AddTerm(size, weight);
    }

    /// <summary>Needs the margin to be zero or more, if all the conditions hold.</summary>
    public void Need(Measure margin, params ILiteral[] conditions) => Need(margin, slack: 0, scale: 1, conditions);

    /// <param name="slack">Micrometres by which it may fall short in any case.</param>
    /// <param name="scale">What the margin has been multiplied by.</param>
    public void Need(Measure margin, long slack, long scale, params ILiteral[] conditions)
    {
        long accepted = margin.Unmoved is { } unmoved && unmoved >= -Tolerance * scale ? unmoved : 0;
        Model.Add(margin.Value >= Math.Min(accepted, -slack * scale)).OnlyEnforceIf(conditions);
    }

    /// <summary>As near as the grid allows.</summary>
    public void NeedEqual(Measure a, Measure b, long scale = 1, params ILiteral[] conditions)
    {
        Need(a - b, Step / 2, scale, conditions);
        Need(b - a, Step / 2, scale, conditions);
    }

    /// <summary>Needs a place or a length to be a whole number of bays, of at most so many metres.</summary>
    public void NeedBays(Measure measure, double pitch, double most)
    {
        long bay = Measure.Micro(pitch);
        IntVar count = Model.NewIntVar(-1, (long)(most / pitch) + 2, "");
        long? nearest = measure.Unmoved is { } was ? bay * (long)Math.Round((double)was / bay) : null;
        NeedEqual(measure, new Measure(count * bay, nearest));
    }

    /// <summary>A flag that holds only if all the margins are zero or more.</summary>
    public BoolVar AllHold(params Measure[] margins)
    {
        BoolVar holds = NewFlag();
        Array.ForEach(margins, margin => Need(margin, holds));
        return holds;
    }

    /// <summary>Needs two boxes to be apart in x or in y, if all the conditions hold.</summary>
    public void NeedApartInPlan(Extent a, Extent b, double gap, params ILiteral[] conditions) =>
        Model.AddBoolOr([.. Apart(a.X, b.X, gap), .. Apart(a.Y, b.Y, gap), .. conditions.Select(flag => flag.Not())]);

    /// <summary>Holds a centre of gravity within a distance of a line.</summary>
    /// <param name="masses">Each with twice its offset from the line, so that half a length stays whole.</param>
    public void NeedCentreOfGravity(IReadOnlyList<(double Tonnes, Measure DoubleOffset)> masses, double distance)
    {
        // Weights are rounded to this many parts of their total, which shifts the centre by microns.
        const long Shares = 1_000_000;
        if (masses.Sum(mass => mass.Tonnes) is > 0 and var total)
        {
            var moment = Measure.Sum(
                [.. masses.Select(mass => mass.DoubleOffset.Times((long)Math.Round(Shares * mass.Tonnes / total)))]);
            Measure most = ((Measure)distance).Times(2 * Shares);
            Need(most - moment, Step / 2, 2 * Shares);
            Need(most + moment, Step / 2, 2 * Shares);
        }
    }

    /// <summary>Needs two boxes to be apart in x, in y or in z.</summary>
    /// <param name="keepsSides">If they are apart unmoved, whether they must stay so in the same way.</param>
    public void NeedApart(Extent a, Extent b, double horizontal, double vertical, bool keepsSides = false)
    {
        Measure[] inPlan = [.. Margins(a.X, b.X, horizontal), .. Margins(a.Y, b.Y, horizontal)];
        Measure[] inHeight = Margins(a.Z, b.Z, vertical);
        if (keepsSides && inHeight.Any(margin => margin.Unmoved >= -Tolerance))
        {
            return;
        }

        if (keepsSides && inPlan.MaxBy(margin => margin.Unmoved) is { } widest && widest.Unmoved >= -Tolerance)
        {
            Need(widest);
            return;
        }

        // Heights go a deck at a time, so the tolerance may decide what fits under a deck.
        ILiteral[] stacked = [.. inHeight.Select(margin => Holds(margin, Tolerance))];
        Model.AddBoolOr([.. inPlan.Select(margin => Holds(margin, slack: 0)), .. stacked]);
    }

    /// <summary>Two flags: that the first lies before the second, and that it lies after.</summary>
    public ILiteral[] Apart(Interval a, Interval b, double gap) =>
        [.. Margins(a, b, gap).Select(margin => Holds(margin, slack: 0))];

    private static Measure[] Margins(Interval a, Interval b, double gap) =>
        [b.Low - a.High - gap, a.Low - b.High - gap];

    private BoolVar Holds(Measure margin, long slack)
    {
        BoolVar holds = NewFlag();
        Need(margin, slack, scale: 1, holds);
        return holds;
    }
}
