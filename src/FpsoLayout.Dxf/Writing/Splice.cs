using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Writing;

/// <summary>Cuts and insertions in a file's bytes. All else is copied as it is.</summary>
internal sealed class Splice(DxfFile file)
{
    private static readonly string[] SectionOrder =
        ["HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS", "ACDSDATA", "THUMBNAILIMAGE"];

    private readonly List<(int Start, int End, TagWriter? Tags)> edits = [];
    private readonly Dictionary<string, TagWriter> newSections = [];

    /// <summary>Whatever is written to the result goes in before the record.</summary>
    public TagWriter Before(int record) => Replace(file.Records.StartOf(record), file.Records.StartOf(record));

    /// <summary>Whatever is written to the result goes in before the tag.</summary>
    public TagWriter Before(Tag tag) => Replace(tag.Start, tag.Start);

    /// <summary>Whatever is written to the result goes at the end of the section, which is made if need be.</summary>
    public TagWriter AtEndOf(string section)
    {
        if (file.Records.Find(section) is { } found)
        {
            return Before(found.End);
        }

        return newSections.TryGetValue(section, out TagWriter? tags)
            ? tags
            : newSections[section] = new TagWriter(file);
    }

    /// <summary>Whatever is written to the result takes the tag's place.</summary>
    public TagWriter Replace(Tag tag)
    {
        int end = tag.Start;
        file.Scanner.TryNext(ref end, out _);
        return Replace(tag.Start, end);
    }

    public void Remove(int record) => edits.Add((file.Records.StartOf(record), file.Records.StartOf(record + 1), null));

    public void WriteTo(Stream output)
    {
        int copied = 0;
        var inOrder = edits.Concat(NewSections()).OrderBy(edit => (edit.Start, edit.End));
        foreach ((int start, int end, TagWriter? tags) in inOrder)
        {
            output.Write(file.Scanner.Bytes.AsSpan(copied, Math.Max(0, start - copied)));
            tags?.CopyTo(output);
            copied = Math.Max(copied, end);
        }

        output.Write(file.Scanner.Bytes.AsSpan(copied));
    }

    private TagWriter Replace(int start, int end)
    {
        var tags = new TagWriter(file);
        edits.Add((start, end, tags));
        return tags;
    }

    private IEnumerable<(int Start, int End, TagWriter? Tags)> NewSections() =>
        from name in SectionOrder
        where newSections.TryGetValue(name, out TagWriter? tags) && !tags.IsEmpty
        let rank = Array.IndexOf(SectionOrder, name)
        let later = file.Records.Sections.FirstOrDefault(section => Array.IndexOf(SectionOrder, section.Name) > rank)
        let at = file.Records.StartOf(later?.Head ?? file.Records.Last)
        let whole = new TagWriter(file).Text(0, "SECTION").Text(2, name).Append(newSections[name]).Text(0, "ENDSEC")
        select (at, at, (TagWriter?)whole);
}
