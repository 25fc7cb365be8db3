namespace FpsoLayout.Optimization.Searching;

/// <summary>Lets a native solver be cancelled.</summary>
internal static class Interruptible
{
    private const int MillisecondsBetweenInterrupts = 20;

    /// <summary>
    /// The solvers forget an interrupt that comes before their search has begun, so it is repeated until they return.
    /// </summary>
    public static T Run<T>(Func<T> solve, Action interrupt, CancellationToken cancellation)
    {
        Task<T> search = Task.Factory.StartNew(
            solve, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (Task.WaitAny([search], MillisecondsBetweenInterrupts, CancellationToken.None) < 0)
        {
            if (cancellation.IsCancellationRequested)
            {
                interrupt();
            }
        }

        return search.GetAwaiter().GetResult();
    }
}
