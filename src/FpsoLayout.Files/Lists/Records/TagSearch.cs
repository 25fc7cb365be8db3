namespace FpsoLayout.Files.Lists.Records;

/// <summary>Where known tags stand in a text.</summary>
internal sealed record TagFound(int Start, int End, string[] Ids);

/// <summary>Finds known tags within a longer text, such as "HP separator (V-101)".</summary>
internal static class TagSearch
{
    private const int LongestText = 200, LongestTag = 60;

    /// <summary>The longest tag at each place counts. V-101 is not found in PSV-101, 30-V-101 or V-101A.</summary>
    public static List<TagFound> In(string text, KnownIds known)
    {
        var found = new List<TagFound>();
        for (int start = 0; start < Math.Min(text.Length, LongestText); start++)
        {
            if (BeginsWord(text, start) && At(text, start, known) is { } tag)
            {
                found.Add(tag);
                start = tag.End;
            }
        }

        return found;
    }

    private static bool BeginsWord(string text, int index) => char.IsLetterOrDigit(text[index])
        && (index == 0 || char.IsWhiteSpace(text[index - 1]) || "([,;:@&/+".Contains(text[index - 1]));

    private static TagFound? At(string text, int start, KnownIds known)
    {
        for (int end = Math.Min(text.Length, start + LongestTag); end > start; end--)
        {
            bool endsWord = (end == text.Length || !char.IsLetterOrDigit(text[end])) && text[end - 1] != ' ';

            // Among other words, a bare number or a plain word is too likely to be there by chance.
            string words = text[start..end];
            bool isTagLike = start == 0 || (words.Any(char.IsLetter) && words.Any(char.IsDigit));

            // Nor is "flare KO drum" the header FLARE.
            if (endsWord && isTagLike && known.Resolve(words) is [string first, ..] ids && !known.IsShipPart(first))
            {
                return new TagFound(start, end, ids);
            }
        }

        return null;
    }
}
