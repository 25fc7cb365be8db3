using static FpsoLayout.Optimization.Routing.Obstacle;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Says why a pipe has no route. Taking away one demand at a time shows which of them is at fault.</summary>
internal static class Diagnosis
{
    public const string NotReached = "routing was stopped before it reached this pipe";

    private const Standard Least = Standard.ShortLegs;
    private const int MostNames = 5;

    public static string Of(Pipework pipework, PipeJob job)
    {
        if (pipework.Site.HeaderOf(job) is { Lane: null } header)
        {
            return $"the rack has no lane for {header.Pipe.Id}";
        }

        foreach (Terminal end in job.Ends.Where(end => end.IsOnItem))
        {
            List<Obstacle?> blockers =
            [
                .. pipework.Exits.FromItem(job, end, Least)
                    .Select(stub => pipework.Site.Blockers(job, end, stub, Least).FirstOrDefault(IsFixed)),
            ];
            if (!blockers.Contains(null))
            {
                string names = List(blockers.Select(blocker => blocker!.Name), "deck 0");
                return $"{end.Name} is blocked by {names}";
            }
        }

        if (pipework.Scout.Find(job, Least, IsFixed) is { } alone)
        {
            List<PipeJob> others = pipework.InTheWay(job, alone, Least, IsFixed);
            string why = others.Exists(other => other.IsKept)
                ? "and earlier routes stay where they are"
                : "for which no other way was found";
            return $"it would cross {List(others.Select(other => other.Name), "other pipes")}, {why}";
        }

        if (pipework.Scout.WaysInTheWay is [var way, ..])
        {
            return $"it would bar {way.Name}";
        }

        if (pipework.Finder.GaveUp)
        {
            return "the way is so crowded that the search gave up";
        }

        string met = List(pipework.Finder.Met.Where(met => !met.IsFloor).Select(met => met.Name), "its own ends");
        var anySlope = new PipeJob(job.Pipe, job.Rates, job.From, job.To);
        return job.Drains && pipework.Scout.Find(anySlope, Least, IsFixed) is not null
            ? $"every way from {job.From.Name} to {job.To.Name} has a pocket"
            : $"there is no room for it past {met}";
    }

    private static string List(IEnumerable<string> names, string ifNone) =>
        string.Join(", ", names.Distinct().Take(MostNames).DefaultIfEmpty(ifNone));
}
