namespace FpsoLayout.Core.Input;

/// <summary>Matches the words that users type against the ones that are known.</summary>
public static class Words
{
    private const int LongestCompared = 64;

    /// <summary>A choice as files spell it: <c>Side.Port</c> is "port".</summary>
    public static string Of<T>(T choice)
        where T : struct, Enum
    {
        string name = choice.ToString();
        return char.ToLowerInvariant(name[0]) + name[1..];
    }

    /// <summary>The known word that this one is most likely a slip for; null if none is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> known)
    {
        string? best = null;
        int fewest = (word.Length < 3 ? 0 : Math.Max(1, word.Length / 3)) + 1;
        foreach (string candidate in word.Length > LongestCompared ? [] : known)
        {
            if (Math.Abs(candidate.Length - word.Length) < fewest
                && Slips(word, candidate) is var slips && slips < fewest)
            {
                (best, fewest) = (candidate, slips);
            }
        }

        return best;
    }

    /// <summary>A remedy that suggests the nearest known word, or else lists the first few.</summary>
    public static string Suggest(string word, IReadOnlyCollection<string> known, int most = 20)
    {
        return Nearest(word, known) is { } nearest ? $"Did you mean \"{nearest}\"?"
            : known.Count == 0 ? "None is defined: add it."
            : $"Use one of: {string.Join(", ", known.Take(most))}{(known.Count > most ? ", ..." : ".")}";
    }

    /// <summary>Letters added, dropped, changed or swapped, ignoring case.</summary>
    private static int Slips(string a, string b)
    {
        (a, b) = (a.ToUpperInvariant(), b.ToUpperInvariant());
        int[,] slips = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                slips[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(
                        Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1,
                        slips[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    slips[i, j] = Math.Min(slips[i, j], slips[i - 2, j - 2] + 1);
                }
            }
        }

        return slips[a.Length, b.Length];
    }
}
