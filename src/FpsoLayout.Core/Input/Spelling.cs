using System.Globalization;
using System.Text;

namespace FpsoLayout.Core.Input;

/// <summary>
/// Reduces typed text to a form that can be compared. It has its own table of accents, as the program carries no
/// culture data.
/// </summary>
public static class Spelling
{
    private const string Ornate = "áàâãäéèêëíìîïóòôõöúùûüçñÁÀÂÃÄÉÈÊËÍÌÎÏÓÒÔÕÖÚÙÛÜÇÑºª²−–—‑‐“”″‘’′×⁄";
    private const string Simple = "aaaaaeeeeiiiiooooouuuucnAAAAAEEEEIIIIOOOOOUUUUCNoa2-----\"\"\"'''x/";

    /// <summary>
    /// Without accents, and with ASCII for typographic spaces, dashes and quotes and for full-width characters.
    /// </summary>
    public static string Plain(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        static bool IsVisible(char letter) =>
            char.GetUnicodeCategory(letter) is not (UnicodeCategory.NonSpacingMark or UnicodeCategory.Format);

        foreach (char letter in text.Where(IsVisible))
        {
            plain.Append(
                char.IsWhiteSpace(letter) ? ' '
                : letter is >= '！' and <= '～' ? (char)(letter - '！' + '!')
                : Ornate.IndexOf(letter, StringComparison.Ordinal) is >= 0 and int index ? Simple[index]
                : letter);
        }

        return plain.ToString();
    }

    /// <summary>Plain and in lower case: "maxLength_(mm)" is max, length, mm.</summary>
    public static string[] Words(string text)
    {
        var spaced = new StringBuilder();
        char previous = ' ';
        foreach (char letter in Plain(text))
        {
            spaced.Append(char.IsLower(previous) && char.IsUpper(letter) ? " " : "")
                .Append(char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ');
            previous = letter;
        }

        return spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>The words run together, so that "Deck height" and "deckHeight" are equal.</summary>
    public static string Key(string text) => string.Concat(Words(text));

    /// <summary>Whether this is how people write "no value".</summary>
    public static bool IsPlaceholder(string text) =>
        Plain(text).ToUpperInvariant() is "-" or "--" or "---" or "N/A" or "N.A." or "NA" or "NONE" or "NULL";
}
