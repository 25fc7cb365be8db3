using FpsoLayout.Files;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Messages;

/// <summary>Says what has been written and drawn.</summary>
internal static class FileSummary
{
    /// <summary>Waits for the files, and lists those written even if another fails.</summary>
    public static void Finish(this OutputFiles output, Terminal terminal)
    {
        try
        {
            output.Finish();
        }
        finally
        {
            ShowWritten(terminal, output);
        }
    }

    public static void ShowWritten(Terminal terminal, params OutputFiles?[] outputs)
    {
        OutputFiles[] all = [.. outputs.OfType<OutputFiles>()];
        terminal.List("Written:", [.. all.SelectMany(output => output.Written)]);
        ShowLasting(terminal, all.SelectMany(output => output.Backups));
        foreach (string path in all.SelectMany(output => output.LeftOver))
        {
            terminal.Warning($"{path} is not of this run. It is left, as it may be your own.");
        }
    }

    public static void Show(Terminal terminal, RedrawnFile file)
    {
        terminal.Report(file.Warnings);
        terminal.Line();
        string copies = file.Entities.CopiesKept > 0
            ? $", {file.Entities.CopiesKept} that you copied or put on your own layers kept"
            : "";
        terminal.Line($"Drawn in {file.Path} at {file.Origin} m: {file.Entities.Added} entities added, "
            + $"{file.Entities.Removed} of the earlier layout removed{copies}.");
        if (file.Entities.Style != file.StyleAsked)
        {
            terminal.Line("Boxes are drawn as meshes: solids are written only in the DXF versions from 2000 to 2010.");
        }

        terminal.Line($"The drawing as it was is in {file.Backup}.");
        ShowLasting(terminal, file.Backups);
    }

    private static void ShowLasting(Terminal terminal, IEnumerable<Backup> backups)
    {
        foreach (Backup backup in backups.Where(backup => backup.IsLasting))
        {
            terminal.Line($"The earlier {backup.Of} is kept for good as {backup.Path}.");
        }
    }
}
