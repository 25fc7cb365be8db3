using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Reflection;
using System.Runtime.InteropServices;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cli.Commands;

/// <summary>Answers --help, --version and wrong usage.</summary>
internal static class Help
{
    private const string ProgramName = "fpso-layout";

    private static readonly string[] FirstSteps =
        ["init --sample p76-m10", "solve p76-m10.dxf --out out", "solve --help"];

    /// <summary>Null if the command line asks for a command and is in order.</summary>
    public static ExitCode? Answers(ParseResult given, Terminal terminal)
    {
        Command command = given.CommandResult.Command;
        if (given.Action is HelpAction)
        {
            given.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Errors });
            terminal.Line("Examples:");
            foreach (string line in (command as CliCommand)?.Examples ?? FirstSteps)
            {
                terminal.Line($"  {ProgramName} {line}");
            }

            terminal.Line();
            terminal.Line(
                "Exit status: 0 done; 1 no valid layout; 2 bad input or usage, or a file that cannot be written.");
            return ExitCode.Done;
        }

        if (given.Errors.Count == 0
            && given.RootCommandResult.Children.Any(child => child is OptionResult { Option: VersionOption }))
        {
            terminal.Line(Version());
            return ExitCode.Done;
        }

        List<string> faults = UsageFaults(given);
        if (faults.Count == 0)
        {
            return null;
        }

        faults.ForEach(terminal.Error);
        terminal.Note(command is CliCommand { Examples: [var example, ..] }
            ? $"For example: {ProgramName} {example}. \"{ProgramName} {command.Name} --help\" lists the options."
            : $"\"{ProgramName} --help\" says what each command does.");
        return ExitCode.BadInput;
    }

    private static string Version()
    {
        string version = typeof(Help).Assembly
            .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        return $"{ProgramName} {version.Split('+')[0]} "
            + $"(file format {Project.FormatVersion}, {RuntimeInformation.FrameworkDescription}, "
            + $"{RuntimeInformation.RuntimeIdentifier})";
    }

    private static List<string> UsageFaults(ParseResult given)
    {
        Command command = given.CommandResult.Command;
        if (command is not CliCommand)
        {
            string[] names = [.. command.Subcommands.Where(known => !known.Hidden).Select(known => known.Name)];
            return [given.UnmatchedTokens is [var word, ..]
                ? $"\"{word}\" is not a command. {Words.Suggest(word, names)}"
                : $"no command is given. {Words.Suggest("", names)}"];
        }

        // The parser takes a misspelt option for one more file.
        IEnumerable<ArgumentResult> arguments = given.CommandResult.Children.OfType<ArgumentResult>();
        string[] files = [.. arguments.SelectMany(argument => argument.Tokens).Select(token => token.Value)];
        string[] options = [.. command.Options.Select(option => option.Name)];
        List<string> unknown =
        [
            .. files.Concat(given.UnmatchedTokens)
                .Where(word => word.StartsWith('-') && !Path.Exists(word))
                .Select(word => word.Split('=')[0])
                .Select(word => $"{command.Name} has no option {word}. {Words.Suggest(word, options)}"),
        ];
        bool hasBlank = given.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value));
        return unknown.Count > 0 ? unknown
            : hasBlank ? ["an argument is empty. If it comes from a variable, check that the variable is set."]
            : [.. given.Errors.Select(error => error.Message).Distinct()];
    }
}
