using System.Text.RegularExpressions;

namespace FpsoLayout.Optimization.Mip;

/// <param name="Choice">Shared by binaries of which exactly one is set; any other has a number of its own.</param>
internal sealed record MipVariable(string Name, double Least, double Most, bool IsWhole, int Choice)
{
    public bool IsBinary => IsWhole && (Least, Most) == (0, 1);
}

/// <summary>Requires that <paramref name="Value"/> is zero or, unless the row is an equation, more.</summary>
internal sealed record MipRow(string Name, Linear Value, bool IsEquation);

/// <summary>
/// The variables and rows of a mixed-integer model, free of any solver. What the project settles stays a constant,
/// and rows that cannot fail are left out.
/// </summary>
internal sealed partial class MipModel
{
    private const int LongestName = 120;

    private readonly List<MipVariable> variables = [];
    private readonly List<MipRow> rows = [];
    private readonly Dictionary<int, int> optionCounts = [];

    /// <summary>Each name in use, with the last number that was added to it to make another.</summary>
    private readonly Dictionary<string, int> names = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<MipVariable> Variables => variables;

    public IReadOnlyList<MipRow> Rows => rows;

    public Linear Continuous(string name, double least, double most) =>
        Add(new MipVariable(Unique(name), least, most, IsWhole: false, variables.Count));

    public Linear Binary(string name) => Binary(name, variables.Count);

    /// <summary>A whole number, with bounds that let it be nearest to any value that the figure may take.</summary>
    public Linear Whole(string name, Linear figure) => Add(new MipVariable(
        Unique(name), Math.Floor(Lowest(figure)), Math.Ceiling(Highest(figure)), IsWhole: true, variables.Count));

    public Choice<T> Choose<T>(string name, IReadOnlyList<T> options, Func<T, string> label)
    {
        if (options is [T only])
        {
            return new Choice<T>([(only, 1)]);
        }

        int first = variables.Count;
        var choice = new Choice<T>([.. options.Select(option => (option, Binary($"{name}_{label(option)}", first)))]);
        optionCounts[first] = options.Count;
        Equal($"one_{name}", Linear.Sum(choice.Options.Select(option => option.IsChosen)), 1);
        return choice;
    }

    public void AtLeast(string name, Linear value, Linear least) => AtLeastIf(name, 1, value, least);

    public void Equal(string name, Linear value, Linear wanted)
    {
        if (value - wanted is var difference && !difference.Is(0))
        {
            AddRow(name, difference, isEquation: true);
        }
    }

    /// <summary>A big-M row. M is the most by which the variables' bounds let the value fall short.</summary>
    /// <param name="condition">One where the row applies, else zero or less.</param>
    public void AtLeastIf(string name, Linear condition, Linear value, Linear least)
    {
        Linear spare = value - least;
        double bigM = -Lowest(spare);
        if (bigM > 0 && Highest(condition) > 0)
        {
            Linear relief = condition.Is(1) ? 0 : bigM * (1 - condition);
            AddRow(name, spare + relief, isEquation: false);
        }
    }

    /// <summary>Keeps the value from minus <paramref name="most"/> to plus it, where the condition is one.</summary>
    public void WithinIf(string name, Linear condition, Linear value, Linear most)
    {
        AtLeastIf($"{name}_plus", condition, most, value);
        AtLeastIf($"{name}_minus", condition, most, -1 * value);
    }

    /// <summary>Requires at least one of the margins to be zero or more, where the condition is one.</summary>
    public void AnyIf(string name, Linear condition, IReadOnlyList<(string Label, Linear Margin)> margins)
    {
        if (Highest(condition) <= 0 || margins.Any(way => Lowest(way.Margin) >= 0))
        {
            return;
        }

        List<Linear> ways = [];
        foreach ((string label, Linear margin) in margins.Where(way => Highest(way.Margin) >= 0))
        {
            ways.Add(Binary($"{name}_{label}"));
            AtLeastIf($"if_{name}_{label}", ways[^1], margin, 0);
        }

        AtLeast(name, Linear.Sum(ways), condition);
    }

