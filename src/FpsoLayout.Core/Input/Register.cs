using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>
/// The modules and equipment read so far. Ids are found in any case and come back as they were defined.
/// </summary>
internal sealed class Register
{
    /// <summary>Each suggestion compares every id, so thousands of wrong ids would take minutes.</summary>
    private int suggestionsLeft = 200;

    public OrderedDictionary<string, Module> Modules { get; } = new(StringComparer.OrdinalIgnoreCase);

    public OrderedDictionary<string, Item> Equipment { get; } = new(StringComparer.OrdinalIgnoreCase);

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

    public string? Resolve(FieldReader fields, string field, string? id, Subjects subjects)
    {
        if (id is null)
        {
            return null;
        }

        string? module = Modules.GetValueOrDefault(id)?.Id, item = Equipment.GetValueOrDefault(id)?.Id;
        string? found = subjects == Subjects.Modules ? module : subjects == Subjects.Equipment ? item : item ?? module;
        if (found is null)
        {
            string kind = subjects switch
            {
                Subjects.Modules => "module",
                Subjects.Equipment => "equipment",
                _ => "equipment or module",
            };
            string remedy = (item ?? module) is not null
                ? $"It is {(item is null ? "a module" : "an item")}; name {kind} here."
                : suggestionsLeft-- <= 0 ? "Correct the id."
                : Words.Suggest(id, IdsOf(subjects));
            fields.Error(field, $"unknown {kind} \"{id}\" in {field}", remedy);
        }

        return found;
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

    private string[] IdsOf(Subjects subjects) => subjects switch
    {
        Subjects.Modules => [.. Modules.Keys],
        Subjects.Equipment => [.. Equipment.Keys],
        _ => [.. Equipment.Keys, .. Modules.Keys],
    };
}

/// <summary>What an id may name.</summary>
internal enum Subjects
{
    Equipment,
    Modules,
    Either,
}
