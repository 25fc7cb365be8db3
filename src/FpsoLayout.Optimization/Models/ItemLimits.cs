namespace FpsoLayout.Optimization.Models;

/// <summary>All that is asked of one item, whatever else is in its module.</summary>
/// <param name="AllowedPoses">A mask of <see cref="Poses"/>.</param>
/// <param name="Outline">
/// What must stay inside the module, in the item's own axes: its package with the edge margin, and the spaces.
/// </param>
internal sealed record ItemLimits(int AllowedPoses, Box Outline)
{
    /// <summary>
    /// The most that the judge forgives two items in a row: at both walls, between them, and in the module's own size.
    /// </summary>
    public const double Slack = 4.1 * Tolerances.Length;

    private static readonly int Unmirrored = Poses.Where(orientation => !orientation.Mirrored);

    public int LowestDeck { get; private init; }

    public int HighestDeck { get; private init; } = int.MaxValue;

    public IReadOnlyList<(int Axis, double At)> Pins { get; private init; } = [];

    /// <summary>For each item of the project, in its order.</summary>
    public static ItemLimits[] Of(ProjectModel model)
    {
        ILookup<string, Limit> own = model.Limits.Where(limit => limit is Stance or Space).ToLookup(one => one.Ids[0]);
        ItemLimits Ruled(Item item) =>
            own[item.Id].Aggregate(Unruled(item, model.Clearance), (limits, limit) => limits.With(limit));
        ItemLimits[] alone = [.. model.Project.Equipment.Select(Ruled)];
        ItemLimits InPackage(ItemLimits limits, int item) => model.Packages.Of(item).Where(part => part != item)
            .Aggregate(limits, (sum, part) => sum.Carrying(alone[part], model.Packages.Offset(item, part)));

        return model.All<Attachment>().Any() ? [.. alone.Select(InPackage)] : alone;
    }

    public static ItemLimits Unruled(Item item, Clearance clearance)
    {
        var edge = new Point3(clearance.Edge, clearance.Edge, 0);
        return new(item.Mirrorable ? Poses.All : Unmirrored, new Box(item.Body.Min - edge, item.Body.Max + edge));
    }

    public double? PinOn(int axis) =>
        Pins.Where(pin => pin.Axis == axis).Select(pin => (double?)pin.At).FirstOrDefault();

    /// <summary>The allowed poses in which it may fit a module of this size. The judge accepts no other.</summary>
    public int FittingPoses(double length, double width) =>
        AllowedPoses & Poses.Mask(pose => Centres(pose, length, width) is not null);

    /// <summary>The centres that obey the pins and keep the outline inside; null if there are none.</summary>
    public Box? Centres(int pose, double length, double width)
    {
        Box outline = Poses.OrientationOf(pose).Apply(Outline);
        Span<double> min = [-outline.Min.X, -outline.Min.Y], max = [length - outline.Max.X, width - outline.Max.Y];
        foreach ((int axis, double at) in Pins)
        {
            (min[axis], max[axis]) = (Math.Max(min[axis], at), Math.Min(max[axis], at));
        }

        bool fits = min[0] <= max[0] + Slack && min[1] <= max[1] + Slack;
        return fits ? new Box(new Point3(min[0], min[1], 0), new Point3(max[0], max[1], 0)) : null;
    }

    private ItemLimits With(Limit limit) => limit is Stance stance
        ? Pinned(0, stance.X).Pinned(1, stance.Y) with
        {
            AllowedPoses = AllowedPoses & stance.AllowedPoses,
            LowestDeck = Math.Max(LowestDeck, stance.LowestDeck ?? 0),
            HighestDeck = Math.Min(HighestDeck, stance.HighestDeck ?? int.MaxValue),
        }
        : this with { Outline = Outline.Union(((Space)limit).Box) };

    private ItemLimits Carrying(ItemLimits part, Point3 offset) => this with
    {
        AllowedPoses = AllowedPoses & part.AllowedPoses,
        Outline = Outline.Union(part.Outline.Moved(offset)),
        LowestDeck = Math.Max(LowestDeck, part.LowestDeck),
        HighestDeck = Math.Min(HighestDeck, part.HighestDeck),
    };

    private ItemLimits Pinned(int axis, double? at) =>
        at is null ? this : this with { Pins = [.. Pins, (axis, at.Value)] };
}
