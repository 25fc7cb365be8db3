using System.IO.Compression;
using OpenMcdf;
using Metres = (double X, double Y, double Z);

namespace FpsoLayout.Testing;

/// <summary>Makes a V8 file with as much as the reader looks at, for what no public file shows.</summary>
internal sealed class DesignFile
{
    private const double Steps = 10_000;
    private const ulong TagSet = 3, Application = 4;

    private readonly List<string> levels = [], tagNames = [];
    private readonly List<byte[]> attributes = [];
    private readonly List<Part> control = [];
    private ulong lastId = 100;

    public double MetresPerMasterUnit { get; init; } = 1;

    /// <summary>Where the point that shows as zero is stored.</summary>
    public Metres GlobalOrigin { get; init; }

    /// <summary>The graphics of each model. The first is the default one.</summary>
    public OrderedDictionary<string, List<Part>> Models { get; } = new() { ["Default"] = [] };

    public List<Part> Shared { get; } = [];

    public DesignFile Add(params IEnumerable<Part> elements)
    {
        Models["Default"].AddRange(elements);
        return this;
    }

    public Part Line(string level, Metres from, Metres to) => New(3, 152, level, from, to).Set(104, At(from), At(to));

    public Part Shape(string level, params Metres[] corners) => New(6, 136 + (24 * corners.Length), level, corners)
        .Set(104, (uint)corners.Length + 1, 0u, corners.Append(corners[0]).Select(At));

    public Part Slab(string level, Metres low, Metres high) => New(19, 120, level, low, high).With(
        new[] { low.Z, high.Z }.Select(z =>
            Shape(level, (low.X, low.Y, z), (high.X, low.Y, z), (high.X, high.Y, z), (low.X, high.Y, z))));

    /// <summary>It stands upright.</summary>
    public Part Cylinder(string level, Metres foot, double radius, double height) => New(23, 208, level, foot)
        .Set(112, 1.0).Set(144, At(foot), radius * Steps, At(foot with { Z = foot.Z + height }), radius * Steps);

    /// <summary>It is justified to its lower left corner.</summary>
    public Part Text(string level, string words, Metres at, double length = 1) => New(17, 202 + words.Length, level, at)
        .Set(108, (ushort)2, (ushort)words.Length).Set(128, length * Steps, 0.2 * Steps, 1.0)
        .Set(176, At(at), (ushort)0, words);

    /// <summary>Its members are already placed.</summary>
    public Part Cell(string name, params Part[] members) => Header(2, "", name, default, 0, 1).With(members);

    public Part SmartSolid(Metres origin, double degrees, Metres size, params Part[] edges) =>
        Header(2, "", "Smart Solid", origin, degrees, 1).Linked(0x522E, 0u).With(edges)
            .Set(136, size.X * Steps, size.Y * Steps, size.Z * Steps);

    public void Define(string name, params Part[] members) =>
        Shared.Add(Header(34, "", name, default, 0, 1).With(members));

    public Part SharedCell(string level, string name, Metres origin, double degrees = 0, double scale = 1) =>
        Header(35, level, name, origin, degrees, scale);

    public Part ParametricSolid(string level, Metres low, Metres high, double degrees)
    {
        Part solid = New(106, 112, level, low, high);
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        Attach(solid, 0x593B, new[] { cos, -sin, 0, 0, sin, cos, 0, 0, 0, 0, 1, 0 });
        return solid;
    }

    /// <param name="value">A text or a double.</param>
    public Part Tag(Part owner, string name, object value)
    {
        byte[] bytes = Part.BytesOf(value);
        return New(37, 320 + bytes.Length, "Default", default(Metres)).Hidden()
            .Set(208, (ushort)NumberIn(tagNames, name), (ushort)(value is string ? 1 : 4))
            .Set(312, (uint)bytes.Length, 0u, bytes)
            .Linked(0x56D0, 0x2717u, 0x10200u, TagSet).Linked(0x56D0, 0x12710u, 0x10900u, 7ul, owner.Id);
    }

    /// <param name="value">In binary XML, with its code.</param>
    public void AttachItem(Part owner, string property, params byte[] value)
    {
        string[] table = ["Equipment", "xmlns", "DgnCustomItemTypes_FPSO.01.00", property];
        byte[] tokens = [3, 0, 5, 1, 0x11, 2, 6, 2, 3, 0x10, .. value, 4, 4];
        IEnumerable<string> strings = table.Select(text => $"\u00FA{(char)text.Length}{text}");
        Attach(owner, 0x56FF, "BECXML", new byte[10], "0\u0004", strings, tokens);
    }

    /// <summary>As the add-in stamps what it draws, with a share of its memory.</summary>
    public static Part Stamped(Part element, int share)
    {
        byte[] data = Part.BytesOf(new object[]
        {
            (ushort)1001, (ushort)8, 0u, Application << 56, (ushort)1000, (ushort)share, 0u, new byte[share],
        });
        return element.Linked(0x56E4, (uint)data.Length, data);
    }

