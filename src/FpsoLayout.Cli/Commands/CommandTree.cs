using System.CommandLine;
using FpsoLayout.Cli.Hosting;

namespace FpsoLayout.Cli.Commands;

/// <summary>The program's commands, in the order that help lists them.</summary>
internal static class CommandTree
{
    public static ParseResult Parse(IReadOnlyList<string> arguments)
    {
        var root = new RootCommand(
            "Lays out the process plant of an FPSO, from a CAD drawing, lists or a project file.")
        {
            new InitCommand(),
            new SolveCommand(),
            new CheckCommand(),
            new DrawCommand(),
            new UpdateCommand(),
            new InspectCommand(),
            new ConvertCommand(),
            new AlternativesCommand(),
            new CompareCommand(),
            new HostCommand(),
        };
        root.Directives.Clear();

        // A file's name may begin with @.
        return root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
    }
}
