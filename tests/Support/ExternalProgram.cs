using System.ComponentModel;
using System.Diagnostics;

namespace FpsoLayout.Testing;

internal sealed record ProgramRun(int ExitCode, string Output, string Errors);

/// <summary>Runs the product's own program or an independent checker.</summary>
internal static class ExternalProgram
{
    private const string DebianPython = "/usr/bin/python3";

    private static readonly Lazy<bool> HasEzdxf = new(() => Works(DebianPython, "-c", "import ezdxf"));

    /// <summary>
    /// Where fpso-layout is started from. FPSO_TEST_ENGINE names a published one, which starts in half the time.
    /// </summary>
    public static string EngineFolder { get; } =
        Environment.GetEnvironmentVariable("FPSO_TEST_ENGINE") ?? AppContext.BaseDirectory;

    public static ProgramRun Run(string program, params IEnumerable<string> arguments) =>
        Run(new ProcessStartInfo(program, arguments));

    public static ProgramRun Run(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{start.FileName} hangs.");
        }

        return new ProgramRun(process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>Runs a Python script that uses ezdxf, or skips the calling test when that is not installed.</summary>
    public static ProgramRun RunWithEzdxf(params IEnumerable<string> arguments)
    {
        Skip.IfNot(HasEzdxf.Value, "python3-ezdxf is not installed.");
        return Run(DebianPython, arguments);
    }

    /// <summary>Runs a script that uses web-ifc, or skips the calling test unless .ci/run has installed that.</summary>
    public static ProgramRun RunWithWebIfc(params IEnumerable<string> arguments)
    {
        string packages = Repository.File("artifacts/node_modules");
        bool isInstalled = Directory.Exists(Path.Combine(packages, "web-ifc")) && Works("node", "--version");
        Skip.IfNot(isInstalled, "web-ifc is not installed: npm install --prefix artifacts web-ifc");
        return Run(new ProcessStartInfo("node", arguments) { Environment = { ["NODE_PATH"] = packages } });
    }

    public static bool Works(string program, params IEnumerable<string> arguments)
    {
        try
        {
            return Run(program, arguments).ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
