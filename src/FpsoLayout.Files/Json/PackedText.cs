using System.Buffers.Text;
using System.IO.Compression;
using System.Text;
using FpsoLayout.Files.Disk;

namespace FpsoLayout.Files.Json;

/// <summary>A text gzipped and in base64, to be stored inside another file.</summary>
public static class PackedText
{
    private const int Largest = 128 << 20;

    public static string Pack(string text)
    {
        using var bytes = new MemoryStream();
        using (var zip = new GZipStream(bytes, CompressionLevel.Optimal))
        {
            zip.Write(Encoding.UTF8.GetBytes(text));
        }

        return Convert.ToBase64String(bytes.ToArray());
    }

    /// <summary>Null if it is damaged.</summary>
    public static string? Unpack(string packed)
    {
        try
        {
            using var zipped = new MemoryStream(Base64.IsValid(packed) ? Convert.FromBase64String(packed) : []);
            using var zip = new GZipStream(zipped, CompressionMode.Decompress);
            return InputFile.ReadAtMost(zip, Largest) is { Length: > 0 } bytes ? Encoding.UTF8.GetString(bytes) : null;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }
}