    /// <summary>No less than zero and than each of the values, and equal to the largest once it has a price.</summary>
    public Linear Largest(string name, params Linear[] values)
    {
        double most = Math.Max(0, values.Max(Highest));
        if (values.All(value => value.IsConstant))
        {
            return most;
        }

        Linear largest = Continuous(name, 0, most);
        Array.ForEach(values, value => AtLeast($"{name}_from", largest, value));
        return largest;
    }

    /// <summary>No less than the absolute value, and equal to it once it has a price.</summary>
    public Linear Absolute(string name, Linear value) => Largest(name, value, -1 * value);

    /// <summary>No less than the largest value minus the smallest, and equal to that once it has a price.</summary>
    public Linear Spread(string name, IReadOnlyList<Linear> values)
    {
        Linear smallest = Continuous($"{name}_start", values.Min(Lowest), values.Min(Highest));
        foreach (Linear value in values)
        {
            AtLeast($"{name}_start_from", value, smallest);
        }

        return Largest(name, [.. values.Select(value => value - smallest)]);
    }

    /// <summary>A priced quantity that is never negative, or zero where the condition is not one.</summary>
    public Linear OnlyIf(string name, Linear condition, Linear quantity) =>
        condition.IsConstant ? Math.Max(0, condition.Constant) * quantity
            : Largest(name, quantity - (Highest(quantity) * (1 - condition)));

    /// <summary>Exactly the product of a value and something that is zero or one.</summary>
    public Linear Product(string name, Linear flag, Linear value) =>
        OneOf(name, [(flag, value), (1 - flag, 0)]);

    /// <summary>Exactly the value whose flag is one. The flags add up to one.</summary>
    public Linear OneOf(string name, IEnumerable<(Linear Flag, Linear Value)> cases)
    {
        (Linear Flag, Linear Value)[] open = [.. cases.Where(entry => !entry.Flag.Is(0))];
        if (open is [var only])
        {
            return only.Value;
        }

        if (open.All(entry => entry.Value.IsConstant))
        {
            return Linear.Sum(open.Select(entry => entry.Value.Constant * entry.Flag));
        }

        double least = open.Min(entry => Lowest(entry.Value)), most = open.Max(entry => Highest(entry.Value));
        Linear chosen = Continuous(name, least, most);
        Array.ForEach(open, entry => WithinIf(name, entry.Flag, chosen - entry.Value, 0));
        return chosen;
    }

    public double Highest(Linear value) => -Lowest(-1 * value);

    [GeneratedRegex("[^A-Za-z0-9_]")]
    private static partial Regex Unsafe();

    /// <summary>A choice's options are neighbours among the terms. One is set, perhaps one not named.</summary>
    private double Lowest(Linear value)
    {
        IReadOnlyList<(int Variable, double Factor)> terms = value.Terms;
        double sum = 0;
        for (int next = 0; next < terms.Count;)
        {
            int choice = variables[terms[next].Variable].Choice, first = next;
            double leastFactor = double.PositiveInfinity, leastAtBound = double.PositiveInfinity;
            for (; next < terms.Count && variables[terms[next].Variable].Choice == choice; next++)
            {
                (MipVariable variable, double factor) = (variables[terms[next].Variable], terms[next].Factor);
                leastFactor = Math.Min(leastFactor, factor);
                leastAtBound = Math.Min(leastAtBound, factor * (factor > 0 ? variable.Least : variable.Most));
            }

            sum += next - first == optionCounts.GetValueOrDefault(choice) ? leastFactor : leastAtBound;
        }

        return value.Constant + sum;
    }

    private void AddRow(string name, Linear value, bool isEquation)
    {
        rows.Add(new MipRow(Unique(name), value, isEquation));
        ModelSize.CheckRows(rows.Count);
    }

    private Linear Binary(string name, int choice) => Add(new MipVariable(Unique(name), 0, 1, IsWhole: true, choice));

    private Linear Add(MipVariable variable)
    {
        variables.Add(variable);
        return new Linear(0, [(variables.Count - 1, 1)]);
    }

    /// <summary>Ids may hold anything, but MPS and LP files are safe only with letters, digits and _.</summary>
    private string Unique(string wanted)
    {
        string stem = Unsafe().Replace(wanted.Length > LongestName ? wanted[..LongestName] : wanted, "_"), name = stem;
        while (!names.TryAdd(name, 1))
        {
            name = $"{stem}_{++names[stem]}";
        }

        return name;
    }
}