    /// <returns>The attachment's id.</returns>
    public ulong AttachReference(string file, params string[] itsLevels)
    {
        control.Add(new Part(100, 64, ++lastId, 0, isGraphic: false).Named(file, key: 3));
        Shared.Add(Table(1, itsLevels).Set(40, control[^1].Id));
        return control[^1].Id;
    }

    public string Save(string path)
    {
        File.WriteAllBytes(path, ToBytes());
        return path;
    }

    public byte[] ToBytes()
    {
        byte[] entries = Part.BytesOf(tagNames.Select(
            (name, i) => new object[] { $"{name}\0", (ushort)(i + 1), "\0", (ushort)1, new byte[6] }));
        Part tags = new Part(39, 60 + entries.Length, TagSet, 0, false).Set(40, "teSt")
            .Set(52, (uint)entries.Length, 0u, entries);
        Part applications = Table(9, []).With(new Part(95, 40, Application, 9, false).Named("FPSO_LAYOUT_DGN"));
        using var bytes = new MemoryStream();
        using (var root = RootStorage.Create(bytes, flags: StorageModeFlags.LeaveOpen))
        {
            Write(root, "Dgn~H", new byte[20], new byte[1576]);
            WritePages(root, "Dgn^Nm", [Table(1, levels), applications, tags, .. Shared]);
            Storage models = root.CreateStorage("Dgn-Md");
            foreach ((int number, (string name, List<Part> graphics)) in Models.Index())
            {
                Storage model = models.CreateStorage($"#{number:x6}");
                Part header = new Part(66, 300, 0, 0, false).Set(80, 1.0, MetresPerMasterUnit).Set(112, At(default))
                    .Set(224, Steps, 1.0, 1.0).Named(name);
                Write(model, "Dgn~Mh", [], [.. new byte[4100], .. header.Stored().Single()]);
                WritePages(model, "Dgn^G", graphics);
                WritePages(model, "Dgn^C", control);
                Write(model.CreateStorage("Dgn^GA"), "$1", PageHeader(attributes.Count), Part.BytesOf(attributes));
            }
        }

        return bytes.ToArray();
    }

    private static int NumberIn(List<string> names, string name)
    {
        names.AddRange(names.Contains(name) ? [] : [name]);
        return names.IndexOf(name) + 1;
    }

    private static byte[] PageHeader(int count) => [.. BitConverter.GetBytes(count), .. new byte[12]];

    private static void WritePages(Storage parent, string name, List<Part> elements)
    {
        Storage folder = parent.CreateStorage(name);
        foreach ((int i, byte[][] page) in elements.SelectMany(element => element.Stored()).Chunk(1000).Index())
        {
            byte[] content = [.. page.SelectMany(element => new byte[4].Concat(element))];
            Write(folder, $"${i + 1}", PageHeader(page.Length), content);
        }
    }

    private static void Write(Storage folder, string name, byte[] header, byte[] content)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write(content);
        }

        using CfbStream stream = folder.CreateStream(name);
        stream.Write([.. header, .. packed.ToArray()]);
    }

    private double[] At(Metres point) =>
        [(point.X + GlobalOrigin.X) * Steps, (point.Y + GlobalOrigin.Y) * Steps, (point.Z + GlobalOrigin.Z) * Steps];

    private Part New(int type, int length, string level, params Metres[] spanned)
    {
        long[] Corner(Func<IEnumerable<double>, double> extreme) =>
            [.. Enumerable.Range(0, 3)
                .Select(axis => (long)Math.Round(extreme(spanned.Select(point => At(point)[axis]))))];
        (long[] low, long[] high) = (Corner(Enumerable.Min), Corner(Enumerable.Max));
        return new Part(type, length, ++lastId, level.Length == 0 ? 0 : (uint)NumberIn(levels, level))
            .Set(56, low, high.Zip(low, (to, from) => to - from));
    }

    private Part Header(int type, string level, string name, Metres origin, double degrees, double scale)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        double[] matrix = [cos, -sin, 0, sin, cos, 0, 0, 0, 1];
        return New(type, 256, level, origin).Set(160, matrix.Select(entry => entry * scale), At(origin)).Named(name);
    }

    private Part Table(uint number, IEnumerable<string> names) => new Part(96, 64, ++lastId, number, false)
        .With(names.Select((name, i) => new Part(95, 40, ++lastId, number, false).Set(32, (uint)i + 1).Named(name)));

    private void Attach(Part owner, ushort handler, params object[] values)
    {
        byte[] data = Part.BytesOf(values);
        attributes.Add(Part.BytesOf(new object[]
        {
            0xA11Bu, (uint)data.Length + 20, 0ul, owner.Id, 1u, (ushort)0, handler, 0u, (uint)data.Length, 0u, data, 0u,
        }));
    }
}
