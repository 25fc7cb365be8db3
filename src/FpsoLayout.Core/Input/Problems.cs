namespace FpsoLayout.Core.Input;

/// <summary>Where a value came from.</summary>
/// <param name="Where">Within the file, such as "line 12", "sheet Lines, row 14, column C" or "handle 2F at (3, 4, 0)"; may be empty.</param>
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
    public override string ToString() => $"{Place}{(Place == Place.Nowhere ? "" : ": ")}{Cause}. {Remedy}".TrimEnd();
}

/// <summary>Collects faults, so that the user gets all of them at once.</summary>
public sealed class Problems
{
    private readonly List<Problem> all = [];

    public IReadOnlyList<Problem> All => all;

    public bool HasErrors { get; private set; }

    public void Error(Place place, string cause, string remedy) => Add(new Problem(place, cause, remedy));

    public void Warn(Place place, string cause, string remedy) => Add(new Problem(place, cause, remedy, IsError: false));

    public void Add(Problem problem)
    {
        all.Add(problem);
        HasErrors |= problem.IsError;
    }
}
