namespace FpsoLayout.Core.Input;

/// <summary>Where a value came from.</summary>
/// <param name="Where">
/// Within the file, such as "line 12", "sheet Lines, row 14, column C" or "handle 2F at (3, 4, 0)"; may be empty.
/// </param>
public sealed record Place(string File, string Where = "")
{
    public static Place Nowhere { get; } = new("");

    public override string ToString() => Where.Length == 0 ? File : File.Length == 0 ? Where : $"{File}, {Where}";
}

/// <summary>A fault in the user's input.</summary>
/// <param name="Cause">A clause without a full stop.</param>
/// <param name="Remedy">Whole sentences.</param>
public sealed record Problem(Place Place, string Cause, string Remedy, bool IsError = true)
{
    /// <summary>
    /// What problems of one kind share, such as "it is not part of a closed outline": a clause that names no tag or
    /// figure. Without it they are grouped by the wording of their cause.
    /// </summary>
    public string? Kind { get; init; }

    /// <summary>
    /// The project can be opened, but is not the plant that was described. So this is an error for whatever searches
    /// for a layout, and a warning for the rest.
    /// </summary>
    public bool StopsSearch { get; init; }

    /// <summary>As a command that searches sees it.</summary>
    public Problem BeforeSearch() => StopsSearch ? this with { IsError = true } : this;

    public override string ToString() => $"{Place}{(Place == Place.Nowhere ? "" : ": ")}{Cause}. {Remedy}".TrimEnd();
}

/// <summary>Collects faults, so that the user gets all of them at once.</summary>
public sealed class Problems
{
    private readonly List<Problem> all = [];
    private readonly List<RowAccount> rowAccounts = [];

    public IReadOnlyList<Problem> All => all;

    /// <summary>What became of the rows of each list that was read.</summary>
    public IReadOnlyList<RowAccount> RowAccounts => rowAccounts;

    public bool HasErrors { get; private set; }

    public void Error(Place place, string cause, string remedy) => Add(new Problem(place, cause, remedy));

    public void Warn(Place place, string cause, string remedy) =>
        Add(new Problem(place, cause, remedy, IsError: false));

    /// <param name="kind">See <see cref="Problem.Kind"/>.</param>
    public void Error(Place place, string cause, string remedy, string kind) =>
        Add(new Problem(place, cause, remedy) { Kind = kind });

    /// <param name="kind">See <see cref="Problem.Kind"/>.</param>
    public void Warn(Place place, string cause, string remedy, string kind) =>
        Add(new Problem(place, cause, remedy, IsError: false) { Kind = kind });

    /// <summary>See <see cref="Problem.StopsSearch"/>. The remedy gives the line to add.</summary>
    /// <param name="kind">See <see cref="Problem.Kind"/>.</param>
    public void Refuse(Place place, string cause, string remedy, string? kind = null) =>
        Add(new Problem(place, cause, remedy, IsError: false) { Kind = kind, StopsSearch = true });

    public void Account(RowAccount account) => rowAccounts.Add(account);

    public void Add(Problem problem)
    {
        all.Add(problem);
        HasErrors |= problem.IsError;
    }
}
