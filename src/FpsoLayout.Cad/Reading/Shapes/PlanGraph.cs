using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Shapes;

/// <summary>The lines of one elevation, cut wherever they meet, and the areas that they enclose.</summary>
/// <param name="gap">How far a line may stop short of another.</param>
internal sealed class PlanGraph(List<Stroke> strokes, double gap)
{
    /// <summary>Past these the lines are hatching or a grid, and are left as loose lines.</summary>
    private const int MostCrossings = 50_000, MostComparisons = 1_000_000, ComparisonsPerPiece = 10;

    private static readonly (int X, int Y)[] Surroundings =
        [(0, 0), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)];

    private readonly double samePoint = gap / 1000;
    private readonly Dictionary<(long X, long Y), Node> nodes = [];
    private long comparisonsLeft;

    public IEnumerable<Shape> Areas()
    {
        List<Piece> pieces = [.. strokes.SelectMany(PiecesOf)];
        comparisonsLeft = MostComparisons + (ComparisonsPerPiece * (long)pieces.Count);
        pieces.AddRange(Bridges(pieces));
        if (!CutWhereTheyMeet(pieces))
        {
            yield break;
        }

        List<Edge> edges = [.. pieces.SelectMany(Link)];
        foreach (Node node in nodes.Values)
        {
            node.Leaving.Sort((a, b) => a.Bearing.CompareTo(b.Bearing));
        }

        var walked = new HashSet<Edge>();
        foreach (Edge first in edges.Where(edge => !walked.Contains(edge)))
        {
            List<Edge> boundary = [];
            for (Edge edge = first; walked.Add(edge); edge = edge.NextToTheLeft())
            {
                boundary.Add(edge);
            }

            // The way round the outside runs clockwise, and a closed outline is a shape already.
            List<Point3> corners = boundary.ConvertAll(edge => edge.From.At with { Z = strokes[0].Extent.Min.Z });
            if (SmallestBox.SignedArea(corners) > gap * gap && boundary.Find(edge => edge.IsOfOpenLine) is { } drawn)
            {
                yield return new Shape(drawn.Stroke.Source, corners);
            }
        }
    }

    private static IEnumerable<Piece> PiecesOf(Stroke stroke) =>
        stroke.Points.Zip(stroke.Points.Skip(1), (from, to) => new Piece(stroke, from.InPlan(), to.InPlan()));

    private static Point3? Crossing(Piece a, Piece b)
    {
        Point3 along = a.To - a.From, across = b.To - b.From, apart = b.From - a.From;
        double turn = along.Cross(across).Z;
        (double onA, double onB) = (apart.Cross(across).Z / turn, apart.Cross(along).Z / turn);
        bool isParallel = Math.Abs(turn) <= 1e-9 * along.Length() * across.Length();
        return !isParallel && onA is > 0 and < 1 && onB is > 0 and < 1 ? a.From + (along * onA) : null;
    }

    /// <summary>Short pieces from each end to the lines that it only just misses.</summary>
    private List<Piece> Bridges(List<Piece> pieces)
    {
        var index = new PlanIndex<Piece>(pieces, piece => piece.Extent);
        IEnumerable<Point3> Misses(Stroke stroke, Point3 end) => index.Near(end, gap)
            .TakeWhile(_ => --comparisonsLeft > 0)
            .Where(piece => piece.Stroke != stroke)
            .GroupBy(piece => piece.Stroke, piece => end.NearestOn(piece.From, piece.To))
            .Select(nearest => nearest.MinBy(point => (point - end).Length()))
            .Concat(stroke.Ends.Select(own => own.InPlan()));

        return
        [
            .. from stroke in strokes
               where !stroke.IsClosed && comparisonsLeft > 0
               from end in stroke.Ends.Select(end => end.InPlan())
               from missed in Misses(stroke, end)
               where (missed - end).Length() is var distance && distance > samePoint && distance <= gap
               select new Piece(stroke, end, missed),
        ];
    }

    private bool CutWhereTheyMeet(List<Piece> pieces)
    {
        var index = new PlanIndex<(int Index, Piece Item)>(pieces.Index(), piece => piece.Item.Extent);
        int crossings = 0;
        foreach ((int i, Piece piece) in pieces.Index())
        {
            foreach ((int k, Piece other) in index.Near(piece.Extent.Grown(samePoint)))
            {
                comparisonsLeft--;
                CutIfOn(piece, other.From);
                CutIfOn(piece, other.To);
                if (k > i && Crossing(piece, other) is { } crossing)
                {
                    crossings++;
                    piece.Cuts.Add(crossing);
                    other.Cuts.Add(crossing);
                }
            }

            if (comparisonsLeft <= 0 || crossings > MostCrossings)
            {
                return false;
            }
        }

        return true;
    }

    private void CutIfOn(Piece piece, Point3 end)
    {
        if (end != piece.From && end != piece.To && (end - end.NearestOn(piece.From, piece.To)).Length() <= samePoint)
        {
            piece.Cuts.Add(end);
        }
    }

    /// <summary>Adds an edge each way from cut to cut, except where another line runs already.</summary>
    private IEnumerable<Edge> Link(Piece piece)
    {
        piece.Cuts.Add(piece.To);
        piece.Cuts.Sort((a, b) => (a - piece.From).Length().CompareTo((b - piece.From).Length()));
        Node from = NodeAt(piece.From);
        foreach (Node to in piece.Cuts.Select(NodeAt))
        {
            if (to != from && !from.Leaving.Exists(edge => edge.To == to))
            {
                from.Leaving.Add(new Edge(from, to, piece.Stroke));
                to.Leaving.Add(new Edge(to, from, piece.Stroke));
                yield return from.Leaving[^1];
                yield return to.Leaving[^1];
            }

            from = to;
        }
    }

    /// <summary>Points in one cell of a fine grid are one node, as are those that rounding puts next door.</summary>
    private Node NodeAt(Point3 point)
    {
        (long x, long y) = ((long)Math.Round(point.X / samePoint), (long)Math.Round(point.Y / samePoint));
        foreach ((int dx, int dy) in Surroundings)
        {
            if (nodes.TryGetValue((x + dx, y + dy), out Node? near))
            {
                return near;
            }
        }

        return nodes[(x, y)] = new Node(point);
    }

    private sealed record Piece(Stroke Stroke, Point3 From, Point3 To)
    {
        public Box Extent => Box.Between(From, To);

        public List<Point3> Cuts { get; } = [];
    }

    private sealed class Node(Point3 at)
    {
        public Point3 At => at;

        public List<Edge> Leaving { get; } = [];
    }

    private sealed class Edge(Node from, Node to, Stroke stroke)
    {
        public Node From => from;

        public Node To => to;

        public Stroke Stroke => stroke;

        public bool IsOfOpenLine => !stroke.IsClosed;

        public double Bearing => Math.Atan2(to.At.Y - from.At.Y, to.At.X - from.At.X);

        /// <summary>The sharpest left turn at its end, which keeps one area on the left.</summary>
        public Edge NextToTheLeft()
        {
            int back = to.Leaving.FindIndex(edge => edge.To == from);
            return to.Leaving[(back + to.Leaving.Count - 1) % to.Leaving.Count];
        }
    }
}
