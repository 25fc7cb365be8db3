using FpsoLayout.Dgn.Storage;

namespace FpsoLayout.Dgn.Elements;

/// <summary>Reads the lines, arcs and splines of an element and of all its children.</summary>
internal static class Pieces
{
    private const int ClosedSpline = 0x100;

    /// <summary>Whether the pieces are all that the element has.</summary>
    public static bool AreAll(StoredElement element) => element.WithDescendants().All(part => !part.IsGraphic
        || part.Type is not (ElementType.BsplineSurface or ElementType.Extended or ElementType.SharedCell));

    public static IEnumerable<Piece> Of(StoredElement element)
    {
        Fields body = element.Body;
        return element.Type switch
        {
            ElementType.Line => [new PointsPiece(body.Points(104, 2, element.Is3D))],
            ElementType.LineString or ElementType.Shape => [new PointsPiece(Vertices(element))],

            // The two points at each end only set the direction in which the curve leaves.
            ElementType.Curve => [new RoughPiece([.. Vertices(element).Skip(2).SkipLast(2)])],
            ElementType.Ellipse => [Arc(element, 104, 0, Math.Tau)],
            ElementType.Arc => [Arc(element, 120, body.Figure(104), body.Figure(112))],
            ElementType.Cone => [EndOfCone(body, 144), EndOfCone(body, 176)],
            ElementType.BsplineCurve => [Spline(element)],
            ElementType.MeshHeader => element.Children.Where(HoldsVertices).SelectMany(matrix => matrix.Children)
                .Where(block => block.Type == ElementType.MatrixDoubleData)
                .Select(block => new PointsPiece(block.Body.Points(120, block.Body.UInt32(108) / 3))),
            _ => element.Children.Where(child => child.IsGraphic).SelectMany(Of),
        };
    }

    private static Xyz[] Vertices(StoredElement element) =>
        element.Body.Points(112, element.Body.UInt32(104), element.Is3D);

    private static bool HoldsVertices(StoredElement matrix) =>
        matrix.Type == ElementType.MatrixHeader && matrix.Body.UInt32(108) == 3 && matrix.Body.UInt32(116) == 2;

    private static ArcPiece Arc(StoredElement element, int at, double start, double sweep)
    {
        Fields body = element.Body;
        DgnAxes axes = Turns.Rotation(body, at + 16, element.Is3D);
        int sense = sweep < 0 ? -1 : 1;
        return new ArcPiece(
            body.Point(at + (element.Is3D ? 48 : 24), element.Is3D),
            axes.X.Times(body.Figure(at)),
            axes.Y.Times(sense * body.Figure(at + 8)),
            sense * start,
            sweep == 0 ? Math.Tau : Math.Min(Math.Abs(sweep), Math.Tau));
    }

    private static ArcPiece EndOfCone(Fields cone, int at)
    {
        DgnAxes axes = Turns.Rotation(cone, 112, is3D: true);
        double radius = cone.Figure(at + 24);
        return new ArcPiece(cone.Point(at), axes.X.Times(radius), axes.Y.Times(radius), 0, Math.Tau);
    }

    private static Piece Spline(StoredElement curve)
    {
        double[] Numbers(ElementType type, long count) =>
        [
            .. from child in curve.Children
               where child.Type == type
               from i in Enumerable.Range(0, (int)Math.Min(count, (child.Body.Length - StoredElement.HeaderLength) / 8))
               select child.Body.Figure(StoredElement.HeaderLength + (8 * i)),
        ];

        int flags = curve.Body.UInt16(108), degree = (flags & 0xF) + 1;
        Xyz[] poles = [.. curve.Children.Where(child => child.Type == ElementType.BsplinePole).SelectMany(Vertices)];
        double[] inner = Numbers(ElementType.BsplineKnot, curve.Body.UInt32(116));
        double[] weights = Numbers(ElementType.BsplineWeight, poles.Length);
        if (poles.Length <= degree || ((flags & ClosedSpline) != 0 && inner.Length > 0))
        {
            return new RoughPiece([.. poles, .. poles.Take((flags & ClosedSpline) != 0 ? 1 : 0)]);
        }

        if ((flags & ClosedSpline) != 0)
        {
            double[] even = [.. Enumerable.Range(0, poles.Length + (2 * degree) + 1).Select(i => (double)i)];
            return new SplinePiece(degree, even, [.. poles, .. poles[..degree]], [.. weights, .. weights.Take(degree)]);
        }

        // Only the knots between 0 and 1 are stored, and none if they are evenly spaced.
        int spans = poles.Length - degree;
        inner = inner.Length > 0 ? inner : [.. Enumerable.Range(1, spans - 1).Select(i => 1.0 * i / spans)];
        double[] knots = [.. Enumerable.Repeat(0.0, degree + 1), .. inner, .. Enumerable.Repeat(1.0, degree + 1)];
        return new SplinePiece(degree, knots, poles, weights);
    }
}
