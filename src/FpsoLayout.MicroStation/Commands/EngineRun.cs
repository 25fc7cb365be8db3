using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Threading;
using FpsoLayout.Exchange;

namespace FpsoLayout.MicroStation.Commands;

/// <summary>
/// One run of fpso-layout, in a folder of its own. Its command line is constant: paths and the user's words go in the
/// request.
/// </summary>
internal sealed class EngineRun(string program)
{
    public const string Setting = "FPSO_LAYOUT_ENGINE";

    private const string RequestFile = "request.txt";
    private const string ReplyFile = "reply.txt";

    private readonly string folder = Path.Combine(Path.GetTempPath(), "fpso-layout-" + Guid.NewGuid().ToString("N"));
    private Action kill = () => { };
    private string? replyText;
    private string ending = "";

    public static string ProgramOf(Host host) => host.Setting(Setting) ?? "fpso-layout";

    /// <summary>Both callbacks come from another thread.</summary>
    public void Start(Record request, Action<string> onProgress, Action onEnd)
    {
        Process process;
        try
        {
            Directory.CreateDirectory(folder);
            File.WriteAllBytes(Path.Combine(folder, RequestFile), Encoding.UTF8.GetBytes(ExchangeText.Write(request)));
            process = Launch();
        }
        catch
        {
            DeleteFolder();
            throw;
        }

        kill = process.Kill;
        new Thread(() => Follow(process, onProgress, onEnd)) { IsBackground = true }.Start();
    }

    public void Kill()
    {
        try
        {
            kill();
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            // It has ended by itself.
        }
    }

    public Record Reply()
    {
        try
        {
            return ExchangeText.Parse(replyText ?? throw new RefusalException(
                "The engine stopped without an answer. Try again; if it stops again, send what FPSO DIAGNOSE writes."
                + $"\n{program} {ending}"));
        }
        catch (FormatException error)
        {
            throw new RefusalException(
                $"The engine's answer cannot be read: {error.Message}. "
                + "Install the add-in and the engine of one release.");
        }
    }

    private Process Launch()
    {
        try
        {
            return Process.Start(new ProcessStartInfo(program, $"host {RequestFile} {ReplyFile}")
            {
                WorkingDirectory = folder,
                UseShellExecute = false,
                CreateNoWindow = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
                StandardErrorEncoding = Encoding.UTF8,
            });
        }
        catch (Win32Exception)
        {
            throw new RefusalException(
                $"The engine \"{program}\" cannot be started. Set {Setting} to the full path of fpso-layout.exe, "
                + "or run install.cmd again if its folder has moved.");
        }
    }

    /// <summary>No exception may leave this thread: it would end MicroStation.</summary>
    private void Follow(Process process, Action<string> onProgress, Action onEnd)
    {
        try
        {
            var errors = new StringBuilder();
            process.ErrorDataReceived += (_, line) => errors.Append(line.Data).Append('\n');
            process.BeginErrorReadLine();
            while (process.StandardOutput.ReadLine() is { } line)
            {
                onProgress(line);
            }

            process.WaitForExit();
            ending = $"ended with status {process.ExitCode}.\n{errors}".TrimEnd();
            string reply = Path.Combine(folder, ReplyFile);
            replyText = File.Exists(reply) ? File.ReadAllText(reply, Encoding.UTF8) : null;
        }
        catch (Exception error)
        {
            ending = $"was lost: {error.Message}";
        }

        process.Dispose();
        DeleteFolder();
        onEnd();
    }

    private void DeleteFolder()
    {
        try
        {
            Directory.Delete(folder, true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A virus scanner may hold it; it is in the temporary folder and harms nothing.
        }
    }
}
