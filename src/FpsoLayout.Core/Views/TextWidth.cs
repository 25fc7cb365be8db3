using System.Globalization;

namespace FpsoLayout.Core.Views;

/// <summary>How wide text is, without a font to measure: enough for Arial and the fonts that stand in for it.</summary>
public static class TextWidth
{
    private const char FirstIdeograph = '\u2E80';

    public static double InEms(string text)
    {
        double width = 0;
        foreach (char letter in text)
        {
            width += letter switch
            {
                'I' or 'i' or 'j' or 'l' or '.' or ',' or ' ' or '\'' => 0.32,
                '-' or '/' or '(' or ')' or ':' or 'f' or 'r' or 't' => 0.4,
                'M' or 'W' or 'm' or 'w' or '@' or '%' or '…' or >= FirstIdeograph => 1,
                (>= '0' and <= '9') or (>= 'a' and <= 'z') or 'E' or 'F' or 'L' or 'P' or 'T' => 0.64,
                >= 'A' and <= 'Z' => 0.77,
                _ => 0.84,
            };
        }

        return width;
    }

    /// <summary>The text on one line and no wider than the room, in ems; an ellipsis shows where it was cut.</summary>
    public static string Shortened(string text, double room)
    {
        if (text.Any(char.IsControl))
        {
            text = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
        }

        return InEms(text) <= room ? text : text[..LettersWithin(text, room - InEms("…"))] + "…";
    }

    /// <summary>How much of the text's start fits in the room: at least one whole character, if it has any.</summary>
    public static int LettersWithin(string text, double room)
    {
        int count = 0;
        while (count < text.Length)
        {
            int next = count + StringInfo.GetNextTextElementLength(text, count);
            room -= InEms(text[count..next]);
            if (room < 0 && count > 0)
            {
                break;
            }

            count = next;
        }

        return count;
    }
}
