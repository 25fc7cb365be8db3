using System.CommandLine;
using FpsoLayout.Cli.Commands;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli;

/// <summary>Runs one command line, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class Program
{
    private const string TraceVariable = "FPSO_LAYOUT_TRACE";

    private static int Main(string[] arguments) => (int)Run(arguments, Terminal.OfConsole(), CancellationToken.None);

    public static ExitCode Run(IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            return Attempt(terminal, () => Dispatch(CommandTree.Parse(arguments), terminal, cancellation));
        }
        catch (Exception fault)
        {
            terminal.Error(fault.GetBaseException() is OutOfMemoryException
                ? "the machine ran out of memory. Close other programs, or split the project."
                : $"FpsoLayout itself failed: {fault.GetBaseException().Message.TrimEnd('.')}. "
                    + $"Please report it with the input; {TraceVariable}=1 shows where.");
            if (Environment.GetEnvironmentVariable(TraceVariable) is { Length: > 0 })
            {
                terminal.Errors.WriteLine(fault);
            }

            return ExitCode.BadInput;
        }
    }

    /// <summary>
    /// Reports the failures that the user can mend: bad input, files that cannot be read or written, and a broken
    /// installation.
    /// </summary>
    public static ExitCode Attempt(Terminal terminal, Func<ExitCode> work)
    {
        try
        {
            return work();
        }
        catch (BadInputException refusal)
        {
            terminal.Report(refusal.Problems);
        }
        catch (Exception failure) when (failure
            is IOException or UnauthorizedAccessException or SolverUnavailableException or ModelTooLargeException)
        {
            Array.ForEach(failure.Message.Split('\n'), terminal.Error);
        }

        return ExitCode.BadInput;
    }

    private static ExitCode Dispatch(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        if (Help.Answers(given, terminal) is { } answered)
        {
            return answered;
        }

        var command = (CliCommand)given.CommandResult.Command;
        using Interruption? interruption = command.Searches ? new Interruption(cancellation) : null;
        return command.Run(given, terminal, interruption?.Token ?? cancellation);
    }
}
