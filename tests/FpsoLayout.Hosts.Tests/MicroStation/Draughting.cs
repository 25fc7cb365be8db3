using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Core.Projects;
using FpsoLayout.StandIn;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>Draws as a user would, without the add-in. Lengths are in metres until <see cref="Place"/>.</summary>
internal static class Draughting
{
    public const string Equipment = "FPSO-EQUIPMENT", Nozzles = "FPSO-NOZZLE";

    public static MemoryElement Slab(this MemoryFile file, string level, double length, double width, double height) =>
        MemoryElement.Solid(file.LevelNamed(level), Space.Corners(length, width, height))
            .Transformed(Space.Shift(Space.At(0, 0, height / 2)));

    public static MemoryElement Element(
        this MemoryFile file, MsdElementType type, string level, params Point3d[] points) =>
        new(type, file.LevelNamed(level), points);

    public static MemoryElement Text(this MemoryFile file, string level, string text, Point3d at = default) =>
        new(text.Contains('\n') ? MsdElementType.TextNode : MsdElementType.Text, file.LevelNamed(level), at)
        {
            Text = text,
            Origin = at,
        };

    public static MemoryElement Cell(string tag, object weight, params MemoryElement[] members) =>
        new(MsdElementType.CellHeader)
        {
            Name = tag,
            Members = members,
            Tags = [MemoryElement.Tag("Tag", tag), MemoryElement.Tag("Weight", weight)],
        };

    /// <summary>An item's nozzles, as points with their names in texts, and then its body.</summary>
    public static IEnumerable<MemoryElement> Parts(this MemoryFile file, Item item)
    {
        foreach (Nozzle nozzle in item.Nozzles)
        {
            Point3d at = Space.At(nozzle.Position.X, nozzle.Position.Y, nozzle.Position.Z);
            yield return file.Element(MsdElementType.Line, Nozzles, at, at);
            yield return file.Text(Nozzles, nozzle.Id, at);
        }

        yield return file.Slab(Equipment, item.Length, item.Width, item.Height);
    }

    public static void DrawModule(this MemoryFile file, string id, double length, double width)
    {
        Point3d[] corners = [default, Space.At(length, 0, 0), Space.At(length, width, 0), Space.At(0, width, 0)];
        file.Place(file.Element(MsdElementType.Shape, "FPSO-MODULE", corners));
        file.Place(file.Text("FPSO-MODULE", id, Space.At(1, 1, 0)));
    }

    public static MemoryElement Place(
        this MemoryFile file, MemoryElement element, double x = 0, double y = 0, double degrees = 0)
    {
        MeasurementUnit unit = file.Model.Unit;
        element.Transformed(Space.Transform(Space.AboutZ(degrees * Math.PI / 180), Space.At(x, y, 0)));
        file.Model.AddElement(element.Scaled(default, unit.UnitsPerBaseNumerator / unit.UnitsPerBaseDenominator));
        return element;
    }

    /// <summary>Attaches a file in true scale, turned and then moved by metres, to a model in millimetres.</summary>
    public static MemoryAttachment Attach(
        this MemoryFile master, MemoryFile reference, double x = 0, double degrees = 0, MemoryAttachment? within = null)
    {
        MeasurementUnit unit = reference.Model.Unit;
        double scale = 1000 * unit.UnitsPerBaseDenominator / unit.UnitsPerBaseNumerator;
        Matrix3d matrix = Space.Product(Space.AboutZ(degrees * Math.PI / 180), Space.Scaling(scale, scale, scale));
        MemoryAttachments siblings = within?.Nested ?? master.Model.References;
        siblings.Add(new(reference.FullName, reference, Space.Transform(matrix, Space.At(1000 * x, 0, 0)))
        {
            ElementID = 7 + siblings.Count,
            ParentModelReference = (ModelReference?)within ?? master.Model,
        });
        return siblings[^1];
    }

    public static MemoryLevel LevelNamed(this MemoryFile file, string name) =>
        file.AllLevels.Find(level => level.Name == name) ?? (MemoryLevel)file.AddNewLevel(name);

    /// <summary>The cell that FPSO IMPORT drew for an item.</summary>
    public static MemoryElement Imported(this Workstation station, string tag) =>
        station.Model.Elements.First(cell => cell.Members.Any(member => member.Text == $"TAG={tag}"));

    public static void EditText(this MemoryElement cell, string startingWith, string text)
    {
        cell.Members.Single(member => member.Text.StartsWith(startingWith, StringComparison.Ordinal)).Text = text;
        cell.Rewrite();
    }
}
