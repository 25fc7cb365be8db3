using System.Text.RegularExpressions;

namespace FpsoLayout.Optimization.Mip;

/// <param name="Choice">Shared by binaries of which exactly one is set; any other variable has a number of its own.</param>
internal sealed record MipVariable(string Name, double Least, double Most, bool IsBinary, int Choice);

/// <summary>Requires that <paramref name="Value"/> is zero or, unless the row is an equation, more.</summary>
internal sealed record MipRow(string Name, Linear Value, bool IsEquation);

/// <summary>Exactly one of some options, with a binary for each.</summary>
internal sealed record Choice<T>(IReadOnlyList<(T Option, Linear IsChosen)> Options)
{
    /// <summary>A figure of whichever option is chosen.</summary>
    public Linear Of(Func<T, double> figure) => Options.Select(option => figure(option.Option)).Distinct().ToArray() is [double same]
        ? same
        : Linear.Sum(Options.Select(option => figure(option.Option) * option.IsChosen));

    /// <summary>One if the chosen option meets the condition, else zero.</summary>
    public Linear Is(Func<T, bool> condition) => Of(option => condition(option) ? 1 : 0);

    public T At(IReadOnlyList<double> values) => Options.MaxBy(option => option.IsChosen.At(values)).Option;
}

/// <summary>The variables and rows of a mixed-integer model, free of any solver.</summary>
internal sealed partial class MipModel
{
    private const int LongestName = 120;

    private readonly List<MipVariable> variables = [];
    private readonly List<MipRow> rows = [];
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<MipVariable> Variables => variables;

    public IReadOnlyList<MipRow> Rows => rows;

    public Linear Continuous(string name, double least, double most) => Add(new MipVariable(Unique(name), least, most, false, variables.Count));

    public Linear Binary(string name) => Add(new MipVariable(Unique(name), 0, 1, true, variables.Count));

    public Choice<T> Choose<T>(string name, IEnumerable<T> options, Func<T, string> label)
    {
        int first = variables.Count;
        var choice = new Choice<T>([.. options.Select(option => (option, Add(new MipVariable(Unique($"{name}_{label(option)}"), 0, 1, true, first))))]);
        Equal($"one_{name}", Linear.Sum(choice.Options.Select(option => option.IsChosen)), 1);
        return choice;
    }

    /// <summary>A variable no less than the absolute value, and equal to it once it has a price.</summary>
    public Linear Absolute(string name, Linear value)
    {
        if (value.Terms.Count == 0)
        {
            return Math.Abs(value.Constant);
        }

        Linear size = Continuous(name, 0, double.PositiveInfinity);
        AtLeast($"{name}_plus", size, value);
        AtLeast($"{name}_minus", size, -1 * value);
        return size;
    }

    public void AtLeast(string name, Linear value, Linear least) => rows.Add(new MipRow(Unique(name), value - least, IsEquation: false));

    public void Equal(string name, Linear value, Linear wanted) => rows.Add(new MipRow(Unique(name), value - wanted, IsEquation: true));

    /// <summary>A big-M row. M is the most by which the variables' bounds let the value fall short.</summary>
    /// <param name="condition">One where the row applies, else zero.</param>
    public void AtLeastIf(string name, Linear condition, Linear value, Linear least)
    {
        double bigM = Math.Max(0, -Lowest(value - least));
        AtLeast(name, value + (bigM * (1 - condition)), least);
    }

    /// <summary>Requires at least one of the margins to be zero or more, unless <paramref name="excused"/> is one.</summary>
    public void AnyOf(string name, IEnumerable<(string Label, Linear Margin)> margins, Linear excused)
    {
        List<Linear> ways = [excused];
        foreach ((string label, Linear margin) in margins)
        {
            ways.Add(Binary($"{name}_{label}"));
            AtLeastIf($"if_{name}_{label}", ways[^1], margin, 0);
        }

        AtLeast(name, Linear.Sum(ways), 1);
    }

    [GeneratedRegex("[^A-Za-z0-9_]")]
    private static partial Regex Unsafe();

    private double Lowest(Linear value) => value.Constant + value.Terms.GroupBy(term => variables[term.Variable].Choice)
        .Sum(choice => choice.Min(term => term.Factor * (term.Factor > 0 ? variables[term.Variable].Least : variables[term.Variable].Most)));

    private Linear Add(MipVariable variable)
    {
        variables.Add(variable);
        return new Linear(0, [(variables.Count - 1, 1)]);
    }

    /// <summary>Users' ids may hold anything, but every reader of MPS and LP files takes letters, digits and underscores.</summary>
    private string Unique(string wanted)
    {
        string stem = Unsafe().Replace(wanted.Length > LongestName ? wanted[..LongestName] : wanted, "_"), name = stem;
        for (int copy = 2; !names.Add(name); copy++)
        {
            name = $"{stem}_{copy}";
        }

        return name;
    }
}
