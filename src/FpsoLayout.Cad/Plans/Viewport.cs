using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Cad.Plans;

/// <summary>A view at its place on a sheet.</summary>
/// <param name="Corner">Where the bottom left corner of the view's extent is, in millimetres.</param>
internal sealed record Viewport(Sheet Sheet, View View, Point3 Corner)
{
    /// <summary>Millimetres beyond a module in which its pipes and the rack are shown.</summary>
    public const double Overhang = 8;

    /// <summary>The view's extent on the sheet.</summary>
    public Box Extent => OnSheet(View.Extent);

    /// <summary>Millimetres below it that the numbers of the ship's frames take.</summary>
    public double FrameBand => FrameBandOf(View);

    /// <summary>The room that a view needs on each side for its dimensions, its title and any crane's reach.</summary>
    public static (double Left, double Right, double Above, double Below) MarginsOf(View view, int scale)
    {
        const double Left = 42, Right = 38, Dimensioned = 40, Plain = 16, Title = 18, Caption = 8;
        bool isPlan = view.Look == Look.Down;
        double above = isPlan && (view.IsOfHull || view.HasRackBelow) ? Dimensioned : Plain;
        double below = !isPlan ? 22 : view.HasRackBelow ? Plain : Dimensioned;
        below += isPlan ? FrameBandOf(view) : 0;

        Box extent = view.Extent;
        Box all = Flat.Extent([extent.Min, extent.Max, .. view.Lines.SelectMany(line => line.Points)]);
        double AtLeast(double margin, double metresBeyond) => Math.Max(margin, Caption + (metresBeyond * 1000 / scale));
        return (
            AtLeast(Left, extent.Min.X - all.Min.X),
            AtLeast(Right, all.Max.X - extent.Max.X),
            AtLeast(above, all.Max.Y - extent.Max.Y),
            AtLeast(below, extent.Min.Y - all.Min.Y) + Title);
    }

    public double InMetres(double millimetres) => millimetres / Sheet.MillimetresPerMetre;

    public Point3 OnSheet(Point3 point) => Corner + ((point - View.Extent.Min) * Sheet.MillimetresPerMetre);

    public Box OnSheet(Box box) => new(OnSheet(box.Min), OnSheet(box.Max));

    private static double FrameBandOf(View view) => view.Lines.Any(line => line.Kind == ShapeKind.Frame) ? 6 : 0;
}
