using System.ComponentModel;
using System.Diagnostics;
using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Commands;

internal static class Browser
{
    public const string Setting = "FPSO_LAYOUT_BROWSER";

    public static void Open(Host host, string report)
    {
        // Windows would run a file of some other kinds.
        if (Path.GetExtension(report).ToUpperInvariant() is not (".HTML" or ".HTM"))
        {
            host.Say(MsdMessageCenterPriority.Warning, $"{report} is not opened: its name does not end with .html.");
            return;
        }

        try
        {
            ProcessStartInfo start = host.Setting(Setting) is { } browser
                ? new ProcessStartInfo(browser, $"\"{report}\"") { UseShellExecute = false }
                : new ProcessStartInfo(report) { UseShellExecute = true };
            Process.Start(start)?.Dispose();
        }
        catch (Win32Exception error)
        {
            host.Say(
                MsdMessageCenterPriority.Warning,
                $"No browser opens {report} ({error.Message}). Open it yourself, or set {Setting} to a browser.");
        }
    }
}
