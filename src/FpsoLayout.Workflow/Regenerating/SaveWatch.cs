using FpsoLayout.Files;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>
/// Waits for files to be saved. It polls, because change events are lost on network drives and when a program saves by
/// renaming.
/// </summary>
internal sealed class SaveWatch(IEnumerable<string> paths)
{
    private static readonly TimeSpan PollEvery = TimeSpan.FromMilliseconds(300);

    private Dictionary<string, FileStamp> seen = Stamps(paths);

    /// <summary>Takes a file that we wrote ourselves as seen.</summary>
    public void Accept(string path, FileStamp stamp) => seen[path] = stamp;

    /// <summary>Watches these too, as they are now.</summary>
    public void Include(IEnumerable<string> more) =>
        more.ToList().ForEach(path => seen.TryAdd(path, FileStamp.Of(path)));

    /// <summary>
    /// Returns once a file has changed and all have then stood still for a moment; false if cancelled first.
    /// </summary>
    public bool WaitForSave(CancellationToken cancellation)
    {
        Dictionary<string, FileStamp> before = seen;
        while (!cancellation.WaitHandle.WaitOne(PollEvery))
        {
            Dictionary<string, FileStamp> now = Stamps(seen.Keys);
            if (!now.SequenceEqual(seen) && now.SequenceEqual(before))
            {
                seen = now;
                return true;
            }

            before = now;
        }

        return false;
    }

    private static Dictionary<string, FileStamp> Stamps(IEnumerable<string> paths) =>
        paths.Distinct().ToDictionary(path => path, FileStamp.Of);
}
