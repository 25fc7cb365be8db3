namespace FpsoLayout.Dxf.Tags;

/// <summary>Tells the user what a file is when it is not DXF.</summary>
internal static class OtherFormats
{
    private const string SaveAsDxf = "Save the drawing from your CAD program as DXF, in any version from R12 to 2018.";

    public static DxfException Refuse(ReadOnlySpan<byte> bytes) => bytes switch
    {
        _ when bytes.IndexOfAnyExcept(" \t\r\n"u8) < 0 => new("the file is empty", SaveAsDxf),
        [(byte)'A', (byte)'C', (byte)'1' or (byte)'2', ..] => new(
            "this is a DWG file, not DXF",
            "Save it as DXF: in AutoCAD or BricsCAD type DXFOUT; in MicroStation use File > Save As and choose DXF."),
        [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x08 or 0xC8, 0x09, 0xFE, 0x02, ..] => new(
            "this looks like a DGN file, not DXF",
            "Give it a name that ends in .dgn, or save it from MicroStation as DXF."),
        [(byte)'P', (byte)'K', 3, 4, ..] or [0x1F, 0x8B, ..] =>
            new("this is a compressed archive, not DXF", "Unpack it and give the DXF file."),
        [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => new("this is UTF-16 text, which DXF never is", SaveAsDxf),
        _ => new("this is not a DXF file", SaveAsDxf),
    };
}
