using System.Diagnostics;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;

namespace FpsoLayout.Benchmarks;

/// <summary>One whole process, from its start to its last file written.</summary>
/// <param name="Layout">Null if the run found none.</param>
/// <param name="Cost">
/// The objective of the one search; for a plant, its total by this build's judge, whichever build laid it out.
/// </param>
internal sealed record Measurement(Layout? Layout, double? Cost, double Seconds, double PeakMegabytes)
{
    /// <summary>The lower bound as a share of the objective; null where no search bounds the whole project.</summary>
    public double? BoundShare => Layout?.Searches is [_] or [.., { Stage: Stage.Plant }]
        ? Layout.Searches[^1].LowerBound / Layout.Searches[^1].Objective
        : null;

    public static Measurement Of(string program, Project project, IEnumerable<string> arguments, string outputFolder)
    {
        var start = new ProcessStartInfo(program, ["solve", .. arguments, "--out", outputFolder])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        _ = process.StandardOutput.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(10))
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
        double? cost = layout is null ? null
            : layout.Searches is [var only] ? only.Objective
            : Judge.Check(project, layout).Cost?.Total;
        return new Measurement(layout, cost, seconds, peak / 1e6);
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
