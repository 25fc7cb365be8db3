using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Optimization.Routing;

/// <summary>The straight piece from a pipe's end to the first place where it may bend, in the plant's frame.</summary>
/// <param name="Item">The item that the stub leaves, and so may touch; null at a module's edge.</param>
internal sealed record Stub(Point3 End, Heading Heading, double Length, string? Item)
{
    public Point3 Tip => End + Heading.Step(Length);

    public Box Box => Box.Between(End, Tip);
}
