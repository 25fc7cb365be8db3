namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>
/// One module's items, for trying turns and slides. It keeps them apart, off the stairs and the escape way and out of
/// one another's sky, and moves a package as one. It knows of no other rule.
/// No item changes deck, so only the cost of pipes can change.
/// </summary>
internal sealed class DeckPlan(PlacedModule module, Project project)
{
    private const int MostPushes = 6;

    /// <summary>Layout files keep this many decimals.</summary>
    private const int Decimals = 6;

    private readonly Clearance clearance = project.Clearance with { Edge = project.EdgeMargin };
    private readonly PlacedItem[] items = [.. module.Items];
    private readonly Box[] boxes =
        [.. module.Items.Select(item => item.Box), .. module.StairTowers, .. module.Zones.Select(zone => zone.Box)];

    /// <summary>For each item, a number that the parts of one package share.</summary>
    private readonly int[] packages =
        [.. module.Items.Select(item => module.Items.TakeWhile(other => other.Assembly != item.Assembly).Count())];

    private readonly List<(int Index, PlacedItem Before, Box Left)> changes = [];

    public IReadOnlyList<PlacedItem> Items => items;

    /// <summary>The items that have been placed since the last <see cref="Keep"/>, some perhaps twice.</summary>
    public List<(int Index, PlacedItem Before, Box Left)> Changes => changes;

    /// <summary>The items that are not where the module has them.</summary>
    public List<PlacedItem> Moved => [.. items.Where((item, index) => item.Position != module.Items[index].Position)];

    public static IEnumerable<Orientation> OrientationsOf(Item item) =>
        Orientation.All.Where(orientation => item.Mirrorable || !orientation.Mirrored);

    /// <summary>The layout with these items at their new positions, and without its costs and routes.</summary>
    public static Layout With(Layout layout, IEnumerable<PlacedItem> moved)
    {
        var positions = moved.ToDictionary(item => item.Id, item => item.Position);
        Layout updated = layout.With(item => positions.GetValueOrDefault(item.Id));
        return updated with { Cost = null, RoutedCost = null, Pipes = [] };
    }

    /// <summary>The items' boxes, and then the stairs and the zones, in the module's frame.</summary>
    public ReadOnlySpan<Box> Boxes => boxes;

    /// <summary>Takes a point from the module's frame to the item's own axes.</summary>
    public static Point3 OwnPoint(PlacedItem item, Point3 point)
    {
        // A mirrored orientation is its own inverse.
        Orientation turn = item.Position.Orientation;
        Orientation back = turn.Mirrored ? turn : turn with { Rotation = (360 - turn.Rotation) % 360 };
        return back.Apply(point - item.Base);
    }

    /// <summary>Puts an item as near to a position as the edges allow, and pushes others out of its way.</summary>
    /// <returns>False if they have no room; <see cref="Undo"/> then.</returns>
    public bool TryPlace(int index, ItemPosition position)
    {
        Box box = (items[index] with { Position = position }).Box;
        int first = changes.Count;
        Move(index, Shifted(position, new Point3(Inward(box, 0), Inward(box, 1), 0)));
        for (int next = first; next < changes.Count; next++)
        {
            int pusher = changes[next].Index;
            if (!IsInside(boxes[pusher]) || IsOnStairs(boxes[pusher]))
            {
                return false;
            }

            for (int other = 0; other < items.Length; other++)
            {
                if (packages[other] == packages[pusher] || !Clash(pusher, other))
                {
                    continue;
                }

                if (packages[other] == packages[index] || changes.Count - first > MostPushes)
                {
                    return false;
                }

                Move(other, Shifted(items[other].Position, ShortestPush(boxes[pusher], boxes[other])));
            }
        }

        return true;
    }

