using FpsoLayout.Cad.Dragging;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Workflow.Loading;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>What is to be kept: what was, less what is released, and with what is named or has been dragged.</summary>
internal sealed class Keeping
{
    private readonly DrawingMemory last;
    private readonly HashSet<string> ids;
    private readonly List<string> notes = [];

    /// <param name="drawing">It remembers a layout.</param>
    /// <exception cref="BadInputException">A name is not in that layout, or is both kept and released.</exception>
    public Keeping(ReadDrawing drawing, Project today, IReadOnlyList<string> keep, IReadOnlyList<string> release)
        : this(new Place(drawing.Snapshot.File), drawing.Memory!, drawing.Drags, today, keep, release)
    {
    }

    /// <param name="dragsBut">What has been dragged, but for the ids that it is told to pass over.</param>
    public Keeping(
        Place place,
        DrawingMemory last,
        Func<Func<string, bool>, Drags> dragsBut,
        Project today,
        IReadOnlyList<string> keep,
        IReadOnlyList<string> release)
    {
        this.last = last;
        var problems = new Problems();
        HashSet<string> named = Resolved(keep, place, problems), released = Resolved(release, place, problems);

        // A tag is an exception to a pattern on the other side.
        named.RemoveWhere(id => IsAmong(release, id) && !IsAmong(keep, id));
        released.RemoveWhere(id => IsAmong(keep, id) && !IsAmong(release, id));
        foreach (string id in named.Intersect(released))
        {
            problems.Error(place, $"{id} is to be both kept and released", "Name it once.");
        }

        if (problems.HasErrors)
        {
            throw new BadInputException(problems.All);
        }

        released.UnionWith([.. last.Layout.Equipment.Where(item => released.Contains(item.Module)).Select(IdOf)]);
        released.ExceptWith(named);
        HashSet<string> present = [.. today.Equipment.Select(item => item.Id), .. today.Modules.Select(one => one.Id)];
        Drags = dragsBut(id => released.Contains(id) || !present.Contains(id));
        notes.AddRange(Drags.Notes);
        ids = [.. last.Kept.Except(released).Except(CarriedAlong(today)), .. named, .. Drags.Ids];
        notes.AddRange(ids.Except(present).Select(id => $"{id} has left the input, and is no longer kept."));
        ids.IntersectWith(present);
        Released = [.. last.Kept.Where(released.Contains)];
        notes.AddRange(last.Layout.Equipment.Where(item => released.Contains(item.Id) && ids.Contains(item.Module))
            .Select(item => $"{item.Id} still stays, because its module {item.Module} is kept."));

        Layout left = Drags.AppliedTo(last.Layout);
        Kept = new Kept(
            [.. left.Equipment.Where(item => ids.Contains(item.Id))],
            [.. left.Modules.Select(module => module.Id).Where(ids.Contains)])
        {
            Dragged = Drags.Modules,
        };
    }

    public Drags Drags { get; }

    public Kept Kept { get; }

    public IReadOnlyList<string> Ids => Kept.Ids;

    /// <summary>Whether anything is kept, or has been left where it cannot be.</summary>
    public bool BearsOnSearch => Ids.Count > 0 || Drags.Faults.Count > 0;

    /// <summary>What was kept until now, and has been named to let it go.</summary>
    public IReadOnlyList<string> Released { get; }

    /// <summary>Whether the same things are kept as before.</summary>
    public bool IsAsBefore => ids.SetEquals(last.Kept);

    /// <summary>What is not taken just as the user left or named it, in sentences.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>Null unless the first input drawing remembers a layout.</summary>
    public static Keeping? Of(LoadedProject input) =>
        input.Drawings is [{ Memory: not null } drawing, ..] ? new Keeping(drawing, input.Project, [], []) : null;

    private static bool IsAmong(IReadOnlyList<string> names, string id) =>
        names.Contains(id, StringComparer.OrdinalIgnoreCase);

    private static string IdOf(ItemPlacement item) => item.Id;

    /// <summary>The other parts of a package that has been dragged by one of them. They go where it goes.</summary>
    private IEnumerable<string> CarriedAlong(Project today)
    {
        IReadOnlyDictionary<string, string> packages = AttachedRule.Assemblies(today.Rules);
        HashSet<string> dragged = [.. Drags.Items.Select(item => packages.GetValueOrDefault(item.Id, item.Id))];
        return last.Kept.Where(id => dragged.Contains(packages.GetValueOrDefault(id, id)));
    }

    private HashSet<string> Resolved(IEnumerable<string> names, Place place, Problems problems)
    {
        string[] laidOut =
        [
            .. last.Layout.Modules.Where(module => module.Length > 0).Select(module => module.Id),
            .. last.Layout.Equipment.Select(IdOf),
        ];
        var exactly = new HashSet<string>(laidOut, StringComparer.OrdinalIgnoreCase);
        HashSet<string> found = [];
        foreach (string name in names)
        {
            string[] fits = exactly.TryGetValue(name, out string? id)
                ? [id]
                : Array.FindAll(laidOut, each => IdPattern.Fits(name, each));
            found.UnionWith(fits);
            if (fits.Length == 0)
            {
                problems.Error(
                    place,
                    $"its layout has no item or module \"{name}\"",
                    "Give a tag or a module's id as it is drawn, or a pattern such as P-*.");
            }
        }

        return found;
    }
}
