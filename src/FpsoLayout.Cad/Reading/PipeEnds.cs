using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Core.Geometry;
using static FpsoLayout.Cad.Reading.NozzleReader;

namespace FpsoLayout.Cad.Reading;

/// <summary>What a drawn pipe ends on: an item or a module, and perhaps a nozzle.</summary>
/// <param name="Doubt">Why it is likely not what the user meant, as a clause.</param>
internal sealed record PipeEnd(string Owner, string? Nozzle, string? Doubt = null)
{
    /// <summary>Whether it is in a module that has equipment, but on none of that.</summary>
    public bool IsBetweenItems { get; init; }

    public override string ToString() => Nozzle is null ? Owner : $"{Owner} {Nozzle}";
}

/// <summary>Finds what lies at a point, in metres.</summary>
internal sealed class PipeEnds(List<Drawn> items, List<Drawn> modules)
{
    /// <summary>Metres within which an end that misses a nozzle was meant for it.</summary>
    private const double NearMiss = 0.5;

    private readonly PlanIndex<DrawnNozzle> nozzles =
        new(items.SelectMany(item => item.Nozzles), nozzle => new Box(nozzle.At, nozzle.At));
    private readonly PlanIndex<Drawn> boxes = new(items, item => item.Box.Extent);
    private readonly PlanIndex<Drawn> rectangles = new(modules, module => module.Box.Extent);
    private readonly HashSet<string?> equipped =
        new(items.Select(item => item.Record["module"]?.ToString()), StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether lines that meet here are two pipes, not two pieces of one.</summary>
    public bool IsStop(Point3 at, bool inPlan) =>
        NozzlesAt(at, inPlan).Any() || ItemsAt(at, inPlan).Any(item => item.Nozzles.Count == 0)
            || ModulesAt(at).Any(module => !equipped.Contains(module.Id));

    /// <summary>The equally good ends at a point; none if it is in the open.</summary>
    /// <param name="inPlan">Whether the pipe is drawn flat, so that it may end under or over its nozzle.</param>
    public IReadOnlyList<PipeEnd> At(Point3 at, bool inPlan)
    {
        IEnumerable<PipeEnd> OnNozzles(bool flat) =>
            NozzlesAt(at, flat).Select(nozzle => new PipeEnd(nozzle.Item.Id, nozzle.Id));

        string? Doubt(Drawn item) =>
            (at - item.Box.Centre).InPlan().Length() > Reach
            && item.Nozzles.Find(nozzle => (nozzle.At - at).InPlan().Length() <= NearMiss) is { } missed
                ? $"near nozzle {missed.Id} of {item.Id} but not on it"
                : null;

        IEnumerable<PipeEnd> OnItems(bool flat) =>
            ItemsAt(at, flat).Select(item => new PipeEnd(item.Id, null, Doubt(item)));

        IEnumerable<PipeEnd>[] bestFirst =
        [
            OnNozzles(flat: false),
            inPlan ? OnNozzles(flat: true) : [],
            OnItems(flat: false),
            inPlan ? OnItems(flat: true) : [],
            ModulesAt(at).Select(OnModule),
        ];
        return bestFirst.Select(ends => ends.ToList()).FirstOrDefault(ends => ends.Count > 0) ?? [];
    }

    private static IEnumerable<T> Nearest<T>(PlanIndex<T> index, Point3 at, Func<T, double> distance)
    {
        T[] near = [.. index.Near(at, Reach).Where(thing => distance(thing) <= Reach)];
        double least = near.Select(distance).DefaultIfEmpty().Min();
        return near.Where(thing => distance(thing) <= least + 1e-4);
    }

    private PipeEnd OnModule(Drawn module) => equipped.Contains(module.Id)
        ? new(module.Id, null, $"on no equipment, so it goes to module {module.Id} as a whole")
        {
            IsBetweenItems = true,
        }
        : new(module.Id, null);

    private IEnumerable<DrawnNozzle> NozzlesAt(Point3 at, bool inPlan) =>
        Nearest(nozzles, at, nozzle => (inPlan ? (nozzle.At - at).InPlan() : nozzle.At - at).Length());

    private IEnumerable<Drawn> ItemsAt(Point3 at, bool inPlan) =>
        Nearest(boxes, at, item => inPlan ? item.Box.PlanDistanceTo(at) : item.Box.DistanceTo(at));

    private IEnumerable<Drawn> ModulesAt(Point3 at) => Nearest(rectangles, at, module => module.Box.PlanDistanceTo(at));
}
