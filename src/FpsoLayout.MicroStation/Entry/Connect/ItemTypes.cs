using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Entry.Connect;

internal sealed class ItemTypes : IItemTypes
{
    public string[] Properties(DesignFile file, ItemTypeName type) =>
        Attempt(() => Listed(file.ItemTypeLibraries.Find(type.Library, null)?.Find(type.Type, null))) ?? [];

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
        ItemTypeLibrary library = libraries.Find(Name, null) ?? libraries.CreateLib(Name, false) ?? throw Refused(Name);
        bool isChanged = false;
        foreach (KeyValuePair<string, string[]> own in ItemTypeName.Own)
        {
            ItemType type =
                library.Find(own.Key, null) ?? library.AddItemType(own.Key, false) ?? throw Refused(own.Key);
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
