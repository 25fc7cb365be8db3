using System.IO.Compression;
using System.Text;
using System.Xml;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>The XML files inside an .xlsx, found as Excel finds them: whatever their case or kind of slash.</summary>
internal sealed class WorkbookParts(ZipArchive archive)
{
    private readonly ILookup<string, ZipArchiveEntry> parts =
        archive.Entries.ToLookup(part => Resolve("", part.FullName));

    public ZipArchiveEntry? this[string? name] => name is null ? null : parts[name].FirstOrDefault();

    /// <summary>Stops at each element in turn.</summary>
    public static IEnumerable<XmlReader> Elements(ZipArchiveEntry? part)
    {
        if (part is null)
        {
            yield break;
        }

        var settings = new XmlReaderSettings
        {
            CloseInput = true,
            CheckCharacters = false,
            MaxCharactersInDocument = Limits.UnpackedBytes,
        };
        using var xml = XmlReader.Create(part.Open(), settings);
        foreach (XmlReader element in Within(xml, depth: -1))
        {
            yield return element;
        }
    }

    /// <summary>The elements inside the one at which the reader stands.</summary>
    public static IEnumerable<XmlReader> Within(XmlReader xml) => xml.IsEmptyElement ? [] : Within(xml, xml.Depth);

    /// <summary>Of the element at which the reader stands, which is left at that element's end.</summary>
    public static string Text(XmlReader xml)
    {
        var text = new StringBuilder();
        for (bool isOpen = !xml.IsEmptyElement; isOpen && xml.Read() && xml.HasValue;)
        {
            text.Append(xml.Value);
        }

        return text.ToString();
    }

    /// <summary>The parts that a part refers to, with the last word of each one's type.</summary>
    public List<(string Id, string Type, string Name)> Links(string name)
    {
        string folder = name[..(name.LastIndexOf('/') + 1)];
        return
        [
            .. from link in Elements(this[Resolve(folder, $"_rels/{name[folder.Length..]}.rels")])
               where link.LocalName == "Relationship"
               select (link["Id"] ?? "", (link["Type"] ?? "").Split('/')[^1], Resolve(folder, link["Target"] ?? "")),
        ];
    }

    private static IEnumerable<XmlReader> Within(XmlReader xml, int depth)
    {
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml.Depth < Limits.XmlDepth
                    ? xml
                    : throw new XmlException($"it is over the limit of {Limits.XmlDepth} levels of nesting");
            }
        }
    }

    /// <summary>A link that leads nowhere gives a name that no part has.</summary>
    private static string Resolve(string folder, string target) =>
        Uri.TryCreate(new Uri($"part://book/{folder}"), target.Replace('\\', '/'), out Uri? part)
            ? part.AbsolutePath.TrimStart('/').ToUpperInvariant()
            : target;
}
