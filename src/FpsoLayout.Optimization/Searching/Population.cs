using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// The solutions of population annealing (Hukushima and Iba, 2003), each an array that its annealer changes in place.
/// </summary>
internal sealed class Population<TPart>(int size, Func<TPart[]> newMember, SeededRandom random)
{
    private readonly TPart[][] members = [.. Enumerable.Range(0, size).Select(_ => newMember())];
    private readonly double[] weights = new double[size];
    private readonly int[] copies = new int[size];

    /// <summary>Each member's running mean energy, which says more than a single noisy reading.</summary>
    private readonly double[] usual = new double[size];

    /// <summary>To be filled in before each <see cref="Select"/>.</summary>
    public double[] Energies { get; } = new double[size];

    public ReadOnlySpan<TPart[]> Members(int first, int count) => members.AsSpan(first, count);

    /// <summary>
    /// Copies cheap members over dear ones, in proportion to their Boltzmann weights for this rise in inverse
    /// temperature.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Select(double cooling)
    {
        double least = Energies.Min(), total = 0;
        for (int k = 0; k < size; k++)
        {
            total += weights[k] = Math.Exp(-cooling * (Energies[k] - least));
            usual[k] += 0.2 * (Energies[k] - usual[k]);
        }

        double reached = random.Fraction();
        for (int k = 0; k < size; k++)
        {
            double next = reached + (weights[k] * size / total);
            copies[k] = (int)next - (int)reached;
            reached = next;
        }

        for (int dear = 0, cheap = 0; dear < size; dear++)
        {
            while (copies[dear] == 0 && cheap < size && copies[cheap] < 2)
            {
                cheap++;
            }

            if (copies[dear] == 0 && cheap < size)
            {
                members[cheap].CopyTo(members[dear].AsSpan());
                usual[dear] = usual[cheap];
                copies[cheap]--;
            }
        }
    }

    public IEnumerable<TPart[]> CheapestFirst() =>
        Enumerable.Range(0, size).OrderBy(k => usual[k]).Select(k => members[k]);
}
