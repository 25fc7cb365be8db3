using System.Globalization;

namespace FpsoLayout.Core.Input;

/// <summary>
/// Part of a project as one input gives it: in the shape and names of the project file, in metres and tonnes, but
/// perhaps incomplete or wrong. Every value remembers its place, so that faults can be named after inputs are merged.
/// </summary>
public abstract class DraftValue
{
    private protected DraftValue(Place place) => Place = place;

    public Place Place { get; }
}

public sealed class DraftNumber(double value, Place place) : DraftValue(place)
{
    public double Value { get; } = value;

    public override string ToString() => (Value + 0.0).ToString("R", CultureInfo.InvariantCulture);
}

public sealed class DraftText(string value, Place place) : DraftValue(place)
{
    public string Value { get; } = value;

    public override string ToString() => Value;
}

public sealed class DraftFlag(bool value, Place place) : DraftValue(place)
{
    public bool Value { get; } = value;

    public override string ToString() => Value ? "true" : "false";
}

public sealed class DraftList(IEnumerable<DraftValue> entries, Place place) : DraftValue(place)
{
    public IReadOnlyList<DraftValue> Entries { get; } = [.. entries];

    public override string ToString() => $"[{string.Join(", ", Entries)}]";
}

/// <summary>
/// Named values in the order they were set. Names ignore case, and setting null or an empty list sets nothing.
/// </summary>
public sealed class DraftRecord(Place place) : DraftValue(place)
{
    private readonly OrderedDictionary<string, DraftValue> fields = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyCollection<KeyValuePair<string, DraftValue>> Fields => fields;

    public DraftValue? this[string name] => fields.GetValueOrDefault(name);

    /// <summary>The trimmed "id", by which records of different inputs are merged.</summary>
    public string? Id => this["id"] is DraftText or DraftNumber ? this["id"]!.ToString()!.Trim() : null;

    /// <summary>The records in a list field, such as "hull.structures"; none if it is absent or no list.</summary>
    public IEnumerable<DraftRecord> Records(string path) =>
        (At(path) as DraftList)?.Entries.OfType<DraftRecord>() ?? [];

    public IEnumerable<string> Ids(string path) => Records(path).Select(record => record.Id).OfType<string>();

    /// <summary>The value under nested names, such as "access.stairs.width".</summary>
    public DraftValue? At(string path) =>
        path.Split('.').Aggregate((DraftValue?)this, (outer, name) => (outer as DraftRecord)?[name]);

    public DraftRecord Set(string name, DraftValue? value)
    {
        if (value is not null)
        {
            fields[name] = value;
        }

        return this;
    }

    public DraftRecord Set(string name, double? value) =>
        Set(name, value is { } number ? new DraftNumber(number, Place) : null);

    public DraftRecord Set(string name, string? value) => Set(name, value is null ? null : new DraftText(value, Place));

    public DraftRecord Set(string name, bool? value) =>
        Set(name, value is { } flag ? new DraftFlag(flag, Place) : null);

    public DraftRecord Set(string name, IEnumerable<DraftValue> entries) =>
        Set(name, new DraftList(entries, Place) is { Entries.Count: > 0 } list ? list : null);

    public DraftRecord Remove(string name)
    {
        fields.Remove(name);
        return this;
    }

    /// <summary>Every field in full, so that equal text means equal content.</summary>
    public override string ToString() =>
        $"{{{string.Join(", ", fields.Select(field => $"{field.Key}: {field.Value}"))}}}";
}
