using System.Text;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Dxf.Tests.Writing;

public sealed class DxfEditorTests
{
    private const string Version2000 = "9=$ACADVER 1=AC1015 9=$HANDSEED 5=20";

    [Fact]
    public void Save_NoEdits_IsTheSameBytes()
    {
        byte[] original =
        [
            .. DxfText.Bytes($"999=by hand {DxfText.Drawing("0=UNKNOWN 1=?", header: Version2000)}", "\r\n"),
            .. "trailer"u8,
        ];

        Assert.Equal(original, Drawings.Edited(DxfFile.Parse(original), _ => { }));
    }

    [Fact]
    public void Add_SeedBelowAHandleInUse_GoesPastBothAndRaisesIt()
    {
        DxfFile file = Drawings.Parse(DxfText.Drawing("0=POINT 5=FF", header: Version2000));

        DxfFile edited = DxfFile.Parse(Drawings.Edited(file, editor => editor.Add(new NewPoint("0", default))));

        var model = new ModelSpace(edited);
        Assert.Equal(["FF", "100"], model.Entities.Select(model.HandleOf));
        Assert.Equal("101", edited.Scanner.Word(edited.HeaderValue("$HANDSEED")!.Value));
    }

    [Fact]
    public void Add_FileOfOnlyEntities_GetsTablesButNoHandles()
    {
        byte[] edited = Drawings.Edited(
            Drawings.Parse(DxfText.Drawing("")), editor => editor.Add(new NewPoint("Deck 1", default)));

        string expected = "0=TABLE 2=LAYER 70=1 0=LAYER 2=DECK_1 70=0 62=7 6=CONTINUOUS 0=ENDTAB";
        Assert.Equal(
            Tags(DxfText.Bytes(DxfText.Drawing("0=POINT 8=DECK_1 10=0.0 20=0.0 30=0.0", tables: expected))),
            Tags(edited));
    }

    [Theory]
    [InlineData("100% a %%c b %%%d")]
    [InlineData(@"C:\Pipes \U+0041 \M+1955C {x} \")]
    [InlineData("^J a^ b ^")]
    [InlineData(" Módulo ポンプ 🛢 ")]
    [InlineData("two\r\nlines\t\0")]
    public void Add_AnyText_ReadsBackTheSame(string text)
    {
        string[] headers =
            ["9=$ACADVER 1=AC1009", "9=$ACADVER 1=AC1015 9=$DWGCODEPAGE 3=ANSI_932", "9=$ACADVER 1=AC1032"];
        foreach (string header in headers)
        {
            var words = new NewText("0", text, default, 1, 0);
            byte[] edited = Drawings.Edited(Drawings.Parse(DxfText.Drawing("", header: header)), editor =>
            {
                AttributeText[] attributes = [new("name", words, IsVisible: true)];
                editor.Add(words);
                editor.Add(new NewInsert("0", editor.AddBlock(text, [], attributes), default, attributes));
            });

            List<PlacedEntity> read = new ModelSpace(DxfFile.Parse(edited)).Placed();
            Assert.Equal(text.ReplaceLineEndings(" "), read[0].Text);
            Assert.Equal((new("NAME", text), null), (read[1].Attributes[0], read[1].Fault));
        }
    }

    [Fact]
    public void AddBlock_NamesThatCollide_AreMadeUnique()
    {
        var editor = new DxfEditor(Drawings.Parse(DxfText.Drawing("", DxfText.Block("p_1", ""), Version2000)));

        Assert.Equal(["P_1-2", "P_1-3"], new[] { "P/1", "P:1" }.Select(name => editor.AddBlock(name, [], [])).ToList());
    }

    [Fact]
    public void Remove_Entity_TakesWhatItOwnsAndItsListings()
    {
        string Drawing(params string[] doomed) =>
            DxfText.Drawing(
                $"{doomed[0]} 0=LINE 5=B 102={{ACAD_REACTORS {doomed[1]} 330=E 102=}}",
                objects: $"{doomed[2]} 0=GROUP 5=E {doomed[3]} 340=B 0=SORTENTSTABLE 5=F {doomed[4]} 331=B 5=2")
            .Replace("0=EOF", $"0=SECTION 2=ACDSDATA {doomed[5]} 0=ACDSRECORD 320=B 0=ENDSEC 0=EOF");
        DxfFile file = Drawings.Parse(Drawing(
            "0=POLYLINE 5=A 102={ACAD_XDICTIONARY 360=C 102=} 0=VERTEX 5=A1 330=A 0=SEQEND 5=A2",
            "330=A",
            "0=XRECORD 5=D 330=C 0=DICTIONARY 5=C 330=A 360=D",
            "340=A",
            "331=A 5=1",
            "0=ACDSRECORD 320=A"));

        byte[] edited = Drawings.Edited(
            file, editor => Assert.Empty(editor.Remove([new ModelSpace(file).Entities[0]])));

        Assert.Equal(DxfText.Bytes(Drawing("", "", "", "", "", "")), edited);
    }

    [Fact]
    public void Remove_EntityThatAHatchDependsOn_IsKeptAndNamed()
    {
        DxfFile file = Drawings.Parse(
            DxfText.Drawing("0=CIRCLE 5=A 0=HATCH 5=B 97=1 330=A", objects: "0=GROUP 5=E 340=A"));

        byte[] edited = Drawings.Edited(
            file, editor => Assert.Equal("HATCH B", editor.Remove([new ModelSpace(file).Entities[0]])[0].Dependant));

        Assert.Equal(file.Scanner.Bytes, edited);
    }

    [Theory]
    [InlineData("AC1009", "POLYLINE")]
    [InlineData("AC1015", "3DSOLID")]
    [InlineData("AC1024", "3DSOLID")]
    [InlineData("AC1027", "POLYLINE")]
    public void Add_Box_IsASolidWhereTheVersionTakesOne(string version, string type)
    {
        Bounds box = Drawings.Box(-1.25, 7512345678.5, 1e-7, 2, 7512345679, 3);
        DxfFile file = Drawings.Parse(DxfText.Drawing("", header: $"9=$ACADVER 1={version}"));

        var model = new ModelSpace(
            DxfFile.Parse(Drawings.Edited(file, editor => editor.Add(new NewBox("A", box, IsSolid: true)))));

        Assert.Equal((type, box), (model.TypeOf(model.Entities[0]), model.Entities[0].Bounds));
    }

    private static IEnumerable<string> Tags(byte[] bytes) =>
        Encoding.ASCII.GetString(bytes).Split('\n').Select(line => line.Trim());
}
