using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>
/// What has been read so far. Ids are found in any case and come back as they were defined.
/// </summary>
internal sealed class Register
{
    private static readonly (Subjects Kind, string Name, string One)[] Kinds =
    [
        (Subjects.Equipment, "equipment", "an item"),
        (Subjects.Modules, "module", "a module"),
        (Subjects.Structures, "structure", "a structure"),
        (Subjects.Headers, "header", "a header"),
    ];

    /// <summary>Each suggestion compares every id, so thousands of wrong ids would take minutes.</summary>
    private int suggestionsLeft = 200;

    public OrderedDictionary<string, Module> Modules { get; } = new(StringComparer.OrdinalIgnoreCase);

    public OrderedDictionary<string, Item> Equipment { get; } = new(StringComparer.OrdinalIgnoreCase);

    public OrderedDictionary<string, Structure> Structures { get; } = new(StringComparer.OrdinalIgnoreCase);

    public OrderedDictionary<string, PipeHeader> Headers { get; } = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<Pipe> Pipes { get; set; } = [];

    /// <summary>Reads a record's id; null, with an error, if it is absent or already taken.</summary>
    public static string? NewId(FieldReader fields, Dictionary<string, Place> taken)
    {
        string? id = fields.Required.Text("id");
        if (id is null || taken.TryAdd(id, fields.Place))
        {
            return id;
        }

        fields.Error("id", $"duplicate id \"{id}\", first used in {taken[id]}", "Give each its own id.");
        return null;
    }

    public static Dictionary<string, Place> NoIds() => new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Such as "equipment or module".</summary>
    public static string NameOf(Subjects subjects) =>
        string.Join(" or ", Kinds.Where(kind => subjects.HasFlag(kind.Kind)).Select(kind => kind.Name));

    public bool Has(string id) => Find(id) is not null;

    public string? Resolve(FieldReader fields, string field, string? id, Subjects subjects)
    {
        (string Id, Subjects Kind)? found = id is null ? null : Find(id);
        if (id is null || (found is { Kind: var kind } && subjects.HasFlag(kind)))
        {
            return found?.Id;
        }

        // Structures and headers are not offered where the project has none.
        subjects &= Structures.Count == 0 && subjects != Subjects.Structures ? ~Subjects.Structures : subjects;
        subjects &= Headers.Count == 0 ? ~Subjects.Headers : subjects;
        string wanted = NameOf(subjects);
        string? instead = Array.Find(Kinds, one => one.Kind == found?.Kind).One;
        string remedy = instead is not null ? $"It is {instead}; name {wanted} here."
            : suggestionsLeft-- <= 0 ? "Correct the id."
            : Words.Suggest(id, [.. IdsOf(subjects)]);
        fields.Error(field, $"unknown {wanted} \"{id}\" in {field}", remedy);
        return null;
    }

    /// <summary>Reads a field that names a nozzle of <paramref name="owner"/>.</summary>
    public string? Nozzle(FieldReader fields, string field, string? owner)
    {
        if (fields.Text(field) is not { } id || owner is null)
        {
            return null;
        }

        string[] nozzles = [.. Equipment.GetValueOrDefault(owner)?.Nozzles.Select(nozzle => nozzle.Id) ?? []];
        string? found = nozzles.FirstOrDefault(nozzle => nozzle.Equals(id, StringComparison.OrdinalIgnoreCase));
        if (found is null)
        {
            fields.Error(field, $"{owner} has no nozzle \"{id}\"",
                nozzles.Length == 0
                    ? $"It has none: add the nozzle, or leave {field} out."
                    : Words.Suggest(id, nozzles));
        }

        return found;
    }

    public IEnumerable<string> IdsOf(Subjects subjects) =>
    [
        .. subjects.HasFlag(Subjects.Equipment) ? Equipment.Keys : Enumerable.Empty<string>(),
        .. subjects.HasFlag(Subjects.Modules) ? Modules.Keys : Enumerable.Empty<string>(),
        .. subjects.HasFlag(Subjects.Structures) ? Structures.Keys : Enumerable.Empty<string>(),
        .. subjects.HasFlag(Subjects.Headers) ? Headers.Keys : Enumerable.Empty<string>(),
    ];

    private (string Id, Subjects Kind)? Find(string id) =>
        Equipment.TryGetValue(id, out Item? item) ? (item.Id, Subjects.Equipment)
        : Modules.TryGetValue(id, out Module? module) ? (module.Id, Subjects.Modules)
        : Structures.TryGetValue(id, out Structure? structure) ? (structure.Id, Subjects.Structures)
        : Headers.TryGetValue(id, out PipeHeader? header) ? (header.Id, Subjects.Headers)
        : null;
}

/// <summary>What an id may name.</summary>
[Flags]
internal enum Subjects
{
    Equipment = 1,
    Modules = 2,
    Structures = 4,
    Headers = 8,
    Either = Equipment | Modules,
    OnHull = Modules | Structures,
    PipeEnd = Either | Structures | Headers,
}
