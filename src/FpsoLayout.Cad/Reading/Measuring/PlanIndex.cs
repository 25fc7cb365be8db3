using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Measuring;

/// <summary>Finds things by where they lie in plan, without looking at them all: a tree of halved extents.</summary>
internal sealed class PlanIndex<T>
{
    private const int LeafSize = 8;

    private readonly T[] things;
    private readonly Box[] extents;

    /// <summary>The numbers of the things, so arranged that each node's are together.</summary>
    private readonly int[] numbers;
    private readonly Node? root;

    public PlanIndex(IEnumerable<T> things, Func<T, Box> extent)
    {
        this.things = [.. things];
        extents = [.. this.things.Select(extent)];
        numbers = [.. Enumerable.Range(0, extents.Length)];
        root = numbers.Length == 0 ? null : Build(0, numbers.Length);
    }

    /// <summary>The things whose extent comes within reach of the point in x and in y, in their given order.</summary>
    public IEnumerable<T> Near(Point3 point, double reach) => Near(new Box(point, point).Grown(reach));

    /// <summary>The things whose extent meets the area in plan, in their given order.</summary>
    public IEnumerable<T> Near(Box area)
    {
        List<int> found = [];
        Visit(root, area, found);
        found.Sort();
        return found.Select(number => things[number]);
    }

    private static bool Meet(in Box a, in Box b) =>
        a.Max.X >= b.Min.X && a.Min.X <= b.Max.X && a.Max.Y >= b.Min.Y && a.Min.Y <= b.Max.Y;

    private void Visit(Node? node, in Box area, List<int> found)
    {
        if (node is null || !Meet(node.Extent, area))
        {
            return;
        }

        Visit(node.Low, area, found);
        Visit(node.High, area, found);
        for (int i = node.Start; node.Low is null && i < node.End; i++)
        {
            if (Meet(extents[numbers[i]], area))
            {
                found.Add(numbers[i]);
            }
        }
    }

    private Node Build(int start, int end)
    {
        int[] held = numbers[start..end];
        Box extent = held.Aggregate(extents[held[0]], (all, number) => all.Union(extents[number]));
        if (held.Length <= LeafSize)
        {
            return new Node(extent, start, end, null, null);
        }

        int axis = extent.Size.X >= extent.Size.Y ? 0 : 1, middle = (start + end) / 2;
        Array.ConvertAll(held, number => extents[number].Centre[axis]).AsSpan().Sort(numbers.AsSpan(start..end));
        return new Node(extent, start, end, Build(start, middle), Build(middle, end));
    }

    private sealed record Node(Box Extent, int Start, int End, Node? Low, Node? High);
}