    /// <summary>As <see cref="TryPlace"/>, for two items that change places.</summary>
    public bool TrySwap(int one, int other)
    {
        (ItemPosition first, ItemPosition second) = (items[one].Position, items[other].Position);

        // The second waits well aft of the module, where the first cannot push it.
        Move(other, second with { X = -2 * (Extent(0) + Extent(1) + clearance.Horizontal) });
        return TryPlace(one, first with { X = second.X, Y = second.Y })
            && TryPlace(other, second with { X = first.X, Y = first.Y });
    }

    /// <summary>How far an item can slide before it meets another, or the edge.</summary>
    public double FreeTravel(int index, Heading way)
    {
        Box box = boxes[index];
        double travel = (way.Sign > 0 ? Extent(way.Axis) - box.Max[way.Axis] : box.Min[way.Axis]) - clearance.Edge;
        for (int at = 0; at < items.Length + module.StairTowers.Count; at++)
        {
            Box other = boxes[at];
            bool isInLine = (at >= items.Length || packages[at] != packages[index])
                && box.GapTo(other, 1 - way.Axis) < clearance.Horizontal - Gaps.Epsilon
                && box.GapTo(other, 2) < clearance.Vertical - Gaps.Epsilon;
            if (isInLine && way.Of(other.Centre - box.Centre) > 0)
            {
                travel = Math.Min(travel, box.GapTo(other, way.Axis) - clearance.Horizontal);
            }
        }

        return Math.Max(0, travel);
    }

    public void Keep() => changes.Clear();

    public void Undo()
    {
        for (int change = changes.Count - 1; change >= 0; change--)
        {
            (int index, PlacedItem before, Box left) = changes[change];
            (items[index], boxes[index]) = (before, left);
        }

        changes.Clear();
    }

    public static ItemPosition Shifted(ItemPosition position, Point3 by) =>
        position with { X = Math.Round(position.X + by.X, Decimals), Y = Math.Round(position.Y + by.Y, Decimals) };

    /// <summary>With the rest of its package.</summary>
    private void Move(int index, ItemPosition position)
    {
        PlacedItem before = items[index];
        for (int part = 0; part < items.Length; part++)
        {
            if (part != index && packages[part] == packages[index])
            {
                Set(part, Shifted(position, position.Orientation.Apply(OwnPoint(before, items[part].Base))));
            }
        }

        Set(index, position);
    }

    private void Set(int index, ItemPosition position)
    {
        changes.Add((index, items[index], boxes[index]));
        items[index] = items[index] with { Position = position };
        boxes[index] = items[index].Box;
    }

    private double Extent(int axis) => axis == 0 ? module.Placement.Length : module.Placement.Width;

    /// <summary>The shift that brings a box inside the module on one axis.</summary>
    private double Inward(Box box, int axis) => Math.Max(0, clearance.Edge - box.Min[axis])
        - Math.Max(0, box.Max[axis] - (Extent(axis) - clearance.Edge));

    private bool IsInside(Box box) => Math.Min(box.Min.X, box.Min.Y) >= clearance.Edge - Gaps.Epsilon
        && Math.Min(Extent(0) - box.Max.X, Extent(1) - box.Max.Y) >= clearance.Edge - Gaps.Epsilon;

    private bool AreClose(Box a, Box b) => a.GapInPlanTo(b) < clearance.Horizontal - Gaps.Epsilon;

    private bool IsOnStairs(Box box) => module.StairTowers.Any(tower => AreClose(box, tower));

    private bool Clash(int one, int other) => AreClose(boxes[one], boxes[other])
        && items[one].BoxWithSky.GapTo(items[other].BoxWithSky, 2) < clearance.Vertical - Tolerances.Length;

    private Point3 ShortestPush(Box pusher, Box other)
    {
        int axis = pusher.GapTo(other, 0) >= pusher.GapTo(other, 1) ? 0 : 1;
        var away = Heading.Along(axis, (other.Centre - pusher.Centre)[axis]);
        return away.Step(clearance.Horizontal - pusher.GapTo(other, axis));
    }
}
