namespace FpsoLayout.Dxf.Geometry;

/// <summary>
/// A part of a torus, or of a sphere, which is a torus whose ring has no radius. It can bulge beyond its edges.
/// </summary>
/// <param name="Frame">Where the solid that the face belongs to is placed.</param>
/// <param name="Rim">Short steps along the edges, with the face on their left as seen from outside the tube.</param>
internal sealed record RoundFace(
    Frame Frame, Vec Centre, Vec Axis, double Ring, double Tube, IReadOnlyList<(Vec From, Vec To)> Rim)
{
    /// <summary>The point of the face that lies furthest in a direction; null if that is on an edge.</summary>
    public Vec? Furthest(Vec direction)
    {
        Vec outward = Frame.PullBack(direction).Unit, radial = Radial(outward);
        Vec point = Centre + radial * Ring + outward * Tube;
        bool isPastAxis = Ring < 0 && (point - Centre).Dot(radial) < 0;
        return outward != default && !isPastAxis && Holds(point) ? Frame.Point(point) : null;
    }

    private Vec Radial(Vec offset) =>
        offset - Axis * offset.Dot(Axis) is { Length: > 1e-12 } across ? across.Unit : Frame.OfExtrusion(Axis).X;

    // A point is on the face if it is on the inner side of the nearest edge.
    private bool Holds(Vec point)
    {
        double nearest = double.PositiveInfinity;
        (Vec Middle, Vec Along) step = default;
        foreach ((Vec from, Vec to) in Rim)
        {
            Vec middle = (from + to) * 0.5, gap = point - middle;
            if (gap.Dot(gap) < nearest)
            {
                (nearest, step) = (gap.Dot(gap), (middle, to - from));
            }
        }

        Vec normal = step.Middle - Centre - Radial(step.Middle - Centre) * Ring;
        return Rim.Count == 0 || normal.Cross(step.Along).Dot(point - step.Middle) > 0;
    }
}
