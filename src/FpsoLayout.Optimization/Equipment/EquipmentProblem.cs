using FpsoLayout.Optimization.Equipment.Bounds;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// One module in one frame, in the terms that the searches use. Items are nodes, by their order in the project, and
/// the node after them is the module's origin.
/// </summary>
internal sealed class EquipmentProblem
{
    private readonly ProjectModel model;
    private readonly Surroundings around;

    /// <param name="model">Of a <see cref="ModuleProject"/>.</param>
    public EquipmentProblem(ProjectModel model, Surroundings around, Frame frame, long tolerance)
    {
        (this.model, this.around) = (model, around);
        Project project = model.Project;
        (Module, Items, Clearance, Frame) = (project.Modules[0], project.Equipment, model.Clearance, frame);
        Limits = new EquipmentLimits(model, around, frame, tolerance);
        Costs = new EquipmentCosts(project, around, frame, Limits.NodeOf);
        Separations = [.. ItemSeparations(), .. Limits.Separations];
        IsAnchored = [.. Limits.IsAnchored.Select((isTied, axis) => isTied || IsPulled(axis))];
        Moments = [Limits.Gravity.On(0, Items), Limits.Gravity.On(1, Items)];
        FloorLength = FloorBound.LeastLength(this);
    }

    public Module Module { get; }

    public Frame Frame { get; }

    public Clearance Clearance { get; }

    public IReadOnlyList<Item> Items { get; }

    public int Count => Items.Count;

    public EquipmentLimits Limits { get; }

    public EquipmentCosts Costs { get; }

    /// <summary>The clearances between items, and those of the rules.</summary>
    public Separation[] Separations { get; }

    /// <summary>By axis: whether a rule or a pipe tells one end of the module from the other.</summary>
    public bool[] IsAnchored { get; }

    /// <summary>By axis: the limit on the centre of gravity, if there is one.</summary>
    public MomentLimit?[] Moments { get; }

    /// <summary>
    /// The least length that has floor for all items, and by how much less using every tolerance would do.
    /// </summary>
    public (long Length, long Tolerance) FloorLength { get; }

    /// <summary>The same problem in a module of just this length.</summary>
    public EquipmentProblem InLength(long length) =>
        new(model, around, Frame with { Length = Grid.Metres(length) }, Limits.Tolerance);

    private bool IsPulled(int axis) => Costs.Pipes.Any(pipe => pipe.B == Count && pipe.Rates[axis] > 0);

    private IEnumerable<Separation> ItemSeparations()
    {
        Body[] bodies = Limits.Bodies;
        for (int a = 0; a < Count; a++)
        {
            for (int b = a + 1; b < Count; b++)
            {
                if (!Limits.Packages.AreOne(a, b)
                    && Limits.Separate(bodies[a], bodies[b], Clearance.Horizontal, Clearance.Vertical) is { } pair)
                {
                    yield return pair;
                }
            }
        }
    }
}
