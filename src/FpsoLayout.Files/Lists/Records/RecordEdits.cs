using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Records;

internal static class RecordEdits
{
    public static DraftRecord Copy(this DraftRecord record) =>
        record.Fields.Aggregate(new DraftRecord(record.Place), (copy, field) => copy.Set(field.Key, field.Value));

    /// <summary>Changes a field's text and keeps the cell that it came from.</summary>
    public static DraftRecord WithText(this DraftRecord record, string field, string? text) =>
        record.Set(field, text is null ? null : new DraftText(text, (record[field] ?? record).Place));

    /// <summary>The record that holds the last of some nested names, made if need be.</summary>
    public static DraftRecord Inner(this DraftRecord record, IEnumerable<string> path, Place place) =>
        path.Aggregate(
            record, (outer, name) => (DraftRecord)(outer[name] ?? outer.Set(name, new DraftRecord(place))[name]!));
}
