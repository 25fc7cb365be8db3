namespace FpsoLayout.Core.Input;

/// <summary>
/// Takes typed values from a draft record. A wrong value is reported and read as null, so that reading goes on.
/// </summary>
public sealed class FieldReader
{
    /// <summary>No plant has a distance over 10 km; it would be a figure in millimetres.</summary>
    public const double LongestDistance = 10_000;

    public const int MostDecks = 30;

    private const double ShortestSize = 0.001;

    private readonly DraftRecord record;
    private readonly Problems problems;
    private readonly HashSet<string> known;
    private readonly bool required;

    /// <param name="subject">What messages call the record, such as "item P-101".</param>
    public FieldReader(DraftRecord record, string subject, Problems problems)
        : this(record, subject, problems, new HashSet<string>(StringComparer.OrdinalIgnoreCase), required: false)
    {
    }

    private FieldReader(DraftRecord record, string subject, Problems problems, HashSet<string> known, bool required) =>
        (this.record, Subject, this.problems, this.known, this.required) = (record, subject, problems, known, required);

    /// <summary>The same record, reporting a field that is absent.</summary>
    public FieldReader Required => new(record, Subject, problems, known, required: true);

    public string Subject { get; }

    public Place Place => record.Place;

    public bool Has(string name) => record[name] is not null;

    /// <summary>A field of a shape of its own, as it stands.</summary>
    public DraftValue? Value(string name) => Take(name);

    /// <summary>Reports a fault at a field, or with null at the record.</summary>
    public void Error(string? name, string cause, string remedy) =>
        Error(name is null ? null : record[name], cause, remedy);

    public double? Number(string name, double least, double most) =>
        Take(name) is { } value ? Number(value, name, least, most) : null;

    /// <summary>Metres, above zero.</summary>
    public double? Size(string name) => Number(name, ShortestSize, LongestDistance);

    /// <summary>Metres, zero or more.</summary>
    public double? Distance(string name) => Number(name, 0, LongestDistance);

    /// <summary>Metres, of either sign.</summary>
    public double? Offset(string name) => Number(name, -LongestDistance, LongestDistance);

    /// <summary>A price or a weight, zero or more.</summary>
    public double? Amount(string name) => Number(name, 0, 1e12);

    public int? Whole(string name, int least, int most) =>
        Take(name) is { } value ? Whole(value, name, least, most) : null;

    public int? Deck(string name) => Whole(name, 0, MostDecks - 1);

    public bool? Flag(string name) =>
        Take(name) is { } value ? As<DraftFlag>(value, name, "true or false")?.Value : null;

    /// <summary>Trimmed; blank text counts as absent.</summary>
    public string? Text(string name) => Take(name) is { } value ? Text(value, name) : null;

