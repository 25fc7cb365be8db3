namespace FpsoLayout.Optimization.HullRows;

/// <summary>A pipe from a place along a module to a structure at <paramref name="X"/>, priced per metre.</summary>
/// <param name="Offset">From the module's centre, while it is not reversed.</param>
internal readonly record struct FixedPipe(int Module, long Offset, long X, double Rate);

/// <summary>The aftmost and foremost of a node's pipes to a header, from its centre.</summary>
internal readonly record struct Taps(int Node, long Aft, long Forward)
{
    public Taps In(int placing) => Placing.SignOf(placing) > 0 ? this : new Taps(Node, -Forward, -Aft);
}

/// <summary>A header, which spans all its taps. A structure's are on the origin's node.</summary>
internal sealed record HeaderRun(Taps[] Taps, double Rate)
{
    /// <param name="placeOf">A pipe end's node and offset; null if it takes no place.</param>
    public static IEnumerable<HeaderRun> All(Project project, Func<string, string?, (int Node, long Offset)?> placeOf)
    {
        var ends = project.Pipes
            .SelectMany(pipe => new[] { (pipe.To, pipe.From, pipe.FromNozzle), (pipe.From, pipe.To, pipe.ToNozzle) })
            .ToLookup(end => end.Item1, end => (Id: end.Item2, Nozzle: end.Item3));
        IEnumerable<Taps> TapsOn(PipeHeader header) =>
            from end in ends[header.Id]
            let place = placeOf(end.Id, end.Nozzle)
            where place is not null
            group place.Value.Offset by place.Value.Node into offsets
            select new Taps(offsets.Key, offsets.Min(), offsets.Max());

        return project.Headers
            .Select(header => new HeaderRun([.. TapsOn(header)], project.Costs.PipeFactor * header.CostPerMetre))
            .Where(header => header.Rate > 0 && header.Taps.Length > 0);
    }
}
