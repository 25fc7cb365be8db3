using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Entry.Connect;

internal sealed class ItemTypes : IItemTypes
{
    public string[] Properties(DesignFile file, ItemTypeName type) =>
        Attempt(() => Listed(TypeIn(LibraryIn(file.ItemTypeLibraries, type.Library), type.Type))) ?? [];

    public List<KeyValuePair<string, object>> Read(Element element, ItemTypeName type, string[] properties)
    {
        if (Attempt(() => ItemOf(element.Items, type)) is not { } item)
        {
            return [];
        }

        return [.. from name in properties
                   let value = Attempt(() => item.GetPropertyValue(name))
                   where value is not null
                   select new KeyValuePair<string, object>(name, value)];
    }

    public bool CreateOwn(DesignFile file)
    {
        const string Name = ItemTypeName.OwnLibrary;
        ItemTypeLibraries libraries = file.ItemTypeLibraries;
        ItemTypeLibrary? existing = LibraryIn(libraries, Name);

        // All are looked up first, since a refresh may drop what has not been written yet.
        var found = ItemTypeName.Own.Keys.ToDictionary(key => key, key => TypeIn(existing, key));
        ItemTypeLibrary library = existing ?? libraries.CreateLib(Name, false) ?? throw Refused(Name);
        bool isChanged = false;
        foreach (KeyValuePair<string, string[]> own in ItemTypeName.Own)
        {
            ItemType type = found[own.Key] ?? library.AddItemType(own.Key, false) ?? throw Refused(own.Key);
            foreach (string missing in own.Value.Except(Listed(type), StringComparer.OrdinalIgnoreCase))
            {
                // Text, so that a weight can carry its unit and can be left blank.
                _ = type.AddProperty(missing, ItemTypePropertyType.PropertyTypeString, false) ?? throw Refused(missing);
                isChanged = true;
            }
        }

        if (isChanged && !library.Write())
        {
            throw Refused(Name);
        }

        return isChanged;
    }

    /// <summary>Each list shows what has been added only once it is refreshed.</summary>
    private static ItemTypeLibrary? LibraryIn(ItemTypeLibraries libraries, string name)
    {
        libraries.Refresh();
        return libraries.Find(name, null);
    }

    private static ItemType? TypeIn(ItemTypeLibrary? library, string name)
    {
        library?.Refresh();
        ItemType? type = library?.Find(name, null);
        type?.Refresh();
        return type;
    }

    private static string[] Listed(ItemType? type)
    {
        var names = new List<string>();
        for (ItemTypeProperty? next = type?.Find("*", null); next is not null; next = type!.Find("*", next))
        {
            names.Add(next.PropertyName);
        }

        return [.. names];
    }

    private static ItemTypePropertyHandler? ItemOf(Items items, ItemTypeName type)
    {
        items.Refresh(type.Library);
        return items.HasItems(type.Library, type.Type) ? items.Find(type.Library, type.Type, null) : null;
    }

    private static RefusalException Refused(string name) => new($"MicroStation refuses {name}");

    /// <summary>Null where the library or property does not exist, whichever exception COM makes of that.</summary>
    private static T? Attempt<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception)
        {
            return null;
        }
    }
}
