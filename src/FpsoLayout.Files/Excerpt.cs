namespace FpsoLayout.Files;

public static class Excerpt
{
    /// <summary>The user's words as a message can quote them: on one line, and cut short.</summary>
    public static string Of(string words, int longest = 60) =>
        (words.Length <= longest ? words : words[..longest] + "...").ReplaceLineEndings(" ");

    /// <summary>"A, B and 7 more".</summary>
    public static string FirstFew(IReadOnlyCollection<string> names, int most, string separator = ", ") =>
        string.Join(separator, names.Take(most)) + (names.Count > most ? $" and {names.Count - most} more" : "");
}
