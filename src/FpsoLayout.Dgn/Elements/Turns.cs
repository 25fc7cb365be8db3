using FpsoLayout.Dgn.Storage;

namespace FpsoLayout.Dgn.Elements;

/// <summary>Reads the ways in which elements store their axes.</summary>
internal static class Turns
{
    /// <summary>An angle, or in 3D a quaternion. The origin is left at zero.</summary>
    public static DgnAxes Rotation(Fields fields, int at, bool is3D)
    {
        (double w, double x, double y, double z) = is3D
            ? (fields.Figure(at), fields.Figure(at + 8), fields.Figure(at + 16), fields.Figure(at + 24))
            : (Math.Cos(fields.Figure(at) / 2), 0, 0, -Math.Sin(fields.Figure(at) / 2));

        // The quaternion turns the model into the element's axes, so those are the rows of its matrix.
        return new DgnAxes(
            new Xyz(1 - (2 * ((y * y) + (z * z))), 2 * ((x * y) - (z * w)), 2 * ((x * z) + (y * w))),
            new Xyz(2 * ((x * y) + (z * w)), 1 - (2 * ((x * x) + (z * z))), 2 * ((y * z) - (x * w))),
            new Xyz(2 * ((x * z) - (y * w)), 2 * ((y * z) + (x * w)), 1 - (2 * ((x * x) + (y * y)))),
            default);
    }

    /// <summary>The columns of a matrix that is stored by rows of so many numbers.</summary>
    public static DgnAxes Matrix(Fields fields, int at, int width)
    {
        Xyz Column(int i) => new(
            fields.Figure(at + (8 * i)),
            fields.Figure(at + (8 * (width + i))),
            width == 2 ? 0 : fields.Figure(at + (8 * ((2 * width) + i))));
        return new DgnAxes(Column(0), Column(1), width == 2 ? new Xyz(0, 0, 1) : Column(2), default);
    }

    /// <summary>Whether each axis runs along one of the model's.</summary>
    public static bool IsSquare(this DgnAxes axes) => new[] { axes.X, axes.Y, axes.Z }.All(axis =>
        Math.Abs(axis.X) + Math.Abs(axis.Y) + Math.Abs(axis.Z)
            <= (1 + 1e-6) * Math.Max(Math.Abs(axis.X), Math.Max(Math.Abs(axis.Y), Math.Abs(axis.Z))));
}
