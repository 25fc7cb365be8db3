namespace FpsoLayout.Optimization.Routing;

/// <summary>How a pipe between modules uses the rack: along one line of a tier, or only across at one level.</summary>
/// <param name="Surcharge">Metres of pipe that taking it is worth, beyond its length.</param>
internal sealed record Lane(PipeRack Rack, double Y, double Z, bool IsCrossing, double Surcharge)
{
    /// <summary>Of runs along the ship, so that they are made on the rack rather than through the modules.</summary>
    private const double OffTheLane = 1.15;

    /// <summary>Of runs across the rack. One at the level of a tier bars lanes to later pipes.</summary>
    private const double AcrossATier = 2.5, OffTheLevels = 1.5;

    /// <summary>The heights at which a pipe may best come in from the side.</summary>
    public IEnumerable<double> EntryLevels => IsCrossing
        ? [Z]
        : new[] { Z + (Rack.Pitch / 2), Z - (Rack.Pitch / 2) }.Where(Rack.IsLevel).Prepend(Z);

    public bool Allows(Point3 from, Point3 to) =>
        double.IsFinite(Factor(from, to, Heading.Between(from, to).Axis, out _));

    /// <summary>What each metre of a step costs; infinite if the step is not allowed.</summary>
    /// <param name="isOnLane">Whether the step is the use of the rack that the lane stands for.</param>
    public double Factor(Point3 from, Point3 to, int axis, out bool isOnLane)
    {
        bool isAtHeight = Math.Abs(from.Z - Z) <= Gaps.Epsilon;
        if (axis == 0)
        {
            isOnLane = !IsCrossing && isAtHeight && Math.Abs(from.Y - Y) <= Gaps.Epsilon;
            return isOnLane ? 1 : Math.Abs(from.Y) < Rack.HalfWidth + Gaps.Least ? double.PositiveInfinity : OffTheLane;
        }

        bool meetsCentreLine = axis == 1 && from.Y * to.Y <= 0;
        isOnLane = IsCrossing && isAtHeight && meetsCentreLine;
        if (axis == 2 || Math.Abs(from.Y + to.Y) / 2 > Rack.HalfWidth - Gaps.Epsilon)
        {
            return 1;
        }

        bool isOnALevel = Rack.IsLevel(from.Z);
        return meetsCentreLine && !isOnALevel && !isAtHeight ? double.PositiveInfinity
            : Rack.IsNearATier(from.Z) ? AcrossATier
            : isOnALevel ? 1
            : OffTheLevels;
    }
}
