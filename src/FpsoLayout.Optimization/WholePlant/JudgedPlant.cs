using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>A draft that the judge accepts, with what the judge says that it costs.</summary>
internal sealed record JudgedPlant(Layout Layout, double Objective, double Total)
{
    /// <summary>Relative: a saving too small to count, and a rise that is only rounding.</summary>
    private const double SameCost = 1e-7, NoDearer = 1e-9;

    /// <summary>Null if there is no draft, or it is not valid.</summary>
    public static JudgedPlant? Of(Project project, Layout? draft) =>
        draft is not null && Judge.Check(project, draft) is { IsValid: true, Objective: { } objective } verdict
            ? new JudgedPlant(draft, objective, verdict.Cost!.Total)
            : null;

    /// <summary>The first, unless the second is cheaper.</summary>
    public static JudgedPlant? Better(JudgedPlant? first, JudgedPlant? second) =>
        first is null || (second is not null && second.IsCheaperThan(first)) ? second : first;

    /// <summary>By the objective; where that ties by the total, and then by the modules' lengths and the items' decks.</summary>
    public bool IsCheaperThan(JudgedPlant other)
    {
        if (Objective < other.Objective * (1 - SameCost) || Objective > other.Objective * (1 + NoDearer))
        {
            return Objective < other.Objective;
        }

        bool totalsDiffer = Total < other.Total * (1 - (100 * SameCost)) || Total > other.Total * (1 + NoDearer);
        return totalsDiffer ? Total < other.Total : Bulk().CompareTo(other.Bulk()) < 0;
    }

    private (double Length, int Decks) Bulk() =>
        (Math.Round(Layout.Modules.Sum(module => module.Length), 3), Layout.Equipment.Sum(item => item.Position!.Deck));
}
