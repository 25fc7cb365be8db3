using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Core.Projects;
using FpsoLayout.StandIn.Memory;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>Draws as a user would, without the add-in's help. Lengths are in metres until <see cref="Place"/>.</summary>
internal static class Draughting
{
    public const string Equipment = "FPSO-EQUIPMENT", Nozzles = "FPSO-NOZZLE";

    public static MemoryElement Slab(this Workstation station, string level, double length, double width, double height) =>
        new MemoryElement(MsdElementType.CellHeader, Space.Corners(length, width, height)) { IsSmartSolidElement = true, Level = station.Level(level) }
            .Transformed(Space.Shift(Space.At(0, 0, height / 2)));

    public static MemoryElement Element(this Workstation station, MsdElementType type, string level, params Point3d[] points) =>
        new(type, points) { Level = station.Level(level) };

    public static MemoryElement Text(this Workstation station, string level, string text, double x = 0, double y = 0, double z = 0) =>
        new(text.Contains('\n') ? MsdElementType.TextNode : MsdElementType.Text, Space.At(x, y, z))
        { Level = station.Level(level), Text = text, Origin = Space.At(x, y, z) };

    public static MemoryElement Cell(string tag, object weight, params MemoryElement[] members) =>
        new(MsdElementType.CellHeader) { Name = tag, Members = members, Tags = [new MemoryTag("Tag", tag), new MemoryTag("Weight", weight)] };

    /// <summary>A cell with tags, whose nozzles are points with their names in texts.</summary>
    public static MemoryElement Cell(this Workstation station, Item item) => Cell(
        item.Id,
        item.Weight,
        [
            .. item.Nozzles.Select(nozzle => (nozzle.Id, At: Space.At(nozzle.Position.X, nozzle.Position.Y, nozzle.Position.Z))).SelectMany(nozzle => new[]
            {
                station.Element(MsdElementType.Line, Nozzles, nozzle.At, nozzle.At),
                station.Text(Nozzles, nozzle.Id, nozzle.At.X, nozzle.At.Y, nozzle.At.Z),
            }),
            station.Slab(Equipment, item.Length, item.Width, item.Height),
        ]);

    public static MemoryElement Place(this Workstation station, MemoryElement element, double x = 0, double y = 0, double degrees = 0)
    {
        double scale = station.Model.Unit.UnitsPerBaseNumerator / station.Model.Unit.UnitsPerBaseDenominator;
        element.Transformed(Space.About(default, Space.AboutZ(degrees * Math.PI / 180))).Transformed(Space.Shift(Space.At(x, y, 0))).InUnits(scale);
        station.Model.AddElement(element);
        return element;
    }

    public static MemoryLevel Level(this Workstation station, string name) =>
        station.File.AllLevels.Find(level => level.Name == name) ?? (MemoryLevel)station.File.AddNewLevel(name);

    /// <summary>The cell that FPSO IMPORT drew for an item.</summary>
    public static MemoryElement Imported(this Workstation station, string tag) =>
        station.Model.Elements.First(cell => cell.Members.Any(member => member.Text == $"TAG={tag}"));

    public static void EditText(this MemoryElement cell, string startingWith, string text)
    {
        cell.Members.Single(member => member.Text.StartsWith(startingWith, StringComparison.Ordinal)).Text = text;
        cell.Rewrite();
    }
}
