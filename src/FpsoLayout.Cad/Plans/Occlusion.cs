using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Cad.Plans;

/// <summary>Hides lines behind boxes, since a drawing in plain lines has no fills to do it.</summary>
internal static class Occlusion
{
    private const double Sliver = 1e-4;

    /// <summary>Splits a line into its pieces outside the boxes and those within them. Depth does not count.</summary>
    public static (List<List<Point3>> Seen, List<List<Point3>> Hidden) Split(
        List<Point3> line, List<Box> covers)
    {
        Box extent = Flat.Extent(line).Grown(Sliver);
        List<Box> near = covers.FindAll(cover => Flat.Overlap(cover, extent));
        if (near.Count == 0)
        {
            return ([line], []);
        }

        List<List<Point3>> seen = [], hidden = [];
        for (int i = 1; i < line.Count; i++)
        {
            (Point3 start, Point3 end) = (line[i - 1], line[i]);
            Point3 At(double fraction) => start + ((end - start) * fraction);

            double reached = 0;
            var spans = near.Select(cover => Flat.Clip(start, end, cover)).OfType<(double From, double To)>().Order();
            foreach ((double from, double to) in spans.Where(span => span.To > reached))
            {
                double begin = Math.Max(from, reached);
                Extend(seen, At(reached), At(begin));
                Extend(hidden, At(begin), At(to));
                reached = to;
            }

            Extend(seen, At(reached), end);
        }

        return (seen, hidden);
    }

    private static void Extend(List<List<Point3>> pieces, Point3 from, Point3 to)
    {
        if (Flat.Distance(from, to) < Sliver)
        {
            return;
        }

        if (pieces.Count == 0 || Flat.Distance(pieces[^1][^1], from) >= Sliver)
        {
            pieces.Add([from]);
        }

        pieces[^1].Add(to);
    }
}
