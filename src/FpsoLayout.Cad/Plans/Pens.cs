using FpsoLayout.Core.Views;
using FpsoLayout.Dxf.Drafting;

namespace FpsoLayout.Cad.Plans;

/// <summary>The layers of a general arrangement. Their colours show on a black screen and on paper.</summary>
internal static class Pens
{
    private const int Ink = 7, Grey = 8, Red = 1, Orange = 32, Green = 94, Blue = 150, Purple = 202;

    public static Pen Frame { get; } = new("FPSO-PLAN-FRAME", Ink, 70);

    public static Pen Title { get; } = new("FPSO-PLAN-TITLE", Ink, 25);

    public static Pen List { get; } = new("FPSO-PLAN-LIST", Ink, 18);

    public static Pen Note { get; } = new("FPSO-PLAN-NOTE", Ink, 25);

    public static Pen Deck { get; } = new("FPSO-PLAN-DECK", Ink, 50);

    public static Pen Rack { get; } = new("FPSO-PLAN-RACK", Grey, 25, LinePattern.Chain);

    public static Pen Equipment { get; } = new("FPSO-PLAN-EQUIPMENT", Ink, 35);

    public static Pen EquipmentBelow { get; } = new("FPSO-PLAN-EQUIPMENT-BELOW", Ink, 25, LinePattern.Dashed);

    public static Pen EquipmentDistant { get; } = new("FPSO-PLAN-EQUIPMENT-DISTANT", Grey, 18);

    public static Pen Hidden { get; } = new("FPSO-PLAN-HIDDEN", Grey, 13, LinePattern.Dashed);

    public static Pen Nozzle { get; } = new("FPSO-PLAN-NOZZLE", Ink, 25);

    public static Pen NozzleAssumed { get; } = new("FPSO-PLAN-NOZZLE-ASSUMED", Ink, 18);

    public static Pen Gravity { get; } = new("FPSO-PLAN-GRAVITY", Red, 25);

    public static Pen Zone { get; } = new("FPSO-PLAN-ZONE", Orange, 25, LinePattern.Dashed);

    public static Pen ServiceSpace { get; } = new("FPSO-PLAN-SERVICE", Purple, 18, LinePattern.Chain);

    public static Pen Pipe { get; } = new("FPSO-PLAN-PIPE", Blue, 25);

    public static Pen PipeHidden { get; } = new("FPSO-PLAN-PIPE-HIDDEN", Blue, 13, LinePattern.Dashed);

    public static Pen PipeSketched { get; } = new("FPSO-PLAN-PIPE-ESTIMATE", Grey, 18);

    public static Pen PipeUnrouted { get; } = new("FPSO-PLAN-PIPE-UNROUTED", Red, 25, LinePattern.Dashed);

    public static Pen Tag { get; } = new("FPSO-PLAN-TAG", Ink, 18);

    public static Pen LineNumber { get; } = new("FPSO-PLAN-LINE-NUMBER", Blue, 13);

    public static Pen CentreLine { get; } = new("FPSO-PLAN-CENTRE", Grey, 13, LinePattern.Chain);

    public static Pen Dimension { get; } = new("FPSO-PLAN-DIMENSION", Ink, 18);

    public static Pen Hull { get; } = new("FPSO-PLAN-HULL", Ink, 35);

    public static Pen ShipFrame { get; } = new("FPSO-PLAN-HULL-FRAME", Grey, 13);

    public static Pen Stool { get; } = new("FPSO-PLAN-STOOL", Grey, 25);

    public static Pen StoolBelow { get; } = new("FPSO-PLAN-STOOL-BELOW", Grey, 18, LinePattern.Dashed);

    public static Pen Structure { get; } = new("FPSO-PLAN-STRUCTURE", Ink, 35);

    public static Pen Reach { get; } = new("FPSO-PLAN-REACH", Orange, 25, LinePattern.Chain);

    public static Pen Access { get; } = new("FPSO-PLAN-ACCESS", Green, 18);

    public static Pen Opening { get; } = new("FPSO-PLAN-OPENING", Grey, 25);

    public static Pen Of(ShapeKind kind) => kind switch
    {
        ShapeKind.Floor or ShapeKind.Module => Deck,
        ShapeKind.Rack => Rack,
        ShapeKind.Zone or ShapeKind.Walkway => Zone,
        ShapeKind.ServiceSpace => ServiceSpace,
        ShapeKind.ItemFromBelow => EquipmentBelow,
        ShapeKind.DistantItem => EquipmentDistant,
        ShapeKind.Hull => Hull,
        ShapeKind.Frame => ShipFrame,
        ShapeKind.Stool => Stool,
        ShapeKind.Structure => Structure,
        ShapeKind.Reach => Reach,
        ShapeKind.Stairs or ShapeKind.EscapeWay => Access,
        ShapeKind.Opening => Opening,
        _ => Equipment,
    };
}
