namespace FpsoLayout.Optimization.Models;

/// <summary>
/// Items that are attached to one another move as one rigid package, within which no clearance holds. Items go by
/// their index, and one that is attached to nothing is a package of its own.
/// </summary>
internal sealed class Packages
{
    private readonly int[] roots;
    private readonly Point3[] offsets;
    private readonly int[][] members;

    public Packages(ProjectModel model)
    {
        int count = model.Indices.Count;
        var attachments = model.All<Attachment>().DistinctBy(part => part.Item).ToDictionary(part => part.Item);
        (roots, offsets) = (new int[count], new Point3[count]);
        foreach ((string id, int item) in model.Indices)
        {
            string root = id;
            for (int step = 0; step < count && attachments.TryGetValue(root, out Attachment? part); step++)
            {
                (root, offsets[item]) = (part.Partner, offsets[item] + part.Offset);
            }

            roots[item] = model.Indices[root];
        }

        var byRoot = Enumerable.Range(0, count).GroupBy(RootOf).ToDictionary(set => set.Key, set => set.ToArray());
        members = [.. roots.Select(root => byRoot[root])];
        Sets = [.. byRoot.Values.Where(set => set.Length > 1)];
    }

    /// <summary>Those of more than one item.</summary>
    public IReadOnlyList<int[]> Sets { get; }

    /// <summary>The item that the rest of its package is attached to.</summary>
    public int RootOf(int item) => roots[item];

    /// <summary>The item's package, itself included.</summary>
    public int[] Of(int item) => members[item];

    public bool AreOne(int item, int other) => roots[item] == roots[other];

    /// <summary>From one member's centre to another's, in their own axes.</summary>
    public Point3 Offset(int from, int to) => offsets[to] - offsets[from];
}
