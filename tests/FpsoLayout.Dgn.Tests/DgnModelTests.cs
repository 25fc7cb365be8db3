using FpsoLayout.Dgn.Elements;

namespace FpsoLayout.Dgn.Tests;

public sealed class DgnModelTests
{
    private readonly DesignFile file = new();

    [Theory]
    [InlineData("")]
    [InlineData("  0\nSECTION\n")]
    [InlineData("AC1032\0\0\0\0")]
    public void Read_AnotherKindOfFile_SaysSo(string content) =>
        Assert.Equal("this is not a DGN file", Refusal(Part.BytesOf(content)).Message);

    [Fact]
    public void Read_ModelThatIsNotThere_ListsThoseThatAre()
    {
        file.Models["Deck B"] = [];

        Assert.Equal("Deck B", Samples.Read(file.ToBytes(), " deck b").Name);
        Assert.Equal("Name one of: Default, Deck B.", Refusal(file.ToBytes(), "Deck C").Remedy);
    }

    [Theory]
    [InlineData(1000, 9999, 64, "the file is larger than the limit")]
    [InlineData(100_000, 9999, 64, "unpacks to more than the limit")]
    [InlineData(1 << 20, 1000, 64, "more than the limit of 1,000 elements")]
    [InlineData(1 << 20, 9999, 5, "nested more than the limit of 5 deep")]
    public void Read_PastALimit_IsRefused(int bytes, int elements, int depth, string cause)
    {
        Part Line(int i) => file.Line("Default", (0, 0, 0), (i, 0, 0));
        file.Add(Enumerable.Range(0, 1000).Select(Line))
            .Add(Enumerable.Range(0, 10).Aggregate(Line(0), (inner, _) => file.Cell("nest", inner)));

        Assert.Contains(cause, Refusal(file.ToBytes(), limits: new DgnLimits(bytes, elements, depth)).Message);
        Assert.Equal(1001, Samples.Read(file.ToBytes()).Elements.Count);
    }

    [Theory]
    [InlineData(new byte[] { 85 }, "85")]
    [InlineData(new byte[] { 0xF2, 0xDC, 0x13 }, "5084")]
    [InlineData(new byte[] { 0xF7, 0, 0, 0, 0, 0, 0, 0x16, 0x40 }, "5.5")]
    [InlineData(new byte[] { 0xFB, 2, 0x35, 0, 0x28, 0x54 }, "5吨")]
    [InlineData(new byte[] { 0xF5, 1, 2, 3 }, null)]
    public void Properties_ItemOfAnyKindOfValue_HasItAsTextOrAsNull(byte[] stored, string? value)
    {
        Part line = file.Line("Default", (0, 0, 0), (1, 0, 0));
        file.Add(line).AttachItem(line, "Dry__x0020__weight", stored);

        Assert.Contains(("Dry weight", value), Samples.Read(file.ToBytes()).Elements[0].Properties);
    }

    [Fact]
    public void Content_CentredText_IsAnchoredAtItsMiddle()
    {
        file.Add(file.Text("Default", "P-101", (1, 2, 3), length: 4).Set(108, (ushort)7));

        Assert.Equal(
            new Text("P-101", new Xyz(30_000, 21_000, 30_000)), Samples.Read(file.ToBytes()).Elements[0].Content);
    }

    [Fact]
    public void Content_TextNodeWhoseStyleChangesWithinALine_KeepsThatLineWhole()
    {
        file.Add(new Part(7, 200, 1, 1).With(
            file.Text("Default", "P-", (0, 0, 0)), file.Text("Default", "101", (1, 0, 0)),
            file.Text("Default", "5 t", (0, -0.3, 0))));

        Assert.Equal("P-101\n5 t", ((Text)Samples.Read(file.ToBytes()).Elements[0].Content).Words);
    }

    private static DgnException Refusal(byte[] bytes, string? model = null, DgnLimits? limits = null) =>
        Assert.Throws<DgnException>(() => Samples.Read(bytes, model, limits));
}
