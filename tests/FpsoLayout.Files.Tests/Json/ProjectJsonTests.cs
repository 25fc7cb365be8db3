using System.Text;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Tests.Json;

public sealed class ProjectJsonTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void ToText_EveryField_GivesTheFileBack() =>
        Assert.Equal(Drafts.EveryField, Drafts.Text(Drafts.Build(Drafts.Parse(Drafts.EveryField))));

    [Fact]
    public void Parse_NestedValue_KnowsItsLineAndPath() => Assert.Equal(
        "plant.json, line 15, equipment[1].nozzles[0].z",
        Drafts.Parse(Drafts.EveryField.ReplaceLineEndings("\r"))
            .Records("equipment").Last().Records("nozzles").Single()["z"]!.Place.ToString());

    [Fact]
    public void Parse_DatesNullsCommentsAndTrailingCommas_KeepOnlyTheValues() => Assert.Equal(
        "{name: 2024-01-02T03:04:05Z, items: [a], zero: 0}",
        Drafts.Parse(
            "// plant\n{\"name\": \"2024-01-02T03:04:05Z\", \"hull\": null, "
                + "/* x */ \"items\": [null, \"a\",], \"zero\": -0.0,} // end")
            .ToString());

    [Theory]
    [InlineData(" \n", "plant.json: the file is empty")]
    [InlineData("[1]", "does not hold a JSON object")]
    [InlineData("{\"a\": 1\n\"b\": 2}", "line 2, column 0: broken JSON")]
    [InlineData("{\"a\": [1,", "the file ends too soon")]
    [InlineData("{\"a\": [1,,2]}", "a[1]: broken JSON (a value is missing)")]
    [InlineData("{\"length\": 4,3, \"width\": 2}", "Numbers take a decimal point")]
    [InlineData("{\"id\": null,\n\"ID\": 2}", "line 2, ID: duplicate key \"ID\", first given on line 1")]
    [InlineData("{\"a\": NaN}", "a: NaN is not a finite number")]
    [InlineData("{\"a\": -Infinity}", "-Infinity is not a finite number")]
    [InlineData("{\"a\": 1e999}", "1e999 is not a finite number")]
    [InlineData("{\"b\": 0,\n\n \"a\": 010}", "line 3, a: the number 010 begins with a zero")]
    [InlineData("{\"a\": 1}\n{\"a\": 2}", "line 2, column 1: there is more after the closing }")]
    [InlineData("{\"a\": 1}}", "there is more after the closing }")]
    public void Parse_FaultyText_NamesPlaceAndCause(string json, string expected) =>
        Assert.Contains(expected, Drafts.Errors(problems => ProjectJson.Parse(json, "plant.json", problems)));

    [Fact]
    public void Parse_DeepNesting_IsRefused() =>
        Assert.Contains(
            "limit of 16 levels",
            Drafts.Errors(problems => ProjectJson.Parse("{\"a\":" + new string('[', 100_000), "plant.json", problems)));

    [Fact]
    public void Parse_MutatedText_GivesADraftOrAnError() => Assert.All(Enumerable.Range(0, 500), seed =>
    {
        var random = new Random(seed);
        var problems = new Problems();
        int at = random.Next(Drafts.EveryField.Length - 4);
        string text = Drafts.EveryField.Remove(at, random.Next(4))
            .Insert(at, random.GetString("{}[]\",:\\/*0-.e\n'", random.Next(4)));

        Assert.Equal(ProjectJson.Parse(text, "plant.json", problems) is null, problems.HasErrors);
    });

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Read_AnyUnicodeEncoding_GivesTheSameText(string name, bool isMarked)
    {
        var encoding = Encoding.GetEncoding(name);
        string path = Save(
            [.. isMarked ? encoding.GetPreamble() : [], .. encoding.GetBytes("{\"name\": \"Separação €\"}")]);

        Assert.Equal("{name: Separação €}", Drafts.Clean(problems => ProjectJson.Read(path, problems)).ToString());
    }

    [Fact]
    public void Read_Windows1252_IsReadAndSaysSo()
    {
        var problems = new Problems();
        DraftRecord? draft = ProjectJson.Read(
            Save([.. "{\"name\": \"Separa"u8, 0xE7, 0xE3, .. "o "u8, 0x80, .. "\"}"u8]), problems);

        Assert.Equal("{name: Separação €}", draft?.ToString());
        Assert.Contains("Windows-1252", Assert.Single(problems.All).Cause);
    }

    [Fact]
    public void Read_NoUsableFile_SaysWhatItIs()
    {
        static string Error(string path) => Drafts.Errors(problems => ProjectJson.Read(path, problems));

        Assert.Contains("the file is empty", Error(Save([])));
        Assert.Contains("file not found. Did you mean \"plant.json\"?", Error(folder.File("plnat.json")));
        Assert.Contains("file not found", Error(folder.File("absent/plant.json")));
        Assert.Contains("this is a folder", Error(folder.Root));
        Assert.Contains("not a text file", Error(Save([0x50, 0x4B, 3, 4, 20, 0, 0, 0, 8, 9, 200, 201, 7, 7, 7, 7])));
        Assert.Contains("limit of 32 MB", Error(Save(new byte[Limits.FileBytes + 1])));
    }

    private string Save(byte[] content)
    {
        File.WriteAllBytes(folder.File("plant.json"), content);
        return folder.File("plant.json");
    }
}
