using System.Text.RegularExpressions;

namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>The text on a drawn pipe, such as "L-01 26.26" or "L-01: $26,26/m". Either part may stand alone.</summary>
internal sealed record PipeLabel(string? Id, string? Cost)
{
    private const string Price =
        @"(?:(?:cost(?:\s?per\s?met(?:re|er))?|custo)[\s:=]*)?(?:(?:R|US)?[$€£]\s*)?(?<cost>-?[0-9][0-9.,]*)"
        + @"\s*(?:[$€£]|R\$|USD|EUR|BRL)?\s*(?:/\s*m|per\s+m(?:etre|eter)?)?\s*[)\]]?$";

    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking;

    private static readonly Regex CostAlone = new("^" + Price, Options);
    private static readonly Regex IdAndCost = new(@"^(?<id>.+?)(?:\s+[-/]\s|[\s,;:=|@(\[])+" + Price, Options);

    /// <param name="isKnown">Whether the other inputs have a pipe of this id, which settles such as "LINE 7".</param>
    public static PipeLabel Of(string text, Func<string, bool> isKnown)
    {
        text = text.ReplaceLineEndings(" ").Trim();
        if (isKnown(text))
        {
            return new PipeLabel(text, null);
        }

        if (CostAlone.Match(text) is { Success: true } alone)
        {
            return new PipeLabel(null, alone.Groups["cost"].Value);
        }

        return IdAndCost.Match(text) is { Success: true } both
            ? new PipeLabel(both.Groups["id"].Value, both.Groups["cost"].Value)
            : new PipeLabel(text, null);
    }
}
