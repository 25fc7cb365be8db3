namespace FpsoLayout.Dxf.Writing;

/// <summary>Makes any text into a name that a layer, block or attribute can have.</summary>
internal static class SymbolNames
{
    private const string Forbidden = "<>/\\\":;?*|,=`^";

    /// <param name="suffix">Is kept when the name has to be shortened.</param>
    public static string Legal(string name, DxfFile file, string suffix = "")
    {
        bool isOld = file.Version < DxfVersion.R2000;
        string legal = string.Concat(name.Trim().Select(c => IsAllowed(c, isOld) ? (isOld ? char.ToUpperInvariant(c) : c) : '_').Take(255));
        while (isOld ? legal.Length + suffix.Length > 31 : !Fits(legal + suffix, file))
        {
            legal = legal[..^1].TrimEnd();
        }

        return (legal.Length == 0 ? "_" : legal) + suffix;
    }

    public static string LegalTag(string tag) => string.Concat(tag.Trim().Select(c => c is <= ' ' or '!' ? '_' : char.ToUpperInvariant(c)));

    public static bool Fits(string text, DxfFile file) => file.Codec.Decode(file.Codec.Encode(text)) == text;

    // A name with an escape in it is more than some programs can read, and so is one outside the code page.
    private static bool IsAllowed(char c, bool isOld) =>
        isOld ? char.IsAsciiLetterOrDigit(c) || c is '$' or '-' or '_' : c is >= ' ' and <= '~' && !Forbidden.Contains(c);
}
