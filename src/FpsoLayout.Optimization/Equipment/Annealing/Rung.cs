namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>One point of the cooling, with the penalties and stride that suit it and the layout now there.</summary>
internal sealed class Rung(float cooled, float[] penalties, SoftSpot[] spots)
{
    public float Cooled => cooled;

    /// <summary>By item.</summary>
    public float[] Penalties => penalties;

    public SoftSpot[] Spots { get; set; } = spots;

    public float Stride { get; set; }
}
