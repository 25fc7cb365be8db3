using System.CommandLine;
using System.Globalization;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cli.Commands.Options;

/// <summary>
/// Adds options and arguments to a command. Values are read alike in every culture, and a wrong one is told what is
/// wanted.
/// </summary>
internal static class OptionTypes
{
    public static Argument<string> AddFile(this Command command, string name, string description)
    {
        if (command.Arguments.LastOrDefault() is Argument<string[]> before)
        {
            // Left alone, a list of files takes the last one too.
            before.CustomParser = given =>
            {
                given.OnlyTake(Math.Max(1, given.Tokens.Count - 1));
                return [.. given.Tokens.Select(token => token.Value)];
            };
        }

        return command.Added(new Argument<string>(name) { Description = description });
    }

    public static Argument<string[]> AddFiles(this Command command, string name, string description, int least = 1) =>
        command.Added(new Argument<string[]>(name)
        {
            Description = description,
            Arity = least > 0 ? ArgumentArity.OneOrMore : ArgumentArity.ZeroOrMore,
        });

    public static Option<bool> AddFlag(this Command command, string name, string description) =>
        command.Added(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    public static Option<string> AddText(
        this Command command, string name, string valueName, string description, bool required = false) =>
        command.Added(new Option<string>(name)
        {
            HelpName = valueName,
            Description = description,
            Required = required,
        });

    /// <summary>An option that may be given several times.</summary>
    public static Option<string[]> AddTexts(this Command command, string name, string valueName, string description) =>
        command.Added(new Option<string[]>(name) { HelpName = valueName, Description = description });

    public static Option<double?> AddNumber(
        this Command command, string name, string valueName, string description, double least, double most) =>
        command.AddParsed(
            name,
            valueName,
            description,
            text => Number(text, least, most),
            $"Give a number from {Figures.Plain(least)} to {Figures.Plain(most)}, with a point for decimals.");

    public static Option<long?> AddWhole(
        this Command command, string name, string description, long least, long most) => command.AddParsed<long?>(
        name,
        "N",
        description,
        text => long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long whole)
            && whole >= least && whole <= most ? whole : null,
        $"Give a whole number from {least} to {most}.");

    public static Option<T?> AddChoice<T>(this Command command, string name, string description, params T[] choices)
        where T : struct, Enum
    {
        string[] words = [.. choices.Select(Words.Of)];
        return command.AddParsed<T?>(
            name,
            string.Join('|', words),
            description,
            text => Array.FindIndex(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase))
                is var index and >= 0 ? choices[index] : null,
            $"Use {string.Join(" or ", words)}.");
    }

    /// <param name="parse">Gives null for text that it does not accept.</param>
    public static Option<T> AddParsed<T>(
        this Command command,
        string name,
        string valueName,
        string description,
        Func<string, T> parse,
        string remedy) =>
        command.Added(new Option<T>(name)
        {
            HelpName = valueName,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = given =>
            {
                string text = given.Tokens[0].Value;
                T value = parse(text);
                if (value is null)
                {
                    given.AddError($"{name} is \"{text}\". {remedy}");
                }

                return value;
            },
        });

    /// <summary>Numbers parted by commas; null if any is wrong.</summary>
    public static double[]? Numbers(string text, double least, double most)
    {
        List<double?> numbers = [.. text.Split(',').Select(part => Number(part, least, most))];
        return numbers.Contains(null) ? null : [.. numbers.Cast<double>()];
    }

    private static double? Number(string text, double least, double most)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber && number >= least && number <= most ? number : null;
    }

    private static Option<T> Added<T>(this Command command, Option<T> option)
    {
        command.Add(option);
        return option;
    }

    private static Argument<T> Added<T>(this Command command, Argument<T> argument)
    {
        command.Add(argument);
        return argument;
    }
}
