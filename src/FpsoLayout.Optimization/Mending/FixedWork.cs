namespace FpsoLayout.Optimization.Mending;

/// <summary>Work that gives the same result whatever the machine, the threads and the time limit.</summary>
internal static class FixedWork
{
    /// <summary>So many steps of one thread, however long they take.</summary>
    public static SearchRun Untimed(this SearchRun run, long steps) =>
        new(timeLimit: null, steps, run.Cancellation) { Seed = run.Seed };

    /// <summary>Shares jobs that do not bear on one another among the run's threads.</summary>
    public static TResult[] Map<TJob, TResult>(this SearchRun run, IReadOnlyList<TJob> jobs, Func<TJob, TResult> work)
    {
        var results = new TResult[jobs.Count];
        int taken = -1;
        Workers.Run(Math.Min(run.Threads, jobs.Count), _ =>
        {
            for (int job; (job = Interlocked.Increment(ref taken)) < jobs.Count;)
            {
                results[job] = work(jobs[job]);
            }
        });
        return results;
    }
}
