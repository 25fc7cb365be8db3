namespace FpsoLayout.Optimization.Routing;

/// <summary>Works out which pipes of a placed plant can be routed, in what order, and which of them join.</summary>
internal static class PipeJobs
{
    /// <summary>Why a pipe cannot be routed wherever the others run; null if it is worth trying.</summary>
    public static string? Hindrance(PlacedPlant plant, Pipe pipe)
    {
        bool HasNoPlace(string end) =>
            !plant.IsRack(end) && (plant.FindModule(plant.ModuleOf(end)) ?? (object?)plant.FindStructure(end)) is null;

        if (plant.FindStructure(pipe.From) is not null && plant.FindStructure(pipe.To) is not null)
        {
            return "it joins two structures, and is no part of the topsides";
        }

        Structure? structure = plant.FindStructure(pipe.From) ?? plant.FindStructure(pipe.To);
        if (structure?.Box.Max.Z < 0)
        {
            return $"{structure.Id} lies below deck 0, and pipes stay above it";
        }

        if (plant.IsRack(pipe.From) && plant.IsRack(pipe.To))
        {
            return "both its ends are on the rack";
        }

        if (Array.Find([pipe.From, pipe.To], HasNoPlace) is { } empty)
        {
            return $"{empty} was left empty and has no place";
        }

        if ((plant.CrossesModules(pipe) || structure is not null) && !plant.IsOnHull)
        {
            return "it joins two modules, and without a hull there is no rack to take it";
        }

        bool goesNowhere = pipe.From == pipe.To && plant.FindItem(pipe.From) is null;
        return goesNowhere ? $"both its ends are {pipe.From} itself" : null;
    }

    /// <summary>The hardest, largest and dearest pipes come first, and so get the straightest routes.</summary>
    public static List<PipeJob> InOrder(PlacedPlant plant)
    {
        var terminals = new Dictionary<(string, string, string, TerminalKind, bool, Phase?), Terminal>();
        Terminal TerminalOf(Pipe pipe, bool isStart)
        {
            (string id, string? nozzle, string farId) =
                isStart ? (pipe.From, pipe.FromNozzle, pipe.To) : (pipe.To, pipe.ToNozzle, pipe.From);
            TerminalKind kind = KindOf(plant, pipe, id, nozzle);
            string module = plant.ModuleOf(kind == TerminalKind.Rack ? farId : id);

            // Without a nozzle to say that two lines are one stream, only a line and its branches join.
            bool isOutlet = isStart && kind is (TerminalKind.FreeEnd or TerminalKind.Header);
            string stream = nozzle ?? PipeSpacing.MainLine(plant.Project, pipe);
            var key = (id, stream, module, kind, isOutlet, isOutlet ? pipe.Phase : null);
            terminals.TryAdd(key, new Terminal(kind, id, nozzle, module));
            return terminals[key];
        }

        var jobs = new List<PipeJob>();
        foreach (Pipe pipe in plant.Project.Pipes.Where(pipe => Hindrance(plant, pipe) is null)
            .OrderByDescending(plant.Project.MustDrain)
            .ThenByDescending(PipeSpacing.Radius)
            .ThenByDescending(pipe => plant.Project.Costs.RatesOf(pipe).Level)
            .ThenBy(pipe => pipe.BranchOf is not null))
        {
            Terminal from = TerminalOf(pipe, isStart: true), to = TerminalOf(pipe, isStart: false);
            PipeRates rates = plant.Project.Costs.RatesOf(pipe);
            jobs.Add(new PipeJob(pipe, rates, from, to) { Drains = plant.Project.MustDrain(pipe) });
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
            return nozzle is null ? TerminalKind.FreeEnd : TerminalKind.Nozzle;
        }

        return plant.FindStructure(id) is not null ? TerminalKind.Structure
            : plant.IsOnHull && plant.Project.FindHeader(id) is not null ? TerminalKind.Header
            : plant.IsRack(id) ? TerminalKind.Rack
            : plant.CrossesModules(pipe) || plant.EndsOnHeader(pipe) ? TerminalKind.ModuleFromRack
            : TerminalKind.OwnModule;
    }
}
