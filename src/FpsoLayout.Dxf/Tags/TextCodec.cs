using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace FpsoLayout.Dxf.Tags;

/// <summary>
/// Turns a file's text values into strings and back: its code page, and the escapes for what that lacks.
/// </summary>
internal sealed partial class TextCodec(string codePage, bool isBinary)
{
    /// <summary>The most bytes in a value that every version accepts.</summary>
    public const int LongestValue = 255;

    private static readonly int[] MultiBytePages = [932, 950, 949, 1361, 936];

    private readonly Lazy<Encoding> encoding = new(() => EncodingOf(codePage));

    public string Decode(ReadOnlySpan<byte> value) => Unescape(DecodeBytes(value));

    /// <summary>Leaves the backslash escapes, for MTEXT, in which a backslash can itself be escaped.</summary>
    public string DecodeBytes(ReadOnlySpan<byte> value)
    {
        string text = Ascii.IsValid(value) ? Encoding.ASCII.GetString(value) : DecodeNonAscii(value);
        return UpToNul(isBinary || !text.Contains('^')
            ? text
            : Caret().Replace(text, m => m.Value[1] == ' ' ? "^" : $"{(char)(m.Value[1] - '@')}"));
    }

    public static string Unescape(string text) => text.Contains('\\') ? Escape().Replace(text, Character) : text;

    /// <summary>As many whole characters as fit in one value.</summary>
    public byte[] Encode(string text)
    {
        if (text.Length <= LongestValue
            && !text.AsSpan().ContainsAnyExceptInRange(' ', '~')
            && !text.AsSpan().ContainsAny('^', '\\'))
        {
            return Encoding.ASCII.GetBytes(text);
        }

        var bytes = new List<byte>();
        for (int i = 0; i < text.Length; i += char.IsSurrogatePair(text, i) ? 2 : 1)
        {
            byte[] character = EncodeCharacter(text, i);
            if (bytes.Count + character.Length > LongestValue)
            {
                break;
            }

            bytes.AddRange(character);
        }

        return [.. bytes];
    }

    // Some programs write a text's terminator, and whatever their buffer held after it.
    private static string UpToNul(string text) => text.IndexOf('\0') is >= 0 and int end ? text[..end] : text;

    private static Encoding EncodingOf(string name)
    {
        int page = name switch
        {
            "UTF8" or "UTF-8" => Encoding.UTF8.CodePage,
            "GB2312" => 936,
            "BIG5" => 950,
            "KCS5601" or "KSC5601" => 949,
            "JOHAB" => 1361,
            "MAC-ROMAN" or "MACINTOSH" => 10000,
            _ when name.Contains("8859", StringComparison.Ordinal) => 28590 + TrailingNumber(name),
            _ => TrailingNumber(name),
        };
        return page == Encoding.UTF8.CodePage ? Encoding.UTF8 : Page(page);
    }

    private static int TrailingNumber(string name)
    {
        ReadOnlySpan<char> digits = name.AsSpan(name.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1);
        return ushort.TryParse(digits, CultureInfo.InvariantCulture, out ushort number) ? number : 1252;
    }

    // Pages that do not extend ASCII, such as EBCDIC, can only be a mistake in the header.
    private static Encoding Page(int number) =>
        number > 0 && number <= ushort.MaxValue
        && CodePagesEncodingProvider.Instance.GetEncoding(number) is { } page && page.GetString("A"u8) == "A"
            ? page
            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private static string Character(Match escape)
    {
        int number = int.Parse(escape.ValueSpan[^4..], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return escape.Length == @"\U+0000".Length
            ? $"{(char)number}"
            : Page(MultiBytePages[escape.Value[3] - '1']).GetString([(byte)(number >> 8), (byte)number]);
    }

    // Programs other than AutoCAD label a file as 2007 or later and still write their Windows code page.
    private string DecodeNonAscii(ReadOnlySpan<byte> value) =>
        (encoding.Value is UTF8Encoding && !Utf8.IsValid(value) ? Page(1252) : encoding.Value).GetString(value);

    private byte[] EncodeCharacter(string text, int i)
    {
        string character = text.Substring(i, char.IsSurrogatePair(text, i) ? 2 : 1);
        if (character == "^" && !isBinary)
        {
            return [.. "^ "u8];
        }

        byte[] bytes = encoding.Value.GetBytes(character);
        bool readsAsEscape = text.AsSpan(i) is ['\\', 'U' or 'u' or 'M' or 'm', '+', ..];
        return !readsAsEscape && !char.IsControl(character[0]) && encoding.Value.GetString(bytes) == character
            ? bytes
            : Encoding.ASCII.GetBytes(string.Concat(character.Select(unit => $@"\U+{(int)unit:X4}")));
    }

    [GeneratedRegex(@"\^[ @-_]")]
    private static partial Regex Caret();

    [GeneratedRegex(@"\\(?:[Uu]\+|[Mm]\+[1-5])[0-9A-Fa-f]{4}")]
    private static partial Regex Escape();
}
