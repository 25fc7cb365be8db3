using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Writing;

/// <summary>Makes any text into a name that a layer, block or attribute can have.</summary>
internal static class SymbolNames
{
    private const string Forbidden = "<>/\\\":;?*|,=`^";

    /// <param name="suffix">Is kept when the name has to be shortened.</param>
    public static string Legal(string name, DxfFile file, string suffix = "")
    {
        bool isOld = file.Version < DxfVersion.R2000;
        string legal = string.Concat(
            name.Trim().Select(c => isOld ? InOldName(c) : InName(c, file)).Take(TextCodec.LongestValue));
        while (isOld ? legal.Length + suffix.Length > 31 : !Fits(legal + suffix, file))
        {
            legal = legal[..^1].TrimEnd();
        }

        return (legal.Length == 0 ? "_" : legal) + suffix;
    }

    public static string LegalTag(string tag) =>
        string.Concat(tag.Trim().Select(c => c is <= ' ' or '!' ? '_' : char.ToUpperInvariant(c)));

    public static bool Fits(string text, DxfFile file) => file.Codec.Decode(file.Codec.Encode(text)) == text;

    private static char InOldName(char c) =>
        char.IsAsciiLetterOrDigit(c) || c is '$' or '-' ? char.ToUpperInvariant(c) : '_';

    // A character that needs an escape is left out too, because some programs refuse a name with one.
    private static char InName(char c, DxfFile file) =>
        Forbidden.Contains(c) || file.Codec.Encode($"{c}")[0] == '\\' ? '_' : c;
}
