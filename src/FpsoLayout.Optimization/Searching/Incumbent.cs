namespace FpsoLayout.Optimization.Searching;

/// <summary>The best solution so far, shared between threads.</summary>
/// <param name="gap">The relative saving below which a solution is not worth looking for.</param>
/// <param name="ceiling">What costs this much or more is of no interest even as a first solution.</param>
internal sealed class Incumbent<TSolution>(double gap = 1e-7, double ceiling = double.PositiveInfinity)
    where TSolution : class
{
    private const double SmallestSaving = 1e-9;

    private readonly Lock gate = new();
    private double cutoff = ceiling;

    public TSolution? Best { get; private set; }

    public double Cost { get; private set; } = double.PositiveInfinity;

    /// <summary>Only what costs less than this is an improvement.</summary>
    public double Cutoff => Volatile.Read(ref cutoff);

    public Action? Improved { get; set; }

    public void Offer(TSolution solution, double cost)
    {
        lock (gate)
        {
            if (cost >= cutoff)
            {
                return;
            }

            (Best, Cost) = (solution, cost);
            Volatile.Write(ref cutoff, cost - Math.Max(gap * Math.Abs(cost), SmallestSaving));
        }

        Improved?.Invoke();
    }
}
