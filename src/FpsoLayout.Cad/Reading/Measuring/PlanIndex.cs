using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Measuring;

/// <summary>Finds things by where they lie in plan, without looking at them all: a tree of halved extents.</summary>
internal sealed class PlanIndex<T>
{
    private const int LeafSize = 8;

    private readonly (T Thing, Box Extent, int Order)[] entries;
    private readonly Node? root;

    public PlanIndex(IEnumerable<T> things, Func<T, Box> extent)
    {
        entries = [.. things.Select((thing, order) => (thing, extent(thing), order))];
        root = entries.Length == 0 ? null : Build(0, entries.Length);
    }

    /// <summary>The things whose extent comes within reach of the point in x and in y, in the order they were given.</summary>
    public IEnumerable<T> Near(Point3 point, double reach) => Near(new Box(point, point).Grown(reach));

    /// <summary>The things whose extent meets the area in plan, in the order they were given.</summary>
    public IEnumerable<T> Near(Box area)
    {
        bool IsNear(Box box) =>
            area.Max.X >= box.Min.X && area.Min.X <= box.Max.X && area.Max.Y >= box.Min.Y && area.Min.Y <= box.Max.Y;

        var found = new List<(T Thing, Box Extent, int Order)>();
        void Visit(Node? node)
        {
            if (node is null || !IsNear(node.Extent))
            {
                return;
            }

            Visit(node.Low);
            Visit(node.High);
            if (node.Low is null)
            {
                found.AddRange(entries[node.Start..node.End].Where(entry => IsNear(entry.Extent)));
            }
        }

        Visit(root);
        return found.OrderBy(entry => entry.Order).Select(entry => entry.Thing);
    }

    private Node Build(int start, int end)
    {
        Box extent = entries[start..end].Select(entry => entry.Extent).Aggregate((a, b) => a.Union(b));
        if (end - start <= LeafSize)
        {
            return new Node(extent, start, end, null, null);
        }

        int axis = extent.Size.X >= extent.Size.Y ? 0 : 1, middle = (start + end) / 2;
        entries.AsSpan(start..end).Sort((a, b) => a.Extent.Centre[axis].CompareTo(b.Extent.Centre[axis]));
        return new Node(extent, start, end, Build(start, middle), Build(middle, end));
    }

    private sealed record Node(Box Extent, int Start, int End, Node? Low, Node? High);
}
