namespace FpsoLayout.Dxf.Geometry;

/// <summary>
/// A flat face. Seen from outside, its first loop runs anticlockwise and those of its holes clockwise.
/// </summary>
internal sealed record Face(Vec Normal, IReadOnlyList<Corner[]> Loops);

/// <summary>Compared by identity: where two openings meet at a point, there are two corners in one place.</summary>
internal sealed class Corner(Vec point)
{
    public Vec Point { get; } = point;
}

/// <summary>
/// The faces of a box with vertical openings, which may overlap, reach its sides or cut it in pieces.
/// </summary>
internal sealed class Prism(Bounds box, IReadOnlyList<Bounds> openings)
{
    // A hundred times the tolerance of the ACIS modeller.
    private const double Thinnest = 1e-4;

    public bool IsFlat => Math.Min(box.Size.X, Math.Min(box.Size.Y, box.Size.Z)) < Thinnest;

    /// <summary>The faces of each separate piece.</summary>
    public List<List<Face>> Lumps() =>
    [
        .. Outlines().Select(piece =>
        {
            Corner[][] bottom = [.. piece.Select(loop => At(loop, box.Min.Z))];
            Corner[][] top = [.. piece.Select(loop => At(loop, box.Max.Z))];
            return (List<Face>)
            [
                new(-Vec.UnitZ, [.. bottom.Select(loop => Enumerable.Reverse(loop).ToArray())]),
                new(Vec.UnitZ, top),
                .. bottom.Zip(top).SelectMany(loops => Walls(loops.First, loops.Second)),
            ];
        }),
    ];

    /// <summary>
    /// Faces of four corners. With openings, the walls show the outline, and the tiles of top and bottom hide their
    /// edges.
    /// </summary>
    public List<(Vec[] Corners, bool HasEdges)> MeshFaces(IReadOnlyList<Bounds> tiles)
    {
        IEnumerable<Face> faces = Lumps().SelectMany(lump => lump)
            .Where(face => openings.Count == 0 || face.Normal.Z == 0);
        return
        [
            .. faces.Select(face => (Array.ConvertAll(face.Loops[0], corner => corner.Point), true)),
            .. tiles.Where(_ => openings.Count > 0).SelectMany(tile => new Prism(tile, []).Lumps()[0].Take(2))
                .Select(face => (Array.ConvertAll(face.Loops[0], corner => corner.Point), false)),
        ];
    }

    /// <summary>For each outline of the plan, one closed path along the edges of its walls.</summary>
    public IEnumerable<List<Vec>> EdgePaths() => Outlines().SelectMany(piece => piece).Select(EdgePath);

    // It passes along every edge once each way, because Assimp draws only every other piece of a polyline.
    private List<Vec> EdgePath(List<Vec> outline)
    {
        List<Vec> bottom = outline.ConvertAll(corner => corner with { Z = box.Min.Z });
        List<Vec> top = outline.ConvertAll(corner => corner with { Z = box.Max.Z });
        IEnumerable<Vec> Back(List<Vec> ring) => ring.Append(ring[0]).Reverse();
        IEnumerable<Vec> uprights = bottom.Zip(top).Skip(1)
            .SelectMany(ends => new[] { ends.First, ends.Second, ends.First });
        return [bottom[0], .. uprights, .. Back(bottom), .. top, .. Back(top)];
    }

    private static Corner[] At(List<Vec> loop, double z) => [.. loop.Select(point => new Corner(point with { Z = z }))];

    private static IEnumerable<Face> Walls(Corner[] bottom, Corner[] top) =>
        from i in Enumerable.Range(0, bottom.Length)
        let next = (i + 1) % bottom.Length
        let normal = (bottom[next].Point - bottom[i].Point).Unit.Cross(Vec.UnitZ)
        select new Face(normal, [[bottom[i], bottom[next], top[next], top[i]]]);

    private List<List<List<Vec>>> Outlines() => openings.Count == 0
        ? [[[box.Min, box.Min with { X = box.Max.X }, box.Max, box.Min with { Y = box.Max.Y }]]]
        : new PiercedRectangle(box, openings, Thinnest).Outlines();
}
