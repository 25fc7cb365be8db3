using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;

namespace FpsoLayout.Cli.Messages;

/// <summary>What routing came to. Nothing is shown of a layout that was not routed.</summary>
internal static class RouteSummary
{
    private const int MostListed = 3, MostSizes = 8;

    /// <summary>The count, the take-off, and whatever a piping designer would query.</summary>
    /// <param name="isInFull">Whether to list everything, for want of a report that does.</param>
    public static void Show(Terminal terminal, PlacedPlant plant, bool isInFull = false)
    {
        int most = isInFull ? int.MaxValue : MostListed;
        ShowCount(terminal, plant, "Routed", most);
        var takeOff = TakeOff.Of(plant);
        if (takeOff.Rows.Count > 1)
        {
            var table = new TextTable(2, "Size", "Class", "Lines", "Length", "Elbows", "Tees");
            foreach (TakeOffRow row in takeOff.Rows)
            {
                string size = row.Size is { } inches ? $"{Figures.Plain(inches)} in" : "-";
                string length = Figures.Metres(row.Metres);
                table.Add(size, row.Class ?? "-", $"{row.Lines}", length, $"{row.Elbows}", $"{row.Tees}");
            }

            table.Show(terminal, isInFull ? int.MaxValue : MostSizes);
        }

        IReadOnlyList<string> warnings = RouteWarnings.Of(plant);
        warnings.Take(most).ToList().ForEach(warning => terminal.Warning($"{warning}."));
        if (warnings.Count > most)
        {
            terminal.Warning($"and {warnings.Count - most} more about the routes, which the command check lists.");
        }
    }

    public static void ShowCount(Terminal terminal, PlacedPlant plant, string lead, int most = MostListed)
    {
        PipeRun[] routed = [.. plant.Layout.Pipes.Where(pipe => pipe.Route is not null)];
        IEnumerable<PipeRun> failed = plant.Layout.Pipes.Where(pipe => pipe.WhyUnrouted is not null);
        string[] unrouted = [.. failed.Select(pipe => $"{pipe.Id}: {pipe.WhyUnrouted}")];
        if (routed.Length + unrouted.Length == 0)
        {
            return;
        }

        var takeOff = TakeOff.Of(plant);
        double estimate = takeOff.Pipes.Sum(line => plant.EstimatedLength(line.Pipe));
        terminal.Line();
        terminal.Line($"{lead} {routed.Length} of {Phrases.Count(routed.Length + unrouted.Length, "pipe")}: "
            + $"{Figures.Metres(takeOff.Metres)} with {Phrases.Count(takeOff.Elbows, "elbow")} and "
            + $"{Phrases.Count(takeOff.Tees, "tee")}, against an estimate of {Figures.Metres(estimate)}.");
        terminal.List("Not routed:", unrouted, most);
    }
}
