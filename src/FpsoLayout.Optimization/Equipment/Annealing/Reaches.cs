using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>How far a body reaches from its node on each side, in metres, as tables by pose.</summary>
internal readonly struct Reaches
{
    public readonly Floats LowX, HighX, LowY, HighY;

    /// <param name="forward">How far forward of its node the body's own origin is.</param>
    public Reaches(Body body, double forward = 0)
    {
        LowX = Table(pose => forward + Grid.Metres(body.On(0, 1 << pose).InnerLow));
        HighX = Table(pose => forward + Grid.Metres(body.On(0, 1 << pose).InnerHigh));
        LowY = Table(pose => Grid.Metres(body.On(1, 1 << pose).InnerLow));
        HighY = Table(pose => Grid.Metres(body.On(1, 1 << pose).InnerHigh));
    }
}
