using System.Diagnostics;

namespace FpsoLayout.MicroStation.Commands;

/// <summary>The 64-bit runtime that the engine's OR-Tools needs.</summary>
internal static class VisualCppRuntime
{
    private static readonly Version Least = new(14, 44);

    /// <summary>V8i is a 32-bit program, and sees the 64-bit system folder as Sysnative.</summary>
    public static string Describe()
    {
        string windows = Environment.GetEnvironmentVariable("SystemRoot") ?? "";
        string path = Path.Combine(Path.Combine(windows, IntPtr.Size == 4 ? "Sysnative" : "System32"), "msvcp140.dll");
        Version? found = File.Exists(path) && FileVersionInfo.GetVersionInfo(path) is var file
            ? new Version(file.FileMajorPart, file.FileMinorPart)
            : null;
        return found is not null && found >= Least
            ? found.ToString()
            : $"{found?.ToString() ?? "Not installed"}. Without {Least} or later, fewer layouts are proven optimal and "
                + "UPDATE may move more. Install the latest Microsoft Visual C++ Redistributable (x64).";
    }
}
