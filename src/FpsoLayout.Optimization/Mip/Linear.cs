namespace FpsoLayout.Optimization.Mip;

/// <summary>A constant plus multiples of a model's variables, each named by its index.</summary>
internal sealed class Linear(double constant, IReadOnlyList<(int Variable, double Factor)> terms)
{
    /// <summary>What is left of factors that cancel is rounding noise, which would spoil the scaling.</summary>
    private const double Noise = 1e-12;

    public double Constant => constant;

    /// <summary>Each variable at most once, in rising order.</summary>
    public IReadOnlyList<(int Variable, double Factor)> Terms => terms;

    public bool IsConstant => terms.Count == 0;

    public static implicit operator Linear(double constant) => new(constant, []);

    public static Linear operator +(Linear a, Linear b) => a.Plus(1, b);

    public static Linear operator -(Linear a, Linear b) => a.Plus(-1, b);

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

        var kept = factors.Where(term => Math.Abs(term.Value) > Noise);
        return new Linear(constant, [.. kept.Select(term => (term.Key, term.Value))]);
    }

    public bool Is(double value) => IsConstant && constant == value;

    public double At(IReadOnlyList<double> values) =>
        constant + terms.Sum(term => term.Factor * values[term.Variable]);

    private Linear Plus(double times, Linear other)
    {
        var merged = new List<(int Variable, double Factor)>(terms.Count + other.Terms.Count);
        for (int own = 0, added = 0; own < terms.Count || added < other.Terms.Count;)
        {
            int ownNext = own < terms.Count ? terms[own].Variable : int.MaxValue;
            int addedNext = added < other.Terms.Count ? other.Terms[added].Variable : int.MaxValue;
            double factor = (ownNext <= addedNext ? terms[own++].Factor : 0)
                + (addedNext <= ownNext ? times * other.Terms[added++].Factor : 0);
            if (Math.Abs(factor) > Noise)
            {
                merged.Add((Math.Min(ownNext, addedNext), factor));
            }
        }

        return new Linear(constant + (times * other.Constant), merged);
    }
}
