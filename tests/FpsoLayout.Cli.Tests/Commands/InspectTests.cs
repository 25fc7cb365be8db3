using FpsoLayout.Cli.Tests.Harness;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class InspectTests : IDisposable
{
    private const string StrayPoints = "0\nSECTION\n2\nENTITIES\n0\nPOINT\n5\nA1\n8\nFPSO-NOZZLE\n10\n1\n20\n2\n30\n3\n"
        + "0\nLINE\n5\nA2\n8\nSTEEL\n10\n0\n20\n0\n11\n4\n21\n5\n0\nENDSEC\n0\nEOF\n";

    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void Inspect_M10_ShowsItsEquipmentAndCostAsDrawn()
    {
        work.Succeed("init ./ --sample p76-m10");
        work.Succeed("inspect ./p76-m10.dxf").Prints("Units: mm", "E-01", "E-10", "10 items, 23 pipes", "229,915.9");
    }

    [Fact]
    public void Inspect_NoUnitsAndNoPlant_StillSaysWhatIsThere()
    {
        work.Write("d.dxf", StrayPoints);
        work.Succeed("inspect ./d.dxf").Prints("Units: not stated", "STEEL", "--units");
        work.Succeed("inspect ./d.dxf --units m").Prints("handle A1");
        JObject json = JObject.Parse(work.Succeed("inspect ./d.dxf --json").Output);
        Assert.True(JToken.DeepEquals(JObject.Parse("""{"handle": "A2", "type": "LINE", "layer": "STEEL", "min": [0, 0, 0], "max": [4, 5, 0]}"""), json["entities"]![1]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--json")]
    public void Inspect_NotADrawing_Exits2WithNoOutput(string option)
    {
        work.Write("d.dxf", "a shopping list");
        Assert.Empty(work.Run($"inspect ./d.dxf {option}").Exits(2).Complains("d.dxf").Output);
    }

    [SkippableFact]
    public void Inspect_OtherPeoplesDrawings_ReadsEach() => Assert.All(Directory.GetFiles(Repository.Shared("dxf"), "*.dxf", AnyCase), path =>
    {
        work.Succeed($"inspect \"{path}\"").Prints("Units:");
        Assert.IsType<JArray>(JObject.Parse(work.Succeed($"inspect \"{path}\" --json").Output)["entities"]);
    });
}
