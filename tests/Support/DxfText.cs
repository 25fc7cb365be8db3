using System.Text;

namespace FpsoLayout.Testing;

/// <summary>Small DXF files from tags written as "0=LINE 8=My layer 10=1.5". A value runs up to the next tag.</summary>
internal static class DxfText
{
    public static string Drawing(
        string entities, string blocks = "", string header = "", string tables = "", string objects = "") =>
        $"{Section("HEADER", header)} {Section("TABLES", tables)} {Section("BLOCKS", blocks)} "
        + $"0=SECTION 2=ENTITIES {entities} 0=ENDSEC {Section("OBJECTS", objects)} 0=EOF";

    public static string Block(string name, string members) => $"0=BLOCK 2={name} {members} 0=ENDBLK ";

    /// <summary>Each character becomes the byte of its number, so that a test can spell any code page.</summary>
    public static byte[] Bytes(string tags, string lineEnd = "\n")
    {
        var text = new StringBuilder();
        foreach (string word in tags.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            text.Append(word.Split('=', 2) is [{ Length: > 0 } code, var value] && code.All(char.IsAsciiDigit)
                ? $"{(text.Length > 0 ? lineEnd : "")}{code}{lineEnd}{value}"
                : $" {word}");
        }

        return Encoding.Latin1.GetBytes(text + lineEnd);
    }

    private static string Section(string name, string tags) =>
        tags.Length == 0 ? "" : $"0=SECTION 2={name} {tags} 0=ENDSEC";
}
