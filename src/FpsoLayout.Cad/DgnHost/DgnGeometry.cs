using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Dgn;
using FpsoLayout.Dgn.Elements;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Cad.DgnHost;

/// <summary>Puts what a DGN file holds into the shapes and frames that DXF's entities are measured by.</summary>
internal static class DgnGeometry
{
    public static Vec ToVec(this Xyz point) => new(point.X, point.Y, point.Z);

    public static Frame ToFrame(this DgnAxes axes) =>
        new(axes.X.ToVec(), axes.Y.ToVec(), axes.Z.ToVec(), axes.Origin.ToVec());

    /// <summary>From stored coordinates to master units from the global origin.</summary>
    public static Frame World(this DgnModel model)
    {
        double step = 1 / (model.StepsPerMetre * model.MetresPerMasterUnit);
        return new Frame(new(step, 0, 0), new(0, step, 0), new(0, 0, step), model.GlobalOrigin.ToVec() * -step);
    }

    public static Box InMasterUnits(this DgnModel model, DgnRange range) =>
        new(model.World().Point(range.Low.ToVec()).ToPoint(), model.World().Point(range.High.ToVec()).ToPoint());

    /// <exception cref="Dxf.DxfException">A spline's numbers do not fit together.</exception>
    public static Shape ToShape(this IEnumerable<Piece> pieces)
    {
        var shape = new Shape();
        foreach (Piece piece in pieces)
        {
            if (piece is ArcPiece arc)
            {
                shape.AddWithEnds(new Arc(arc.Centre.ToVec(), arc.U.ToVec(), arc.V.ToVec(), arc.Start, arc.Sweep));
            }

            foreach (Vec point in PointsOf(piece))
            {
                shape.Add(point);
            }
        }

        return shape;
    }

    private static IEnumerable<Vec> PointsOf(Piece piece) => piece switch
    {
        PointsPiece line => line.Points.Select(ToVec),
        RoughPiece curve => curve.Points.Select(ToVec),
        SplinePiece spline => Splines.FromControlPoints(
            spline.Degree, [.. spline.Knots], [.. spline.Poles.Select(ToVec)], [.. spline.Weights]),
        _ => [],
    };
}
