using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;
using static FpsoLayout.Cad.Ifc.IfcTree;

namespace FpsoLayout.Cad.Ifc;

/// <summary>A layout as IFC4: the topsides are the site, each module is a building, and each deck a storey.</summary>
public static class IfcModel
{
    /// <summary>Writes the model in metres, in the plant's frame.</summary>
    /// <param name="time">For the file's header.</param>
    /// <exception cref="ArgumentException">The layout is not of this project, or is a partition alone.</exception>
    public static void Write(Project project, Layout layout, Stream output, DateTime time = default)
    {
        PlacedPlant plant = Drawable.Verdict(project, layout).Plant!;
        string name = project.Name.Length > 0 ? project.Name : "FPSO";
        using var writer = new StreamWriter(output, leaveOpen: true);
        var file = new StepFile(writer);
        file.Begin("IFC4", "DesignTransferView", "layout.ifc", time);
        var geometry = new IfcGeometry(file);
        var tree = new IfcTree(file, geometry);

        IfcObject site = tree.Place(tree.Project(name), new IfcProduct("IfcSite", "site", "Topsides"), new object?[5]);
        var ship = Ship.Of(plant);
        var modules = new IfcModules(plant, ship, tree, geometry);
        var buildings = plant.Modules.ToDictionary(module => module.Id, module => modules.Add(site, module));
        new IfcPipes(plant, tree, geometry).Add(site, buildings);
        if (ship is not null)
        {
            AddShip(ship, site, tree, geometry);
        }

        tree.Finish();
        file.End();
    }

    private static void AddShip(Ship ship, IfcObject site, IfcTree tree, IfcGeometry geometry)
    {
        tree.Element(site, new IfcProduct(IfcModules.Proxy, "hull", "Hull")
        {
            Kind = "hull",
            Description = "Indicative: only the beam is the project's",
            Shape = geometry.Prism(ship.Outline, ship.Body.Size.Z, LayoutLevels.Hull),
        });
        foreach (Structure structure in ship.Structures)
        {
            tree.Element(site, new IfcProduct(IfcModules.Proxy, $"structure {structure.Id}", structure.Id)
            {
                Kind = structure.Reach is null ? "structure" : "crane",
                Description = structure.Name,
                Shape = geometry.Boxes([structure.Box], LayoutLevels.Structure),
                Properties = [("OperatingWeight", Mass(structure.Weight)), ("Reach", Length(structure.Reach))],
            });
        }

        foreach ((Structure structure, Box seat) in ship.Seats)
        {
            tree.Element(site, new IfcProduct("IfcFooting", $"seat {structure.Id}", $"{structure.Id} seat")
            {
                Shape = geometry.Boxes([seat], LayoutLevels.Hull),
            });
        }
    }
}
