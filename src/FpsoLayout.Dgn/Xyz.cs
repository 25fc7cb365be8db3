namespace FpsoLayout.Dgn;

/// <summary>A point or a displacement. Lengths are in storage steps, which MicroStation calls UOR.</summary>
public readonly record struct Xyz(double X, double Y, double Z)
{
    internal Xyz Plus(Xyz other) => new(X + other.X, Y + other.Y, Z + other.Z);

    internal Xyz Times(double factor) => new(X * factor, Y * factor, Z * factor);
}

/// <summary>A box whose edges run along the axes.</summary>
public readonly record struct DgnRange(Xyz Low, Xyz High)
{
    public IEnumerable<Xyz> Corners()
    {
        (Xyz low, Xyz high) = (Low, High);
        return Enumerable.Range(0, 8).Select(i =>
            new Xyz((i & 1) == 0 ? low.X : high.X, (i & 2) == 0 ? low.Y : high.Y, (i & 4) == 0 ? low.Z : high.Z));
    }
}

/// <summary>An element's own axes, which may be scaled and mirrored, and where they start.</summary>
public readonly record struct DgnAxes(Xyz X, Xyz Y, Xyz Z, Xyz Origin);
