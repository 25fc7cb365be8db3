using System.Collections.Concurrent;

namespace System.Windows.Forms;

public sealed class Control
{
    [ThreadStatic]
    private static BlockingCollection<Delegate>? queue;

    private BlockingCollection<Delegate>? owner;

    /// <summary>This thread's message queue, which a test works through in place of MicroStation.</summary>
    public static BlockingCollection<Delegate> Queue => queue ??= [];

    public void CreateControl() => owner = Queue;

    public IAsyncResult BeginInvoke(Delegate method)
    {
        (owner ?? throw new InvalidOperationException("The control has no window handle.")).Add(method);
        return Task.CompletedTask;
    }
}
