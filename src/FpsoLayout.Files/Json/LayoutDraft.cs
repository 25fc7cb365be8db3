using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Json;

/// <summary>A layout as the fields of layout.json.</summary>
internal static class LayoutDraft
{
    public const string Optimal = "optimal";

    public static DraftRecord Of(Layout layout) => Record()
        .Set("formatVersion", Project.FormatVersion)
        .Set("status", Status(layout.IsOptimal))
        .Set("cost", layout.Cost is { } cost ? Of(cost) : null)
        .Set("pipeModel", layout.PipeModel is { } model ? Words.Of(model) : null)
        .Set("routedCost", layout.RoutedCost is { } routed ? Of(routed) : null)
        .Set("modules", List(layout.Modules.Select(module => Of(module, layout))))
        .Set("equipment", List(layout.Equipment.Select(Of)))
        .Set("pipes", List(layout.Pipes.Select(Of)))
        .Set("headers", layout.Headers.Count > 0 ? List(layout.Headers.Select(Of)) : null)
        .Set("searches", List(layout.Searches.Select(Of)));

    private static DraftRecord Of(LayoutCost cost) => cost.Parts
        .Where(part => !(cost.LacksHeaders && part.Name == "headers"))
        .Aggregate(Record(), (record, part) => record.Set(part.Name, Rounded(part.Value)))
        .Set("total", Rounded(cost.Parts.Sum(part => Rounded(part.Value))));

    private static DraftRecord Of(ModulePlacement module, Layout layout) => Record()
        .Set("id", module.Id).Set("length", Rounded(module.Length)).Set("width", Rounded(module.Width))
        .Set("side", module.Side is { } side ? Words.Of(side) : null).Set("x", Rounded(module.X))
        .Set("stairs", module.Stairs is { } stairs ? List(stairs.Centres.Select(centre => Of(centre, axes: 2))) : null)
        .Set("liftWeight", layout.LiftWeights.TryGetValue(module.Id, out double lift) ? Rounded(lift) : null);

    private static DraftRecord Of(ItemPlacement item) => Record()
        .Set("id", item.Id).Set("module", item.Module)
        .Set("x", Rounded(item.Position?.X)).Set("y", Rounded(item.Position?.Y)).Set("deck", item.Position?.Deck)
        .Set("rotation", item.Position?.Orientation.Rotation).Set("mirrored", item.Position?.Orientation.Mirrored);

    private static DraftRecord Of(PipeRun pipe) => Record()
        .Set("id", pipe.Id).Set("length", Rounded(pipe.Length))
        .Set("routedLength", Rounded(pipe.RoutedLength)).Set("bends", pipe.Bends).Set("whyUnrouted", pipe.WhyUnrouted)
        .Set("route", pipe.Route is { } route ? List(route.Select(corner => Of(corner, axes: 3))) : null);

    private static DraftList Of(Point3 corner, int axes) =>
        List(Enumerable.Range(0, axes).Select(axis => new DraftNumber(Rounded(corner[axis])!.Value, Place.Nowhere)));

    /// <summary>No cost is negative, so zero is the bound of a search that has proved nothing.</summary>
    private static DraftRecord Of(SearchRecord search) => Record()
        .Set("stage", Words.Of(search.Stage)).Set("module", search.Module).Set("status", Status(search.IsOptimal))
        .Set("objective", Rounded(search.Objective))
        .Set("lowerBound", double.IsFinite(search.LowerBound) ? Rounded(search.LowerBound) : 0)
        .Set("seconds", Rounded(search.Seconds)).Set("fingerprint", search.Fingerprint);

    private static string Status(bool isOptimal) => isOptimal ? Optimal : "feasible";

    private static double? Rounded(double? figure) => figure is { } value ? Math.Round(value, 6) : null;

    private static DraftRecord Record() => new(Place.Nowhere);

    private static DraftList List(IEnumerable<DraftValue> entries) => new(entries, Place.Nowhere);
}
