namespace FpsoLayout.MicroStation.Drawing;

internal static class Texts
{
    /// <summary>Pieces of this length, but for the last.</summary>
    public static string[] Cut(this string text, int length) =>
        [.. Enumerable.Range(0, (text.Length + length - 1) / length)
            .Select(i => text.Substring(i * length, Math.Min(length, text.Length - (i * length))))];
}
