using System.Text;
using FpsoLayout.Dxf.Entities;

namespace FpsoLayout.Dxf.Tests.Tags;

public sealed class DxfFileTests
{
    private const string Line = "0=LINE 10=1 20=2 11=3 21=4";

    [Theory]
    [InlineData("", "empty")]
    [InlineData(" \r\n\r\n", "empty")]
    [InlineData("AC1032\0\0\0\0", "DWG")]
    [InlineData("\u00D0\u00CF\u0011\u00E0\u00A1\u00B1", "DGN")]
    [InlineData("\u00C8\u0009\u00FE\u0002", "DGN")]
    [InlineData("PK\u0003\u0004", "archive")]
    [InlineData("\u00FF\u00FE0\0\n\0", "UTF-16")]
    [InlineData("{ \"formatVersion\": 1 }\n", "not a DXF")]
    [InlineData("0\n1\n2\n3\n", "not a DXF")]
    [InlineData("0\nSECTION\n2\nENTITIES\n0\nEOF\n", "never ends")]
    public void Parse_NotAWholeDxfFile_SaysWhatItIs(string content, string cause)
    {
        var refusal = Assert.Throws<DxfException>(() => DxfFile.Parse(Encoding.Latin1.GetBytes(content)));

        Assert.Contains(cause, refusal.Message);
        Assert.Contains("DXF", refusal.Remedy);
    }

    [Fact]
    public void Parse_CutAnywhere_IsRefusedAsTruncated()
    {
        byte[] whole = DxfText.Bytes(DxfText.Drawing(Line, header: "9=$ACADVER 1=AC1009"));

        Assert.All(
            Enumerable.Range("0\nSECTION".Length, whole.Length - "0\nSECTION\n".Length),
            length => Assert.Contains(
                "truncated", Assert.Throws<DxfException>(() => DxfFile.Parse(whole[..length])).Message));
    }

    [Fact]
    public void Parse_StrayLine_NamesIt()
    {
        var refusal = Assert.Throws<DxfException>(
            () => DxfFile.Parse([.. "0\nSECTION\n2\nENTITIES\nstray\n0\nENDSEC\n0\nEOF\n"u8]));

        Assert.Equal("line 5", refusal.Where);
    }

    [Theory]
    [InlineData("P-101\nOil pump", "P-101\nOil pump", 1)]
    [InlineData("P-101\n\n", "P-101", 1)]
    [InlineData("P-101\0junk", "P-101", 0)]
    [InlineData("P-101^@", "P-101", 0)]
    public void Parse_TextWithRawBreaksOrATerminator_IsTheTextThatWasMeant(string written, string text, int broken)
    {
        var file = DxfFile.Parse(Encoding.ASCII.GetBytes(
            $"0\nSECTION\n2\nENTITIES\n0\nTEXT\n1\n{written}\n10\n5\n0\nENDSEC\n0\nEOF\n"));

        PlacedEntity placed = Assert.Single(new ModelSpace(file).Placed());
        Assert.Equal((text, 5, broken), (placed.Text, placed.Position.X, file.BrokenTexts.Count));
    }

    [Fact]
    public void Read_FileOverTheLimit_IsRefusedUnread()
    {
        using var folder = new ScratchFolder();
        using (FileStream sparse = File.Create(folder.File("huge.dxf")))
        {
            sparse.SetLength(DxfLimits.FileBytes + 1L);
        }

        Assert.Contains("1,024 MB", Assert.Throws<DxfException>(() => DxfFile.Read(folder.File("huge.dxf"))).Message);
    }

    [Theory]
    [InlineData("", "\n", "")]
    [InlineData("", "\r", "")]
    [InlineData("\u00EF\u00BB\u00BF", "\r\n", "")]
    [InlineData("\r\n999\r\ncomment\r\n", "\r\n", "\u001a\0junk")]
    public void Parse_AnyLineEndsAndWrapping_ReadsTheSame(string before, string lineEnd, string after)
    {
        byte[] bytes =
        [
            .. Encoding.Latin1.GetBytes(before),
            .. DxfText.Bytes(DxfText.Drawing(Line), lineEnd),
            .. Encoding.Latin1.GetBytes(after),
        ];

        Assert.Equal(
            Drawings.Box(1, 2, 0, 3, 4, 0), Assert.Single(new ModelSpace(DxfFile.Parse(bytes)).Entities).Bounds);
    }

    [Theory]
    [InlineData("9=$INSUNITS 70=4", 0.001)]
    [InlineData("9=$INSUNITS 70=2", 0.3048)]
    [InlineData("9=$INSUNITS 70=0", null)]
    [InlineData("9=$INSUNITS 70=99", null)]
    [InlineData("9=$ACADVER 1=AC1009", null)]
    public void MetresPerUnit_Header_IsNullUnlessStated(string header, double? expected) =>
        Assert.Equal(expected, Drawings.Parse(DxfText.Drawing("", header: header)).MetresPerUnit);

    [Theory]
    [InlineData("AC1015", "ANSI_1252", "M\u00F3dulo", "Módulo")]
    [InlineData("AC1015", "ansi_1251", "\u00CD\u00E0\u00F1\u00EE\u00F1", "Насос")]
    [InlineData("AC1012", "dos932", "\u0095\\U+0041", "表U+0041")]
    [InlineData("AC1009", "DOS850", "M\u00A2dulo", "Módulo")]
    [InlineData("AC1015", "UNDEFINED", "M\u00F3dulo", "Módulo")]
    [InlineData("AC1015", "ANSI_37", "M\u00F3dulo", "Módulo")]
    [InlineData("AC1021", "ANSI_1252", "M\u00C3\u00B3dulo", "Módulo")]
    [InlineData("AC1021", "ANSI_1252", "M\u00F3dulo", "Módulo")]
    [InlineData("AC1015", "ANSI_1252", @"\U+30DD\M+1955C a^ b^Ic", "ポ表 a^b\tc")]
    [InlineData("AC1015", "ANSI_1252", "%%c50 %%u90%%d%%U 5%%% %%065", "Ø50 90° 5% A")]
    public void Text_CodePagesAndEscapes_AreDecoded(string version, string page, string value, string expected) =>
        Assert.Equal(
            expected,
            Drawings.Model($"0=TEXT 1={value}", header: $"9=$ACADVER 1={version} 9=$DWGCODEPAGE 3={page}")
                .Placed()[0].Text);

    [Theory]
    [InlineData(@"1={\fArial|b1|i0;\C1;P-101}\P\LPump\l", "P-101\nPump")]
    [InlineData(@"3=first- 3=second- 1=last", "first-second-last")]
    [InlineData(@"1=\A1;1\S1#2; a\~b \{c\} \\U+0041 \U+0041", @"11/2 a b {c} \U+0041 A")]
    public void Text_Paragraph_LosesOnlyItsFormatting(string tags, string expected) =>
        Assert.Equal(expected, Drawings.Model($"0=MTEXT {tags}").Placed()[0].Text);
}
