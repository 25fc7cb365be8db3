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
