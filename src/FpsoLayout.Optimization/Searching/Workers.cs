using System.Runtime.ExceptionServices;

namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// Runs searches on threads of their own: the thread pool is slow to add threads, and its stacks are too small for deep
/// trees.
/// </summary>
internal static class Workers
{
    private const int StackBytes = 16 << 20;

    /// <summary>Waits for all, then throws the first failure if there was one.</summary>
    public static void Run(int count, Action<int> work)
    {
        ExceptionDispatchInfo? failure = null;
        void Guarded(int number)
        {
            try
            {
                work(number);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        Thread NewThread(int number) => new(() => Guarded(number), StackBytes) { IsBackground = true };

        List<Thread> threads = [.. Enumerable.Range(0, count).Select(NewThread)];
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        failure?.Throw();
    }
}
