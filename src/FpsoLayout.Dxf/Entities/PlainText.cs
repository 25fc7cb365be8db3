using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>The words that a text or attribute shows, without its formatting.</summary>
internal static partial class PlainText
{
    public static string Of(Record record)
    {
        if (record.Type == "MTEXT")
        {
            return OfParagraph(record.JoinedText(0, record.Count));
        }

        if (LeaderReader.IsMultileader(record))
        {
            return OfParagraph(LeaderReader.TextOf(record));
        }

        // An attribute of several lines embeds an MTEXT.
        string embedded = record.Type == "TEXT" ? "" : record.JoinedText(record.Count, record.ExtendedDataStart);
        return embedded.Length > 0 ? OfParagraph(embedded) : OfLine(record.Text(1));
    }

    /// <summary>The value that makes a TEXT or ATTRIB show exactly these words.</summary>
    public static string Quote(string words) =>
        words.Contains("%%", StringComparison.Ordinal) ? words.Replace("%", "%%%") : words;

    private static string OfLine(string text) => !text.Contains('%') ? text : PercentCode().Replace(
        text, code => code.Value[2] switch
    {
        'c' or 'C' => "Ø",
        'd' or 'D' => "°",
        'p' or 'P' => "±",
        '%' => "%",
        >= '0' and <= '9' => $"{(char)int.Parse(code.ValueSpan[2..], CultureInfo.InvariantCulture)}",
        _ => "",
    });

    private static string OfParagraph(string text) => OfLine(FormatCode().Replace(text, code => code.Value switch
    {
        ['\\', 'P' or 'N' or 'X'] => "\n",
        ['\\', '~'] => " ",
        ['\\', '\\' or '{' or '}'] => code.Value[1..],
        ['\\', 'U' or 'u' or 'M' or 'm', ..] => TextCodec.Unescape(code.Value),
        ['\\', 'S', .. var stacked, ';'] => stacked.Replace('#', '/').Replace('^', '/').Trim('/'),
        _ => "",
    }));

    [GeneratedRegex("%%(?:[cdpouk%CDPOUK]|[0-9]{3})")]
    private static partial Regex PercentCode();

    [GeneratedRegex(@"[{}]|\\(?:[PNX~\\{}LlOoKk]|(?:[Uu]\+|[Mm]\+[1-5])[0-9A-Fa-f]{4}|[SfFHWCcAQTp][^;]{0,255};)")]
    private static partial Regex FormatCode();
}
