using System.CommandLine;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Commands;

/// <summary>One command of the program.</summary>
/// <param name="examples">Command lines for its help, without the program's name.</param>
internal abstract class CliCommand(string name, string description, params string[] examples)
    : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    /// <summary>Whether Ctrl-C and SIGTERM cancel the command, rather than end the process.</summary>
    public virtual bool Searches => false;

    /// <exception cref="BadInputException">The input or usage is wrong.</exception>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public abstract ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation);
}
