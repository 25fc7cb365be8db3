namespace Bentley.Interop.MicroStationDGN;

public interface Items
{
    void Refresh(string library);
    bool HasItems(string library, string type);
    ItemTypePropertyHandler? Find(string library, string type, ItemTypePropertyHandler? previous);
}

public interface ItemTypePropertyHandler
{
    object? GetPropertyValue(string name);
}

public interface ItemTypeLibraries
{
    void Refresh();
    ItemTypeLibrary? CreateLib(string name, bool forCopy);
    ItemTypeLibrary? Find(string pattern, ItemTypeLibrary? previous);
}

public interface ItemTypeLibrary
{
    void Refresh();
    ItemType? AddItemType(string name, bool forCopy);
    ItemType? Find(string pattern, ItemType? previous);
    bool Write();
}

public interface ItemType
{
    void Refresh();
    ItemTypeProperty? AddProperty(string name, ItemTypePropertyType type, bool forCopy);
    ItemTypeProperty? Find(string pattern, ItemTypeProperty? previous);
}

public interface ItemTypeProperty
{
    string PropertyName { get; }
}

public enum ItemTypePropertyType
{
    PropertyTypeString = 5,
}
