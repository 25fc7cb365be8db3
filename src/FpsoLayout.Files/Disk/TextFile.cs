using System.Text;
using System.Text.Unicode;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Disk;

/// <summary>The one place that turns an input file's bytes into text. Lines come back ending in \n.</summary>
internal static class TextFile
{
    /// <summary>What Excel saves CSV files in, in Western Europe and the Americas.</summary>
    private const string UsualCodePage = "Windows-1252";

    public static string? Read(string path, Problems problems) =>
        InputFile.Read(path, problems) is { } bytes ? Decode(bytes, path, null, "save it as UTF-8", problems) : null;

    /// <param name="stated">The encoding of a file that is neither UTF-8 nor has a byte-order mark.</param>
    /// <param name="remedy">For such a file, if none is stated.</param>
    /// <remarks>It is not guessed: a detector takes the × of 2400×900 in Windows-1252 for Chinese.</remarks>
    public static string? Decode(byte[] bytes, string fileName, string? stated, string remedy, Problems problems)
    {
        if (Named(stated ?? UsualCodePage) is not { } codePage)
        {
            problems.Error(
                new Place(fileName), $"lists.encoding is \"{stated}\"", "Name one such as windows-1251 or GBK.");
            return null;
        }

        using var reader = new StreamReader(new MemoryStream(bytes), Utf8.IsValid(bytes) ? Encoding.UTF8 : codePage);
        string text = reader.ReadToEnd();
        if (text.Contains('\0', StringComparison.Ordinal) && text.AsSpan().ContainsAnyInRange('\u0001', '\u0008'))
        {
            problems.Error(
                new Place(fileName),
                "this is not a text file",
                "Check that its extension says what it really is, or save it again as UTF-8 text.");
            return null;
        }

        text = Tidy(text);
        if (stated is null && reader.CurrentEncoding.Equals(codePage))
        {
            int first = Math.Max(0, text.AsSpan().IndexOfAnyExceptInRange('\0', '~'));
            problems.Warn(
                new Place(fileName, $"line {text.AsSpan(0, first).Count('\n') + 1}"),
                $"it is read as {UsualCodePage}: \"{Excerpt.Of(text[Math.Max(0, first - 10)..], longest: 24)}\"",
                $"If those letters are wrong, {remedy}.");
        }

        return text;
    }

    /// <summary>Drops a leading mark, and the padding and end-of-file character that some exporters add.</summary>
    public static string Tidy(string text) => text.TrimStart('\uFEFF').TrimEnd('\u001A')
        .Replace("\0", "", StringComparison.Ordinal)
        .Replace("\r\n", "\n", StringComparison.Ordinal)
        .Replace('\r', '\n');

    private static Encoding? Named(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name)
        ?? Array.Find(Encoding.GetEncodings(), known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.GetEncoding();
}
