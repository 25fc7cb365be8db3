namespace FpsoLayout.Optimization.Searching;

/// <summary>Lines up items or modules so that those with dear pipes between them are near one another.</summary>
internal static class Trains
{
    private const int Rounds = 20;

    /// <summary>
    /// Each set that is piped together is listed outwards from one of its far ends (Cuthill and McKee, 1969). Then
    /// each member moves to the mean rank of its partners, a few times over.
    /// </summary>
    public static int[] Order(int count, IEnumerable<(int A, int B, float Rate)> pipes, SeededRandom random)
    {
        ILookup<int, (int Other, float Rate)> partners = pipes
            .SelectMany(pipe => new[] { pipe, (A: pipe.B, B: pipe.A, pipe.Rate) })
            .OrderByDescending(pipe => pipe.Rate)
            .ToLookup(pipe => pipe.A, pipe => (pipe.B, pipe.Rate));
        List<int> Outwards(int from)
        {
            (List<int> train, HashSet<int> seen) = ([from], [from]);
            for (int k = 0; k < train.Count; k++)
            {
                train.AddRange(partners[train[k]].Select(partner => partner.Other).Where(seen.Add));
            }

            return train;
        }

        (List<int> listed, HashSet<int> done) = ([], []);
        foreach (int member in Enumerable.Range(0, count).OrderBy(_ => random.Fraction()))
        {
            List<int> train = done.Contains(member) ? [] : Outwards(Outwards(member)[^1]);
            listed.AddRange(train);
            done.UnionWith(train);
        }

        int[] order = [.. listed], ranks = new int[count];
        float Drawn(int member) => partners[member].Sum(partner => partner.Rate) is > 0 and var rates
            ? ranks[member] + (partners[member].Sum(partner => partner.Rate * ranks[partner.Other]) / rates)
            : 2 * ranks[member];

        for (int round = 0; round < Rounds; round++)
        {
            for (int rank = 0; rank < count; rank++)
            {
                ranks[order[rank]] = rank;
            }

            order = [.. order.OrderBy(Drawn)];
        }

        return order;
    }
}
