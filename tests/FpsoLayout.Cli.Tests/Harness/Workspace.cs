using System.Diagnostics;
using System.Globalization;
using System.Text;
using FpsoLayout.Cli.Messages;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Harness;

/// <summary>A user's folder in which the program is run.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly ScratchFolder folder = new();

    /// <summary>The command that starts the program as a process of its own.</summary>
    public static IReadOnlyList<string> Launcher { get; } =
    [
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
        Path.Combine(ExternalProgram.EngineFolder, "fpso-layout.dll"),
    ];

    public string Root => folder.Root;

    public string this[string name] => folder.File(name);

    public string Write(string name, object content) => folder.Write(name, content.ToString()!);

    public string Copy(string source) => folder.Copy(source);

    public JObject Json(string name) => JObject.Parse(File.ReadAllText(this[name]));

    public void Edit(string name, Action<JObject> change)
    {
        JObject json = Json(name);
        change(json);
        Write(name, json);
    }

    /// <summary>Edits a drawing as text, and fails if that changes nothing.</summary>
    public void EditDrawing(string name, Func<string, string> change)
    {
        string text = File.ReadAllText(this[name], Encoding.Latin1), edited = change(text);
        Assert.True(text != edited, "The edit found nothing to change.");
        File.WriteAllText(this[name], edited, Encoding.Latin1);
    }

    /// <summary>Every file's content by name, to show that a run changed nothing.</summary>
    public SortedDictionary<string, string> Contents() => new(
        Directory.EnumerateFiles(Root, "*", SearchOption.AllDirectories)
        .ToDictionary(
            path => Path.GetRelativePath(Root, path), path => Convert.ToBase64String(File.ReadAllBytes(path))));

    /// <summary>Runs in this process, which is quicker. A word that begins with ./ is a path in the folder.</summary>
    public ProgramRun Run(
        string commandLine,
        TextWriter? output = null,
        TextWriter? errors = null,
        CancellationToken cancellation = default)
    {
        output ??= new StringWriter(CultureInfo.InvariantCulture);
        errors ??= new StringWriter(CultureInfo.InvariantCulture);
        string Resolved(string word) => word.StartsWith("./", StringComparison.Ordinal) ? this[word[2..]] : word;
        string[] words = [.. Words(commandLine).Select(Resolved)];
        ExitCode code = Program.Run(words, new Terminal(output, errors), cancellation);
        return new ProgramRun((int)code, output.ToString()!, errors.ToString()!);
    }

    public ProgramRun Succeed(string commandLine) => Run(commandLine).Exits(0);

    /// <param name="wrapper">A command that is given the program's whole command line to run.</param>
    public ProcessStartInfo Process(string commandLine, params string[] wrapper)
    {
        string[] words = [.. wrapper, .. Launcher, .. Words(commandLine)];
        return new ProcessStartInfo(words[0], words[1..])
        {
            WorkingDirectory = Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
    }

    /// <summary>Leaves the small plant as plant.dxf and plant.fpso.json.</summary>
    public void DrawSmallPlant()
    {
        Write("small.json", Plants.Small());
        Succeed("convert ./small.json ./plant.dxf");
    }

    public void Dispose() => folder.Dispose();

    private static IEnumerable<string> Words(string commandLine) =>
        System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(commandLine);
}
