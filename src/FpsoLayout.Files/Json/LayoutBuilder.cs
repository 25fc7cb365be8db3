using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Json;

/// <summary>
/// The reverse of <see cref="LayoutDraft"/>. Its ranges are wide, because an item off its module or on no deck is a
/// violation for the judge to name, not a fault in the file.
/// </summary>
internal static class LayoutBuilder
{
    private const int LargestWhole = 1_000_000;
    private const double Farthest = 1e9;

    private static readonly string[] PositionFields = ["x", "y", "deck", "rotation", "mirrored"];

    public static Layout? Build(DraftRecord draft, Problems problems)
    {
        int before = problems.All.Count;
        var fields = new FieldReader(draft, "layout", problems);
        if (fields.Whole("formatVersion", 1, int.MaxValue) is { } version and > Project.FormatVersion)
        {
            fields.Error(
                "formatVersion",
                $"format {version} is newer than this release, which reads format {Project.FormatVersion}",
                "Install a later FpsoLayout.");
            return null;
        }

        if (fields.Has("costs") && fields.Has("modules") && !fields.Has("status"))
        {
            problems.Error(
                draft.Place, "this is a project, not a layout", "Name the layout.json that was written for it.");
            return null;
        }

        var layout = new Layout(
            [.. fields.Required.Records("modules", "module").Select(ReadModule)],
            [.. fields.Records("equipment", "item").Select(ReadItem)])
        {
            Pipes = [.. draft.Records("pipes").Select(pipe => ReadRun(pipe, "pipe", problems))],
            Headers = [.. draft.Records("headers").Select(header => ReadRun(header, "header", problems))],
            Cost = IfSound(draft, report => ReadCost(report.Record("cost"))),
            LiftWeights = draft.Records("modules")
                .Where(module => module.Id is not null && module["liftWeight"] is DraftNumber)
                .DistinctBy(module => module.Id)
                .ToDictionary(module => module.Id!, module => ((DraftNumber)module["liftWeight"]!).Value),
            PipeModel = fields.Choice<PipeModel>("pipeModel"),
            RoutedCost = IfSound(draft, report => ReadCost(report.Record("routedCost"))),
            Searches = IfSound(draft, ReadSearches) ?? [],
        };
        return problems.All.Count > before ? null : layout;
    }

    /// <summary>
    /// Reads a part that is only a report, which another program may have written in a way of its own.
    /// </summary>
    private static T? IfSound<T>(DraftRecord draft, Func<FieldReader, T?> read)
        where T : class
    {
        var faults = new Problems();
        T? part = read(new FieldReader(draft, "layout", faults).Required);
        return faults.HasErrors ? null : part;
    }

    private static ModulePlacement ReadModule(FieldReader module) =>
        new(
            module.Required.Text("id") ?? "",
            Coordinate(module.Required, "length") ?? 0,
            Coordinate(module.Required, "width") ?? 0)
        {
            Side = module.Choice<Side>("side"),
            X = Coordinate(module, "x"),
            Stairs = ReadStairs(module),
        };

    private static Stairs? ReadStairs(FieldReader module)
    {
        Point3?[]? centres = (module.Value("stairs") as DraftList)?.Entries.Select(ReadCentre).ToArray();
        if (module.Has("stairs") && (centres is null || centres.Contains(null)))
        {
            module.Error("stairs", "the stairs are not a list of points", "Write them as [[x, y], [x, y]], in metres.");
        }

        return centres is [_, ..] ? new Stairs([.. centres.OfType<Point3>()]) : null;
    }

    private static Point3? ReadCentre(DraftValue centre) => centre is DraftList { Entries: [var x, var y] }
        ? ReadCorner(new DraftList([x, y, new DraftNumber(0, centre.Place)], centre.Place))
        : null;

    private static ItemPlacement ReadItem(FieldReader item) =>
        new(
            item.Required.Text("id") ?? "",
            item.Required.Text("module") ?? "",
            PositionFields.Any(item.Has) ? ReadPosition(item.Required) : null);

    private static ItemPosition ReadPosition(FieldReader item) => new(
        Coordinate(item, "x") ?? 0,
        Coordinate(item, "y") ?? 0,
        item.Whole("deck", -LargestWhole, LargestWhole) ?? 0,
        new Orientation(item.Whole("rotation", -LargestWhole, LargestWhole) ?? 0, item.Flag("mirrored") ?? false));

    private static PipeRun ReadRun(DraftRecord record, string kind, Problems problems)
    {
        var pipe = new FieldReader(record, $"{kind} {record.Id}".TrimEnd(), problems);
        Point3?[]? corners = record["route"] is DraftList route ? [.. route.Entries.Select(ReadCorner)] : null;
        if (pipe.Has("route") && (corners is null || corners.Contains(null)))
        {
            pipe.Error(
                "route", "the route is not a list of points", "Write it as [[x, y, z], [x, y, z], ...], in metres.");
        }

        return new PipeRun(pipe.Required.Text("id") ?? "", Figure(pipe, "length"))
        {
            Route = corners?.OfType<Point3>().ToArray(),
            WhyUnrouted = pipe.Text("whyUnrouted"),
        };
    }

    private static Point3? ReadCorner(DraftValue corner) =>
        corner is DraftList { Entries: [DraftNumber x, DraftNumber y, DraftNumber z] }
        && Math.Abs(x.Value) + Math.Abs(y.Value) + Math.Abs(z.Value) <= Farthest
            ? new Point3(x.Value, y.Value, z.Value)
            : null;

    /// <summary>Every release writes area, support and pipe. Any other part that is absent is zero.</summary>
    private static LayoutCost? ReadCost(FieldReader? cost) =>
        cost is not null && cost.Has("area") && cost.Has("support") && cost.Has("pipe")
            ? LayoutCost.FromParts(part => Figure(cost, part)) with
            {
                StatedTotal = cost.Has("total") ? Figure(cost, "total") : null,
                LacksHeaders = !cost.Has("headers"),
            }
            : null;

    private static SearchRecord[] ReadSearches(FieldReader layout) =>
        [.. layout.Records("searches", "search").Select(search => new SearchRecord(
        search.Required.Choice<Stage>("stage") ?? default,
        search.Text("module"),
        search.Required.Text("status") == LayoutDraft.Optimal,
        Figure(search.Required, "objective"),
        Figure(search.Required, "lowerBound"),
        Figure(search, "seconds"))
    {
        Fingerprint = search.Text("fingerprint"),
    })];

    private static double? Coordinate(FieldReader fields, string name) => fields.Number(name, -Farthest, Farthest);

    private static double Figure(FieldReader fields, string name) =>
        fields.Number(name, double.MinValue, double.MaxValue) ?? 0;
}
