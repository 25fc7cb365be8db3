using System.Diagnostics;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files;

namespace FpsoLayout.Benchmarks;

/// <summary>One whole process, from its start to its last file written.</summary>
/// <param name="Layout">Null if the run found none.</param>
internal sealed record Measurement(Layout? Layout, double Seconds, double PeakMegabytes)
{
    /// <summary>The objective of the one search, or the total cost of several.</summary>
    public double? Objective => Layout is { Searches: [var only] } ? only.Objective : Layout?.Cost?.Total;

    public double? LowerBound => Layout is { Searches: [var only] } ? only.LowerBound : null;

    public static Measurement Of(string program, IEnumerable<string> arguments, string outputFolder)
    {
        var start = new ProcessStartInfo(program,
            ["solve", .. arguments, "--out", outputFolder])
        { RedirectStandardOutput = true, RedirectStandardError = true };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        _ = process.StandardOutput.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(50))
        {
            peak = Math.Max(peak, PeakMemory(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        Layout? layout = process.ExitCode switch
        {
            0 => LayoutJson.Read(Path.Combine(outputFolder, "layout.json"), new Problems()),
            1 => null,
            _ => throw new InvalidOperationException($"fpso-layout failed: {errors.Result}"),
        };
        return new Measurement(layout, seconds, peak / 1e6);
    }

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended between the wait and the look.
            return 0;
        }
    }
}
