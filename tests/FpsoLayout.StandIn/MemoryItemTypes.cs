namespace FpsoLayout.StandIn;

/// <summary>At most one item. The names of its properties heed case, and asking for one that it lacks fails.</summary>
internal sealed record MemoryItem(string Library, string Type, IReadOnlyDictionary<string, object> Properties)
    : Items, ItemTypePropertyHandler
{
    public static MemoryItem None { get; } = new("", "", new Dictionary<string, object>());

    public void Refresh(string library)
    {
    }

    public bool HasItems(string library, string type) => library == Library && type == Type;

    public ItemTypePropertyHandler? Find(string library, string type, ItemTypePropertyHandler? previous) =>
        previous is null && HasItems(library, type) ? this : null;

    public object? GetPropertyValue(string name) =>
        Properties.GetValueOrDefault(name) ?? throw new InvalidCastException($"No property {name}.");
}

/// <summary>
/// A file's libraries, a library, an Item Type or a property. Creating one that exists gives null, and a new one is
/// found only after a refresh.
/// </summary>
internal sealed class MemoryItemTypes(string name) : ItemTypeLibraries, ItemTypeLibrary, ItemType, ItemTypeProperty
{
    private readonly List<MemoryItemTypes> parts = [];
    private string[] written = [];
    private int listed;

    public string PropertyName => name;

    /// <summary>Each property that has reached the file, as Library:Type:Property.</summary>
    public IEnumerable<string> Written => parts.SelectMany(library => library.written);

    public ItemTypeLibrary? CreateLib(string name, bool forCopy) => Add(name);

    public ItemType? AddItemType(string name, bool forCopy) => Add(name);

    public ItemTypeProperty? AddProperty(string name, ItemTypePropertyType type, bool forCopy) => Add(name);

    public ItemTypeLibrary? Find(string pattern, ItemTypeLibrary? previous) => Next(pattern, previous);

    public ItemType? Find(string pattern, ItemType? previous) => Next(pattern, previous);

    public ItemTypeProperty? Find(string pattern, ItemTypeProperty? previous) => Next(pattern, previous);

    public void Refresh() => listed = parts.Count;

    public bool Write()
    {
        written = [.. parts.SelectMany(
            type => type.parts, (type, property) => $"{name}:{type.PropertyName}:{property.PropertyName}")];
        return true;
    }

    private MemoryItemTypes? Add(string part)
    {
        if (parts.Exists(other => other.PropertyName == part))
        {
            return null;
        }

        parts.Add(new MemoryItemTypes(part));
        return parts[^1];
    }

    private MemoryItemTypes? Next(string pattern, object? previous) => parts
        .Take(listed)
        .Skip(parts.FindIndex(part => part == previous) + 1)
        .FirstOrDefault(part => pattern == "*" || part.PropertyName == pattern);
}
