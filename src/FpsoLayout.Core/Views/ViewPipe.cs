using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Views;

/// <summary>A stretch of a pipe that lies flat on the page, or one leg of it that is seen end on.</summary>
/// <param name="Corners">A leg seen end on has only its nearer end.</param>
public sealed record ViewPipe(PipeLine Line, IReadOnlyList<Point3> Corners)
{
    private const double SamePoint = 1e-6;

    /// <summary>Whether it is seen end on and goes on beyond the view, as a riser does to another deck.</summary>
    public bool IsRiser { get; init; }

    public bool IsEndOn => Corners.Count == 1;

    public double Nearness => Corners[0].Z;

    /// <summary>Zero for a pipe of unknown size, and for one without a route, whose line is only a sketch.</summary>
    public double Radius => Line.Kind == PipeLineKind.Routed ? PipeSpacing.Radius(Line.Pipe) : 0;

    public IEnumerable<Box> Legs =>
        IsEndOn ? [new Box(Corners[0], Corners[0])] : Corners.Zip(Corners.Skip(1), Box.Between);

    public IReadOnlyList<Point3> CentreLine() => Radius == 0 ? Corners : Bends.Rounded(Line.Pipe, Corners);

    /// <summary>What a view shows of the part of a line that is in a window.</summary>
    /// <param name="origin">Of the frame that the window and the view are in.</param>
    internal static List<ViewPipe> Of(PipeLine line, Point3 origin, Box window, Look look)
    {
        List<ViewPipe> seen = [];
        List<Point3>? stretch = null;
        for (int i = 1; i < line.Corners.Count; i++)
        {
            Point3 first = line.Corners[i - 1] - origin, last = line.Corners[i] - origin;
            if (Flat.Clip(first, last, window, axes: 3) is not var (from, to))
            {
                stretch = null;
                continue;
            }

            Point3 start = View.Project(look, first + ((last - first) * from));
            Point3 end = View.Project(look, first + ((last - first) * to));
            if (Flat.Distance(start, end) < SamePoint)
            {
                seen.Add(new ViewPipe(line, [start.Z > end.Z ? start : end]) { IsRiser = from > 0 || to < 1 });
                stretch = null;
            }
            else if (stretch is null || from > 0)
            {
                stretch = [start, end];
                seen.Add(new ViewPipe(line, stretch));
            }
            else
            {
                stretch.Add(end);
            }
        }

        return seen;
    }
}
