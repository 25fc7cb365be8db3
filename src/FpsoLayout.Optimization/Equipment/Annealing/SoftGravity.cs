namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>Follows a soft layout's centre of gravity, and measures how far it is from where it may be.</summary>
internal sealed class SoftGravity(double[] shares, GravityLimits limits)
{
    private double x, y;

    /// <summary>Null if it may be anywhere.</summary>
    public static SoftGravity? Of(EquipmentProblem problem) => (problem.Moments[0] ?? problem.Moments[1]) is { } moment
        ? new SoftGravity(moment.Weights, problem.Limits.Gravity)
        : null;

    public void Move(int item, in SoftSpot from, in SoftSpot to) => (x, y) = After(item, from, to);

    /// <summary>In metres, if the item moved and the module's middle were there.</summary>
    public float Excess(int item, in SoftSpot from, in SoftSpot to, float middle)
    {
        (double newX, double newY) = After(item, from, to);
        double along = Math.Max(0, Math.Abs(newX - middle) - limits.OffCentreX);
        double across = Math.Max(0, Math.Max(limits.LeastY - newY, newY - limits.MostY));
        return (float)(along + across);
    }

    private (double X, double Y) After(int item, in SoftSpot from, in SoftSpot to) =>
        (x + (shares[item] * ((double)to.X - from.X)), y + (shares[item] * ((double)to.Y - from.Y)));
}
