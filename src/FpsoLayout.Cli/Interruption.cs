using System.Diagnostics;
using System.Runtime.InteropServices;

namespace FpsoLayout.Cli;

/// <summary>
/// Turns Ctrl-C and SIGTERM into a cancellation, so that the best layout so far is written. Insisting ends the process.
/// </summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>
    /// Launchers pass on a signal that their child has had already; so quick a repeat is not the user insisting.
    /// </summary>
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource source;
    private readonly PosixSignalRegistration[] signals;
    private readonly Stopwatch sinceFirst = new();

    public Interruption(CancellationToken outer)
    {
        source = CancellationTokenSource.CreateLinkedTokenSource(outer);
        signals =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
        ];
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        Array.ForEach(signals, signal => signal.Dispose());
        source.Dispose();
    }

    private void Handle(PosixSignalContext signal)
    {
        signal.Cancel = sinceFirst.Elapsed < Echo;
        sinceFirst.Start();
        try
        {
            source.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The command ended just as the signal came.
        }
    }
}
