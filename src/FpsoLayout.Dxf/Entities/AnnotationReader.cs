using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>Texts, hatches, leaders and images: where they are, and about how much room they take.</summary>
internal static class AnnotationReader
{
    private const int Aligned = 3, Middle = 4, Fitted = 5;

    /// <summary>AutoCAD's own entities that have no body. Any other type is some application's object.</summary>
    private static readonly HashSet<string> Unmeasured =
    [
        "ATTDEF", "ATTRIB", "VERTEX", "SEQEND", "VIEWPORT", "XLINE", "RAY", "SHAPE", "TOLERANCE", "MPOLYGON", "RTEXT",
        "ARCALIGNEDTEXT", "OLEFRAME", "OLE2FRAME", "PDFUNDERLAY", "DWFUNDERLAY", "DGNUNDERLAY", "PDFREFERENCE", "LIGHT",
        "CAMERA", "SUN", "SECTIONOBJECT", "POSITIONMARKER", "GEOPOSITIONMARKER", "GEOMAPIMAGE",
        "CENTERMARK", "CENTERLINE",
    ];

    public static EntityKind Read(Record record, Entity entity)
    {
        switch (record.Type)
        {
            case "TEXT":
                Text(record, entity);
                return EntityKind.Text;
            case "MTEXT":
                Paragraph(record, entity);
                return EntityKind.Text;
            case "HATCH":
                HatchReader.Read(record, entity.Shape);
                break;
            case "LEADER":
                LeaderReader.Leader(record, entity);
                break;
            case var _ when LeaderReader.IsMultileader(record):
                return LeaderReader.Multileader(record, entity);
            case "MLINE":
                AddAll(record, 11, entity.Shape);
                break;
            case "IMAGE" or "WIPEOUT":
                AddRectangle(
                    entity.Shape,
                    record.Point(10),
                    record.Point(11) * record.Number(13),
                    record.Point(12) * record.Number(23));
                break;
            case var type when Unmeasured.Contains(type):
                entity.Anchor = record.Point(10);
                break;
            default:
                return ProxyReader.Read(record, entity);
        }

        return EntityKind.Other;
    }

    // Without the font, a character is taken to be as wide as it is high.
    private static void Text(Record record, Entity entity)
    {
        int across = record.Integer(72), up = record.Integer(73);
        Vec start = record.Point(10);
        Vec anchor = (across == 0 && up == 0) || record.Find(11) < 0 ? start : record.Point(11);
        anchor = across is Aligned or Fitted ? (start + anchor) * 0.5 : anchor;
        Frame frame = CurveReader.PlaneOf(record).Of(Frame.Turned(record.Number(50), anchor));
        double height = record.Number(40);
        double width = record.Find(1) is >= 0 and int text ? record[text].ValueLength * height : 0;
        double left = across == 0 ? 0 : across == 2 ? 1 : 0.5;
        double below = up == 3 ? 1 : up == 2 || across == Middle ? 0.5 : 0;
        entity.Anchor = frame.Origin;
        AddRectangle(
            entity.Shape, frame.Point(new Vec(-left * width, -below * height, 0)), frame.X * width, frame.Y * height);
    }

    private static void Paragraph(Record record, Entity entity)
    {
        Frame plane = CurveReader.PlaneOf(record).Of(Frame.Turned(record.Number(50), default));
        Vec along = record.Find(11) >= 0 ? record.Point(11).Unit : plane.X;
        string[] lines = PlainText.Of(record).Split('\n');
        double size = record.Number(40), height = record.Number(43, size * lines.Length * 1.5);
        double width = record.Number(
            42, record.Number(41) is > 0 and double column ? column : size * lines.Max(line => line.Length));
        int corner = Math.Clamp(record.Integer(71), 1, 9) - 1;
        Vec right = along * width, down = along.Cross(plane.Z) * height;
        entity.Anchor = record.Point(10);
        AddRectangle(
            entity.Shape, entity.Position - right * (corner % 3 / 2.0) - down * (corner / 3 / 2.0), right, down);
    }

    private static void AddAll(Record record, int code, Shape shape)
    {
        for (int i = record.Find(code); i >= 0; i = record.Find(code, i + 1))
        {
            shape.Add(record.PointAt(i));
        }
    }

    private static void AddRectangle(Shape shape, Vec corner, Vec side, Vec otherSide)
    {
        shape.Add(corner);
        shape.Add(corner + side);
        shape.Add(corner + side + otherSide);
        shape.Add(corner + otherSide);
    }
}
