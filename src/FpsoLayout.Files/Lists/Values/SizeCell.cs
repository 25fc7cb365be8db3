using System.Text.RegularExpressions;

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
        (string Figure, string[] Labels)[] parts = [.. Separator().Split(simple).Select(TakeLabels)];
        string[] all = [.. parts.SelectMany(part => part.Labels)];
        SizeRole RoleOf(string[] labels) =>
            labels.Aggregate(SizeRole.None, (role, label) => role | SizeWords.RoleAmong(label, all));

        return [.. parts.Select(part => new LabelledSize(part.Figure, RoleOf(part.Labels)))];
    }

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