    public T? Choice<T>(string name)
        where T : struct, Enum
    {
        if (Text(name) is not { } word)
        {
            return null;
        }

        T[] choices = Enum.GetValues<T>();
        int index = Array.FindIndex(
            choices, choice => Words.Of(choice).Equals(word, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
        {
            Error(name, $"{name} is \"{word}\"", Words.Suggest(word, [.. choices.Select(Words.Of)]));
        }

        return index < 0 ? null : choices[index];
    }

    public FieldReader? Record(string name) =>
        Take(name) is { } value && As<DraftRecord>(value, name, "an object in { }") is { } inner
            ? new FieldReader(inner, name, problems)
            : null;

    /// <param name="kind">What messages call an entry, before its id or number.</param>
    public IReadOnlyList<FieldReader> Records(string name, string kind)
    {
        FieldReader? ReaderOf(DraftValue entry, int index)
        {
            if (As<DraftRecord>(entry, $"an entry of {name}", "an object in { }") is not { } inner)
            {
                return null;
            }

            string id = string.IsNullOrEmpty(inner.Id) ? $"number {index + 1}" : inner.Id;
            return new FieldReader(inner, $"{kind} {id}", problems);
        }

        return Take(name) is { } value && As<DraftList>(value, name, "a list in [ ]") is { } list
            ? [.. list.Entries.Select(ReaderOf).OfType<FieldReader>()]
            : [];
    }

    /// <summary>Call last. What an unknown field asks for would be lost, so it stops a search.</summary>
    public void ReportUnknownFields()
    {
        var unknown = record.Fields.Where(field => !known.Contains(field.Key) && !field.Key.StartsWith('$'));
        foreach ((string name, DraftValue value) in unknown)
        {
            string cause = $"{Subject}: unknown field \"{name}\"";
            if (Words.Nearest(name, known) is { } nearest)
            {
                problems.Error(value.Place, cause, $"Did you mean \"{nearest}\"?");
                continue;
            }

            string instead = RuleReader.IsType(name) && record.Id is { } id
                ? $"Give it under \"rules\": {{\"type\": \"{name}\", \"items\": [\"{id}\"], ...}}."
                : $"The fields are: {string.Join(", ", known)}.";
            problems.Refuse(value.Place, cause, $"{instead} To keep it as a note, name it \"${name}\".");
        }
    }

    /// <summary>The fields of a mapping, whose names are the user's own. One that is not text is an error.</summary>
    internal IEnumerable<(string Name, string Text)> TextFields() =>
        from field in record.Fields
        let text = Required.Text(field.Key)
        where text is not null
        select (field.Key, text);

    /// <summary>Whether the field holds this word in place of its usual value.</summary>
    internal bool Says(string name, string word) =>
        Take(name) is DraftText text && text.Value.Trim().Equals(word, StringComparison.OrdinalIgnoreCase);

    internal Place? PlaceOf(string name) => record[name]?.Place;

    internal void WarnAt(string name, string cause, string remedy) =>
        problems.Warn(PlaceOf(name) ?? Place, $"{Subject}: {cause}", remedy);

    /// <summary>Sizes to choose from: if the field is given, at least one.</summary>
    internal IReadOnlyList<double> Sizes(string name)
    {
        IReadOnlyList<DraftValue> entries = (record[name] is DraftList ? Required : this).Entries(name);
        return [.. entries.Select(entry => Number(entry, name, ShortestSize, LongestDistance)).OfType<double>()];
    }

    internal void Refuse(string cause, string remedy) => problems.Refuse(Place, $"{Subject}: {cause}", remedy);

    internal IReadOnlyList<string> Texts(string name) =>
        [.. Entries(name).Select(entry => Text(entry, name)).OfType<string>()];

    internal IReadOnlyList<int> Decks(string name) =>
        [.. Entries(name).Select(entry => Whole(entry, name, 0, MostDecks - 1)).OfType<int>()];

    /// <summary>A single value stands for a list of one.</summary>
    private IReadOnlyList<DraftValue> Entries(string name)
    {
        DraftValue? value = Take(name);
        if (required && value is DraftList { Entries.Count: 0 })
        {
            Error(value, $"{name} is empty", "List at least one.");
        }

        return value is null ? [] : (value as DraftList)?.Entries ?? [value];
    }

    private DraftValue? Take(string name)
    {
        known.Add(name);
        DraftValue? value = record[name] is DraftText text && string.IsNullOrWhiteSpace(text.Value)
            ? null
            : record[name];
        if (value is null && required)
        {
            Error(record, $"\"{name}\" is missing", "Add it.");
        }

        return value;
    }

    private string? Text(DraftValue value, string name) =>
        value is DraftNumber ? value.ToString() : As<DraftText>(value, name, "text in quotes")?.Value.Trim();

    private double? Number(DraftValue value, string name, double least, double most)
    {
        double? number = As<DraftNumber>(value, name, "a number, without quotes or a unit")?.Value;
        if (number is null || (number >= least && number <= most))
        {
            return number;
        }

        string lowerLimit = least == ShortestSize ? "positive (0.001 or more)" : $"at least {Figures.Plain(least)}";
        string limit = number > most ? $"at most {Figures.Plain(most)}" : lowerLimit;
        string hint = number > most && most == LongestDistance ? " Distances are in metres." : "";
        Error(value, $"{name} is {value}", $"It must be {limit}.{hint}");
        return null;
    }

    private int? Whole(DraftValue value, string name, int least, int most)
    {
        double? number = Number(value, name, least, most);
        if (number is { } fraction && !double.IsInteger(fraction))
        {
            Error(value, $"{name} is {value}", "It must be a whole number.");
            return null;
        }

        return (int?)number;
    }

    private T? As<T>(DraftValue value, string name, string wanted)
        where T : DraftValue
    {
        if (value is not T)
        {
            string found = value switch
            {
                DraftList => "a list",
                DraftRecord => "an object",
                DraftText => $"\"{value}\"",
                _ => value.ToString()!,
            };
            Error(value, $"{name} is {found}", $"It must be {wanted}.");
        }

        return value as T;
    }

    private void Error(DraftValue? at, string cause, string remedy) =>
        problems.Error((at ?? record).Place, $"{Subject}: {cause}", remedy);
}
