using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Models;

/// <summary>A place on one axis of a module: so far from its origin, or so far back from the opposite edge.</summary>
internal readonly record struct Border(double Metres, bool IsFromFarEdge)
{
    public Border Mirrored => this with { IsFromFarEdge = !IsFromFarEdge };

    public double In(double size) => IsFromFarEdge ? size - Metres : Metres;
}

/// <summary>What a zone takes of one axis, whatever size the module gets.</summary>
internal readonly record struct Stretch(Border Low, Border High)
{
    public Stretch Mirrored => new(High.Mirrored, Low.Mirrored);

    /// <summary>No smaller module contains it.</summary>
    public double LeastSize => Math.Max(Low.Metres, High.Metres);

    /// <param name="size">Null runs to the far edge.</param>
    public static Stretch From(double start, double? size) =>
        new(new Border(start, IsFromFarEdge: false), new Border(start + size ?? 0, IsFromFarEdge: size is null));
}

/// <summary>A body that is fixed to a module. The module contains it, and items stay out of it.</summary>
/// <param name="ToPort">Across the module, while that lies to port or off a hull.</param>
/// <param name="FollowsRack">Whether it is mirrored when the module lies to starboard.</param>
/// <param name="Heights">One for each deck that it is on, from the lowest.</param>
internal sealed record Zone(
    Rule Rule, string Module, Stretch Along, Stretch ToPort, bool FollowsRack, (double Floor, double Top)[] Heights)
    : ModuleLimit(
        Rule,
        [Module],
        (Along == Stretch.From(0, null) ? 0 : Anchors.AftEnd)
            | (FollowsRack ? Anchors.RackEdge : Anchors.StarboardEdge))
{
    /// <summary>Whether spaces stay out of it too.</summary>
    public bool BarsSpaces { get; init; }

    public Stretch Across(Side side) => FollowsRack && side == Side.Starboard ? ToPort.Mirrored : ToPort;

    public IEnumerable<Box> BoxesIn(double length, double width, Side side) => Heights.Select(height => Box.Between(
        new Point3(Along.Low.In(length), Across(side).Low.In(width), height.Floor),
        new Point3(Along.High.In(length), Across(side).High.In(width), height.Top)));
}
