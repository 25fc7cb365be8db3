using Bentley.Interop.MicroStationDGN;
using FpsoLayout.MicroStation.Drawing;

namespace FpsoLayout.MicroStation.Commands;

internal static class Failures
{
    /// <summary>Turns every exception into a message, since one that reached MicroStation could end the session.</summary>
    public static void Guard(Host host, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
        {
            Report(host, error switch
            {
                RefusalException => $"{error.Message}\nThe drawing is unchanged.",
                HalfDrawnException => error.Message,
                _ => $"The command failed: {error.Message}\nThe drawing is unchanged. If it fails again, report this message.",
            });
        }
    }

    private static void Report(Host host, string message)
    {
        try
        {
            host.Say(MsdMessageCenterPriority.Error, message);
        }
        catch (Exception error)
        {
            System.Diagnostics.Trace.WriteLine($"{message} ({error.Message})");
        }
    }
}
