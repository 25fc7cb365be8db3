using System.Security.Cryptography;
using System.Text;
using FpsoLayout.Dxf;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>
/// Keeps a scene's memory as extended data in a block that is never inserted: of all the places that DXF offers, the
/// only one that every version has, that holds any amount, and that the user cannot erase by accident.
/// </summary>
internal static class LayoutMemory
{
    private const string Block = "FPSO_LAYOUT_MEMORY";

    // An entity may carry 16 KB, and AutoCAD counts two bytes for each character.
    private const int LineLength = 240, LinesPerPart = 28;

    public static void Write(DxfEditor editor, string? memory)
    {
        string[] lines = memory is null
            ? []
            : [Checksum(memory), .. memory.Chunk(LineLength).Select(line => new string(line))];
        var parts = lines.Chunk(LinesPerPart)
            .Select((part, i) => new ExtendedData(Stamp.Application, [Stamp.Format, i], part, []));
        editor.KeepData(Block, Stamp.Application, [.. parts]);
    }

    /// <summary>Null if there is none or it is damaged.</summary>
    public static string? Read(ModelSpace model)
    {
        string[] lines =
        [
            .. model.DataIn(Block, Stamp.Application).Where(part => part.Integers is [>= Stamp.Format, _, ..])
                .OrderBy(part => part.Integers[1]).SelectMany(part => part.Texts),
        ];
        string memory = string.Concat(lines.Skip(1));
        return lines.Length > 0 && lines[0] == Checksum(memory) ? memory : null;
    }

    private static string Checksum(string memory) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(memory)));
}
