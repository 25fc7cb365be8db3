using Bentley.Interop.MicroStationDGN;
using FpsoLayout.MicroStation.Drawing;

namespace FpsoLayout.MicroStation.Commands;

internal static class Failures
{
    /// <summary>Turns every exception into a message: one that reached MicroStation could end the session.</summary>
    public static void Guard(this Host host, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
        {
            Report(host, error);
        }
    }

    /// <summary>Guards work that comes from a window's message, and puts it off until MicroStation is idle.</summary>
    public static void GuardWhenIdle(this Host host, Action work) =>
        host.Guard(() => host.WhenIdle(() => host.Guard(work)));

    private static void Report(Host host, Exception error)
    {
        string message = error switch
        {
            RefusalException => $"{error.Message}\nThe drawing is unchanged.",
            HalfDrawnException => error.Message,
            _ => $"The command failed: {error.Message}\n"
                + "The drawing is unchanged. If it fails again, send what FPSO DIAGNOSE writes.",
        };
        try
        {
            if (error is not RefusalException)
            {
                host.Journal.AddError(error.ToString());
            }

            host.Say(MsdMessageCenterPriority.Error, message);
        }
        catch (Exception second)
        {
            System.Diagnostics.Trace.WriteLine($"{message} ({second.Message})");
        }
    }
}
