using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Text;
using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;
using FpsoLayout.MicroStation.Reading;

namespace FpsoLayout.MicroStation.Commands;

/// <summary>A text for whoever must find a fault without the user's MicroStation. No part's failure stops it.</summary>
internal sealed class Diagnosis(Host host)
{
    private const int EngineWaitMilliseconds = 10_000;

    private static readonly string[] Settings =
    [
        EngineRun.Setting, AttributeReader.ItemTypesSetting, Browser.Setting,
        "MS_ADDINPATH", "MS_DGNAPPS", "MS_RIBBONXML", "_USTN_USERCFG",
    ];

    private readonly Assembly addIn = typeof(Diagnosis).Assembly;
    private readonly StringBuilder text = new();

    /// <summary>Returns the file's path: beside the drawing if possible, else in the temporary folder.</summary>
    public string Write()
    {
        Section("Versions", Versions);
        Section("Assemblies", Assemblies);
        Section("Configuration", () => Settings.Select(name => $"{name} = {host.Setting(name) ?? "(not set)"}"));
        Section("Engine", Engine);
        Section("Visual C++ runtime", () => [VisualCppRuntime.Describe()]);
        Section("Models", Models);
        Section("Last error", () => [host.Journal.LastError]);
        Section("Last command", () => [host.Journal.Keyin, host.Journal.Messages]);
        Section("What was last read", () => [host.Journal.LastRead]);

        try
        {
            if (host.App.HasActiveDesignFile)
            {
                return Save(Path.ChangeExtension(host.App.ActiveDesignFile.FullName, null) + "-diagnosis.txt");
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Section("Not written beside the drawing", () => [error.Message]);
        }

        return Save(Path.Combine(Path.GetTempPath(), "fpso-layout-diagnosis.txt"));
    }

    private string Save(string path)
    {
        string temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        File.WriteAllText(temporary, text.Replace("\r", "").Replace("\n", "\r\n").ToString(), Encoding.UTF8);
        try
        {
            File.Delete(path);
            File.Move(temporary, path);
            return path;
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private void Section(string title, Func<IEnumerable<string>> lines)
    {
        text.Append("== ").Append(title).Append('\n');
        try
        {
            foreach (string line in lines())
            {
                text.Append(line.Length > 0 ? line.TrimEnd() : "(none)").Append('\n');
            }
        }
        catch (Exception error)
        {
            text.Append("Failed with ").Append(error.GetType().Name).Append(": ").Append(error.Message).Append('\n');
        }

        text.Append('\n');
    }

    private IEnumerable<string> Versions()
    {
        yield return $"Add-in {addIn.GetName().Version}, build {addIn.ManifestModule.ModuleVersionId} {addIn.Location}";
        yield return $"{Environment.OSVersion}, CLR {Environment.Version}, {IntPtr.Size * 8} bits";
        yield return $"Culture: {CultureInfo.CurrentCulture.Name}";
        yield return $"MicroStation {host.App.Version}";
        yield return $"Undo groups: {host.Undo.Session?.FullName ?? "not found"}";
        yield return $"Item Types: {(host.ItemTypes is null ? "none" : "available")}";
    }

    private IEnumerable<string> Assemblies()
    {
        AssemblyName[] loaded = [.. AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetName())];
        foreach (AssemblyName wanted in addIn.GetReferencedAssemblies())
        {
            yield return $"Wanted {wanted.FullName}";
            yield return $"Loaded {loaded.FirstOrDefault(name => name.Name == wanted.Name)?.FullName ?? "(not yet)"}";
        }
    }

    private IEnumerable<string> Engine()
    {
        string program = EngineRun.ProgramOf(host);
        yield return program;
        yield return VersionOf(program);
    }

    private static string VersionOf(string program)
    {
        using Process engine = Process.Start(new ProcessStartInfo(program, "--version")
        {
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        });
        if (!engine.WaitForExit(EngineWaitMilliseconds))
        {
            engine.Kill();
            return "It does not answer.";
        }

        return $"Status {engine.ExitCode}: {engine.StandardOutput.ReadToEnd()}{engine.StandardError.ReadToEnd()}";
    }

    private IEnumerable<string> Models()
    {
        var active = new ActiveModel(host.App);
        ModelReference model = active.Model;
        yield return $"3D: {model.Is3D}. Read-only: {model.IsReadOnly}. Locked: {model.IsLocked}.";
        yield return $"Metres per unit: {Figure(active.MetresPerUnit)}";
        var sources = new SourceModels(host.App, active);
        foreach (SourceModel source in sources.All)
        {
            yield return $"{source.HandlePrefix}{source.Name}: scale {Figure(source.Placement.Scale)}, "
                + $"resolution {Figure(source.Resolution)}, levels {string.Join(", ", source.LevelNames)}";
        }

        foreach (Record unread in sources.Unread)
        {
            yield return $"{unread.Text(0)}: {unread.Text(1)}";
        }
    }

    private static string Figure(double number) => number.ToString("G9", CultureInfo.InvariantCulture);
}
