namespace FpsoLayout.Optimization.Mip;

/// <summary>A constant plus multiples of a model's variables, each named by its index.</summary>
internal sealed class Linear(double constant, IReadOnlyList<(int Variable, double Factor)> terms)
{
    public double Constant => constant;

    /// <summary>Each variable at most once.</summary>
    public IReadOnlyList<(int Variable, double Factor)> Terms => terms;

    public bool IsConstant => terms.Count == 0;

    public static implicit operator Linear(double constant) => new(constant, []);

    public static Linear operator +(Linear a, Linear b) => Sum([a, b]);

    public static Linear operator -(Linear a, Linear b) => a + (-1 * b);

    public static Linear operator *(double factor, Linear a) =>
        new(factor * a.Constant, factor == 0 ? [] : [.. a.Terms.Select(term => (term.Variable, factor * term.Factor))]);

    public static Linear Sum(IEnumerable<Linear> parts)
    {
        double constant = 0;
        var factors = new SortedDictionary<int, double>();
        foreach (Linear part in parts)
        {
            constant += part.Constant;
            foreach ((int variable, double factor) in part.Terms)
            {
                factors[variable] = factors.GetValueOrDefault(variable) + factor;
            }
        }

        // What is left of factors that cancel is rounding noise, which would spoil the solver's scaling.
        var kept = factors.Where(term => Math.Abs(term.Value) > 1e-12);
        return new Linear(constant, [.. kept.Select(term => (term.Key, term.Value))]);
    }

    public bool Is(double value) => IsConstant && constant == value;

    public double At(IReadOnlyList<double> values) =>
        constant + terms.Sum(term => term.Factor * values[term.Variable]);
}
