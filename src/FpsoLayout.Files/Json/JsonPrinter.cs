using System.Text;
using FpsoLayout.Core.Input;
using Newtonsoft.Json;

namespace FpsoLayout.Files.Json;

/// <summary>
/// Writes a draft as JSON with one record a line, so that a change to one item is a change to one line.
/// </summary>
internal static class JsonPrinter
{
    public static string Print(DraftRecord document)
    {
        var text = new StringBuilder("{\n");
        text.AppendJoin(
            ",\n", document.Fields.Select(field => $"  {JsonConvert.ToString(field.Key)}: {Section(field.Value)}"));
        return text.Append(document.Fields.Count == 0 ? "}\n" : "\n}\n").ToString();
    }

    private static string Section(DraftValue value) => value is DraftList { Entries: [DraftRecord, ..] } list
        ? $"[\n    {string.Join(",\n    ", list.Entries.Select(Inline))}\n  ]"
        : Inline(value);

    private static string InlineField(KeyValuePair<string, DraftValue> field) =>
        $"{JsonConvert.ToString(field.Key)}: {Inline(field.Value)}";

    private static string Inline(DraftValue value) => value switch
    {
        DraftRecord record => $"{{{string.Join(", ", record.Fields.Select(InlineField))}}}",
        DraftList list => $"[{string.Join(", ", list.Entries.Select(Inline))}]",
        DraftText text => JsonConvert.ToString(text.Value),
        DraftNumber number when !double.IsFinite(number.Value) =>
            throw new ArgumentException($"JSON cannot hold the number {number}.", nameof(value)),
        _ => value.ToString()!,
    };
}
