namespace FpsoLayout.Optimization.Routing;

/// <summary>Works out which pipes of a placed plant can be routed, in what order, and which of them join.</summary>
internal static class PipeJobs
{
    /// <summary>Why a pipe cannot be routed wherever the others run; null if it is worth trying.</summary>
    public static string? Hindrance(PlacedPlant plant, Pipe pipe)
    {
        bool HasNoPlace(string end) => !plant.IsRack(end) && plant.FindModule(plant.ModuleOf(end)) is null;

        if (Array.Find([pipe.From, pipe.To], HasNoPlace) is { } empty)
        {
            return $"{empty} was left empty and has no place";
        }

        if (plant.CrossesModules(pipe) && !plant.IsOnHull)
        {
            return "it joins two modules, and without a hull there is no rack to take it";
        }

        bool goesNowhere = pipe.From == pipe.To && plant.FindItem(pipe.From) is null;
        return goesNowhere ? $"both its ends are {pipe.From} itself" : null;
    }

    /// <summary>The hardest, largest and dearest pipes come first, and so get the straightest routes.</summary>
    public static List<PipeJob> InOrder(PlacedPlant plant)
    {
        var terminals = new Dictionary<(string, string?, string, TerminalKind), Terminal>();
        Terminal TerminalOf(Pipe pipe, string id, string? nozzle, string farId)
        {
            string module = plant.ModuleOf(plant.IsRack(id) ? farId : id);
            TerminalKind kind = KindOf(plant, pipe, id, nozzle);

            // Without a nozzle to say that two lines are one stream, only a line and its branches join.
            var key = (id, nozzle ?? PipeSpacing.MainLine(plant.Project, pipe), module, kind);
            terminals.TryAdd(key, new Terminal(kind, id, nozzle, module));
            return terminals[key];
        }

        var jobs = new List<PipeJob>();
        foreach (Pipe pipe in plant.Project.Pipes.Where(pipe => Hindrance(plant, pipe) is null)
            .OrderByDescending(pipe => pipe.NoPockets)
            .ThenByDescending(PipeSpacing.Radius)
            .ThenByDescending(pipe => plant.Project.Costs.RatesOf(pipe).Level)
            .ThenBy(pipe => pipe.BranchOf is not null))
        {
            Terminal from = TerminalOf(pipe, pipe.From, pipe.FromNozzle, pipe.To);
            Terminal to = TerminalOf(pipe, pipe.To, pipe.ToNozzle, pipe.From);
            jobs.Add(new PipeJob(pipe, plant.Project.Costs.RatesOf(pipe), from, to));
            from.Jobs.Add(jobs[^1]);
            to.Jobs.Add(jobs[^1]);
        }

        // Pipes within a module have the least choice. A branch waits for its main, though.
        return [.. jobs.OrderBy(job => job.Ends.Any(end => end.Jobs.Exists(other => other.CrossesModules)))];
    }

    private static TerminalKind KindOf(PlacedPlant plant, Pipe pipe, string id, string? nozzle)
    {
        if (plant.FindItem(id) is not null)
        {
            return nozzle is null ? TerminalKind.Centre : TerminalKind.Nozzle;
        }

        return plant.IsRack(id) ? TerminalKind.Rack
            : plant.CrossesModules(pipe) ? TerminalKind.ModuleFromRack
            : TerminalKind.OwnModule;
    }
}
