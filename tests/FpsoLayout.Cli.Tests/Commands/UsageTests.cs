using FpsoLayout.Cli.Commands;
using FpsoLayout.Cli.Tests.Harness;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class UsageTests : IDisposable
{
    private readonly Workspace work = new();

    public static TheoryData<string> CommandNames => [.. AllCommands.Select(command => command.Name)];

    private static IEnumerable<CliCommand> AllCommands =>
        CommandTree.Parse([]).CommandResult.Command.Subcommands.Cast<CliCommand>();

    public void Dispose() => work.Dispose();

    [Theory]
    [MemberData(nameof(CommandNames))]
    public void Help_EachCommand_HasExamplesThatParse(string name)
    {
        work.Succeed($"{name} --help").Prints("Examples:", $"fpso-layout {name}");
        Assert.All(
            AllCommands.Single(command => command.Name == name).Examples,
            example => Assert.Empty(CommandTree.Parse(example.Split(' ')).Errors));
    }

    [Fact]
    public void Manual_EachCommandAndOption_IsListed()
    {
        string manual = File.ReadAllText(Repository.File("docs/commands.md"));
        Assert.All(
            AllCommands.Where(command => !command.Hidden)
                .SelectMany(command => command.Options.Select(option => option.Name).Append(command.Name)),
            name => Assert.Contains($"`{name}", manual));
    }

    [Fact]
    public void Version_Asked_NamesReleaseAndFormat() =>
        Assert.Matches(@"^fpso-layout \d+\.\d+\.\d+\S* \(file format 1,", work.Succeed("--version").Output);

    [Theory]
    [InlineData("", "no command is given")]
    [InlineData("slove a.json", "Did you mean \"solve\"?")]
    [InlineData("solve a.json", "--out")]
    [InlineData("solve --out o", "missing")]
    [InlineData("solve a.json --out o --tiem-limit 5", "Did you mean \"--time-limit\"?")]
    [InlineData("solve a.json --out o --time-limit 0", "--time-limit is \"0\"")]
    [InlineData("solve a.json --out o --time-limit NaN", "--time-limit is \"NaN\"")]
    [InlineData("solve a.json --out o --time-limit", "--time-limit")]
    [InlineData("solve a.json --out o --alpha 0,5", "a point for decimals")]
    [InlineData("solve a.json --out o --alpha 1.5", "from 0 to 1")]
    [InlineData("solve a.json --out o --seed 1 --seed 2", "--seed")]
    [InlineData("solve a.json --out o --threads 0", "whole number")]
    [InlineData("solve a.json --out o --engine 1", "Use search or mip")]
    [InlineData("solve a.json --out o --stop-after equipment", "Use partition")]
    [InlineData("solve a.json --out o --units yd", "Use mm, cm, m, in or ft")]
    [InlineData("check a.json", "missing")]
    [InlineData("check a.json b.json --tolerance -1", "--tolerance")]
    [InlineData("draw a.json b.json --into c.dxf --origin 5", "two or three numbers")]
    [InlineData("update a.dxf --route --no-route", "contradict")]
    [InlineData("convert a.json b.pdf", ".json, .xlsx or .dxf")]
    [InlineData("init --sample p57", "Did you mean \"p75\"?")]
    public void Run_WrongUsage_Exits2AndSaysWhatIsWanted(string commandLine, string complaint) =>
        Assert.Empty(work.Run(commandLine).Exits(2).Complains(complaint).Output);
}
