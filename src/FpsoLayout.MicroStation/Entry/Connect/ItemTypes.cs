using System.Runtime.InteropServices;
using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Entry.Connect;

/// <summary>Reads Item Types, which V8i lacks. The object model cannot list an item's properties, so they are asked for by name.</summary>
internal static class ItemTypes
{
    public static IEnumerable<KeyValuePair<string, object>> Read(Element element, string library, string type, string[] names)
    {
        Items items = element.Items;
        if (Attempt(() => Find(items, library, type)) is not { } item)
        {
            yield break;
        }

        foreach (string name in names)
        {
            string[] spellings = [name, name.Substring(0, 1).ToUpperInvariant() + name.Substring(1).ToLowerInvariant(), name.ToLowerInvariant()];
            if (spellings.Select(spelling => Attempt(() => item.GetPropertyValue(spelling))).FirstOrDefault(found => found is not null) is { } value)
            {
                yield return new KeyValuePair<string, object>(name, value);
            }
        }
    }

    private static ItemTypePropertyHandler? Find(Items items, string library, string type)
    {
        items.Refresh(library);
        return items.HasItems(library, type) ? items.Find(library, type, null) : null;
    }

    /// <summary>Null where the library or the property does not exist.</summary>
    private static T? Attempt<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is COMException or ArgumentException)
        {
            return null;
        }
    }
}
