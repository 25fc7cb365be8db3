using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;
using OpenMcdf;
using static System.FormattableString;

namespace FpsoLayout.Dgn.Storage;

/// <summary>The compound file that a V8 design file is, and the packed streams in it.</summary>
internal sealed class Container : IDisposable
{
    private const string Header = "Dgn~H", Models = "Dgn-Md";
    private const int PageHeader = 16, FileHeader = 20, Scrambled = 2;

    private readonly RootStorage root;
    private readonly int mostBytes;
    private long unpacked;

    public Container(Stream file, int mostBytes)
    {
        this.mostBytes = mostBytes;
        RefuseOtherFormats(file);
        root = Guarded(() => RootStorage.Open(file, StorageModeFlags.LeaveOpen));
    }

    /// <summary>The folder of each model, in the order in which they were made.</summary>
    public List<string> ModelFolders() => Guarded(() => root.OpenStorage(Models).EnumerateEntries()
        .Where(entry => entry.Type == EntryType.Storage && entry.Name.StartsWith('#'))
        .Select(entry => $"{Models}/{entry.Name}").Order(StringComparer.OrdinalIgnoreCase).ToList());

    public string DefaultModelFolder()
    {
        if (!Guarded(() => root.ContainsEntry(Header)))
        {
            throw NotDgn();
        }

        return Guarded(() =>
        {
            using CfbStream stream = root.OpenStream(Header);
            if ((stream.ReadByte() & Scrambled) != 0)
            {
                throw new DgnException(
                    "this is a published i-model or a protected file, whose contents are scrambled",
                    "Give the design file that it was made from.");
            }

            stream.Position = FileHeader;
            return Invariant($"{Models}/#{BinaryPrimitives.ReadUInt32LittleEndian(Unpack(stream).AsSpan(292)):x6}");
        });
    }

    public byte[] ModelHeader(string folder) => Guarded(() =>
    {
        using CfbStream stream = Folder(folder)!.OpenStream("Dgn~Mh");
        return Unpack(stream);
    });

    /// <summary>A folder's streams $1, $2 and so on, each with the count of records that it says it holds.</summary>
    public List<(uint Count, byte[] Bytes)> Pages(string folder) => Guarded<List<(uint, byte[])>>(() =>
        Folder(folder) is not { } storage
            ? []
            :
            [
                .. storage.EnumerateEntries().Select(entry => entry.Name).Where(name => name.StartsWith('$'))
                    .OrderBy(name => int.Parse(name.AsSpan(1), CultureInfo.InvariantCulture))
                    .Select(name => Page(storage, name)),
            ]);

    public void Dispose() => root.Dispose();

    private static DgnException NotDgn() =>
        new("this is not a DGN file", "Save the drawing from MicroStation as a V8 design file.");

    private static void RefuseOtherFormats(Stream file)
    {
        Span<byte> start = stackalloc byte[4];
        start = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        file.Position = 0;
        if (start is [0x08 or 0xC8, 0x09, 0xFE, 0x02])
        {
            throw new DgnException(
                "this is a V7 design file", "Open it in MicroStation, let it upgrade the file to V8, and save it.");
        }

        if (start is not [0xD0, 0xCF, 0x11, 0xE0])
        {
            throw NotDgn();
        }
    }

    /// <summary>OpenMcdf and zlib report damage by many kinds of exception.</summary>
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not (DgnException or OutOfMemoryException))
        {
            throw DgnException.Damaged("its streams cannot be unpacked");
        }
    }

    private OpenMcdf.Storage? Folder(string path) => path.Split('/').Aggregate(
        (OpenMcdf.Storage?)root, (outer, name) => outer?.TryOpenStorage(name, out var inner) == true ? inner : null);

    private (uint, byte[]) Page(OpenMcdf.Storage folder, string name)
    {
        using CfbStream stream = folder.OpenStream(name);
        Span<byte> header = stackalloc byte[PageHeader];
        stream.ReadExactly(header);
        return (BinaryPrimitives.ReadUInt32LittleEndian(header), stream.Length == PageHeader ? [] : Unpack(stream));
    }

    private byte[] Unpack(Stream packed)
    {
        using var zlib = new ZLibStream(packed, CompressionMode.Decompress, leaveOpen: true);
        using var bytes = new MemoryStream();
        Span<byte> buffer = stackalloc byte[1 << 14];
        for (int read; (read = zlib.Read(buffer)) > 0;)
        {
            if ((unpacked += read) > mostBytes)
            {
                throw DgnException.PastLimit(
                    Invariant($"the model unpacks to more than the limit of {mostBytes >> 20:N0} MB"));
            }

            bytes.Write(buffer[..read]);
        }

        return bytes.ToArray();
    }
}
