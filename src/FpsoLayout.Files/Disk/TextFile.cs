using System.Text;
using System.Text.Unicode;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Disk;

/// <summary>The one place that turns an input file's bytes into text. Lines come back ending in \n.</summary>
internal static class TextFile
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>UTF-32 comes first, because its little-endian mark begins with that of UTF-16.</summary>
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    public static string? Read(string path, Problems problems) => InputFile.Read(path, problems) is { } bytes ? Decode(bytes, path, problems) : null;

    public static string? Decode(byte[] bytes, string fileName, Problems problems)
    {
        Encoding? marked = Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble));
        ReadOnlySpan<byte> content = bytes.AsSpan(marked?.Preamble.Length ?? 0);
        Encoding encoding = marked is null or UTF8Encoding ? Detect(content) : marked;
        string text = Tidy(encoding.GetString(content));
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            problems.Error(new Place(fileName), "this is not a text file", "Check that its extension says what it really is, or save it again as UTF-8 text.");
            return null;
        }

        if (encoding == Windows1252)
        {
            WarnOfCodePage(text, fileName, problems);
        }

        return text;
    }

    /// <summary>Drops a leading mark, and the padding or end-of-file character that some exporters add.</summary>
    public static string Tidy(string text) =>
        text.TrimStart('\uFEFF').TrimEnd('\0', '\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static Encoding Detect(ReadOnlySpan<byte> content)
    {
        // Our files are mostly digits and punctuation, which in UTF-16 have a zero in every second byte.
        int pairs = Math.Min(content.Length, 4096) / 2, zeroFirst = 0, zeroSecond = 0;
        for (int i = 0; i < pairs; i++)
        {
            zeroFirst += content[2 * i] == 0 && content[(2 * i) + 1] != 0 ? 1 : 0;
            zeroSecond += content[2 * i] != 0 && content[(2 * i) + 1] == 0 ? 1 : 0;
        }

        return zeroSecond > pairs / 3 ? Encoding.Unicode
            : zeroFirst > pairs / 3 ? Encoding.BigEndianUnicode
            : Utf8.IsValid(content) ? Encoding.UTF8
            : Windows1252;
    }

    /// <summary>No file says which code page it is in, so the user is shown a word to judge by.</summary>
    private static void WarnOfCodePage(string text, string fileName, Problems problems)
    {
        int first = Math.Max(0, text.AsSpan().IndexOfAnyExceptInRange('\0', '\u007F'));
        string sample = text[Math.Max(0, first - 10)..Math.Min(text.Length, first + 10)].Replace('\n', ' ').Trim();
        problems.Warn(
            new Place(fileName, $"line {text.AsSpan(0, first).Count('\n') + 1}"),
            $"the file is not UTF-8, so it is read as Windows-1252: \"{sample}\"",
            "If those letters are wrong, save it as UTF-8.");
    }
}
