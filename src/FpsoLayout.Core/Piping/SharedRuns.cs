using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Piping;

/// <summary>Finds from their geometry where routes run together, and gives each such run to the largest line.</summary>
internal static class SharedRuns
{
    private const double Near = Tolerances.Length;

    /// <summary>In the order given.</summary>
    public static IReadOnlyList<PipeQuantities> Count(PlacedPlant plant, IEnumerable<PipeLine> lines)
    {
        List<Tally> tallies = [.. lines.Select(line => new Tally(line.Pipe, Legs.Corners(line.Corners)))];
        ILookup<(string, string?), Tally> byEnd = tallies
            .SelectMany(tally => EndsOf(tally.Pipe), (tally, end) => (tally, end))
            .ToLookup(pair => pair.end, pair => pair.tally);
        var counted = new HashSet<Tally>();
        foreach (Tally tally in tallies.OrderByDescending(tally => PipeSpacing.Radius(tally.Pipe))
            .ThenByDescending(tally => plant.Project.Costs.RatesOf(tally.Pipe).PerMetre)
            .ThenBy(tally => tally.Pipe.BranchOf is not null))
        {
            List<Tally> mains =
            [
                .. EndsOf(tally.Pipe).SelectMany(end => byEnd[end]).Distinct().Where(counted.Contains)
                    .Where(other => PipeSpacing.MayShareRun(plant.Project, tally.Pipe, other.Pipe)),
            ];
            Measure(plant.Project, tally, mains);
            tally.Tees += plant.Project.FindHeader(tally.Pipe.From) is not null && tally.Pipe.From == tally.Pipe.To
                ? Junctions(tally, byEnd[(tally.Pipe.From, null)])
                : 0;
            counted.Add(tally);
        }

        return tallies.ConvertAll(tally => tally.ToQuantities());
    }

    public static (string Id, string? Nozzle)[] EndsOf(Pipe pipe) =>
        [(pipe.From, pipe.FromNozzle), (pipe.To, pipe.ToNozzle)];

    /// <summary>The places at which pipes join a header. A line and its branches may have one between them.</summary>
    private static int Junctions(Tally header, IEnumerable<Tally> joining) => joining.Where(line => line != header)
        .Select(line => line.Corners[line.Pipe.From == header.Pipe.Id ? 0 : ^1]).Distinct().Count();

    /// <summary>Walks along the line. Wherever it joins or leaves a main there is a tee.</summary>
    private static void Measure(Project project, Tally line, List<Tally> mains)
    {
        Stretch? previous = null;
        foreach (Stretch stretch in line.Corners.Zip(line.Corners.Skip(1), (a, b) => Stretches(a, b, mains))
            .SelectMany(stretches => stretches))
        {
            line.Own.AddRange(stretch.Main is null ? [Box.Between(stretch.Start, stretch.End)] : []);
            line.Shared += stretch.Main is null ? 0 : stretch.Length;
            bool isOfOneLine = stretch.Main is { } carrier && PipeSpacing.AreOneLine(project, line.Pipe, carrier.Pipe);
            line.Branch += isOfOneLine ? stretch.Length : 0;
            if (previous is not null && (previous.Main is null) != (stretch.Main is null))
            {
                Tally main = previous.Main ?? stretch.Main!;
                main.Tees++;
                main.Elbows.RemoveAll(elbow => elbow.ManhattanTo(stretch.Start) <= Near);
            }
            else if (previous is not null && stretch is { Main: null, StartsLeg: true })
            {
                line.Elbows.Add(stretch.Start);
            }

            previous = stretch;
        }
    }

    /// <summary>A leg, cut wherever a main has a corner on it.</summary>
    private static IEnumerable<Stretch> Stretches(Point3 from, Point3 to, List<Tally> mains)
    {
        var leg = Box.Between(from, to);
        IEnumerable<Point3> cuts = mains.SelectMany(main => main.Corners)
            .Where(corner => Touches(leg, corner) && corner.ManhattanTo(to) > Near)
            .OrderBy(from.ManhattanTo);
        Point3 start = from;
        foreach (Point3 end in cuts.Append(to))
        {
            if (end == to || start.ManhattanTo(end) > Near)
            {
                Tally? main = mains.Where(main => main.Carries(start, end)).MinBy(main => main.Shared);
                yield return new Stretch(start, end, main, StartsLeg: start == from);
                start = end;
            }
        }
    }

    private static bool Touches(Box leg, Point3 point) => leg.GapTo(new Box(point, point)) <= Near;

    /// <param name="Main">The line with which it is counted; null if it is the pipe's own.</param>
    private sealed record Stretch(Point3 Start, Point3 End, Tally? Main, bool StartsLeg)
    {
        public double Length => Start.ManhattanTo(End);
    }

    private sealed class Tally(Pipe pipe, IReadOnlyList<Point3> corners)
    {
        public Pipe Pipe => pipe;

        public IReadOnlyList<Point3> Corners => corners;

        public List<Box> Own { get; } = [];

        public double Shared { get; set; }

        public double Branch { get; set; }

        public List<Point3> Elbows { get; } = [];

        public int Tees { get; set; }

        public bool Carries(Point3 from, Point3 to) =>
            Legs.Of(corners).Any(leg => Touches(leg, from) && Touches(leg, to));

        public PipeQuantities ToQuantities() =>
            new(pipe, Own.Sum(leg => leg.Min.ManhattanTo(leg.Max)), Shared, Elbows.Count, Tees)
            {
                BranchMetres = Branch,
                OwnLegs = Own,
            };
    }
}
