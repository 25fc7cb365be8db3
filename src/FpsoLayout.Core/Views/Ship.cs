using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Views;

/// <summary>A transverse frame, across the main deck.</summary>
/// <param name="Number">Frame 0 is at x = 0.</param>
public sealed record ShipFrame(long Number, Point3 Starboard, Point3 Port);

/// <summary>
/// The ship under a plant, as everything draws it, in the hull's frame. Its beam, frames and structures are the
/// project's. The shape of its ends, its depth and the height of its stools are given nowhere, and only indicate them.
/// </summary>
public sealed class Ship
{
    /// <summary>The z of the main deck, on which the stools stand.</summary>
    public const double MainDeck = -3;

    /// <summary>As parts of the beam.</summary>
    private const double BowLength = 0.6, Freeboard = 0.15, Rake = 0.1;

    /// <summary>Metres.</summary>
    private const double Surround = 2, StoolSize = 1, StoolInset = 2, ClosestStools = 3;

    private const int MostFrames = 200, ChordsPerSide = 12, ChordsPerCircle = 96;

    private readonly Hull hull;
    private readonly double stern, shoulder, halfBeam;

    private Ship(PlacedPlant plant, Box rack)
    {
        hull = plant.Project.Hull!;
        Box topsides = plant.Modules.Aggregate(rack, (all, module) => all.Union(module.Footprint));
        halfBeam = hull.Beam / 2 ?? (Math.Max(-topsides.Min.Y, topsides.Max.Y) + Surround);
        stern = Structures.Select(structure => structure.Box.Min.X).Append(topsides.Min.X).Min() - Surround;
        shoulder = Structures.Select(structure => ShoulderFor(structure.Box)).Append(topsides.Max.X).Max();
    }

    public IReadOnlyList<Structure> Structures => hull.Structures;

    /// <summary>From stern to stem, and from the waterline to the main deck.</summary>
    public Box Body => new(
        new Point3(stern, -halfBeam, MainDeck - (Freeboard * Beam)),
        new Point3(shoulder + (BowLength * Beam), halfBeam, MainDeck));

    /// <summary>The body with its structures.</summary>
    public Box Extent => Structures.Aggregate(Body, (all, structure) => all.Union(structure.Box));

    /// <summary>The edge of the main deck: a ring, anticlockwise from the starboard quarter.</summary>
    public IReadOnlyList<Point3> Outline => Ring(BowLength * Beam, MainDeck);

    /// <summary>A ring with a point below each of the <see cref="Outline"/>.</summary>
    public IReadOnlyList<Point3> Waterline => Ring((BowLength - Rake) * Beam, Body.Min.Z);

    /// <summary>From aft; none without a frame spacing. Of very many, every fifth, tenth and so on.</summary>
    public IReadOnlyList<ShipFrame> Frames => hull.FrameSpacing is { } bay
        ? [.. FramesBetween(stern, Body.Max.X, EveryNth(Body.Size.X / bay / MostFrames)).Select(FrameAt)]
        : [];

    /// <summary>What carries each structure that is not raised above deck 0, as far as it is aboard.</summary>
    public IEnumerable<(Structure Structure, Box Box)> Seats =>
        from structure in Structures
        where structure.Z is > MainDeck and <= 0
        let box = structure.Box
        let seat = new Box(
            new Point3(box.Min.X, Math.Max(box.Min.Y, -halfBeam), MainDeck),
            new Point3(box.Max.X, Math.Min(box.Max.Y, halfBeam), box.Min.Z))
        where seat.Size.Y > 0
        select (structure, seat);

    private double Beam => 2 * halfBeam;

    /// <summary>Null off a hull, and unless the project gives a beam, frames or structures.</summary>
    public static Ship? Of(PlacedPlant plant) =>
        plant.Project.Hull is { Beam: null, FrameSpacing: null, Structures: [] } ? null : Sketched(plant);

    /// <summary>Also for a project that says nothing of its ship. Null off a hull.</summary>
    public static Ship? Sketched(PlacedPlant plant) =>
        plant is { Rack: { } rack, Modules.Count: > 0 } ? new Ship(plant, rack) : null;

    /// <summary>A ring at the structure's top, from the point furthest outboard. Empty unless it is a crane.</summary>
    public static IReadOnlyList<Point3> ReachOf(Structure crane) => crane.Reach is not { } reach ? [] :
    [
        .. from chord in Enumerable.Range(0, ChordsPerCircle)
           let turn = double.SinCosPi((2.0 * chord / ChordsPerCircle) + (crane.Y < 0 ? -0.5 : 0.5))
           select new Point3(crane.X + (reach * turn.CosPi), crane.Y + (reach * turn.SinPi), crane.Box.Max.Z),
    ];

