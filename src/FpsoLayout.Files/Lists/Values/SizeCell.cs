using System.Text;
using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Values;

/// <summary>One size in a cell, such as "3600 ID".</summary>
/// <param name="Figure">Without its label.</param>
internal sealed record LabelledSize(string Figure, SizeRole Role);

/// <summary>Takes apart "3600 ID x 11000 T/T", "Ø1200 x 3000" and "L=3.2, W=1.4, H=1.6".</summary>
internal static partial class SizeCell
{
    private const int Longest = 200;

    public static LabelledSize[] Split(string text)
    {
        if (text.Length > Longest)
        {
            return [new LabelledSize(text, SizeRole.None)];
        }

        string simple = Asides().Replace(SizeWords.Simplified(FigureText.WithoutNotes(text)), " ");
        simple = Remark().Replace(simple, remark => SaysNothingOfSizes(remark.Value) ? "" : remark.Value);
        simple = Jacketed().Replace(Nominal().Replace(simple, " dia "), Outer);
        (string Figure, string[] Labels)[] parts = [.. Separator().Split(simple).Select(TakeLabels)];
        string[] all = [.. parts.SelectMany(part => part.Labels)];
        SizeRole RoleOf(string[] labels) =>
            labels.Aggregate(SizeRole.None, (role, label) => role | SizeWords.RoleAmong(label, all));

        return [.. parts.Select(part => new LabelledSize(part.Figure, RoleOf(part.Labels)))];
    }

    /// <summary>A short word of our letters may be a unit that is not known, and an x an order.</summary>
    private static bool SaysNothingOfSizes(string remark) => Unit.Words(remark) is { Length: > 0 } words
        && words.All(word => !Unit.IsWord(word) && SizeWords.RoleOf(word) == SizeRole.None && !word.Contains('x'))
        && words.Any(word => word.Length > "yards".Length || word is "shell" or "body" || !Ascii.IsValid(word));

    private static string Outer(Match diameters) =>
        diameters.Groups["figure"].Captures.Select(figure => figure.Value).MaxBy(digits => (digits.Length, digits))!;

    private static (string Figure, string[] Labels) TakeLabels(string part)
    {
        var labels = new List<string>();
        string figure = Word().Replace(FigureText.WithoutNotes(part.Trim()), word =>
        {
            bool isLabel = SizeWords.RoleOf(word.Groups[1].Value) != SizeRole.None;
            labels.AddRange(isLabel ? [word.Groups[1].Value] : []);
            return isLabel ? " " : word.Value;
        });
        return (EmptyBrackets().Replace(figure, "").Trim(' ', ',', ';'), [.. labels]);
    }

    [GeneratedRegex(@" *\([^()0-9]+\) *$")]
    private static partial Regex Remark();

    [GeneratedRegex(@"\bdn(?= ?[0-9])")]
    private static partial Regex Nominal();

    /// <summary>A shell and its jacket, or a column of two diameters.</summary>
    [GeneratedRegex(@"(?<=dia +)(?<figure>[0-9]{3,5}) */ *(?:dia +)?(?<figure>[0-9]{3,5})")]
    private static partial Regex Jacketed();

    /// <summary>Words that say how a vessel stands are read from the whole cell.</summary>
    [GeneratedRegex(@"\(?\b(?:vertical|horizontal|vert|horiz|overall)\b\.?\)?")]
    private static partial Regex Asides();

    [GeneratedRegex(
        @"(?<!appro|apro|ma)x|\*| by | / |;|(?<=[a-z)""'] *),|,(?= *[a-z])|(?<=[0-9a-z""']) +(?=[a-z]+ *[=:])")]
    private static partial Regex Separator();

    [GeneratedRegex(@"([a-z]+)\.? *[=:]?")]
    private static partial Regex Word();

    [GeneratedRegex(@"[(\[] *[)\]]")]
    private static partial Regex EmptyBrackets();
}
