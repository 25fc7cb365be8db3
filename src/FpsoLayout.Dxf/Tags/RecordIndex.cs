namespace FpsoLayout.Dxf.Tags;

/// <param name="Head">The SECTION record.</param>
/// <param name="End">The record that ends it.</param>
internal sealed record Section(string Name, int Head, int End);

/// <summary>
/// Where each record and section starts. Building it proves that the file is whole tags up to its EOF.
/// </summary>
internal sealed class RecordIndex
{
    private readonly TagScanner scanner;
    private readonly List<(int Start, int Line, string Type)> records = [];
    private readonly List<Section> sections = [];

    public RecordIndex(TagScanner scanner)
    {
        this.scanner = scanner;
        FindRecords();
        FindSections();
    }

    /// <summary>The last record, EOF. Whatever follows it in the file is not looked at.</summary>
    public int Last => records.Count - 1;

    public IReadOnlyList<Section> Sections => sections;

    /// <summary>The line of each text that runs on over further lines.</summary>
    public List<int> BrokenTexts { get; } = [];

    public string TypeOf(int record) => records[record].Type;

    public int StartOf(int record) => records[record].Start;

    public string PlaceOf(int record) => Place(records[record].Start, records[record].Line);

    public Section? Find(string name) => sections.Find(section => section.Name == name);

    /// <summary>The records in a section, and in any other of the same name.</summary>
    public IEnumerable<int> In(string name) =>
        sections.Where(section => section.Name == name)
            .SelectMany(section => Enumerable.Range(section.Head + 1, section.End - section.Head - 1));

    /// <summary>Whether a record belongs to the entity before it.</summary>
    public bool IsPart(int record) => TypeOf(record) is "VERTEX" or "ATTRIB" or "SEQEND";

    /// <summary>The first record after an entity and its parts.</summary>
    public int After(int entity)
    {
        int next = entity + 1;
        while (IsPart(next))
        {
            next++;
        }

        return next;
    }

    public IEnumerable<Tag> TagsOf(int record)
    {
        for (int position = StartOf(record);
            position < StartOf(record + 1) && scanner.TryNext(ref position, out Tag tag);)
        {
            yield return tag;
        }
    }

    private string Place(int position, int line) => scanner.IsBinary ? $"byte {position}" : $"line {line}";

    private void FindRecords()
    {
        var types = new NameCache(scanner.Bytes, value => TagScanner.Word(value).TrimEnd('\u001a', '\0'));
        int position = scanner.Start, line = 1 + scanner.Bytes.AsSpan(0, position).Count((byte)'\n');
        for (; scanner.TryNext(ref position, out Tag tag); line += 2)
        {
            if (GroupCode.IsFreeText(tag.Code) && !scanner.IsBinary
                && scanner.Bytes.AsSpan(tag.ValueStart..position).Count((byte)scanner.LineEnd[^1]) is > 1 and int lines)
            {
                BrokenTexts.Add(line + 1);
                line += lines - 1;
            }

            if (tag.Code != 0)
            {
                continue;
            }

            string type = types[tag];
            if (records.Count == 0 && type != "SECTION")
            {
                throw OtherFormats.Refuse(scanner.Bytes);
            }

            records.Add((tag.Start, line, type));
            if (type == "EOF")
            {
                return;
            }

            if (records.Count > DxfLimits.Records)
            {
                throw new DxfException(
                    $"the file has more than the limit of {DxfLimits.Show(DxfLimits.Records)} records",
                    "Save only the levels that you need to a drawing of their own.");
            }
        }

        throw Unfinished(position, line);
    }

    private DxfException Unfinished(int position, int line)
    {
        if (records.Count == 0 && !scanner.IsBinary)
        {
            return OtherFormats.Refuse(scanner.Bytes);
        }

        return scanner.IsBinary || scanner.Bytes.AsSpan(position).Count((byte)scanner.LineEnd[^1]) < 2
            ? new DxfException(
                "the file is truncated: it ends before its EOF mark",
                "If it is still being saved or copied, wait for that to finish. Otherwise save it as DXF again.",
                Place(position, line))
            : DxfException.Damaged(
                "the file is damaged: this line should hold a DXF group code", Place(position, line));
    }

    private void FindSections()
    {
        for (int head = 0; head < Last; head++)
        {
            if (TypeOf(head) != "SECTION")
            {
                continue;
            }

            int end = head + 1;
            while (TypeOf(end) is not ("ENDSEC" or "SECTION" or "EOF"))
            {
                end++;
            }

            string name = TagsOf(head).Where(tag => tag.Code == 2).Select(scanner.Word).FirstOrDefault("");
            if (TypeOf(end) != "ENDSEC")
            {
                throw DxfException.Damaged(
                    "the file is damaged or truncated: the section that starts here never ends", PlaceOf(head));
            }

            sections.Add(new Section(name, head, end));
        }
    }
}
