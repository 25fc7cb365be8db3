using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace FpsoLayout.Files.Reports;

/// <summary>
/// HTML and SVG in the making. Whatever is interpolated is escaped, so users' text cannot become markup.
/// </summary>
internal sealed class Markup
{
    private readonly StringBuilder text = new();

    public static Markup Of(Fragment fragment)
    {
        var markup = new Markup();
        markup.Add(fragment);
        return markup;
    }

    public void Add(Fragment fragment) => text.Append(fragment.Text);

    public void AddAll(IEnumerable<Markup> parts)
    {
        foreach (Markup part in parts)
        {
            text.Append(part.text);
        }
    }

    /// <summary>For the program's own markup only.</summary>
    public void AddVerbatim(string markup) => text.Append(markup);

    public void WriteTo(TextWriter writer) => writer.Write(text);

    public override string ToString() => text.ToString();

    [InterpolatedStringHandler]
    internal readonly struct Fragment(int literalLength, int formattedCount)
    {
        public StringBuilder Text { get; } = new(literalLength + (8 * formattedCount));

        public void AppendLiteral(string markup) => Text.Append(markup);

        public void AppendFormatted(string? value) => Text.Append(WebUtility.HtmlEncode(value));

        /// <summary>To a tenth, which is all that a pixel needs.</summary>
        public void AppendFormatted(double value) =>
            Text.Append(CultureInfo.InvariantCulture, $"{Math.Round(value, 1)}");

        public void AppendFormatted(Markup markup) => Text.Append(markup.text);
    }
}
