using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using static FpsoLayout.Cad.Ifc.IfcTree;

namespace FpsoLayout.Cad.Ifc;

/// <summary>Writes an item as its box, in the class that its type suggests, with its nozzles as ports.</summary>
internal sealed class IfcEquipment(PlacedPlant plant, IfcTree tree, IfcGeometry geometry)
{
    private readonly ILookup<string, Pipe> leaving = plant.Project.Pipes.ToLookup(pipe => pipe.From);
    private readonly ILookup<string, Pipe> entering = plant.Project.Pipes.ToLookup(pipe => pipe.To);

    public void Add(IfcObject deck, PlacedModule module, PlacedItem placed)
    {
        (Item item, _, ItemPosition position) = placed;
        (string ifcClass, string predefined) = ClassOf(item.Type);
        IfcObject element = tree.Element(deck, new IfcProduct(ifcClass, $"item {item.Id}", item.Id)
        {
            Description = item.Name,
            Kind = item.Type is { } type ? Words.Of(type) : "equipment",
            PredefinedType = predefined,
            Origin = module.Origin + placed.Base,
            Rotation = position.Orientation.Rotation,
            Shape = geometry.Boxes([item.Body], LayoutLevels.Equipment(position.Deck)),
            Properties =
            [
                ("Module", Text(module.Id)), ("Deck", Step.Typed("IfcInteger", position.Deck)),
                ("Mirrored", Step.Typed("IfcBoolean", position.Orientation.Mirrored)),
                ("Length", Length(item.Length)), ("Width", Length(item.Width)), ("Height", Length(item.Height)),
                ("OperatingWeight", Mass(item.Weight)), ("DryWeight", Mass(item.DryWeight ?? item.Weight)),
            ],
        });

        // A placement can turn but not mirror. The box is the same either way.
        Orientation mirror = position.Orientation with { Rotation = 0 };
        foreach (Nozzle nozzle in item.Nozzles)
        {
            bool isOutlet = leaving[item.Id].Any(pipe => pipe.FromNozzle == nozzle.Id);
            bool isInlet = entering[item.Id].Any(pipe => pipe.ToNozzle == nozzle.Id);
            var port = new IfcProduct("IfcDistributionPort", $"nozzle {item.Id}\n{nozzle.Id}", nozzle.Id)
            {
                Origin = mirror.Apply(nozzle.Position),
            };
            tree.Port(element, port, FlowOf(isOutlet, isInlet));
        }

        Orientation turnedBack = new((360 - position.Orientation.Rotation) % 360, false);

        // Each is known by its pipe, which may have both ends here.
        foreach ((int end, PlacedNozzle nozzle) in placed.AssumedNozzles.GroupBy(nozzle => nozzle.Id)
            .SelectMany(ends => ends.Index()))
        {
            bool isOutlet = end == 0 && leaving[item.Id].Any(pipe => pipe.Id == nozzle.Id);
            string key = $"assumed nozzle {item.Id}\n{nozzle.Id}\n{Figures.Plain(end)}";
            var port = new IfcProduct("IfcDistributionPort", key, nozzle.Label)
            {
                Origin = turnedBack.Apply(nozzle.At - placed.Base),
            };
            tree.Port(element, port, FlowOf(isOutlet, !isOutlet));
        }
    }

    private static (string Class, string PredefinedType) ClassOf(ItemType? type) => type switch
    {
        ItemType.Separator or ItemType.Vessel or ItemType.Column => ("IfcTank", "PRESSUREVESSEL"),
        ItemType.Exchanger or ItemType.AirCooler => ("IfcHeatExchanger", "USERDEFINED"),
        ItemType.Pump => ("IfcPump", "USERDEFINED"),
        ItemType.Compressor => ("IfcCompressor", "USERDEFINED"),
        ItemType.Turbine => ("IfcEngine", "USERDEFINED"),
        ItemType.Package => ("IfcUnitaryEquipment", "USERDEFINED"),
        _ => (IfcModules.Proxy, "USERDEFINED"),
    };

    private static string FlowOf(bool isOutlet, bool isInlet) =>
        isOutlet ? isInlet ? "SOURCEANDSINK" : "SOURCE" : isInlet ? "SINK" : "NOTDEFINED";
}