    public static string CaptionOfReach(Structure crane) => $"{crane.Id} REACH {Figures.Metres(crane.Reach ?? 0)}";

    /// <summary>The least of 1, 5, 10, 50 and so on that is as large.</summary>
    public static long EveryNth(double least)
    {
        long step = 1;
        for (bool isFive = true; step < least; isFive = !isFive)
        {
            step *= isFive ? 5 : 2;
        }

        return step;
    }

    /// <summary>Those on which the module's stools stand.</summary>
    public IReadOnlyList<ShipFrame> FramesUnder(PlacedModule module)
    {
        if (hull.FrameSpacing is not { } bay)
        {
            return [];
        }

        // Where frames are close, only some carry a stool.
        Box footprint = module.Footprint;
        (long first, long last) = (FirstFrameFrom(footprint.Min.X), -FirstFrameFrom(-footprint.Max.X));
        int spans = (int)Math.Clamp((last - first) / Math.Ceiling(ClosestStools / bay), 1, MostFrames);
        IEnumerable<long> numbers = Enumerable.Range(0, spans + 1).Select(i => first + ((last - first) * i / spans));
        return last < first ? [] : [.. numbers.Distinct().Select(FrameAt)];
    }

    /// <summary>Two rows: on the frames, or without any near the module's ends.</summary>
    public IReadOnlyList<Box> StoolsUnder(PlacedModule module) => StoolsUnder(module, top: 0);

    /// <summary>Where floors are drawn as slabs, stools end at the underside.</summary>
    public IReadOnlyList<Box> StoolsUnderSlab(PlacedModule module) =>
        StoolsUnder(module, (Floor.BlockOf(module) ?? Floor.Slab(module.Footprint)).Min.Z);

    private List<Box> StoolsUnder(PlacedModule module, double top)
    {
        Box footprint = module.Footprint;
        double least = Math.Min(footprint.Size.X, footprint.Size.Y);
        double size = Math.Min(StoolSize, least / 8), inset = Math.Min(StoolInset, least / 4);
        IEnumerable<double> stations = FramesUnder(module).Select(frame => frame.Port.X).ToList() is [_, ..] onFrames
            ? onFrames
            : [footprint.Min.X + inset, footprint.Max.X - inset];
        return
        [
            .. from x in stations
               from y in (double[])[footprint.Min.Y + inset, footprint.Max.Y - inset]
               let head = Flat.Around(new Point3(x, y, top), size, size)
               select head with { Min = head.Min with { Z = MainDeck } },
        ];
    }

    /// <summary>Where the bow may begin, so that it still holds a structure. Its sides are parabolas.</summary>
    private double ShoulderFor(Box box)
    {
        double outboard = Math.Max(-box.Min.Y, box.Max.Y) + Surround;
        return box.Max.X - (BowLength * Beam * Math.Sqrt(Math.Max(0, 1 - (outboard / halfBeam))));
    }

    private List<Point3> Ring(double bowLength, double z)
    {
        List<Point3> starboard =
        [
            new(stern, -halfBeam, z),
            .. from chord in Enumerable.Range(0, ChordsPerSide + 1)
               let part = (double)chord / ChordsPerSide
               select new Point3(shoulder + (part * bowLength), -HalfBreadthAt(part), z),
        ];
        return [.. starboard, .. starboard.SkipLast(1).Reverse().Select(point => point with { Y = -point.Y })];
    }

    private double HalfBreadthAt(double partOfBow) => halfBeam * (1 - Math.Pow(Math.Clamp(partOfBow, 0, 1), 2));

    private long FirstFrameFrom(double x) => (long)Math.Ceiling((x / hull.FrameSpacing!.Value) - 1e-6);

    private IEnumerable<long> FramesBetween(double aft, double forward, long step)
    {
        long first = (long)Math.Ceiling((double)FirstFrameFrom(aft) / step) * step;
        for (long number = first; number * hull.FrameSpacing < forward; number += step)
        {
            yield return number;
        }
    }

    private ShipFrame FrameAt(long number)
    {
        double x = number * hull.FrameSpacing!.Value, half = HalfBreadthAt((x - shoulder) / (BowLength * Beam));
        return new ShipFrame(number, new Point3(x, -half, MainDeck), new Point3(x, half, MainDeck));
    }
}
