using System.Security.Cryptography;
using System.Text;
using FpsoLayout.Dxf;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>
/// Keeps a scene's memory in two places, because neither is safe alone. A block survives every version of DXF, but not
/// PURGE; a record in the drawing's dictionary survives PURGE, but not the versions before 2000.
/// </summary>
internal static class LayoutMemory
{
    private const string Name = "FPSO_LAYOUT_MEMORY";

    // An entity may carry 16 KB, and AutoCAD counts two bytes for each character.
    private const int LineLength = 240, LinesPerPart = 28;

    public static void Write(DxfEditor editor, string? memory)
    {
        string[] lines = memory is null
            ? []
            : [Checksum(memory), .. memory.Chunk(LineLength).Select(line => new string(line))];
        var parts = lines.Chunk(LinesPerPart)
            .Select((part, i) => new ExtendedData(Stamp.Application, [Stamp.Format, i], part, []));
        editor.KeepData(Name, Stamp.Application, [.. parts]);
        if (!editor.TryKeepLines(Name, lines) && memory is not null)
        {
            editor.Anchor(Name);
        }
    }

    /// <summary>Null if there is none or it is damaged.</summary>
    public static string? Read(ModelSpace model)
    {
        IEnumerable<string> inBlock = model.DataIn(Name, Stamp.Application)
            .Where(part => part.Integers is [>= Stamp.Format, _, ..])
            .OrderBy(part => part.Integers[1]).SelectMany(part => part.Texts);
        return Checked([.. inBlock]) ?? Checked(model.KeptLines(Name));
    }

    private static string? Checked(IReadOnlyList<string> lines)
    {
        string memory = string.Concat(lines.Skip(1));
        return lines.Count > 0 && lines[0] == Checksum(memory) ? memory : null;
    }

    private static string Checksum(string memory) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(memory)));
}
