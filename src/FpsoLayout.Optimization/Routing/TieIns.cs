namespace FpsoLayout.Optimization.Routing;

/// <summary>The points on a module's edge at which a pipe to the module, or to the rack, could end.</summary>
internal static class TieIns
{
    private const int MostAbreast = 41, MostRows = 12;

    /// <summary>The way from a module to the rack.</summary>
    public static Heading Outward(PlacedModule module) =>
        module.Side == Side.Starboard ? Heading.Port : Heading.Starboard;

    public static double EdgeOf(PlacedModule module, Heading outward) =>
        (outward.Sign > 0 ? module.Footprint.Max : module.Footprint.Min).Y;

    /// <summary>For a pipe from the rack, at one height: from the middle of the edge outward.</summary>
    public static IEnumerable<Stub> FromRack(PlacedModule module, PipeJob job, double height, double length)
    {
        Heading outward = Outward(module);
        return Abreast(module, job, module.Footprint.Centre.X)
            .Select(x => Stub.Straight(new Point3(x, EdgeOf(module, outward), height), outward, length))
            .Select(stub => stub with { Cost = length + (2 * Math.Abs(stub.End.X - module.Footprint.Centre.X)) });
    }

    /// <summary>For a pipe from the module's own equipment: side by side, then row upon row.</summary>
    /// <param name="near">The best place; its y may lie beyond the edge.</param>
    public static IEnumerable<Stub> FromInside(
        PlacedModule module, PipeJob job, Point3 near, Heading outward, double length) =>
        from row in Enumerable.Range(0, MostRows)
        from x in Abreast(module, job, near.X)
        select Stub.Straight(new Point3(x, near.Y, near.Z + (row * job.TurningRoom)), outward.Opposite, length);

    private static IEnumerable<double> Abreast(PlacedModule module, PipeJob job, double near)
    {
        (double aft, double forward) = (module.Footprint.Min.X, module.Footprint.Max.X);
        double middle = Math.Clamp(near, aft, forward);
        return Enumerable.Range(0, MostAbreast)
            .Select(place => middle + (job.TurningRoom * ((place + 1) / 2) * (place % 2 == 0 ? -1 : 1)))
            .Where(x => x >= aft && x <= forward);
    }
}
