using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.Stages;

/// <summary>One module with one set of items, and what has been learnt of it.</summary>
/// <param name="earlier">Where its items were in the layout that the run starts from.</param>
internal sealed class ModuleJob(Project project, Side[] sides, Layout? earlier)
{
    public Project Project => project;

    public string Id => project.Modules[0].Id;

    /// <summary>The sides of the rack that it has to be tried on.</summary>
    public Side[] Sides => sides;

    public Layout? Earlier => earlier;

    public double Work => Math.Pow(project.Equipment.Count, 2);

    public Layout? Layout { get; set; }

    /// <summary>The one that <see cref="Layout"/> is for.</summary>
    public Side Side { get; set; } = sides[0];

    /// <summary>Null until the module has had its full search.</summary>
    public SearchRecord? Search { get; set; }

    public bool IsImpossible { get; set; }

    /// <summary>Whether a limit ended its last search.</summary>
    public bool IsOutOfTime { get; set; }

    public Misfit Misfit => new(Id, [.. project.Equipment.Select(item => item.Id)], IsImpossible);

    /// <summary>
    /// Gives each thread a list of modules of about equal work. Small ones go first, and pass on the time that they
    /// save.
    /// </summary>
    public static void RunAll(IReadOnlyList<ModuleJob> jobs, SearchRun run, Action<ModuleJob, SearchRun> solve)
    {
        int queueCount = Math.Min(run.Threads, jobs.Count);
        List<ModuleJob>[] queues = [.. Enumerable.Range(0, queueCount).Select(_ => new List<ModuleJob>())];
        foreach (ModuleJob job in jobs.OrderByDescending(job => job.Work))
        {
            queues.MinBy(queue => queue.Sum(queued => queued.Work))!.Insert(0, job);
        }

        Workers.Run(queues.Length, queue =>
        {
            double left = queues[queue].Sum(job => job.Work);
            int threads = (run.Threads + queues.Length - 1 - queue) / queues.Length;
            foreach (ModuleJob job in queues[queue])
            {
                solve(job, run.Part(job.Work / left, threads));
                left -= job.Work;
            }
        });
    }
}
