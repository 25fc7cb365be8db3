namespace FpsoLayout.Dxf.Geometry;

/// <summary>A flat face. Seen from outside, its first loop runs anticlockwise and those of its holes clockwise.</summary>
internal sealed record Face(Vec Normal, IReadOnlyList<Corner[]> Loops);

/// <summary>Compared by identity: where two openings meet at a point, there are two corners in one place.</summary>
internal sealed class Corner(Vec point)
{
    public Vec Point { get; } = point;
}

/// <summary>The faces of a box with vertical openings, which may overlap, reach its sides or cut it in pieces.</summary>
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
            Corner[][] bottom = [.. piece.Select(loop => At(loop, box.Min.Z))], top = [.. piece.Select(loop => At(loop, box.Max.Z))];
            return (List<Face>)
            [
                new(-Vec.UnitZ, [.. bottom.Select(loop => Enumerable.Reverse(loop).ToArray())]),
                new(Vec.UnitZ, top),
                .. bottom.Zip(top).SelectMany(loops => Walls(loops.First, loops.Second)),
            ];
        }),
    ];

    /// <summary>Faces of four corners. With openings, the walls show the outline, and the tiles of top and bottom hide their edges.</summary>
    public List<(Vec[] Corners, bool HasEdges)> MeshFaces(IReadOnlyList<Bounds> tiles)
    {
        IEnumerable<Face> faces = Lumps().SelectMany(lump => lump).Where(face => openings.Count == 0 || face.Normal.Z == 0);
        return
        [
            .. faces.Select(face => (Array.ConvertAll(face.Loops[0], corner => corner.Point), true)),
            .. tiles.Where(_ => openings.Count > 0).SelectMany(tile => new Prism(tile, []).Lumps()[0].Take(2))
                .Select(face => (Array.ConvertAll(face.Loops[0], corner => corner.Point), false)),
        ];
    }

    private static Corner[] At(List<Vec> loop, double z) => [.. loop.Select(point => new Corner(point with { Z = z }))];

    private static IEnumerable<Face> Walls(Corner[] bottom, Corner[] top) =>
        from i in Enumerable.Range(0, bottom.Length)
        let next = (i + 1) % bottom.Length
        select new Face((bottom[next].Point - bottom[i].Point).Unit.Cross(Vec.UnitZ), [[bottom[i], bottom[next], top[next], top[i]]]);

    private List<List<List<Vec>>> Outlines() => openings.Count == 0
        ? [[[box.Min, box.Min with { X = box.Max.X }, box.Max, box.Min with { Y = box.Max.Y }]]]
        : new PiercedRectangle(box, openings, Thinnest).Outlines();
}
