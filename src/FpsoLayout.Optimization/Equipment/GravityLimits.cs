namespace FpsoLayout.Optimization.Equipment;

/// <summary>Where the centre of gravity of a module's equipment may be, in metres.</summary>
/// <param name="OffCentreX">The most that it may lie from the middle of the module's length.</param>
internal sealed record GravityLimits(double OffCentreX, double LeastY, double MostY)
{
    public static GravityLimits None { get; } =
        new(double.PositiveInfinity, double.NegativeInfinity, double.PositiveInfinity);

    public bool IsContradictory => LeastY > MostY + Tolerances.Length;

    public GravityLimits Centred(double distance, double width) =>
        Between((width / 2) - distance, (width / 2) + distance) with { OffCentreX = Math.Min(OffCentreX, distance) };

    public GravityLimits Within(Surroundings around, double width) => around.GravityFromRack switch
    {
        null => this,
        var (least, most) when around.Side == Side.Port => Between(least, most),
        var (least, most) => Between(width - most, width - least),
    };

    /// <summary>
    /// The limit on one axis, over the items, the origin and in x the forward end; null if there is none.
    /// </summary>
    public MomentLimit? On(int axis, IReadOnlyList<Item> items)
    {
        double total = items.Sum(item => item.Weight);
        bool isFree = axis == 0 ? double.IsInfinity(OffCentreX) : double.IsInfinity(LeastY) && double.IsInfinity(MostY);
        if (total <= 0 || isFree)
        {
            return null;
        }

        IEnumerable<double> shares = items.Select(item => item.Weight / total);
        return axis == 0
            ? new MomentLimit([.. shares, -0.5, -0.5], -OffCentreX * Grid.PerMetre, OffCentreX * Grid.PerMetre)
            : new MomentLimit([.. shares, -1], Math.Min(LeastY, MostY) * Grid.PerMetre, MostY * Grid.PerMetre);
    }

    private GravityLimits Between(double least, double most) =>
        this with { LeastY = Math.Max(LeastY, least), MostY = Math.Min(MostY, most) };
}
