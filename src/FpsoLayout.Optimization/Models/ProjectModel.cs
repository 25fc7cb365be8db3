using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Models;

/// <summary>
/// A project with its rules as limits. That of a <see cref="ModuleProject"/> is the model of one module; that of a
/// plant also has the limits on the partition and the hull.
/// </summary>
internal sealed class ProjectModel(Project project)
{
    public Project Project => project;

    /// <summary>In the order of their rules.</summary>
    public Limit[] Limits { get; } = [.. project.Rules.SelectMany(new Translation(project).Of)];

    /// <summary>Each item's place in the project's order, by its id.</summary>
    public Dictionary<string, int> Indices =>
        field ??= project.Equipment.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);

    /// <summary>By the item's index.</summary>
    public ItemLimits[] OfItem => field ??= ItemLimits.Of(this);

    public Packages Packages => field ??= new Packages(this);

    /// <summary>With the escape way in its edge.</summary>
    public Clearance Clearance => field ??= project.Clearance with { Edge = project.EdgeMargin };

    public Anchors Anchors => All<ModuleLimit>().Aggregate(Anchors.None, (all, limit) => all | limit.Anchors);

    /// <summary>Whether every mirror image of a valid layout is valid, on either side of the rack.</summary>
    public bool MirrorsFreely => Anchors == Anchors.None && KeepsPoses(Poses.FlipX) && KeepsPoses(Poses.FlipY);

    /// <summary>Whether a valid layout stays so when it is mirrored end for end.</summary>
    public bool ReversesFreely => !Anchors.HasFlag(Anchors.AftEnd) && KeepsPoses(Poses.FlipX);

    /// <summary>Whether a valid layout stays so when it is mirrored as its module changes sides.</summary>
    public bool ChangesSidesFreely => !Anchors.HasFlag(Anchors.StarboardEdge) && KeepsPoses(Poses.FlipY);

    /// <summary>Whether a valid layout stays so after a quarter turn of the whole module.</summary>
    public bool TurnsFreely =>
        Anchors == Anchors.None && project.Access is null
        && OfItem.All(item => Poses.Turned(item.AllowedPoses) == item.AllowedPoses);

    public IEnumerable<T> All<T>()
        where T : Limit => Limits.OfType<T>();

    /// <summary>Those that name an item or a module.</summary>
    public IEnumerable<T> On<T>(string id)
        where T : Limit => All<T>().Where(limit => limit.Ids.Contains(id));

    /// <summary>The ids of these items and the rest of their packages, whose parts may clash when unattached.</summary>
    public IEnumerable<string> WithPackages(IEnumerable<string> items) =>
        items.SelectMany(id => Packages.Of(Indices[id])).Distinct().Select(item => project.Equipment[item].Id);

    /// <summary>The project without each rule that has such a limit. Every valid layout stays valid.</summary>
    public Project Without(Func<Limit, bool> isDropped)
    {
        IEnumerable<Rule> dropped = Limits.Where(isDropped).Select(limit => limit.Rule);
        return project with { Rules = [.. project.Rules.Except(dropped)] };
    }

    private bool KeepsPoses(int flips) =>
        OfItem.All(item => Poses.Flipped(item.AllowedPoses, flips) == item.AllowedPoses);
}
