using FpsoLayout.Files.Lists.Records;

namespace FpsoLayout.Files.Lists.Lines;

/// <summary>
/// Tells a mistyped tag from that of an item which is simply not listed. V-110, V-11 and V-1O1 are slips for V-101;
/// V-103 and PSV-101 are other things.
/// </summary>
internal static class TagSlips
{
    private const int Longest = 40;

    /// <summary>The known id that the text is a slip for; null if there is none.</summary>
    public static string? Meant(string text, KnownIds known) => text.Length > Longest || !text.Any(char.IsAsciiDigit)
        ? null
        : Corrections(KnownIds.Loose(text)).Select(known.Find).FirstOrDefault(id => id is not null);

    private static IEnumerable<string> Corrections(string tag)
    {
        for (int at = 1; at < tag.Length; at++)
        {
            (string before, char typed, string after) = (tag[..at], tag[at], tag[(at + 1)..]);
            if (typed is 'O' or 'I' or 'L')
            {
                yield return before + (typed == 'O' ? '0' : '1') + after;
            }
            else if (char.IsAsciiDigit(typed))
            {
                if (after is [>= '0' and <= '9', ..])
                {
                    yield return before + after[0] + typed + after[1..];
                }

                yield return before + after;
                foreach (char digit in "0123456789")
                {
                    yield return before + digit + typed + after;
                    yield return before + typed + digit + after;
                }
            }
        }
    }
}
