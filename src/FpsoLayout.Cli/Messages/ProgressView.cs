using System.Diagnostics;
using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization;
using Spectre.Console;

namespace FpsoLayout.Cli.Messages;

/// <summary>
/// Shows the search as one line: redrawn in place on a terminal, and now and then when redirected. Once the plant has
/// a layout the line is the plant's, and until then that of whichever stage reported last.
/// The searching threads only leave their state here, so that a slow terminal cannot hold them up.
/// </summary>
internal sealed class ProgressView : IProgress<SearchProgress>, IDisposable
{
    private static readonly TimeSpan RedrawEvery = TimeSpan.FromMilliseconds(200);

    private readonly Terminal terminal;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ManualResetEventSlim ended = new();
    private readonly Lock reporting = new();
    private readonly Thread painter;
    private volatile SearchProgress? latest;

    private ProgressView(Terminal terminal)
    {
        this.terminal = terminal;
        painter = new Thread(Paint) { IsBackground = true };
        painter.Start();
    }

    public static T During<T>(Terminal terminal, Func<IProgress<SearchProgress>, T> search)
    {
        using var view = new ProgressView(terminal);
        return search(view);
    }

    public void Report(SearchProgress value)
    {
        lock (reporting)
        {
            bool showsPlant = latest is { Stage: Stage.Plant, Best: not null };
            latest = showsPlant && value.Stage != Stage.Plant ? latest : value;
        }
    }

    public void Dispose()
    {
        ended.Set();
        painter.Join();
        ended.Dispose();
    }

    private void Paint()
    {
        try
        {
            if (!terminal.IsWatched)
            {
                PrintLines();
            }
            else if (!ended.Wait(RedrawEvery))
            {
                terminal.ErrorConsole().Live(Text.Empty).AutoClear(true).Start(Redraw);
            }
        }
        catch (IOException)
        {
            // The terminal has gone or the log's disk is full. The search is worth more than its progress.
        }
    }

    private void Redraw(LiveDisplayContext live)
    {
        var hint = new Text("Ctrl-C stops the search.", new Style(decoration: Decoration.Dim));
        do
        {
            live.UpdateTarget(new Rows(new Text(latest is { } state ? Terminal.Harmless(Describe(state)) : ""), hint));
        }
        while (!ended.Wait(RedrawEvery));
    }

    /// <summary>Only what has changed, and less often as the run goes on, so that a log stays short.</summary>
    private void PrintLines()
    {
        SearchProgress? shown = null;
        for (bool hasEnded = false; !hasEnded;)
        {
            hasEnded = ended.Wait(TimeSpan.FromSeconds(Math.Clamp(clock.Elapsed.TotalSeconds / 4, 1, 30)));
            if (latest is { } state && state with { LowerBound = shown?.LowerBound ?? 0 } != shown)
            {
                terminal.Note(Describe(shown = state));
            }
        }
    }

    private string Describe(SearchProgress search)
    {
        string state = search.IsFinished ? "no layout" : "no layout yet";
        if (search.Best is { } best)
        {
            string? gap = Phrases.NarrowGap(best, search.LowerBound);
            state = $"best objective {Figures.Cost(best)}" + (gap is null ? "" : $", gap {gap}");
        }

        string time = Phrases.Seconds(clock.Elapsed.TotalSeconds);
        return $"{time,8}  {Phrases.Search(search.Stage, search.Module)}: {state}";
    }
}
