namespace FpsoLayout.Optimization.Mip;

/// <summary>Exactly one of some options, with a binary for each.</summary>
internal sealed record Choice<T>(IReadOnlyList<(T Option, Linear IsChosen)> Options)
{
    /// <summary>A figure of whichever option is chosen.</summary>
    public Linear Of(Func<T, double> figure) =>
        Options.Select(option => figure(option.Option)).Distinct().ToArray() is [double same]
            ? same
            : Linear.Sum(Options.Select(option => figure(option.Option) * option.IsChosen));

    /// <summary>One if the chosen option meets the condition, else zero.</summary>
    public Linear Is(Func<T, bool> condition) => Of(option => condition(option) ? 1 : 0);

    public T At(IReadOnlyList<double> values) => Options.MaxBy(option => option.IsChosen.At(values)).Option;
}
