using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>Finds an element's attributes in the three places that can hold them: tags, Item Types, and texts such as TAG=P-101 in a cell.</summary>
internal sealed class AttributeReader(Host host, string[] names)
{
    private const string ItemTypesSetting = "FPSO_LAYOUT_ITEM_TYPES";

    private readonly string[][] itemTypes = (host.Setting(ItemTypesSetting) ?? "FPSO:Equipment;FPSO:Nozzle")
        .Split(';').Where(entry => entry.Trim().Length > 0).Select(LibraryAndType).ToArray();

    public void AddAttached(Record record, Element element)
    {
        foreach (TagElement tag in element.HasAnyTags ? element.GetTags() : [])
        {
            record.Add("attribute", tag.TagDefinitionName, tag.Value ?? "");
        }

        if (host.ItemProperties is { } read)
        {
            foreach (KeyValuePair<string, object> property in itemTypes.SelectMany(type => read(element, type[0], type[1], names)))
            {
                record.Add("attribute", property.Key, property.Value);
            }
        }
    }

    /// <summary>False if this member of a cell is not the text of an attribute.</summary>
    public bool AddWritten(Record cell, Element member)
    {
        string[] parts = member.IsTextElement() ? member.AsTextElement().Text.Split(['='], 2) : [];
        if (parts.Length != 2 || !names.Contains(parts[0].Trim(), StringComparer.OrdinalIgnoreCase))
        {
            return false;
        }

        cell.Add("attribute", parts[0].Trim(), parts[1]);
        return true;
    }

    private static string[] LibraryAndType(string entry) => entry.Split(':') is { Length: 2 } parts
        ? [parts[0].Trim(), parts[1].Trim()]
        : throw new RefusalException($"{ItemTypesSetting} holds \"{entry}\". Write each entry as Library:Type, with semicolons between them.");
}
