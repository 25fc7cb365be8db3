namespace FpsoLayout.Optimization.Partitioning;

/// <summary>
/// A module for every group, perhaps beyond the limits, on which exchanges between two modules are tried without
/// allocating: <see cref="Begin"/>, <see cref="Shift"/> some groups, then <see cref="Keep"/> or <see cref="Undo"/>.
/// </summary>
internal sealed class Assignment
{
    private readonly PartitionProblem problem;
    private readonly int[] homes, slots, sizes, shifted;
    private readonly int[][] members;
    private readonly double[][] loads;
    private readonly int[] clashes;
    private readonly double[] excess;
    private int first, second, firstClashes, secondClashes, shiftCount;

    public Assignment(PartitionProblem problem)
    {
        this.problem = problem;
        int groups = problem.GroupCount, modules = problem.ModuleCount;
        homes = [.. new int[groups], .. Enumerable.Range(0, modules)];
        (slots, shifted) = (new int[groups], new int[groups]);
        (sizes, clashes, excess) = (new int[modules], new int[modules], new double[modules]);
        members = [.. sizes.Select(_ => new int[groups])];
        loads = [.. sizes.Select(_ => new double[problem.Resources.Length])];
    }

    /// <summary>Of every node, the exchange being tried included.</summary>
    public ReadOnlySpan<int> Homes => homes;

    public double Cost { get; private set; }

    /// <summary>How many modules break a limit.</summary>
    public int Overloaded { get; private set; }

    /// <summary>The groups of the exchange being tried.</summary>
    public ReadOnlySpan<int> Shifted => shifted.AsSpan(0, shiftCount);

    /// <summary>What the exchange being tried adds to the cost.</summary>
    public double Change { get; private set; }

    public ReadOnlySpan<int> Members(int module) => members[module].AsSpan(0, sizes[module]);

    /// <summary>By how much the module breaks its limits, in average groups.</summary>
    public double Excess(int module) => excess[module];

    public int[] Copy() => homes[..problem.GroupCount];

    public void Load(ReadOnlySpan<int> groupHomes)
    {
        groupHomes[..problem.GroupCount].CopyTo(homes);
        Array.Clear(sizes);
        Array.Clear(clashes);
        for (int group = 0; group < problem.GroupCount; group++)
        {
            Enter(group, homes[group]);
        }

        foreach (Exclusion exclusion in problem.Exclusions)
        {
            int module = homes[exclusion.Groups[0]];
            clashes[module] += IsBroken(exclusion, module) ? 1 : 0;
        }

        Cost = problem.Cost(homes);
        shiftCount = 0;
        for (int module = 0; module < sizes.Length; module++)
        {
            Recount(module);
        }
    }

    public void Begin(int module, int other)
    {
        (first, second) = (module, other);
        (firstClashes, secondClashes) = (clashes[module], clashes[other]);
        shiftCount = 0;
        Change = 0;
    }

    /// <summary>Sends a group that has not been shifted yet from one of the two modules to the other.</summary>
    public void Shift(int group)
    {
        int from = homes[group], to = first + second - from;
        double[] fromOld = problem.AssignmentCosts.Distances[from], fromNew = problem.AssignmentCosts.Distances[to];
        double change = problem.AssignmentCosts.HomeCosts[group][to] - problem.AssignmentCosts.HomeCosts[group][from];
        foreach (Edge edge in problem.EdgesOf[group])
        {
            int home = homes[edge.To];
            change += edge.Cost * (fromNew[home] - fromOld[home]);
        }

        int mended = Broken(group, from);
        homes[group] = to;
        int made = Broken(group, to);
        firstClashes += from == first ? -mended : made;
        secondClashes += from == first ? made : -mended;
        Change += change;
        shifted[shiftCount++] = group;
    }

    /// <summary>What <see cref="Excess"/> of one of the two modules would be after the exchange.</summary>
    public double ExcessAfter(int module)
    {
        double total = module == first ? firstClashes : secondClashes;
        for (int r = 0; r < problem.Resources.Length; r++)
        {
            double[] demand = problem.Resources[r].Demand[module];
            double load = loads[module][r];
            foreach (int group in Shifted)
            {
                load += homes[group] == module ? demand[group] : -demand[group];
            }

            total += problem.Excess(r, module, load);
        }

        return total;
    }

    public void Undo()
    {
        foreach (int group in Shifted)
        {
            homes[group] = first + second - homes[group];
        }
    }

    public void Keep()
    {
        foreach (int group in Shifted)
        {
            int from = first + second - homes[group];
            int last = members[from][--sizes[from]];
            slots[last] = slots[group];
            members[from][slots[last]] = last;
            Enter(group, homes[group]);
        }

        (clashes[first], clashes[second]) = (firstClashes, secondClashes);
        Cost += Change;
        Recount(first);
        Recount(second);
    }

    private void Enter(int group, int module) => members[module][slots[group] = sizes[module]++] = group;

    /// <summary>Loads are summed afresh, since running totals would drift across a limit that is met exactly.</summary>
    private void Recount(int module)
    {
        double total = clashes[module];
        for (int r = 0; r < problem.Resources.Length; r++)
        {
            double[] demand = problem.Resources[r].Demand[module];
            double load = 0;
            foreach (int group in Members(module))
            {
                load += demand[group];
            }

            total += problem.Excess(r, module, loads[module][r] = load);
        }

        Overloaded += (total > 0 ? 1 : 0) - (excess[module] > 0 ? 1 : 0);
        excess[module] = total;
    }

    private int Broken(int group, int module)
    {
        int count = 0;
        foreach (Exclusion exclusion in problem.ExclusionsOf[group])
        {
            count += IsBroken(exclusion, module) ? 1 : 0;
        }

        return count;
    }

    private bool IsBroken(Exclusion exclusion, int module)
    {
        foreach (int group in exclusion.Groups)
        {
            if (homes[group] != module)
            {
                return false;
            }
        }

        return exclusion.Modules[module];
    }
}
