namespace FpsoLayout.Cad.Scenes;

/// <summary>How much room text takes, reckoned generously because the host chooses the font.</summary>
internal static class Lettering
{
    /// <summary>Marks an item or a module that stays where the user wants it.</summary>
    public const string Kept = "KEPT";

    /// <summary>From one line to the next, in text heights.</summary>
    public const double Pitch = 1.6;

    /// <summary>In text heights. Chinese, Japanese and Korean characters are wider than they are tall.</summary>
    public static double Width(string text) =>
        Math.Max(1, text.Sum(letter => letter >= '\u2E80' ? 1.5 : char.IsUpper(letter) ? 1 : 0.9));

    public static string OneLine(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>
    /// The greatest height, up to <paramref name="most"/>, at which the text is no wider than the room.
    /// </summary>
    public static double Fitting(string text, double room, double most) => Math.Min(most, room / Width(text));

    /// <summary>
    /// Breaks between words so that lines are at most <paramref name="room"/> text heights wide, unless one word is
    /// wider.
    /// </summary>
    public static List<string> Wrap(string text, double room)
    {
        var lines = new List<string>();
        foreach (string word in text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && Width($"{lines[^1]} {word}") <= room)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }
}
