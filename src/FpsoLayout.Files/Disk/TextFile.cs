using System.Text;
using System.Text.Unicode;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Disk;

/// <summary>The one place that turns an input file's bytes into text. Lines come back ending in \n.</summary>
internal static class TextFile
{
    /// <summary>The letter for each byte.</summary>
    private static readonly string Windows1252 =
        CodePagesEncodingProvider.Instance.GetEncoding(1252)!
            .GetString([.. Enumerable.Range(0, 256).Select(code => (byte)code)]);

    /// <summary>UTF-32 comes first, because its little-endian mark begins with that of UTF-16.</summary>
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    public static string? Read(string path, Problems problems) =>
        InputFile.Read(path, problems) is { } bytes ? Decode(bytes, path, problems) : null;

    public static string? Decode(byte[] bytes, string fileName, Problems problems)
    {
        Encoding? marked = Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble));
        ReadOnlySpan<byte> content = bytes.AsSpan(marked?.Preamble.Length ?? 0);
        Encoding? wide = marked is null or UTF8Encoding ? UnmarkedUtf16(content) : marked;
        int? firstLegacy = null;
        string text = wide?.GetString(content) ?? Utf8OrWindows1252(content, out firstLegacy);
        if (text.Contains('\0', StringComparison.Ordinal) && text.AsSpan().ContainsAnyInRange('\u0001', '\u0008'))
        {
            problems.Error(
                new Place(fileName),
                "this is not a text file",
                "Check that its extension says what it really is, or save it again as UTF-8 text.");
            return null;
        }

        if (firstLegacy is { } position)
        {
            WarnOfCodePage(text, position, fileName, problems);
        }

        return Tidy(text);
    }

    /// <summary>Drops a leading mark, and the padding and end-of-file character that some exporters add.</summary>
    public static string Tidy(string text) => text.TrimStart('\uFEFF').TrimEnd('\u001A')
        .Replace("\0", "", StringComparison.Ordinal)
        .Replace("\r\n", "\n", StringComparison.Ordinal)
        .Replace('\r', '\n');

    /// <summary>
    /// Our files are mostly digits and punctuation, which in UTF-16 have a zero in every second byte.
    /// </summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> content)
    {
        int pairs = Math.Min(content.Length, 4096) / 2, zeroFirst = 0, zeroSecond = 0;
        for (int i = 0; i < pairs; i++)
        {
            zeroFirst += content[2 * i] == 0 && content[(2 * i) + 1] != 0 ? 1 : 0;
            zeroSecond += content[2 * i] != 0 && content[(2 * i) + 1] == 0 ? 1 : 0;
        }

        return zeroSecond > pairs / 3 ? Encoding.Unicode : zeroFirst > pairs / 3 ? Encoding.BigEndianUnicode : null;
    }

    /// <summary>Decides letter by letter, because a file that two programs have edited may hold both.</summary>
    private static string Utf8OrWindows1252(ReadOnlySpan<byte> content, out int? firstLegacy)
    {
        firstLegacy = null;
        char[] text = new char[content.Length];
        int length = 0;
        while (true)
        {
            Utf8.ToUtf16(content, text.AsSpan(length), out int read, out int written, replaceInvalidSequences: false);
            length += written;
            if (read == content.Length)
            {
                return new string(text, 0, length);
            }

            firstLegacy ??= length;
            text[length++] = Windows1252[content[read]];
            content = content[(read + 1)..];
        }
    }

    /// <summary>No file says which code page it is in, so the user is shown some words to judge by.</summary>
    private static void WarnOfCodePage(string text, int position, string fileName, Problems problems) => problems.Warn(
        new Place(fileName, $"line {text.AsSpan(0, position).Count('\n') + 1}"),
        "the file is not UTF-8, so it is read as Windows-1252: "
        + $"\"{Excerpt.Of(text[Math.Max(0, position - 10)..], longest: 24)}\"",
        "If those letters are wrong, save it as UTF-8.");
}
