namespace FpsoLayout.Core.Projects;

/// <summary>Two rows of modules either side of the pipe rack, whose centre line is y = 0.</summary>
public sealed record Hull(double RackWidth, double ModuleGap)
{
    /// <summary>The weight of pipe and pumping in the objective; area has the rest.</summary>
    public double Alpha { get; init; } = 0.5;

    public double? MaxLength { get; init; }

    public PipeModel PipeModel { get; init; }

    /// <summary>The z at which pipes run in the rack; null lets each run between the heights of its ends.</summary>
    public double? RackElevation { get; init; }

    /// <summary>Every module lies within half of it from the centre line.</summary>
    public double? Beam { get; init; }

    /// <summary>Frames stand at its multiples, and modules on them.</summary>
    public double? FrameSpacing { get; init; }

    public IReadOnlyList<Structure> Structures { get; init; } = [];

    /// <summary>What the beam leaves beside the rack.</summary>
    public double? WidestModule => (Beam - RackWidth) / 2;

    /// <summary>How far a module's aft end is aft of its frame.</summary>
    public double Overhang => (FrameSpacing - ModuleGap) / 2 ?? 0;

    /// <summary>The y of the starboard edge of a module this wide, lying against the rack.</summary>
    public double StarboardEdge(Side side, double moduleWidth) =>
        side == Side.Port ? RackWidth / 2 : (-RackWidth / 2) - moduleWidth;
}

/// <summary>Where a pipe between modules is measured from.</summary>
public enum PipeModel
{
    /// <summary>From its nozzles, by way of the rack.</summary>
    Nozzles,

    /// <summary>From the centres of its modules, as de Souza (COPPE/UFRJ, 2019) does.</summary>
    Centres,
}

public enum Side
{
    Port,
    Starboard,
}
