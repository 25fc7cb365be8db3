using System.Text.RegularExpressions;

namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>How likely a text is to be an id, the likeliest first.</summary>
internal enum Likelihood
{
    Listed,
    LooksLikeATag,
    OtherWords,
}

/// <summary>
/// The text that names a bare shape or a module: its id, and on further lines perhaps its name and its weight.
/// </summary>
internal sealed partial record Caption(string Id, string? Name = null, string? Weight = null)
{
    public static Caption Of(Found text) => Of(text.Element.Text);

    public static Caption Of(string text)
    {
        string[] lines = text.Split(
            ['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string? weight = lines.Skip(1).FirstOrDefault(TypedWeight.HasUnit);
        string name = string.Join(' ', lines.Skip(1).Where(line => line != weight));
        return new Caption(lines.FirstOrDefault(""), name.Length == 0 ? null : name, weight);
    }

    public static bool HasFormOfATag(string text) => Tag().IsMatch(text.Trim());

    public Likelihood Likelihood(Findings findings) =>
        findings.IsKnown(Id) ? Texts.Likelihood.Listed
        : Weight is not null || (Id.Any(char.IsDigit) && !Id.Contains(' ')) ? Texts.Likelihood.LooksLikeATag
        : Texts.Likelihood.OtherWords;

    [GeneratedRegex("^(?:[0-9]{1,4}[-_])?[A-Za-z]{1,4}[-_][0-9]{1,7}(?:[-_]?[0-9A-Za-z]{1,3})?$")]
    private static partial Regex Tag();
}
