using System.Text;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Writing;

/// <summary>
/// The least that AutoCAD accepts as a drawing of 2000. It discards a file for one tag that is missing or out of order.
/// </summary>
public static class BlankDrawing
{
    private const double WindowAspect = 1.6, Margin = 1.15;

    /// <param name="extent">What will be drawn in it, for the view that it opens in; may be empty.</param>
    /// <param name="isOblique">Whether that view is isometric rather than a plan.</param>
    public static DxfFile Create(double metresPerUnit, Bounds extent, bool isOblique)
    {
        extent = extent.IsEmpty ? new Bounds(default, new Vec(40, 25, 0) * (1 / metresPerUnit)) : extent;
        string tags = string.Join(
            ' ', Header(DxfUnits.ToCode(metresPerUnit), extent), Tables(extent, isOblique), BlocksAndObjects());
        IEnumerable<string> lines = tags.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(tag => tag.Split('=')).Select(tag => $"{tag[0],3}\r\n{tag[1]}\r\n");
        return DxfFile.Parse(Encoding.ASCII.GetBytes(string.Concat(lines)));
    }

    private static string Header(int units, Bounds extent) => $"""
        0=SECTION 2=HEADER
        9=$ACADVER 1=AC1015 9=$DWGCODEPAGE 3=ANSI_1252 9=$INSBASE {Point(10, default)}
        9=$EXTMIN {Point(10, extent.Min)} 9=$EXTMAX {Point(10, extent.Max)}
        9=$HANDSEED 5=100 9=$MEASUREMENT 70={(DxfUnits.IsImperial(units) ? 0 : 1)} 9=$INSUNITS 70={units}
        0=ENDSEC
        0=SECTION 2=CLASSES 0=ENDSEC
        """;

    private static string Tables(Bounds extent, bool isOblique) => $"""
        0=SECTION 2=TABLES
        {Table("VPORT", 1, "Viewport", $"*Active {View(extent, isOblique)}")}
        {Table("LTYPE", 2, "Linetype", [.. ((string[])["ByBlock", "ByLayer", "Continuous"])
            .Select(name => $"{name} 70=0 3= 72=65 73=0 40=0.0")])}
        {Table("LAYER", 3, "Layer", "0 70=0 62=7 6=Continuous 370=-3 390=A4")}
        {Table("STYLE", 4, "TextStyle", "Standard 70=0 40=0.0 41=1.0 50=0.0 71=0 42=2.5 3=arial.ttf 4=")}
        {Table("VIEW", 5, "View")}
        {Table("UCS", 6, "UCS")}
        {Table("APPID", 7, "RegApp", "ACAD 70=0")}
        {Table("DIMSTYLE", 8, "DimStyle", "Standard 70=0")}
        {Table("BLOCK_RECORD", 9, "Block", "*Model_Space", "*Paper_Space")}
        0=ENDSEC
        """;

    private static string BlocksAndObjects() => """
        0=SECTION 2=BLOCKS
        0=BLOCK 5=B1 330=90 100=AcDbEntity 8=0 100=AcDbBlockBegin
            2=*Model_Space 70=0 10=0.0 20=0.0 30=0.0 3=*Model_Space 1=
        0=ENDBLK 5=B2 330=90 100=AcDbEntity 8=0 100=AcDbBlockEnd
        0=BLOCK 5=B3 330=91 100=AcDbEntity 67=1 8=0 100=AcDbBlockBegin
            2=*Paper_Space 70=0 10=0.0 20=0.0 30=0.0 3=*Paper_Space 1=
        0=ENDBLK 5=B4 330=91 100=AcDbEntity 67=1 8=0 100=AcDbBlockEnd
        0=ENDSEC
        0=SECTION 2=ENTITIES 0=ENDSEC
        0=SECTION 2=OBJECTS
        0=DICTIONARY 5=A1 330=0 100=AcDbDictionary 281=1 3=ACAD_GROUP 350=A2 3=ACAD_PLOTSTYLENAME 350=A3
        0=DICTIONARY 5=A2 330=A1 100=AcDbDictionary 281=1
        0=ACDBDICTIONARYWDFLT 5=A3 330=A1 100=AcDbDictionary 281=1 3=Normal 350=A4 100=AcDbDictionaryWithDefault 340=A4
        0=ACDBPLACEHOLDER 5=A4 330=A3
        0=ENDSEC
        0=EOF
        """;

    // Table 9 has handle 9, and its records 90, 91 and so on.
    private static string Table(string type, int handle, string subclass, params string[] records)
    {
        bool isDimStyle = type == "DIMSTYLE";
        IEnumerable<string> written = records.Select((record, i) =>
            $"0={type} {(isDimStyle ? 105 : 5)}={handle}{i} 330={handle} "
                + $"100=AcDbSymbolTableRecord 100=AcDb{subclass}TableRecord 2={record}");
        return $"0=TABLE 2={type} 5={handle} 330=0 100=AcDbSymbolTable 70={records.Length} "
            + $"{(isDimStyle ? "100=AcDbDimStyleTable" : "")} "
            + $"{string.Join(' ', written)} 0=ENDTAB";
    }

    private static string View(Bounds extent, bool isOblique)
    {
        Vec direction = isOblique ? new Vec(-1, -1, 1) : Vec.UnitZ;
        Frame screen = Frame.OfExtrusion(direction);
        double Across(Vec axis) => extent.Size.Dot(new Vec(Math.Abs(axis.X), Math.Abs(axis.Y), Math.Abs(axis.Z)));
        double height = Margin * Math.Max(Across(screen.Y), Across(screen.X) / WindowAspect);
        Vec centre = screen.PullBack(extent.Centre);
        return FormattableString.Invariant($"""
            70=0 10=0.0 20=0.0 11=1.0 21=1.0 12={centre.X} 22={centre.Y} 13=0.0 23=0.0 14=1.0 24=1.0 15=1.0 25=1.0
            {Point(16, direction)} {Point(17, default)} 40={(height > 0 ? height : 1)} 41={WindowAspect}
                42=50.0 43=0.0 44=0.0 50=0.0 51=0.0
            71=0 72=1000 73=1 74=3 75=0 76=0 77=0 78=0
            """);
    }

    private static string Point(int code, Vec point) =>
        FormattableString.Invariant($"{code}={point.X} {code + 10}={point.Y} {code + 20}={point.Z}");
}
