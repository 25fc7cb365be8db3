using FpsoLayout.Cli.Tests.Harness;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class CompareTests : IDisposable
{
    private const string Briefly = " --out ./c --iterations 5 --threads 1";

    private readonly Workspace work = new();

    /// <summary>The small plant, beside a module of twelve items that so short a search never settles.</summary>
    public CompareTests()
    {
        JObject plant = Plants.Small();
        plant["hull"] = Plants.Hull()["hull"];
        ((JArray)plant["modules"]!).Add(JObject.Parse("""{"id": "M-2", "width": 20, "deckHeight": 6}"""));
        foreach (JToken item in Plants.Endless()["equipment"]!.Take(12))
        {
            item["module"] = "M-2";
            ((JArray)plant["equipment"]!).Add(item);
        }

        work.Write("p.json", plant);
        work.Write("same.json", "{}");
        work.Write("heavy.json", """{"equipment": [{"id": "V-1", "length": 10, "weight": 75}]}""");
    }

    public void Dispose() => work.Dispose();

    [Fact]
    public void Compare_PartialOption_ChangesOnlyItsModuleAndMeasuresTheNoise()
    {
        ProgramRun run = work.Succeed("compare ./p.json --option ./heavy.json" + Briefly)
            .Prints("+35 t", "Laid out for each option: M-1.", "made 3 times", "the noise is up to");

        Assert.DoesNotContain("warning", run.Errors);
        Assert.Equal(ItemsOf("c/layout-1.json", "M-2"), ItemsOf("c/layout-2.json", "M-2"));
        work.Succeed("check ./p.json ./c/layout-1.json");
        work.Succeed("check ./heavy.json ./p.json ./c/layout-2.json");
        Assert.Contains("<h3>Option 2 against 1</h3>", File.ReadAllText(work["c/report.html"]));
    }

    [Fact]
    public void Compare_FromALayoutWithTwinsAndAnImpossibleOption_WritesTheRestAndSaysWhy()
    {
        work.Write("huge.json", """{"equipment": [{"id": "V-1", "length": 40}]}""");
        work.Succeed("solve ./p.json --out ./a --iterations 5 --threads 1");

        work.Run("compare ./p.json --from ./a/layout.json --option ./same.json --option ./huge.json "
                + "--option ./heavy.json --option ./p.json" + Briefly)
            .Exits(1).Complains("with huge.json, the project is impossible", "V-1");

        Assert.False(File.Exists(work["c/layout-2.json"]));
        Assert.Equal(work.Json("c/layout-1.json"), work.Json("c/layout-4.json"));
        Assert.Equal(ItemsOf("a/layout.json", "M-2"), ItemsOf("c/layout-3.json", "M-2"));
    }

    [Fact]
    public void Compare_OptionGivesAnInputAgainWithoutAnItem_ReplacesIt()
    {
        JObject fewer = work.Json("p.json");
        fewer["equipment"]!.Last!.Remove();
        work.Write("fewer.json", fewer);
        work.Succeed("compare ./p.json --option ./fewer.json" + Briefly).Prints("item I-11 removed");
    }

    [Fact]
    public void Compare_NoOptionOrBadOnes_NamesEveryFault()
    {
        work.Run("compare ./p.json" + Briefly).Exits(2).Complains("--option");
        work.Run("compare ./p.json --option ./x.json --option ./y.json" + Briefly)
            .Exits(2).Complains("x.json", "y.json");
    }

    private string[] ItemsOf(string layout, string module) =>
        [.. work.Json(layout)["equipment"]!.Where(item => (string?)item["module"] == module).Select(item => $"{item}")];
}
