using System.CommandLine;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Commands.Options;

/// <summary>The options that say how a command's drawings are read.</summary>
internal sealed class ReadingOptions(Command command)
{
    private readonly Option<double?> units = command.AddUnits();
    private readonly Option<string> model = command.AddModel();
    private readonly Option<string[]> forget = command.AddForget();

    public InputOptions Read(ParseResult given, double? alpha = null, string? baseline = null) => new()
    {
        MetresPerUnit = given.GetValue(units),
        Model = given.GetValue(model),
        Forget = given.GetValue(forget) ?? [],
        Alpha = alpha,
        Baseline = baseline,
    };
}
