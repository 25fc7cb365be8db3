using System.Globalization;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf;

/// <summary>The number in $ACADVER.</summary>
internal enum DxfVersion
{
    R12 = 1009,
    R13 = 1012,
    R2000 = 1015,
    R2007 = 1021,
    R2013 = 1027,
}

/// <summary>A DXF file's bytes and where each record starts. Values are parsed only when they are asked for.</summary>
public sealed class DxfFile
{
    private Dictionary<ulong, int>? objectsByHandle;

    private DxfFile(byte[] bytes)
    {
        Scanner = new TagScanner(bytes);
        Records = new RecordIndex(Scanner);
        Version = int.TryParse(HeaderWord("$ACADVER").TrimStart('A', 'C'), CultureInfo.InvariantCulture, out int number)
            ? (DxfVersion)number
            : DxfVersion.R12;
        bool isUtf8 = Version >= DxfVersion.R2007 || Scanner.HasByteOrderMark;
        Codec = new TextCodec(isUtf8 ? "UTF8" : HeaderWord("$DWGCODEPAGE"), Scanner.IsBinary);
        Names = new NameCache(bytes, Codec.Decode);
        MetresPerUnit = HeaderValue("$INSUNITS") is { } units && Scanner.TryNumber(units, out double code)
            ? DxfUnits.ToMetres((int)code)
            : null;
    }

    /// <summary>Null when the drawing does not state its units.</summary>
    public double? MetresPerUnit { get; }

    /// <summary>The line of each text that runs on over further lines, as DXF does not allow.</summary>
    public IReadOnlyList<int> BrokenTexts => Records.BrokenTexts;

    internal TagScanner Scanner { get; }

    internal RecordIndex Records { get; }

    internal DxfVersion Version { get; }

    internal TextCodec Codec { get; }

    internal NameCache Names { get; }

    /// <exception cref="DxfException">The file is not a whole DXF file, or is too large.</exception>
    public static DxfFile Read(string path)
    {
        // CAD programs hold the drawing open for writing while the user works on it.
        using var stream = new FileStream(
            path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        if (!stream.CanSeek)
        {
            throw new DxfException("it is a stream, not a file", "Save the drawing to a file and give that.");
        }

        if (stream.Length > DxfLimits.FileBytes)
        {
            throw new DxfException(
                $"the file is larger than the limit of {DxfLimits.Show(DxfLimits.FileBytes >> 20)} MB",
                "Save only the levels that you need to a drawing of their own.");
        }

        byte[] bytes = GC.AllocateUninitializedArray<byte>((int)stream.Length);
        stream.ReadExactly(bytes);
        return Parse(bytes);
    }

    /// <exception cref="DxfException">The bytes are not a whole DXF file.</exception>
    public static DxfFile Parse(byte[] bytes) => new(bytes);

    internal Record Load(int record) => new Record(this).Load(record);

    /// <summary>The records of one type in a section, in one reused <see cref="Record"/>.</summary>
    internal IEnumerable<Record> All(string section, string type)
    {
        var record = new Record(this);
        return Records.In(section).Where(i => Records.TypeOf(i) == type).Select(record.Load);
    }

    internal Record? FindObject(ulong handle)
    {
        if (objectsByHandle is null)
        {
            objectsByHandle = [];
            var record = new Record(this);
            foreach (int i in Records.In("OBJECTS"))
            {
                objectsByHandle.TryAdd(record.Load(i).Handle, i);
            }
        }

        return handle != 0 && objectsByHandle.TryGetValue(handle, out int found) ? Load(found) : null;
    }

    /// <summary>The first tag of a header variable.</summary>
    internal Tag? HeaderValue(string variable)
    {
        if (Records.Find("HEADER") is not { } header)
        {
            return null;
        }

        bool isNext = false;
        foreach (Tag tag in Records.TagsOf(header.Head).Where(tag => tag.Code != GroupCode.Comment))
        {
            if (isNext)
            {
                return tag;
            }

            isNext = tag.Code == 9 && Scanner.Word(tag) == variable;
        }

        return null;
    }

    private string HeaderWord(string variable) => HeaderValue(variable) is { } tag ? Scanner.Word(tag) : "";
}
