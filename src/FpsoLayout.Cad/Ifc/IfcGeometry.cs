using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Ifc;

/// <summary>Placements and solids, in metres.</summary>
internal sealed class IfcGeometry
{
    private readonly StepFile file;
    private readonly Step body;

    public IfcGeometry(StepFile file)
    {
        const int Dimensions = 3;
        const double Precision = 1e-5;
        this.file = file;
        Context = file.Add(
            "IfcGeometricRepresentationContext", null, "Model", Dimensions, Precision, Axes(default), null);
        object[] inherited = [Step.Derived, Step.Derived, Step.Derived, Step.Derived];
        body = file.Add(
            "IfcGeometricRepresentationSubContext",
            ["Body", "Model", .. inherited, Context, null, Step.Choice("MODEL_VIEW"), null]);
    }

    public Step Context { get; }

    private Step Up => Direction(0, 0, 1);

    public Step Placement(Step? parent, Point3 origin, int degrees = 0) =>
        file.Add("IfcLocalPlacement", parent, Axes(origin, degrees));

    /// <summary>Null if no box has any volume.</summary>
    public Step? Boxes(IEnumerable<Box> boxes, SceneLevel level, double transparency = 0)
    {
        Step Solid(Box box)
        {
            Step middle = file.Share("IfcAxis2Placement2D", Point(0, 0), null);
            Step plan = file.Share("IfcRectangleProfileDef", Step.Choice("AREA"), null, middle, box.Size.X, box.Size.Y);
            return file.Add("IfcExtrudedAreaSolid", plan, Axes(box.Centre with { Z = box.Min.Z }), Up, box.Size.Z);
        }

        const double Thinnest = 1e-4;
        List<Step> solids =
            [.. boxes.Where(box => Math.Min(box.Size.X, Math.Min(box.Size.Y, box.Size.Z)) > Thinnest).Select(Solid)];
        return solids.Count > 0 ? Shape("SweptSolid", solids, level, transparency) : null;
    }

    /// <param name="ring">Level, at the solid's top.</param>
    public Step Prism(IReadOnlyList<Point3> ring, double depth, SceneLevel level)
    {
        List<Step> corners = [.. ring.Select(corner => Point(corner.X, corner.Y))];
        Step edge = file.Add("IfcPolyline", [corners.Append(corners[0])]);
        Step plan = file.Add("IfcArbitraryClosedProfileDef", Step.Choice("AREA"), null, edge);
        Step solid = file.Add("IfcExtrudedAreaSolid", plan, Axes(new Point3(0, 0, ring[0].Z - depth)), Up, depth);
        return Shape("SweptSolid", [solid], level, transparency: 0);
    }

    public Step Tube(IEnumerable<Point3> centreLine, double radius, SceneLevel level, double transparency)
    {
        Step line = file.Add("IfcPolyline", [centreLine.Select(point => Point(point)).ToList()]);
        Step solid = file.Add("IfcSweptDiskSolid", line, radius, null, null, null);
        return Shape("AdvancedSweptSolid", [solid], level, transparency);
    }

    private Step Shape(string kind, List<Step> solids, SceneLevel level, double transparency)
    {
        // The colour that stands for black or white in CAD would be lost on one background or the other.
        const int Ink = 7, LightGrey = 9;
        double[] parts = ColourIndex.RedGreenBlue(level.Colour == Ink ? LightGrey : level.Colour);
        Step colour = file.Share("IfcColourRgb", null, parts[0] / 255, parts[1] / 255, parts[2] / 255);
        Step shading = file.Share("IfcSurfaceStyleShading", colour, transparency);
        Step style = file.Share("IfcSurfaceStyle", level.Name, Step.Choice("BOTH"), new[] { shading });
        solids.ForEach(solid => file.Add("IfcStyledItem", solid, new[] { style }, null));
        Step shape = file.Add("IfcShapeRepresentation", body, "Body", kind, solids);
        return file.Add("IfcProductDefinitionShape", null, null, new[] { shape });
    }

    private Step Point(Point3 point) => Point(point.X, point.Y, point.Z);

    private Step Point(params double[] coordinates) => file.Share("IfcCartesianPoint", coordinates);

    private Step Direction(params double[] ratios) => file.Share("IfcDirection", ratios);

    private Step Axes(Point3 origin, int degrees = 0)
    {
        Point3 along = new Orientation(degrees, Mirrored: false).Apply(new Point3(1, 0, 0));
        return file.Share("IfcAxis2Placement3D", Point(origin), Up, Direction(along.X, along.Y, 0));
    }
}
