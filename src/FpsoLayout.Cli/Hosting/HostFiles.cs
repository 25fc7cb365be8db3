using System.Reflection;
using System.Text;
using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Hosting;

/// <summary>The plugins' commands that write files beside the drawing.</summary>
internal sealed class HostFiles(HostDrawing drawing, Terminal terminal, Problems problems)
{
    public HostReply Setup()
    {
        string levels = $"The input levels are {string.Join(", ", InputScene.Levels.Levels.Select(level => level.Name))}.";
        if (File.Exists(drawing.Companion))
        {
            return new HostReply { Scene = InputScene.Levels, Result = $"{levels} The costs and rules are in {drawing.Companion}." };
        }

        SafeFile.Write(drawing.Companion, WriteTemplate);
        string advice = $"Put your own costs and modules in {drawing.Companion}, which now holds examples.";
        return new HostReply { Scene = InputScene.Levels, Result = $"{levels} {advice}" };
    }

    public HostReply Import()
    {
        string path = drawing.PathArgument()
            ?? throw new BadInputException("", "no project is named", "Key in FPSO IMPORT and the path of a .json, .xlsx or .dxf file.");
        if (drawing.Snapshot.Elements.Count > 0)
        {
            throw new BadInputException(
                drawing.Snapshot.File,
                $"the input levels already hold {Phrases.Count(drawing.Snapshot.Elements.Count, "element")}, which the imported project would not describe",
                "Import into a new drawing, or empty those levels first.");
        }

        Project project = ProjectLoader.Load([path], null, problems)?.Project ?? throw new BadInputException([]);
        WriteCompanion(ProjectJson.ToText(InputScene.Companion(project)));
        return new HostReply { Scene = InputScene.Of(project), Result = $"Imported {Phrases.Contents(project)}. What is not drawn is in {drawing.Companion}." };
    }

    public HostReply Export()
    {
        DrawingMemory last = drawing.Last
            ?? throw new BadInputException(drawing.Snapshot.File, "there is no whole layout to export", "FPSO OPTIMIZE draws one.");
        string path = drawing.PathArgument() ?? Path.GetFullPath(Path.ChangeExtension(drawing.Snapshot.File, null) + "-layout.dxf");
        path = Path.HasExtension(path) ? path : path + ".dxf";
        if (InputFiles.KindOf(path) != InputKind.Drawing)
        {
            throw new BadInputException(path, "the layout is exported as DXF", "End the name with .dxf.");
        }

        new OutputFiles([drawing.Snapshot.File]).Prepare(path);
        Replace(path, stream => DxfOutput.WriteLayout(last.Project, last.Layout, null, stream));
        return new HostReply { Result = $"The layout is in {path}." };
    }

    /// <summary>The companion that the command init writes.</summary>
    private static void WriteTemplate(Stream output)
    {
        Assembly program = typeof(HostFiles).Assembly;
        using Stream template = program.GetManifestResourceStream(program.GetManifestResourceNames()
            .Single(name => name.StartsWith("templates/", StringComparison.Ordinal) && name.EndsWith(".fpso.json", StringComparison.Ordinal)))!;
        template.CopyTo(output);
    }

    private void WriteCompanion(string text)
    {
        if (!File.Exists(drawing.Companion) || File.ReadAllText(drawing.Companion) != text)
        {
            Replace(drawing.Companion, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
        }
    }

    /// <summary>The host's undo does not reach files, so no earlier version is lost: not even to a later backup.</summary>
    private void Replace(string path, Action<Stream> write)
    {
        string? backup = !File.Exists(path) ? null : Enumerable.Range(1, int.MaxValue - 1)
            .Select(n => OutputFiles.BackupOf(n == 1 ? path : $"{path}.{n}"))
            .First(name => !Path.Exists(name));
        SafeFile.Write(path, write, backup);
        if (backup is not null)
        {
            terminal.Line($"The earlier {Path.GetFileName(path)} is kept as {Path.GetFileName(backup)}.");
        }
    }
}
