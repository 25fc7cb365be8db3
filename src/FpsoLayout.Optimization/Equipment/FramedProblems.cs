using FpsoLayout.Optimization.Equipment.Proof;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>One module's problem in each of its frames, made when it is first needed. All threads share them.</summary>
internal sealed class FramedProblems
{
    private readonly Lazy<EquipmentProblem>[] problems;
    private readonly Lazy<double[]> quickBounds;

    /// <param name="project">As <see cref="ModuleProject"/> gives it.</param>
    public FramedProblems(Project project, Surroundings around, long tolerance)
    {
        (Model, Around, Tolerance) = (new ProjectModel(project), around, tolerance);
        Frames = Frame.Choices(Model, around);
        Lazy<EquipmentProblem> ProblemIn(Frame frame) => new(() => new(Model, around, frame, tolerance));
        problems = [.. Frames.Select(ProblemIn)];
        quickBounds = new Lazy<double[]>(QuickBounds);
    }

    public ProjectModel Model { get; }

    public Project Project => Model.Project;

    public Surroundings Around { get; }

    public long Tolerance { get; }

    public Frame[] Frames { get; }

    public EquipmentProblem this[int frame] => problems[frame].Value;

    /// <summary>No layout in the frame costs less; infinite if it plainly has none.</summary>
    public double QuickBound(int frame) => quickBounds.Value[frame];

    public double PriceOf(Frame frame, double length) => EquipmentCosts.OfFrame(Project.Costs, Around, frame, length);

    public Layout ToLayout(Arrangement arrangement)
    {
        string id = Project.Modules[0].Id;
        ItemPlacement Placed(Item item, int index) => new(item.Id, id, arrangement.Spots[index].ToPosition());

        (double length, double width) = (Grid.Metres(arrangement.Length), arrangement.Width);
        Stairs? stairs =
            arrangement.DeckCount > 1 ? Project.Access?.StairsOf(length, width, arrangement.IsAftToPort) : null;
        return new Layout(
            [new ModulePlacement(id, length, width) { Stairs = stairs }],
            [.. Project.Equipment.Select(Placed)]);
    }

    /// <summary>
    /// A frame costs at least its own price and what its contents would in the longest frame of that width and height.
    /// </summary>
    private double[] QuickBounds()
    {
        if (Frames.Length == 1)
        {
            return [0];
        }

        double[] bounds = new double[Frames.Length];
        var bySection = Enumerable.Range(0, Frames.Length).GroupBy(k => (Frames[k].Width, Frames[k].Decks));
        foreach (IEnumerable<int> byLength in bySection)
        {
            int longest = byLength.MaxBy(k => Frames[k].Length);
            double root = RelaxedModule.Of(this[longest])?.Cost ?? double.PositiveInfinity;
            (long floorLength, long floorTolerance) = this[longest].FloorLength;
            double Price(int k) => PriceOf(Frames[k], Frames[k].Length ?? 0);
            bool LacksFloor(int k) => Frames[k].Length < Grid.Metres(floorLength - floorTolerance - Tolerance);

            foreach (int k in byLength)
            {
                bounds[k] = LacksFloor(k) ? double.PositiveInfinity : root - Price(longest) + Price(k);
            }
        }

        return bounds;
    }
}
