using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Tests.Templates;

/// <summary>The source of cad-templates/blocks.dxf: an envelope for each kind of item, under its plan symbol.</summary>
internal static class BlockLibrary
{
    private const string Level = DrawingConvention.EquipmentLevel;

    public static Item Separator { get; } = new("V-101", 12, 3.2, 4.4, 60)
    {
        Name = "Separator",
        Type = ItemType.Separator,
        Nozzles =
        [
            Nozzle("IN", -4.5, 0, 4.4),
            Nozzle("GAS", 4.5, 0, 4.4),
            Nozzle("OIL", 5, 0, 1.2),
            Nozzle("WATER", 2.2, 0, 1.2),
        ],
    };

    public static Item Pump { get; } = new("P-101", 3.6, 1.4, 1.5, 4)
    {
        Name = "Pump",
        Type = ItemType.Pump,
        Mirrorable = false,
        Nozzles = [Nozzle("IN", -1.8, 0, 0.8), Nozzle("OUT", -1.2, 0, 1.5)],
    };

    public static Item Exchanger { get; } = new("E-101", 7, 1.4, 2, 12)
    {
        Name = "Exchanger",
        Type = ItemType.Exchanger,
        Nozzles =
        [
            Nozzle("TUBE-IN", -3, 0, 0.6),
            Nozzle("TUBE-OUT", -3, 0, 2),
            Nozzle("SHELL-IN", -1.8, 0, 2),
            Nozzle("SHELL-OUT", 2.5, 0, 0.6),
        ],
    };

    public static Item Vessel { get; } = new("V-102", 2.8, 2.8, 8, 22)
    {
        Name = "Vertical vessel",
        Type = ItemType.Vessel,
        Nozzles = [Nozzle("IN", -1.4, 0, 4), Nozzle("GAS", 0, 0.8, 8), Nozzle("LIQUID", 1.4, 0, 0.8)],
    };

    public static Item Skid { get; } = new("A-101", 6, 3, 2.8, 10)
    {
        Name = "Skid",
        Type = ItemType.Package,
        Mirrorable = false,
        Nozzles = [Nozzle("IN", -3, 0, 1), Nozzle("OUT", 3, 0, 1)],
    };

    public static Scene Scene { get; } = InputScene.Levels with
    {
        Shapes =
        [
            Block(
                "SEPARATOR",
                Separator,
                6,
                2,
                Part(-6, 6, 3.2, 1.2, 4.4),
                Part(-3.8, -3.2, 2.6, 0, 1.2),
                Part(3.2, 3.8, 2.6, 0, 1.2),
                Capsule(4.4, 1.6, 4.4)),
            Block(
                "EXCHANGER",
                Exchanger,
                17.5,
                2,
                Part(-3.5, -2.5, 1.4, 0.6, 2),
                Part(-2.5, 3.5, 1.4, 0.6, 2),
                Part(-1.4, -1.1, 1, 0, 0.6),
                Part(1.7, 2, 1, 0, 0.6)),
            Block(
                "PUMP",
                Pump,
                1.8,
                -4,
                Part(-1.8, 1.8, 1.4, 0, 0.3),
                Part(-1.8, -0.7, 1, 0.3, 1.5),
                Part(-0.7, 0.6, 0.2, 0.7, 0.9),
                Part(0.6, 1.7, 0.9, 0.3, 1.3)),
            Block("VESSEL", Vessel, 9, -4, Part(-1.4, 1.4, 2.8, 0, 8), Capsule(0, 1.4, 8)),
            Block("SKID", Skid, 18, -4, Part(-3, 3, 3, 0, 0.3), Part(-2.7, 2.7, 2.4, 0.3, 2.8)),
        ],
    };

    private static Nozzle Nozzle(string id, double x, double y, double z) => new(id, new Point3(x, y, z));

    private static SceneBlock Block(string kind, Item item, double x, double y, params SceneShape[] body) =>
        InputScene.Block(item, $"FPSO_{kind}", new Point3(x, y, 0), body);

    private static SceneBox Part(double aft, double forward, double width, double bottom, double top) =>
        new(Level, "body", new Box(new Point3(aft, -width / 2, bottom), new Point3(forward, width / 2, top)));

    /// <summary>
    /// Two half circles, this far either side of the centre. Rounded, so that every machine writes the same file.
    /// </summary>
    private static SceneLine Capsule(double straight, double radius, double z) => new(
        Level,
        "symbol",
        [
            .. new[] { 1, -1 }.SelectMany(_ => Enumerable.Range(-6, 13), (end, step) => new Point3(
                Math.Round(end * (straight + (radius * double.CosPi(step / 12.0))), 3) + 0.0,
                Math.Round(end * radius * double.SinPi(step / 12.0), 3) + 0.0, z)).Distinct(),
        ],
        IsClosed: true);
}
