namespace FpsoLayout.Files;

internal static class Excerpt
{
    /// <summary>The user's words as a message can quote them: on one line, and cut short.</summary>
    public static string Of(string words, int longest = 60) =>
        (words.Length <= longest ? words : words[..longest] + "...").ReplaceLineEndings(" ");
}
