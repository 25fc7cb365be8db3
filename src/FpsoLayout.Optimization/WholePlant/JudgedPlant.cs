namespace FpsoLayout.Optimization.WholePlant;

/// <summary>A draft that the judge accepts, with what the judge says that it costs.</summary>
internal sealed record JudgedPlant(Layout Layout, double Objective, double Total)
{
    /// <summary>Relative differences of objective and of total that are too small to count.</summary>
    private const double SameObjective = 2e-7, SameTotal = 1e-5;

    /// <summary>Null if there is no draft, or it is not valid.</summary>
    public static JudgedPlant? Of(Project project, Layout? draft) =>
        draft is not null && Judge.Check(project, draft) is { IsSound: true, Objective: { } objective } verdict
            ? new JudgedPlant(draft, objective, verdict.Cost!.Total)
            : null;

    /// <summary>The first, unless the second is cheaper.</summary>
    public static JudgedPlant? Better(JudgedPlant? first, JudgedPlant? second) =>
        first is null || (second is not null && second.IsCheaperThan(first)) ? second : first;

    /// <summary>
    /// By the objective; where that ties by the total, and then by the modules' lengths and the items' decks.
    /// </summary>
    public bool IsCheaperThan(JudgedPlant other)
    {
        if (Math.Abs(Objective - other.Objective) > SameObjective * Math.Max(1, other.Objective))
        {
            return Objective < other.Objective;
        }

        bool totalsDiffer = Math.Abs(Total - other.Total) > SameTotal * Math.Max(1, other.Total);
        return totalsDiffer ? Total < other.Total : Bulk().CompareTo(other.Bulk()) < 0;
    }

    /// <summary>
    /// Whether a bound shows that nothing is cheaper. At alpha 0 or 1 it cannot, as it says nothing of the total.
    /// </summary>
    public bool Meets(double lowerBound, Project project) =>
        project.Hull is not { Alpha: 0 or 1 } && Objective <= lowerBound * (1 + Tolerances.RelativeGap);

    private (double Length, int Decks) Bulk() =>
        (Math.Round(Layout.Modules.Sum(module => module.Length), 3), Layout.Equipment.Sum(item => item.Position!.Deck));
}
