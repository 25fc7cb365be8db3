using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Exchange;

namespace FpsoLayout.Cad.Exchange;

/// <summary>What a plugin asks of the engine.</summary>
/// <param name="Argument">Whatever the user typed after the command.</param>
/// <param name="Drawing">The path of the open drawing. It is never read, but its companion is.</param>
public sealed record HostRequest(string Command, string Argument, string Drawing)
{
    /// <summary>Null when the plugin is only asking which levels to list.</summary>
    public Snapshot? Snapshot { get; init; }

    /// <summary>The handles of the elements that the user has selected, on any level.</summary>
    public IReadOnlyList<string> Selection { get; init; } = [];

    /// <summary>The keys of the layout's elements among them.</summary>
    public IReadOnlyList<string> SelectedKeys { get; init; } = [];

    /// <summary>How many shapes of the last layout the drawing still holds.</summary>
    public int LayoutShapes { get; init; }

    /// <summary>Whether the drawing holds any generated element or any memory, however damaged.</summary>
    public bool WasLaidOut { get; init; }

    /// <summary>Null, with an error, unless the text is a whole request in this release's format.</summary>
    public static HostRequest? Parse(string text, string fileName, Problems problems)
    {
        try
        {
            return Read(ExchangeText.Parse(text), problems);
        }
        catch (FormatException fault)
        {
            problems.Error(
                new Place(fileName),
                $"the plugin's request cannot be read: {fault.Message}",
                "Install the plugin and the engine of one release.");
            return null;
        }
    }

    private static HostRequest Read(Record file, Problems problems)
    {
        Record Required(string name) => file.Find(name) ?? throw new FormatException($"it has no \"{name}\"");

        string drawing = Required("drawing").Text(0) is { Length: > 0 } path && !path.Contains('\0')
            ? path : throw new FormatException("it names no drawing");
        foreach (Record unread in file.All("unread"))
        {
            problems.Refuse(new Place(drawing, unread.Text(0)), unread.Text(1), unread.Text(2));
        }

        Record? layout = file.Find("layout");
        Record command = Required("command");
        string? memory = layout?.Text(1) is { Length: > 0 } kept ? kept : null;
        return new HostRequest(command.Text(0), command.Fields.ElementAtOrDefault(1) ?? "", drawing)
        {
            Snapshot = file.Find("snapshot") is { } snapshot
                ? ReadSnapshot(snapshot, drawing) with { Memory = memory, LayoutParts = ReadParts(layout) }
                : null,
            Selection = file.Find("selection")?.Fields ?? [],
            SelectedKeys = layout?.Find("selected")?.Fields ?? [],
            LayoutShapes = (int)(layout?.Number(0) ?? 0),
            WasLaidOut = layout?.Fields.Take(3).Any(field => field is not ("" or "0")) ?? false,
        };
    }

    private static DrawnPart[] ReadParts(Record? layout) =>
    [
        .. from part in layout?.Children ?? []
           where part.Name is "item" or "outline"
           select new DrawnPart(part.Text(0), part.Text(1), Point(part, 2))
           {
               Axes = part.Name == "item" ? new BlockAxes(Point(part, 5), Point(part, 8), Point(part, 11)) : null,
           },
    ];

    private static Snapshot ReadSnapshot(Record snapshot, string drawing) => new(
        drawing,
        snapshot.Number(0) is > 0 and var metresPerUnit
            ? metresPerUnit
            : throw new FormatException("its unit is not a length"),
        [.. snapshot.All("element").Select(ReadElement)])
    {
        Extent = snapshot.Find("extent") is { } extent ? Box.Between(Point(extent, 0), Point(extent, 3)) : null,
        OtherLevels = snapshot.All("other")
            .DistinctBy(level => level.Text(0))
            .ToDictionary(level => level.Text(0), level => (int)level.Number(1)),
    };

    private static SnapshotElement ReadElement(Record element) =>
        new(element.Text(1), Kind(element.Text(0)), element.Text(2), element.Text(3), Point(element, 4))
        {
            Points = Points(element.Find("points")),
            Targets = Points(element.Find("targets")),
            IsClosed = element.Find("closed") is not null,
            Text = element.Find("text")?.Text(0) ?? "",
            Attributes = [.. element.All("attribute").Select(each => KeyValuePair.Create(each.Text(0), each.Text(1)))],
            Axes = element.Find("axes") is { } axes ? new(Point(axes, 0), Point(axes, 3), Point(axes, 6)) : null,
            Members = [.. element.All("element").Select(ReadElement)],
            Fault = element.Find("fault")?.Text(0),
        };

    private static ElementKind Kind(string word) => word switch
    {
        "block" => ElementKind.Block,
        "body" => ElementKind.Body,
        "curve" => ElementKind.Curve,
        "circle" => ElementKind.Circle,
        "point" => ElementKind.Point,
        "text" => ElementKind.Text,
        _ => ElementKind.Other,
    };

    private static Point3[] Points(Record? record) => record is null
        ? []
        : [.. Enumerable.Range(0, (record.Fields.Length + 2) / 3).Select(i => Point(record, 3 * i))];

    private static Point3 Point(Record record, int field) =>
        new(record.Number(field), record.Number(field + 1), record.Number(field + 2));
}
