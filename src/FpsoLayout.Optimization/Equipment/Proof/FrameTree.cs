namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>
/// A module's whole search: the first choice is the frame, below which that frame's own tree goes on.
/// </summary>
internal sealed class FrameTree(FramedProblems problems) : ISearchTree<Arrangement>
{
    private const int FrameChoice = -1;

    private readonly Dictionary<int, EquipmentTree?> trees = [];
    private EquipmentTree? chosen;
    private int depth;
    private int extraWork;

    public double Bound => chosen?.Bound ?? 0;

    public int TakesPerStep { get; } = EquipmentTree.TakesPerStepFor(problems.Project.Equipment.Count);

    public IEnumerable<OpenNode> Roots => Enumerable.Range(0, problems.Frames.Length)
        .Select(frame => new OpenNode([FrameChoice, frame], problems.QuickBound(frame)))
        .Where(root => double.IsFinite(root.Bound));

    public void Save()
    {
        depth++;
        chosen?.Save();
    }

    public void Restore()
    {
        chosen?.Restore();
        chosen = --depth == 0 ? null : chosen;
    }

    public int TakeExtraWork() => Interlocked.Exchange(ref extraWork, 0) + (chosen?.TakeExtraWork() ?? 0);

    public bool ListChoices(List<Choice> choices, double cutoff) => chosen!.ListChoices(choices, cutoff);

    public Arrangement Solution() => chosen!.Solution();

    public bool Take(int choice, int option, double cutoff)
    {
        if (choice != FrameChoice)
        {
            return chosen!.Take(choice, option, cutoff);
        }

        if (!trees.TryGetValue(option, out chosen))
        {
            chosen = trees[option] = EquipmentTree.ForProof(problems[option]);
            extraWork += TakesPerStep / 2;
        }

        // Stands for the save that came before this choice, when there was no tree to save yet.
        chosen?.Save();
        return chosen is not null;
    }
}
