using System.Reflection;
using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow.Hosting;

namespace FpsoLayout.Cli.Hosting;

/// <summary>The replies to the plugins' commands that write files beside the drawing.</summary>
internal sealed class HostFileCommands(HostDrawing drawing, Terminal terminal)
{
    private readonly HostFiles files = new(drawing);

    public HostReply Setup()
    {
        string levels = string.Join(", ", InputScene.Levels.Levels.Select(level => level.Name));
        string advice = files.CreateCompanion(WriteTemplate)
            ? $"Put your own costs and modules in {drawing.Companion}, which now holds examples."
            : $"The costs and rules are in {drawing.Companion}.";
        return Reply($"The input levels are {levels}. {advice}") with { Scene = InputScene.Levels };
    }

    public HostReply Import(Problems problems)
    {
        Project project = files.Import(problems);
        string result = $"Imported {Phrases.Contents(project)}. What is not drawn is in {drawing.Companion}.";
        return Reply(result) with { Scene = InputScene.Of(project) };
    }

    public HostReply Export() => Reply($"The layout is in {files.Export()}.");

    public HostReply Plans() => Reply($"The plans are in {files.Plans()}.");

    public HostReply Report()
    {
        string path = files.Report();
        return Reply($"The report is in {path}.") with { Report = path };
    }

    /// <summary>The companion that the command init writes.</summary>
    private static void WriteTemplate(Stream output)
    {
        Assembly program = typeof(HostFileCommands).Assembly;
        using Stream template = program.GetManifestResourceStream("templates/seed.fpso.json")!;
        template.CopyTo(output);
    }

    private HostReply Reply(string result)
    {
        foreach ((string path, string backup, _) in files.Backups)
        {
            terminal.Line($"The earlier {Path.GetFileName(path)} is kept as {Path.GetFileName(backup)}.");
        }

        return new HostReply { Result = result };
    }
}
