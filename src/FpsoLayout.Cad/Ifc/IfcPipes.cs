using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;
using static FpsoLayout.Cad.Ifc.IfcTree;

namespace FpsoLayout.Cad.Ifc;

/// <summary>Writes each pipe and each header as one element. Those without a route are see-through.</summary>
internal sealed class IfcPipes(PlacedPlant plant, IfcTree tree, IfcGeometry geometry)
{
    /// <summary>Metres: a pipe of unknown size must still show.</summary>
    private const double UnknownRadius = 0.025;

    private const double SeeThrough = 0.6;

    /// <param name="buildings">By the modules' ids. A pipe that leaves its module belongs to the site.</param>
    public void Add(IfcObject site, Dictionary<string, IfcObject> buildings)
    {
        var lines = new PlantViews(plant).Lines.ToDictionary(line => line.Pipe);
        foreach (Pipe pipe in plant.Project.Pipes)
        {
            string home = plant.ModuleOf(pipe.From);
            IfcObject place = home == plant.ModuleOf(pipe.To) ? buildings.GetValueOrDefault(home, site) : site;
            Add(place, "pipe", lines.GetValueOrDefault(pipe) ?? new PipeLine(pipe, PipeLineKind.Estimate, []));
        }

        foreach ((int lane, PipeHeader header) in plant.Project.Headers.Index())
        {
            Add(site, "header", lines.GetValueOrDefault(header.ToPipe()) ?? Sketched(header, lane));
        }
    }

    private static string? EndOf(string id, string? nozzle) =>
        id.Length == 0 ? null : nozzle is null ? id : $"{id} / {nozzle}";

    /// <summary>Over its priced span, with the headers spread evenly across the rack.</summary>
    private PipeLine Sketched(PipeHeader header, int lane)
    {
        var pipe = new Pipe(header.Id, "", "", header.CostPerMetre) { Size = header.Size, Class = header.Class };
        if (plant.SpanOf(header) is not var (aft, forward) || forward - aft < 1e-3)
        {
            return new PipeLine(pipe, PipeLineKind.Estimate, []);
        }

        Hull hull = plant.Project.Hull!;
        double across = ((lane + 0.5) / plant.Project.Headers.Count) - 0.5;
        var start = new Point3(aft, across * hull.RackWidth, hull.RackElevation ?? 0);
        return new PipeLine(pipe, PipeLineKind.Estimate, [start, start with { X = forward }]);
    }

    private void Add(IfcObject place, string kind, PipeLine line)
    {
        Pipe pipe = line.IsHeader ? line.Pipe with { From = "", To = "" } : line.Pipe;
        double? radius = PipeSpacing.Radius(pipe) is > 0 and double known ? known : null;
        (string status, SceneLevel level, double transparency) = line.Kind switch
        {
            PipeLineKind.Routed => ("routed", LayoutLevels.Pipe, 0),
            PipeLineKind.Estimate => ("estimate", LayoutLevels.Pipe, SeeThrough),
            _ => ("not routed", LayoutLevels.UnroutedPipe, SeeThrough),
        };
        bool isRouted = line.Kind == PipeLineKind.Routed;
        tree.Element(place, new IfcProduct("IfcPipeSegment", $"{kind} {pipe.Id}", pipe.Id)
        {
            Kind = kind,
            PredefinedType = "RIGIDSEGMENT",
            Origin = default(Point3),
            Shape = line.Corners.Count > 1
                ? geometry.Tube(Bends.Rounded(pipe, line.Corners), radius ?? UnknownRadius, level, transparency)
                : null,
            Properties =
            [
                ("From", Text(EndOf(pipe.From, pipe.FromNozzle))), ("To", Text(EndOf(pipe.To, pipe.ToNozzle))),
                ("NominalSize", Text(pipe.Size is { } inches ? $"{Figures.Plain(inches)}\"" : null)),
                ("Class", Text(pipe.Class)), ("OuterDiameter", Length(2 * radius)), ("Status", Text(status)),
                ("RoutedLength", Length(isRouted ? line.Segments.Sum(leg => leg.Min.ManhattanTo(leg.Max)) : null)),
            ],
        });
    }
}
