using System.Globalization;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Acis;

/// <summary>Writes a body of flat faces as SAT text of version 7, which every DXF from 2000 to 2010 takes.</summary>
internal sealed class SatWriter
{
    // The date is fixed so that the same drawing always gives the same bytes.
    private const string Product = "@10 FpsoLayout @12 ACIS 32.0 NT @24 Sat Jan  1 00:00:00 2000";
    private const string UnitAndTolerances = "1 9.9999999999999995e-007 1e-010";

    private readonly List<Node> nodes = [];
    private readonly Dictionary<Corner, Node> vertices = [];
    private readonly Dictionary<(Corner From, Corner To), (Node Coedge, Node Edge, Node Partner)> edges = [];

    public static List<string> Lines(List<List<Face>> pieces)
    {
        var writer = new SatWriter();
        Node body = writer.New("body");
        Node[] lumps = writer.New("lump", pieces.Count);
        body.Fields = [lumps.FirstOrDefault(), null, null];
        for (int i = 0; i < lumps.Length; i++)
        {
            Node shell = writer.New("shell");
            lumps[i].Fields = [lumps.ElementAtOrDefault(i + 1), shell, body];
            shell.Fields = [null, null, writer.AddFaces(pieces[i], shell), null, lumps[i]];
        }

        IEnumerable<string> records = writer.nodes
            .Select(node => $"{node.Name} $-1 -1 $-1 {string.Join(' ', node.Fields.Select(Show))} #");

        // In a binary file the end marker is left out, and only the count of records says where they end.
        return [$"700 {writer.nodes.Count} 1 0", Product, UnitAndTolerances, .. records, "End-of-ACIS-data"];
    }

    private static string Show(object? field) => field switch
    {
        null => "$-1",
        Node node => $"${node.Index}",
        Vec vector => $"{Show(vector.X)} {Show(vector.Y)} {Show(vector.Z)}",
        double number => (number + 0.0).ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e'),
        _ => (string)field,
    };

    private Node New(string name)
    {
        nodes.Add(new Node(name, nodes.Count));
        return nodes[^1];
    }

    private Node[] New(string name, int count) => [.. Enumerable.Range(0, count).Select(_ => New(name))];

    private Node AddFaces(List<Face> faces, Node shell)
    {
        Node[] chain = New("face", faces.Count);
        foreach ((int i, Face face) in faces.Index())
        {
            Node plane = New("plane-surface");
            Corner[] outer = face.Loops[0];
            plane.Fields = [outer[0].Point, face.Normal, (outer[1].Point - outer[0].Point).Unit, "forward_v I I I I"];
            Node[] loops = New("loop", face.Loops.Count);
            chain[i].Fields = [chain.ElementAtOrDefault(i + 1), loops[0], shell, null, plane, "forward single"];
            for (int k = 0; k < loops.Length; k++)
            {
                loops[k].Fields = [loops.ElementAtOrDefault(k + 1), AddRing(face.Loops[k], loops[k]), chain[i]];
            }
        }

        return chain[0];
    }

    // The first face to reach an edge makes it, with both its coedges; the second runs against it.
    private Node AddRing(Corner[] corners, Node loop)
    {
        int count = corners.Length;
        var uses = corners.Select((from, i) => edges.TryGetValue((corners[(i + 1) % count], from), out var other)
            ? (Own: other.Partner, Other: other.Coedge, other.Edge, Sense: "reversed")
            : AddEdge(from, corners[(i + 1) % count])).ToArray();
        foreach ((int i, var use) in uses.Index())
        {
            var (next, previous) = (uses[(i + 1) % count], uses[(i + count - 1) % count]);
            use.Own.Fields = [next.Own, previous.Own, use.Other, use.Edge, use.Sense, loop, null];
        }

        return uses[0].Own;
    }

    private (Node Own, Node Other, Node Edge, string Sense) AddEdge(Corner from, Corner to)
    {
        Node coedge = New("coedge");
        Node partner = New("coedge");
        Node edge = New("edge");
        Node line = New("straight-curve");
        Vec along = to.Point - from.Point;
        line.Fields = [from.Point, along.Unit, "I I"];
        edge.Fields = [VertexAt(from, edge), 0.0, VertexAt(to, edge), along.Length, coedge, line, "forward @7 unknown"];
        edges[(from, to)] = (coedge, edge, partner);
        return (coedge, partner, edge, "forward");
    }

    private Node VertexAt(Corner corner, Node edge)
    {
        if (!vertices.TryGetValue(corner, out Node? vertex))
        {
            vertices[corner] = vertex = New("vertex");
            Node point = New("point");
            (vertex.Fields, point.Fields) = ([edge, point], [corner.Point]);
        }

        return vertex;
    }

    private sealed class Node(string name, int index)
    {
        public string Name { get; } = name;

        public int Index { get; } = index;

        public object?[] Fields { get; set; } = [];
    }
}
