using System.Text;
using FpsoLayout.Core.Input;
using Spectre.Console;

namespace FpsoLayout.Cli.Messages;

/// <summary>Results go to <see cref="Output"/>; progress, warnings and errors to <see cref="Errors"/>.</summary>
internal sealed class Terminal(TextWriter output, TextWriter errors)
{
    private const int MostProblems = 200;

    public TextWriter Output => output;

    public TextWriter Errors => errors;

    /// <summary>Whether someone is watching <see cref="Errors"/>, so that it may be coloured and redrawn.</summary>
    public bool IsWatched { get; private init; }

    public static Terminal OfConsole()
    {
        // Windows would otherwise write in the console's code page, which has only its own letters.
        if (!Console.IsOutputRedirected || !Console.IsErrorRedirected)
        {
            Console.OutputEncoding = new UTF8Encoding(false);
        }

        return new Terminal(
            Console.IsOutputRedirected ? InUtf8(Console.OpenStandardOutput()) : Console.Out,
            Console.IsErrorRedirected ? InUtf8(Console.OpenStandardError()) : Console.Error)
        {
            IsWatched = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
        };
    }

    /// <summary>
    /// Text from a drawing may hold escape codes, line breaks or direction marks; none may act on the terminal.
    /// </summary>
    public static string Harmless(string text) =>
        text.Any(Acts) ? string.Concat(text.Select(c => Acts(c) ? $"\\u{(int)c:X4}" : c.ToString())) : text;

    public IAnsiConsole ErrorConsole() =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(errors) });

    public void Line(string text = "") => output.WriteLine(Harmless(text));

    /// <summary>A heading with its lines indented, after a blank line; nothing if there are no lines.</summary>
    public void List(string heading, IReadOnlyCollection<string> lines, int most = int.MaxValue)
    {
        if (lines.Count == 0)
        {
            return;
        }

        Line();
        Line(heading);
        foreach (string line in lines.Take(most).Concat(lines.Count > most ? [$"and {lines.Count - most} more"] : []))
        {
            Line("  " + line);
        }
    }

    public void Note(string text) => errors.WriteLine(Harmless(text));

    public void Warning(string text) => Flag("warning", ConsoleColor.Yellow, text);

    public void Error(string text) => Flag("error", ConsoleColor.Red, text);

    /// <summary>Warnings first, so that the errors are the last thing on the screen.</summary>
    public void Report(IEnumerable<Problem> problems)
    {
        var kinds = ProblemGroup.Condense(problems).GroupBy(problem => problem.IsError);
        foreach (IGrouping<bool, Problem> kind in kinds.OrderBy(kind => kind.Key))
        {
            Action<string> show = kind.Key ? Error : Warning;
            kind.Take(MostProblems).ToList().ForEach(problem => show(problem.ToString()));
            if (kind.Count() > MostProblems)
            {
                show($"and {kind.Count() - MostProblems} more.");
            }
        }
    }

    private static bool Acts(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    /// <summary>A plugin's engine has no console whose encoding could be set.</summary>
    private static TextWriter InUtf8(Stream stream) =>
        TextWriter.Synchronized(new StreamWriter(stream, new UTF8Encoding(false), 1 << 16) { AutoFlush = true });

    private void Flag(string kind, ConsoleColor colour, string text)
    {
        if (IsWatched)
        {
            ErrorConsole().Write(new Text(kind, new Style(Color.FromConsoleColor(colour))));
        }

        Note($"{(IsWatched ? "" : kind)}: {text}");
    }
}
