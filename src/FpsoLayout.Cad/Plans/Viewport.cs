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

    /// <summary>The room that a view needs on each side for its dimensions and its title.</summary>
    public static (double Left, double Right, double Above, double Below) MarginsOf(View view)
    {
        const double Left = 42, Right = 38, Dimensioned = 40, Plain = 16, Title = 18;
        bool isPlan = view.Look == Look.Down;
        return (
            Left,
            Right,
            Above: isPlan && (view.IsOfHull || view.HasRackBelow) ? Dimensioned : Plain,
            Below: Title + (!isPlan ? 22 : view.HasRackBelow ? Plain : Dimensioned));
    }

    public double InMetres(double millimetres) => millimetres / Sheet.MillimetresPerMetre;

    public Point3 OnSheet(Point3 point) => Corner + ((point - View.Extent.Min) * Sheet.MillimetresPerMetre);

    public Box OnSheet(Box box) => new(OnSheet(box.Min), OnSheet(box.Max));
}
