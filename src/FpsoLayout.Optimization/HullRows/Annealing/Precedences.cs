using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.HullRows.Annealing;

/// <summary>
/// The hull's offsets, as a sequence of modules meets them. Each says that all of some places, the followers, lie at
/// least so far forward of all of some others, the leaders. So seventy pairs of one rule take a single figure.
/// </summary>
internal sealed class Precedences
{
    private const float Far = 1e9f;

    /// <summary>By node.</summary>
    private readonly Role[][] rolesOf;

    /// <summary>By precedence and row: the foremost leader and the aftmost follower that are set so far.</summary>
    private readonly (float Leader, float Follower)[] marks, atFirst;

    public Precedences(HullNodes nodes)
    {
        var byFollower = nodes.Model.All<Offset>().SelectMany(offset => PairsOf(nodes, offset))
            .GroupBy(pair => (pair.Follower, pair.Metres, pair.InOneRowOnly), pair => pair.Leader);
        var sets = byFollower
            .GroupBy(own => (own.Key.Metres, own.Key.InOneRowOnly, Leaders: string.Join('\n', own)))
            .ToArray();
        atFirst = [.. Enumerable.Repeat((-Far, Far), 2 * sets.Length)];
        marks = [.. atFirst];
        List<Role>[] roles = [.. nodes.Modules.Select(_ => new List<Role>())];
        foreach ((int index, var set) in sets.Index())
        {
            IEnumerable<(Place, bool)> members =
                [.. set.First().Select(leader => (leader, true)), .. set.Select(own => (own.Key.Follower, false))];
            foreach ((Place place, bool leads) in members)
            {
                float metres = leads ? (float)set.Key.Metres : 0, share = (1 + (int)place.End) / 2f;
                var role = new Role(2 * index, set.Key.InOneRowOnly ? 1 : 0, leads, share, metres);
                if (nodes.Project.FindStructure(place.Id) is { } structure)
                {
                    Note(atFirst, role, 0, (float)structure.Box.Min.X, (float)structure.Length);
                    Note(atFirst, role, 1, (float)structure.Box.Min.X, (float)structure.Length);
                }
                else
                {
                    roles[nodes.Holding(place.Id)].Add(role);
                }
            }
        }

        rolesOf = [.. roles.Select(own => own.ToArray())];
        Size = roles.Sum(own => own.Count);
    }

    public int Size { get; }

    /// <summary>Begins a sequence, in which only the structures are set.</summary>
    public void Clear() => atFirst.CopyTo(marks.AsSpan());

    /// <summary>The first place from this one on where a module may begin, for the leaders set before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Earliest(int node, int row, float start, float length)
    {
        foreach (ref readonly Role role in rolesOf[node].AsSpan())
        {
            float least = marks[role.Mark + (row & role.ByRow)].Leader - (role.Share * length);
            start = float.MaxNative(start, role.Leads ? 0 : least);
        }

        return start;
    }

    /// <summary>Sets a module, and returns the metres by which it passes followers that were set before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Set(int node, int row, float start, float length)
    {
        float breach = 0;
        foreach (ref readonly Role role in rolesOf[node].AsSpan())
        {
            breach += Note(marks, role, row, start, length);
        }

        return breach;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Note((float Leader, float Follower)[] marks, in Role role, int row, float start, float length)
    {
        ref (float Leader, float Follower) mark = ref marks[role.Mark + (row & role.ByRow)];
        float place = start + (role.Share * length) + role.Metres;
        if (!role.Leads)
        {
            mark.Follower = float.MinNative(mark.Follower, place);
            return 0;
        }

        mark.Leader = float.MaxNative(mark.Leader, place);
        return float.MaxNative(0, place - mark.Follower);
    }

    private static IEnumerable<Pair> PairsOf(HullNodes nodes, Offset offset)
    {
        int own = nodes.Holding(offset.Module);
        IEnumerable<string> others = offset.Other is { } named ? [named] : nodes.Modules.Select(module => module.Id);
        foreach (string other in others.Where(id => own >= 0 && nodes.Holding(id) is >= 0 and var node && node != own))
        {
            (Place near, Place far) = (new(offset.Module, offset.End), new(other, offset.OtherEnd));
            if (offset.Least is { } least)
            {
                yield return new Pair(near, far, least, offset.InOneRowOnly);
            }

            if (offset.Most is { } most)
            {
                yield return new Pair(far, near, -most, offset.InOneRowOnly);
            }
        }
    }

    private readonly record struct Place(string Id, ModuleEnd End);

    private readonly record struct Pair(Place Follower, Place Leader, double Metres, bool InOneRowOnly);

    /// <param name="ByRow">1 if each row has a mark of its own.</param>
    /// <param name="Share">Of the module's length: how far from its aft end the place is.</param>
    private readonly record struct Role(int Mark, int ByRow, bool Leads, float Share, float Metres);
}
