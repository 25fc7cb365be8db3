using System.IO.Compression;
using System.Text.Json.Nodes;
using FpsoLayout.Dgn;
using OpenMcdf;

namespace FpsoLayout.Testing;

/// <summary>The public design files in the folder "shared", and what their manifest expects of them.</summary>
internal static class Samples
{
    public static DgnLimits Limits { get; } = new(1 << 30, 20_000_000, 64);

    /// <summary>The V8 files that can be read, each with the figures of a trial reader.</summary>
    public static IEnumerable<(string Path, JsonNode Figures)> Readable() =>
        from entry in Manifest()
        from expected in entry!["expected"]!.AsArray()
        where expected!["values"] is JsonObject values && values.ContainsKey("models")
        select (Repository.Shared($"dgn/{entry["file"]}"), expected["values"]!);

    /// <param name="name">The end of the file's name, without ".dgn".</param>
    public static string PathOf(string name) => Directory.GetFiles(Repository.Shared("dgn"), $"*_{name}.dgn").Single();

    /// <summary>What the manifest knows of a file from another source than a trial reader's counts.</summary>
    public static JsonNode Expected(string name) =>
        Manifest().Single(entry => (string)entry!["file"]! == Path.GetFileName(PathOf(name)))!
            ["expected"]![0]!["values"]!;

    public static DgnModel Read(string path, string? model = null) => Read(File.ReadAllBytes(path), model);

    public static DgnModel Read(byte[] file, string? model = null, DgnLimits? limits = null) =>
        DgnModel.Read(new MemoryStream(file), model, limits ?? Limits);

    /// <summary>A copy in which one of the packed pages is unpacked, changed and packed again.</summary>
    public static byte[] WithPageChanged(byte[] file, Func<int, int> choose, Action<byte[]> change)
    {
        using var copy = new MemoryStream();
        copy.Write(file);
        using (var root = RootStorage.Open(copy, StorageModeFlags.LeaveOpen))
        {
            List<(Storage Folder, string Name)> pages = [.. PagesIn(root)];
            (Storage folder, string name) = pages[choose(pages.Count)];
            using CfbStream page = folder.OpenStream(name);
            using MemoryStream plain = new(), packed = new();
            page.Position = 16;
            using (var zlib = new ZLibStream(page, CompressionMode.Decompress, leaveOpen: true))
            {
                zlib.CopyTo(plain);
            }

            byte[] bytes = plain.ToArray();
            change(bytes);
            using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
            {
                zlib.Write(bytes);
            }

            page.Position = 16;
            page.Write(packed.ToArray());
        }

        return copy.ToArray();
    }

    private static IEnumerable<(Storage, string)> PagesIn(Storage folder) =>
        folder.EnumerateEntries().ToList().SelectMany(entry =>
            entry.Type == EntryType.Storage && entry.Name[0] != '.' ? PagesIn(folder.OpenStorage(entry.Name))
            : entry.Name[0] == '$' && entry.Length > 32 ? [(folder, entry.Name)]
            : []);

    private static JsonArray Manifest() =>
        JsonNode.Parse(File.ReadAllText(Repository.Shared("dgn/manifest.json")))!.AsArray();
}
