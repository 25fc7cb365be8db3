using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Entities;

/// <summary>Follows a stream of proxy graphics, in which each command starts with its length and its number.</summary>
internal sealed class ProxyGraphics(Shape shape)
{
    private const int HeadBytes = 8, PointBytes = 24;

    private readonly Stack<Frame> outerFrames = [];
    private readonly List<Vec> statedExtents = [];
    private Frame frame = Frame.World;
    private double thickness;

    private enum Command
    {
        Extents = 1,
        Circle = 2,
        CircleByPoints = 3,
        Arc = 4,
        ArcByPoints = 5,
        Polyline = 6,
        Polygon = 7,
        Mesh = 8,
        Shell = 9,
        Text = 10,
        StyledText = 11,
        Thickness = 25,
        PushMatrix = 29,
        PushOtherMatrix = 30,
        PopMatrix = 31,
        PolylineWithNormal = 32,
        PackedPolyline = 33,
        UnicodeText = 36,
        StyledUnicodeText = 38,
        EllipticArc = 44,
    }

    /// <summary>False if a command was left out that may have drawn something.</summary>
    public bool IsWhole { get; private set; } = true;

    public bool HasText { get; private set; }

    /// <exception cref="DxfException">The graphics are damaged.</exception>
    public void Read(byte[] graphics)
    {
        try
        {
            for (int start = HeadBytes, length; start + HeadBytes <= graphics.Length; start += length)
            {
                length = BitConverter.ToInt32(graphics, start);
                if (length < HeadBytes || length > graphics.Length - start)
                {
                    throw new EndOfStreamException();
                }

                using var data = new BinaryReader(new MemoryStream(graphics, start + HeadBytes, length - HeadBytes));
                Follow((Command)BitConverter.ToInt32(graphics, start + sizeof(int)), data);
            }
        }
        catch (EndOfStreamException)
        {
            throw DxfException.Damaged("its proxy graphics are cut short");
        }

        // The stated extents are square to the world, and so too large for anything that is turned.
        if (shape.Points.Count == 0 && !HasText)
        {
            statedExtents.ForEach(shape.Add);
        }
    }

    private static double Number(BinaryReader data) => data.ReadDouble() is var number && double.IsFinite(number)
        ? number
        : throw DxfException.Damaged("its proxy graphics hold an unusable number");

    private static Vec Point(BinaryReader data) => new(Number(data), Number(data), Number(data));

    private static List<Vec> Points(BinaryReader data, double count) => count * PointBytes <= data.BaseStream.Length
        ? [.. Enumerable.Range(0, (int)count).Select(_ => Point(data))]
        : throw new EndOfStreamException();

    /// <summary>Stored by rows, of which the fourth says nothing.</summary>
    private static Frame Matrix(BinaryReader data)
    {
        double[] cells = [.. Enumerable.Range(0, 12).Select(_ => Number(data))];
        Vec Column(int i) => new(cells[i], cells[i + 4], cells[i + 8]);
        return new Frame(Column(0), Column(1), Column(2), Column(3));
    }

    private void Follow(Command command, BinaryReader data)
    {
        switch (command)
        {
            case Command.Extents:
                AddExtents(Point(data), Point(data));
                break;
            case Command.Circle or Command.Arc:
                AddArc(data, isWhole: command == Command.Circle);
                break;
            case Command.CircleByPoints or Command.ArcByPoints:
                AddArcThrough(Point(data), Point(data), Point(data), isWhole: command == Command.CircleByPoints);
                break;
            case Command.Polyline or Command.Polygon or Command.Shell:
                Add(Points(data, data.ReadUInt32()), default);
                break;
            case Command.PolylineWithNormal:
                Add(Points(data, data.ReadUInt32()), Point(data).Unit * thickness);
                break;
            case Command.PackedPolyline:
                new PackedPolyline(data).AddTo(shape, frame);
                break;
            case Command.EllipticArc:
                AddEllipticArc(data);
                break;
            case Command.Mesh:
                Add(Points(data, (double)data.ReadUInt32() * data.ReadUInt32()), default);
                break;
            case Command.Thickness:
                thickness = Number(data);
                break;
            case Command.PushMatrix or Command.PushOtherMatrix:
                outerFrames.Push(frame);
                frame = frame.Of(Matrix(data));
                break;
            case Command.PopMatrix:
                frame = outerFrames.TryPop(out Frame outer) ? outer : frame;
                break;
            case Command.Text or Command.StyledText or Command.UnicodeText or Command.StyledUnicodeText:
                HasText = true;
                break;
            default:
                // The other known commands set colours and the like; a later one is suspect if it could hold points.
                IsWhole &= command < Command.StyledUnicodeText || data.BaseStream.Length < 2 * PointBytes;
                break;
        }
    }

    private void AddExtents(Vec min, Vec max) => statedExtents.AddRange(
        from x in new[] { min.X, max.X }
        from y in new[] { min.Y, max.Y }
        from z in new[] { min.Z, max.Z }
        select frame.Point(new Vec(x, y, z)));

    private void Add(List<Vec> points, Vec sweep)
    {
        IEnumerable<Vec> swept = sweep == default ? [] : points.Select(point => point + sweep);
        points.Concat(swept).Select(frame.Point).ToList().ForEach(shape.Add);
    }

    private void Add(Arc arc, Vec normal)
    {
        shape.AddWithEnds(arc.In(frame));
        if (thickness != 0)
        {
            shape.AddWithEnds((arc with { Centre = arc.Centre + normal * thickness }).In(frame));
        }
    }

    private void AddArc(BinaryReader data, bool isWhole)
    {
        (Vec centre, double radius, Frame plane) = (Point(data), Number(data), Frame.OfExtrusion(Point(data)));
        Vec start = (isWhole ? plane.X : Point(data).Unit) * radius;
        double sweep = isWhole ? Math.Tau : Number(data);
        Vec ahead = plane.Z.Cross(start) * (sweep < 0 ? -1 : 1);
        Add(new Arc(centre, start, ahead, 0, Math.Min(Math.Abs(sweep), Math.Tau)), plane.Z);
    }

    private void AddEllipticArc(BinaryReader data)
    {
        (Vec centre, Frame plane) = (Point(data), Frame.OfExtrusion(Point(data)));
        double major = Number(data), minor = Number(data), start = Number(data), end = Number(data);
        Frame axes = plane.Of(Frame.Turned(double.RadiansToDegrees(Number(data)), default));
        Add(Arc.Between(centre, axes.X * major, axes.Y * minor, start, end), plane.Z);
    }

    private void AddArcThrough(Vec start, Vec middle, Vec end, bool isWhole)
    {
        Vec a = middle - start, b = end - start, normal = a.Cross(b);
        if (normal.Length <= 1e-9 * a.Length * b.Length)
        {
            Add([start, middle, end], default);
            return;
        }

        Vec centre = start + (b * a.Dot(a) - a * b.Dot(b)).Cross(normal) * (0.5 / normal.Dot(normal));
        Vec u = start - centre, v = normal.Unit.Cross(u);
        double endAngle = isWhole ? 0 : Math.Atan2((end - centre).Dot(v), (end - centre).Dot(u));
        Add(Arc.Between(centre, u, v, 0, endAngle), normal.Unit);
    }
}
