using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>A move of several items at once, each in some of the lanes: it is put together, and then decided.</summary>
internal sealed class GroupTrial(SoftLimits limits, SoftLayout layout, LaneRandom random)
{
    private readonly Member[] members = new Member[layout.Spots.Length];

    /// <summary>By item: its place among the members, if it is one.</summary>
    private readonly int[] places = new int[layout.Spots.Length];
    private readonly bool hasPackages = limits.Packages.Sets.Count > 0;
    private int size;

    /// <summary>
    /// By item: the penalties and the length that it was last seen to cause, which is the most that moving it can save.
    /// </summary>
    public Floats[] Relief { get; } = new Floats[layout.Spots.Length];

    /// <summary>The items that may join. Others are left where they are.</summary>
    public Neighbourhood Free { get; set; } = null!;

    [MethodImpl(Inline)]
    public bool MayMove(int item) => Free.Has(item) && !limits.IsFixed(item);

    [MethodImpl(Inline)]
    public void Add(int item, in Spots to, Floats lanes)
    {
        if (MayMove(item))
        {
            Join(item, to, lanes);
        }
    }

    /// <summary>Adds an item whether it is free or not. In these lanes, any earlier target is dropped.</summary>
    [MethodImpl(Jit.Hot)]
    public void Join(int item, in Spots to, Floats lanes)
    {
        bool isNew = places[item] >= size || members[places[item]].Item != item;
        ref Member member = ref members[isNew ? places[item] = size++ : places[item]];
        if (isNew)
        {
            (member.Item, member.Lanes, member.From) = (item, default, layout.Spots[item]);
            member.To = member.From;
        }

        member.To = member.To.Unless(lanes, to);
        member.Lanes |= lanes;
    }

    /// <summary>Makes the move in the lanes that accept it, and returns their rise in cost.</summary>
    [MethodImpl(Jit.Hot)]
    public Floats Decide(float temperature, out Floats accepted)
    {
        CarryPackages();
        Span<Member> group = members.AsSpan(0, size);
        Spots[] spots = layout.Spots;
        (Floats rise, Floats relief, Floats moving, size) = (default, default, default, 0);
        foreach (ref Member member in group)
        {
            rise += layout.Pipes.Rise(member.Item, member.From, member.To, spots);
            (relief, moving) = (relief + (member.Lanes & Relief[member.Item]), moving | member.Lanes);
            spots[member.Item] = member.To;
        }

        foreach (ref Member member in group)
        {
            spots[member.Item] = member.From;
        }

        // Most moves are dropped for their pipes alone, and their items need no look at the overlaps.
        Floats leeway = random.Leeway(temperature), hopeful = moving & AtMost(rise, leeway + relief);
        accepted = default;
        if (!Any(hopeful) || !Any(hopeful = ClearOfOthers(group, hopeful, leeway + relief - rise)))
        {
            return default;
        }

        rise -= layout.FrameCost();
        foreach (ref Member member in group)
        {
            if (Any(member.Lanes &= hopeful))
            {
                rise += member.Lanes & (layout.PenaltyAt(member.Item, member.To, member.Lanes)
                    - layout.PenaltyAt(member.Item, member.From, member.Lanes));
                layout.Put(member.Item, member.From.Unless(member.Lanes, member.To));
            }
        }

        rise += layout.FrameCost();
        accepted = hopeful & AtMost(rise, leeway);
        bool spreads = layout.IsInUnison && Any(accepted);
        foreach (ref Member member in group)
        {
            if (spreads || Any(Vector256.AndNot(member.Lanes, accepted)))
            {
                Spots kept = spreads ? member.To.From(First(accepted)) : member.From.Unless(accepted, member.To);
                layout.Put(member.Item, kept);
            }
        }

        return spreads ? Pick(rise, First(accepted)) : accepted & rise;
    }

    /// <summary>The hopeful lanes in which the members' new overlaps with the other items can be afforded.</summary>
    [MethodImpl(Inline)]
    private Floats ClearOfOthers(Span<Member> group, Floats hopeful, Floats affordable)
    {
        foreach (ref Member member in group)
        {
            layout.Boxes.Hide(member.Item, member.Lanes);
        }

        for (int k = group.Length - 1; k >= 0; k--)
        {
            if ((group[k].Lanes & hopeful) is var lanes && Any(lanes))
            {
                affordable -= lanes & layout.Boxes.Overlaps(group[k].Item, group[k].To, lanes);
                hopeful &= AtMost(default, affordable);
            }
        }

        foreach (ref Member member in group)
        {
            layout.Boxes.Hide(member.Item, default);
        }

        return hopeful;
    }

    /// <summary>A member takes the rest of its package along, wherever else they were to go.</summary>
    [MethodImpl(Inline)]
    private void CarryPackages()
    {
        for (int k = 0, proposed = hasPackages ? size : 0; k < proposed; k++)
        {
            ref Member lead = ref members[k];
            foreach (int part in limits.Packages.Of(lead.Item))
            {
                if (part != lead.Item)
                {
                    Join(part, limits.Carried(lead.Item, lead.To, part), lead.Lanes);
                }
            }
        }
    }

    private struct Member
    {
        public Spots From, To;
        public Floats Lanes;
        public int Item;
    }
}
