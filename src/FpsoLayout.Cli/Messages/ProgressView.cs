using System.Diagnostics;
using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization;
using Spectre.Console;

namespace FpsoLayout.Cli.Messages;

/// <summary>
/// Shows the searches while they run: redrawn in place on a terminal, and as occasional lines when redirected.
/// The searching threads only leave their state here, so that a slow terminal cannot hold them up.
/// </summary>
internal sealed class ProgressView : IProgress<SearchProgress>, IDisposable
{
    private static readonly TimeSpan RedrawEvery = TimeSpan.FromMilliseconds(200);

    private readonly Terminal terminal;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly OrderedDictionary<(Stage, string?), SearchProgress> running = [];
    private readonly List<string> finished = [];
    private readonly ManualResetEventSlim ended = new();
    private readonly Thread painter;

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
        lock (running)
        {
            if (value.IsFinished)
            {
                running.Remove((value.Stage, value.Module));
                finished.Add(Describe(value));
            }
            else
            {
                running[(value.Stage, value.Module)] = value;
            }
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
                IAnsiConsole console = terminal.ErrorConsole();
                console.Live(Text.Empty).AutoClear(true).Start(live => Redraw(console, live));
            }

            Take().Finished.ForEach(terminal.Note);
        }
        catch (IOException)
        {
            // The terminal has gone or the log's disk is full. The search is worth more than its progress.
        }
    }

    private void Redraw(IAnsiConsole console, LiveDisplayContext live)
    {
        do
        {
            (List<string> done, List<SearchProgress> open) = Take();
            done.ForEach(line => console.Write(new Text(Terminal.Harmless(line) + "\n")));
            live.UpdateTarget(new Rows(open.Select(search => new Text(Terminal.Harmless(Describe(search))))
                .Append(new Text("Ctrl-C stops and keeps the best layout so far.", new Style(decoration: Decoration.Dim)))));
        }
        while (!ended.Wait(RedrawEvery));
    }

    /// <summary>Only what has changed, and less often as the run goes on, so that a log stays short.</summary>
    private void PrintLines()
    {
        List<SearchProgress> shown = [];
        while (!ended.Wait(TimeSpan.FromSeconds(Math.Clamp(clock.Elapsed.TotalSeconds / 4, 1, 30))))
        {
            (List<string> done, List<SearchProgress> open) = Take();
            done.Concat(open.Except(shown).Select(Describe)).ToList().ForEach(terminal.Note);
            shown = open;
        }
    }

    private (List<string> Finished, List<SearchProgress> Running) Take()
    {
        lock (running)
        {
            List<string> done = [.. finished];
            finished.Clear();
            return (done, [.. running.Values]);
        }
    }

    private string Describe(SearchProgress search)
    {
        string state = search.Best is { } best
            ? $"best {Figures.Cost(best)}, bound {Phrases.Bound(search.LowerBound)}, gap {Figures.Percent(Phrases.Gap(best, search.LowerBound))}"
            : search.IsFinished ? "no layout" : "no layout yet";
        return $"{Phrases.Seconds(clock.Elapsed.TotalSeconds),8}  {Phrases.Search(search.Stage, search.Module)}: {state}{(search.IsFinished ? ", finished" : "")}";
    }
}
