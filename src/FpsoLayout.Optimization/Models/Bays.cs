namespace FpsoLayout.Optimization.Models;

/// <summary>The hull's frames on the <see cref="Grid"/>. A module and its gap take a whole number of bays.</summary>
/// <param name="Overhang">How far a module's aft end is aft of its frame.</param>
internal sealed record Bays(long Pitch, long Gap, long Overhang)
{
    /// <summary>Null without frames.</summary>
    public static Bays? Of(Hull? hull) => hull?.FrameSpacing is { } spacing
        ? new Bays(Math.Max(1, Grid.Of(spacing)), Grid.Of(hull.ModuleGap), Grid.Of(hull.Overhang))
        : null;

    /// <summary>How far it is past a multiple of the pitch.</summary>
    public long Phase(long x) => ((x % Pitch) + Pitch) % Pitch;

    public long Down(long x) => x - Phase(x);

    public long Up(long x) => -Down(-x);

    public long LengthAtMost(long length) => Down(length + Gap) - Gap;

    public long LengthAtLeast(long length) => Up(length + Gap) - Gap;

    /// <summary>The first place, from this x on, where a module may begin.</summary>
    public long StartAtLeast(long x) => Up(x + Overhang) - Overhang;

    public bool IsWhole(long length, long tolerance) => LengthAtMost(length + tolerance) >= length - tolerance;
}
