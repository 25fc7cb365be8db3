using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Routing;

/// <summary>The ways in which a pipe could leave each of its ends, best first, whatever may be in the way.</summary>
internal static class Stubs
{
    private const double OnTheFace = 2 * Judge.DefaultTolerance;
    private const int TieInRows = 400;

    /// <param name="towards">Where the nozzle's pipes are bound, which decides between equally short ways.</param>
    public static IEnumerable<Stub> AtNozzle(PlacedModule module, PlacedItem item, string? nozzle, double radius, Point3 towards)
    {
        Box box = item.Box.Moved(module.Origin);
        Point3 end = item.PipeEnd(nozzle) + module.Origin;
        double Depth(Heading way) => way.Sign > 0 ? box.Max[way.Axis] - end[way.Axis] : end[way.Axis] - box.Min[way.Axis];

        // A stub gives up some of its gap if that keeps it over the module.
        double Gap(Heading way) => way.Axis < 2 && (way.Sign > 0 ? module.Footprint.Max - box.Max : box.Min - module.Footprint.Min)[way.Axis] - radius
            is > Room.Least and < Room.Ample and var spare ? spare : Room.Ample;

        List<Heading> ways =
        [
            .. Enumerable.Range(0, Heading.Count).Select(index => new Heading(index))
                .OrderBy(way => Math.Round(Depth(way), 3)).ThenBy(way => (end + way.Step(1)).ManhattanTo(towards)),
        ];

        // A nozzle on or beyond a face points outward. Only one under the base, with deck 0 in its way, may lead off sideways.
        bool isInside = Depth(ways[0]) > OnTheFace;
        bool isGrounded = Depth(Heading.Down) <= OnTheFace && Math.Min(box.Min.Z, end.Z) < (2 * radius) + Room.Ample;
        return
            from way in ways
            where isInside || Depth(way) <= OnTheFace || (isGrounded && way != Heading.Up)
            from gap in new[] { Gap(way), Room.Least }
            let stub = new Stub(end, way, Math.Max(0, Depth(way)) + radius + gap, item.Id)
            where way != Heading.Down || stub.Tip.Z >= radius + gap
            select stub;
    }

    /// <summary>Tie-in points on a module's edge: side by side from <paramref name="near"/> outward, then row upon row.</summary>
    /// <param name="isFromInside">Whether the pipe comes from the module's own equipment rather than from the rack.</param>
    public static IEnumerable<Stub> AtEdge(PlacedModule module, Point3 near, double radius, bool isFromInside)
    {
        Box footprint = module.Footprint;
        bool isPortEdge = module.Placement.Side is { } side ? side == Side.Starboard : near.Y > footprint.Centre.Y;
        Heading outward = isPortEdge ? Heading.Port : Heading.Starboard;
        double pitch = 2 * (radius + Room.Ample), middle = Math.Clamp(near.X, footprint.Min.X, footprint.Max.X);
        int abreast = (int)Math.Min(41, 1 + (footprint.Size.X / pitch));
        return
            from row in Enumerable.Range(0, TieInRows)
            from place in Enumerable.Range(0, abreast)
            let x = middle + (pitch * ((place + 1) / 2) * (place % 2 == 0 ? -1 : 1))
            where x >= footprint.Min.X && x <= footprint.Max.X
            let end = new Point3(x, isPortEdge ? footprint.Max.Y : footprint.Min.Y, Math.Max(near.Z, pitch / 2) + (row * pitch))
            select new Stub(end, isFromInside ? outward.Opposite : outward, pitch / 2, null);
    }
}
