namespace FpsoLayout.Optimization.Models;

/// <summary>
/// Items that may not be mirrored, but are their own mirror images as far as pipes and limits can tell. A search may
/// take them for mirrorable, so that one plain pump does not keep its whole module from being flipped.
/// </summary>
internal sealed class Lookalikes
{
    private readonly HashSet<string> ids;

    public Lookalikes(ProjectModel model)
    {
        Project project = model.Project;
        static bool IsLopsided(Limit limit) => limit switch
        {
            Space space => space.Clear.Min.Y != -space.Clear.Max.Y,
            Attachment part => part.Offset.Y != 0,
            _ => limit is Stance { AllowedPoses: not (Poses.All or Poses.ForeAft) },
        };

        HashSet<string> even = [.. project.Equipment.Where(item => item.Nozzles.All(nozzle => nozzle.Position.Y == 0))
            .Select(item => item.Id).Except(model.Limits.Where(IsLopsided).SelectMany(limit => limit.Ids))];
        ids = [.. project.Equipment.Where(item => !item.Mirrorable && even.Contains(item.Id)).Select(item => item.Id)];

        // Items that share a pose are unmirrored together, or not at all.
        string[][] sets = [.. model.Limits.Where(limit => limit is Alignment or Attachment).Select(limit => limit.Ids)];
        while (sets.FirstOrDefault(set => set.Any(even.Contains) && !set.All(even.Contains)) is { } mixed)
        {
            even.ExceptWith(mixed);
        }

        ids.IntersectWith(even);
        while (sets.FirstOrDefault(set => set.Any(ids.Contains) && !set.All(ids.Contains)) is { } partly)
        {
            ids.UnionWith(partly);
        }

        Item Freed(Item item) => ids.Contains(item.Id) ? item with { Mirrorable = true } : item;
        Mirrorable = project with { Equipment = [.. project.Equipment.Select(Freed)] };
    }

    /// <summary>The project in which they may be mirrored.</summary>
    public Project Mirrorable { get; }

    /// <summary>The same layout for the project as it is given.</summary>
    public Layout Unmirrored(Layout layout) => layout.With(item => ids.Contains(item.Id) && item.Position is { } at
        ? at with { Orientation = at.Orientation with { Mirrored = false } }
        : null);
}
