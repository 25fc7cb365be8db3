namespace FpsoLayout.Core.Projects;

/// <summary>Two rows of modules either side of the pipe rack, whose centre line is y = 0.</summary>
public sealed record Hull(double RackWidth, double ModuleGap)
{
    /// <summary>The weight of pipe cost in the objective; area cost has the rest.</summary>
    public double Alpha { get; init; } = 0.5;

    public double? MaxLength { get; init; }

    /// <summary>The y of the starboard edge of a module this wide, lying against the rack.</summary>
    public double StarboardEdge(Side side, double moduleWidth) => side == Side.Port ? RackWidth / 2 : (-RackWidth / 2) - moduleWidth;
}

public enum Side
{
    Port,
    Starboard,
}
