using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>Finds an element's attributes: in tags, in Item Types, and in texts such as TAG=P-101 in a cell.</summary>
internal sealed class AttributeReader
{
    public const string ItemTypesSetting = "FPSO_LAYOUT_ITEM_TYPES";

    private readonly IItemTypes? items;
    private readonly string[] names;
    private readonly Dictionary<ItemTypeName, string[]> itemProperties;

    public AttributeReader(Host host, DesignFile file, string[] names)
    {
        this.names = names;
        items = host.ItemTypes;
        IEnumerable<ItemTypeName> types = host.Setting(ItemTypesSetting) is { } setting
            ? setting.Split(';').Where(entry => entry.Trim().Length > 0).Select(Parse)
            : ItemTypeName.Own.Keys.Select(type => new ItemTypeName(ItemTypeName.OwnLibrary, type));
        itemProperties = types.ToDictionary(type => type, type => PropertiesToRead(file, type));
    }

    public void AddAttached(Record record, Element element)
    {
        foreach (TagElement tag in element.HasAnyTags ? element.GetTags() : [])
        {
            record.Add("attribute", tag.TagDefinitionName, tag.Value ?? "");
        }

        foreach (var property in itemProperties.SelectMany(type => items?.Read(element, type.Key, type.Value) ?? []))
        {
            record.Add("attribute", property.Key, property.Value);
        }
    }

    /// <summary>False if this member of a cell is not the text of an attribute.</summary>
    public bool AddWritten(Record cell, Element member)
    {
        string[] parts = member.IsTextElement() ? member.AsTextElement().Text.Split(['='], 2) : [];
        if (parts.Length != 2 || !IsAttribute(parts[0]))
        {
            return false;
        }

        cell.Add("attribute", parts[0].Trim(), parts[1]);
        return true;
    }

    private static ItemTypeName Parse(string entry) => entry.Split(':') is { Length: 2 } parts
        ? new ItemTypeName(parts[0].Trim(), parts[1].Trim())
        : throw new RefusalException(
            $"{ItemTypesSetting} holds \"{entry}\". Write each entry as Library:Type, with semicolons between them.");

    private static string[] Spellings(string name)
    {
        string lower = name.ToLowerInvariant();
        return [name, name.Substring(0, 1).ToUpperInvariant() + lower.Remove(0, 1), lower];
    }

    private bool IsAttribute(string name) => names.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    /// <summary>Property names heed case. Where the type cannot be listed, the usual spellings are tried.</summary>
    private string[] PropertiesToRead(DesignFile file, ItemTypeName type) =>
        items?.Properties(file, type) is { Length: > 0 } listed
            ? [.. listed.Where(IsAttribute)]
            : [.. names.SelectMany(Spellings).Distinct()];
}
