namespace FpsoLayout.Optimization.Routing;

/// <summary>Offers a free end a few points of its own, on sides that suit it, facing where its pipe goes.</summary>
internal sealed class FreeExits(Site site, Walkways walkways)
{
    /// <summary>Each point offered adds lines to the search's grid.</summary>
    private const int MostPerFace = 2, MostInAll = 7;

    public List<Face> FacesOf(PipeJob job, Terminal end, Standard standard) =>
        Faces.Of(BodyOf(job, end), site.Plant.FindItem(end.Id), job, end, standard);

    /// <summary>Every way out, open or not, the best first.</summary>
    public IEnumerable<Stub> All(PipeJob job, Terminal end, Standard standard)
    {
        Box target = Target(job, end, lane: null);
        return ByFace(job, end, standard, target).SelectMany(stubs => stubs)
            .OrderBy(stub => stub.Rank).ThenBy(stub => Estimate(job, stub, target));
    }

    /// <summary>The best few that are open. At the highest standard, only those of the best rank.</summary>
    public List<Stub> Open(PipeJob job, Terminal end, Standard standard, Lane? lane, Func<Stub, bool> isOpen)
    {
        Box target = Target(job, end, lane);
        int more = standard == Standard.Roomy ? 1 : 2;
        List<Stub> open =
            [.. ByFace(job, end, standard, target).SelectMany(stubs => stubs.Where(isOpen).Take(more * MostPerFace))];
        int worst = standard == Standard.Roomy && open.Count > 0 ? open.Min(stub => stub.Rank) : int.MaxValue;
        open.RemoveAll(stub => stub.Rank > worst);
        return [.. open.OrderBy(stub => Estimate(job, stub, target)).Take(more * MostInAll)];
    }

    /// <summary>Whether a stub has its gap from other pipes, and does not lie in a deck.</summary>
    public bool IsSpaced(PipeJob job, Stub stub, Standard standard, Func<Obstacle, bool> counts)
    {
        var leg = Box.Between(stub.End, stub.Tip);
        return !site.Near(job, leg, Standard.Roomy).Exists(other =>
            (other.IsFloor ? stub.Heading.Axis < 2 : other.Pipe is not null && counts(other))
            && leg.GapTo(other.Box) < other.TouchingDistance(job) + standard.Gap(job) - Gaps.Epsilon);
    }

    private IEnumerable<IEnumerable<Stub>> ByFace(PipeJob job, Terminal end, Standard standard, Box target)
    {
        Point3 aim = Aim(job, end, target);
        List<Box> given =
        [
            .. from nozzle in site.Plant.FindItem(end.Id)?.Item.Nozzles ?? []
               let at = site.Plant.FindItem(end.Id)!.PipeEnd(nozzle.Id) + site.HomeOf(end).Origin
               select new Box(at, at).Grown(job.Radius + Gaps.Ample),
        ];
        return FacesOf(job, end, standard).Select(face => Lattice.On(face.Area, aim, job.TurningRoom)
            .Where(spot => !given.Exists(nozzle => Site.Touches(nozzle, spot)))
            .Select(spot => face.StubAt(spot, job, standard)).OfType<Stub>());
    }

    private double Estimate(PipeJob job, Stub stub, Box target)
    {
        Point3 toGo = target.Nearest(stub.Tip) - stub.Tip;
        bool facesAway = stub.Heading.Axis < 2 && stub.Heading.Of(toGo) <= 0;
        bool overhangs = !job.CrossesModules && site.GroundOf(job.From).GapInPlanTo(new Box(stub.Tip, stub.Tip)) > 0;
        return stub.Cost + toGo.ManhattanTo(default) + walkways.Surcharge(job, Box.Between(stub.End, stub.Tip))
            + (facesAway ? BendTable.MetresPerBend : 0) + (overhangs ? BendTable.MetresPerBend : 0);
    }

    /// <summary>The middle of what it has in common with its target, so that two free ends line up.</summary>
    private Point3 Aim(PipeJob job, Terminal end, Box target)
    {
        Box mine = Extent(job, end);
        if (job.From.Id == job.To.Id)
        {
            return end == job.From ? mine.Min : mine.Max;
        }

        Point3 aim = (mine.Nearest(target.Min) + mine.Nearest(target.Max)) * 0.5;
        double overhead = walkways.Above(job, end, aim.Z);
        return overhead <= mine.Max.Z ? aim with { Z = overhead } : aim;
    }

    /// <summary>Where the pipe is first making for: its other end, or the rack.</summary>
    private Box Target(PipeJob job, Terminal end, Lane? lane)
    {
        Box mine = Extent(job, end);
        Terminal far = job.Other(end);
        Point3 point = far.Reserved?.Tip ?? site.PointOf(far);
        Box theirs = far.IsFree ? Extent(job, far) : new Box(point, point);
        if (far.Kind is TerminalKind.Rack or TerminalKind.OwnModule or TerminalKind.Header)
        {
            theirs = mine;
        }
        else if (!job.CrossesModules || (lane is null && PipeRack.IsBesideItsStructure(site, job)))
        {
            return theirs;
        }

        double? level = lane?.EntryLevels.MinBy(z => Math.Abs(z - Math.Clamp(z, mine.Min.Z, mine.Max.Z)))
            ?? site.Plant.Project.Hull?.RackElevation;
        double y = lane?.Y ?? 0;
        return new Box(
            new Point3(theirs.Min.X, y, level ?? mine.Min.Z), new Point3(theirs.Max.X, y, level ?? mine.Max.Z));
    }

    /// <summary>Across its top in plan, and over its sides in height.</summary>
    private Box Extent(PipeJob job, Terminal end)
    {
        List<Face> faces = FacesOf(job, end, Standard.Roomy);
        (Box level, Box side) = (faces[0].Area, faces[^1].Area);
        return new Box(level.Min with { Z = side.Min.Z }, level.Max with { Z = side.Max.Z });
    }

    /// <summary>For a pipe from a structure to the rack, what is clear of the rack is a body too.</summary>
    private Box BodyOf(PipeJob job, Terminal end)
    {
        if (end.IsFree)
        {
            return site.BodyOf(end);
        }

        (Box rack, Box structure) = (site.Plant.Rack!.Value, site.GroundOf(end).Grown(2 * job.TurningRoom));
        double z = site.Plant.Project.Hull!.RackElevation ?? PipeRack.LeastElevation;
        rack = new Box(rack.Min with { Z = z }, rack.Max with { Z = z + (2 * job.TurningRoom) });
        return rack.GapInPlanTo(structure) > 0 ? rack
            : structure.Centre.X < rack.Centre.X
                ? rack with { Min = rack.Nearest(rack.Min with { X = structure.Max.X }) }
                : rack with { Max = rack.Nearest(rack.Max with { X = structure.Min.X }) };
    }
}
