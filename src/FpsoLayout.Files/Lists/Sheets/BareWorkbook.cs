using System.IO.Compression;
using System.Xml;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>
/// Copies a workbook without its pictures, comments, links, tables and pivots. They say nothing about the plant, and
/// ClosedXML refuses the whole workbook over any of them that is not written as it expects.
/// </summary>
internal static class BareWorkbook
{
    private static readonly string[] NeededParts =
        ["officeDocument", "worksheet", "chartsheet", "dialogsheet", "sharedStrings", "styles", "theme"];

    public static MemoryStream Of(byte[] workbook)
    {
        var bare = new MemoryStream();
        using var source = new ZipArchive(new MemoryStream(workbook));
        using var copy = new ZipArchive(bare, ZipArchiveMode.Create, leaveOpen: true);
        static bool IsXml(ZipArchiveEntry part) => Path.GetExtension(part.Name).ToUpperInvariant() is ".XML" or ".RELS";

        foreach (ZipArchiveEntry part in source.Entries.Where(IsXml))
        {
            using Stream from = part.Open();
            using Stream to = copy.CreateEntry(part.FullName, CompressionLevel.NoCompression).Open();
            CopyPart(from, to);
        }

        return bare;
    }

    private static void CopyPart(Stream from, Stream to)
    {
        using var reader = XmlReader.Create(from);
        using var writer = XmlWriter.Create(to, new XmlWriterSettings { NewLineHandling = NewLineHandling.Entitize });
        reader.MoveToContent();
        string root = reader.LocalName;
        writer.WriteStartElement(reader.Prefix, root, reader.NamespaceURI);
        writer.WriteAttributes(reader, defattr: false);
        for (reader.Read(); reader.Depth > 0;)
        {
            if (IsNeeded(root, reader))
            {
                writer.WriteNode(reader, defattr: false);
            }
            else
            {
                reader.Skip();
            }
        }

        writer.WriteEndElement();
    }

    /// <summary>A part that no relationship leads to is never loaded.</summary>
    private static bool IsNeeded(string root, XmlReader child) => root switch
    {
        "Relationships" => NeededParts.Contains(child.GetAttribute("Type")?.Split('/')[^1]),
        "workbook" => child.LocalName is "workbookPr" or "sheets",
        "worksheet" => child.LocalName is "sheetData" or "mergeCells",
        _ => true,
    };
}
