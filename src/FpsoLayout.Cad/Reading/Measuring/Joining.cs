using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Measuring;

/// <summary>Puts together what was drawn, or exploded, into pieces: faces into bodies and lines into runs.</summary>
internal static class Joining
{
    /// <summary>Points that agree to this many decimals of a drawing unit were snapped to one another.</summary>
    private const int Decimals = 4;

    public static Point3 Joint(Point3 point) =>
        new(Math.Round(point.X, Decimals), Math.Round(point.Y, Decimals), Math.Round(point.Z, Decimals));

    /// <summary>Groups the faces or edges that share corners.</summary>
    public static IEnumerable<List<T>> ByCorners<T>(IReadOnlyList<T> pieces, Func<T, IEnumerable<Point3>> corners)
    {
        ILookup<Point3, T> atCorner = pieces.SelectMany(corners, (piece, point) => (piece, point))
            .ToLookup(corner => Joint(corner.point), corner => corner.piece);
        var passed = new HashSet<Point3>();
        IEnumerable<Point3> NewCorners(T piece) => corners(piece).Select(Joint).Where(passed.Add);
        return Connected(pieces, piece => NewCorners(piece).SelectMany(corner => atCorner[corner]));
    }

    /// <summary>The groups in which each thing is reached from the first by way of neighbours.</summary>
    public static IEnumerable<List<T>> Connected<T>(IEnumerable<T> things, Func<T, IEnumerable<T>> neighbours)
    {
        var taken = new HashSet<T>();
        foreach (T first in things.Where(taken.Add))
        {
            List<T> group = [first];
            for (int i = 0; i < group.Count; i++)
            {
                group.AddRange(neighbours(group[i]).Where(taken.Add));
            }

            yield return group;
        }
    }

    /// <summary>Joins open curves wherever exactly two of them end, unless a run is meant to stop there.</summary>
    public static IEnumerable<(Found First, List<Point3> Points)> Runs(
        IReadOnlyList<Found> curves, Func<Point3, bool> isStop)
    {
        var atEnd = curves
            .SelectMany(curve => new[] { curve.Points[0], curve.Points[^1] }, (curve, point) => (curve, point))
            .ToLookup(end => Joint(end.point), end => end.curve);
        var taken = new HashSet<Found>();
        void Extend(List<Point3> run)
        {
            while (atEnd[Joint(run[^1])] is var meeting && meeting.Count() == 2
                && !isStop(run[^1])
                && meeting.FirstOrDefault(taken.Add) is { } next)
            {
                run.AddRange((Joint(next.Points[0]) == Joint(run[^1]) ? next.Points : next.Points.Reverse()).Skip(1));
            }
        }

        foreach (Found first in curves.Where(taken.Add))
        {
            List<Point3> run = [.. first.Points.Reverse()];
            Extend(run);
            run.Reverse();
            Extend(run);
            yield return (first, run);
        }
    }
}
