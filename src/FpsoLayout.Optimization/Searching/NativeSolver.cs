using System.Diagnostics;
using System.Runtime.InteropServices;
using Google.OrTools.Init;

namespace FpsoLayout.Optimization.Searching;

/// <summary>Decides whether OR-Tools' native library can be used. Ask before touching any of its types.</summary>
internal static class NativeSolver
{
    /// <summary>What OR-Tools is linked with. An older runtime loads, and then crashes the process.</summary>
    private static readonly Version LeastRuntime = new(14, 44);

    private static readonly Lazy<string?> Found = new(() =>
        (OperatingSystem.IsWindows() ? RuntimeFault(InstalledRuntime()) : null) ?? LoadFault());

    public static bool IsAvailable => Fault is null;

    /// <summary>The cause and the remedy, in whole sentences; null if the library works.</summary>
    public static string? Fault => Found.Value;

    /// <param name="installed">The version of the Visual C++ runtime; null if there is none.</param>
    public static string? RuntimeFault(Version? installed) => installed >= LeastRuntime
        ? null
        : $"It needs the Visual C++ runtime {LeastRuntime} or later, and this computer has "
            + $"{installed?.ToString() ?? "none"}. Install the latest Microsoft Visual C++ Redistributable (x64).";

    /// <summary>Windows takes a copy beside the program before its own.</summary>
    private static Version? InstalledRuntime() => new[] { AppContext.BaseDirectory, Environment.SystemDirectory }
        .Select(folder => Path.Combine(folder, "msvcp140.dll"))
        .Where(File.Exists)
        .Select(FileVersionInfo.GetVersionInfo)
        .Select(file => new Version(file.FileMajorPart, file.FileMinorPart))
        .FirstOrDefault();

    private static string? LoadFault()
    {
        try
        {
            _ = OrToolsVersion.VersionString();
            return null;
        }
        catch (Exception error) when (
            error.GetBaseException() is DllNotFoundException or BadImageFormatException or EntryPointNotFoundException)
        {
            return $"It is missing, or does not load on {RuntimeInformation.RuntimeIdentifier}. "
                + "Install FpsoLayout again for this platform.";
        }
    }
}
