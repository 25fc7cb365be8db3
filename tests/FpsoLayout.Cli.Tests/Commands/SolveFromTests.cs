using FpsoLayout.Cli.Tests.Harness;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class SolveFromTests : IDisposable
{
    private const string Revise = "solve ./p.json --from ./a/layout.json --out ./b --threads 1 --iterations 5";

    private readonly Workspace work = new();

    public SolveFromTests()
    {
        JObject plant = Plants.Small();
        plant["hull"] = Plants.Hull()["hull"];
        ((JArray)plant["modules"]!).Add(JObject.Parse("""{"id": "LQ", "length": 10, "width": 8}"""));
        plant["rules"] = JArray.Parse("""
            [{"type": "side", "items": ["M-1", "LQ"], "side": "port"},
             {"type": "aftOf", "items": ["M-1"], "others": ["LQ"]}]
            """);
        work.Write("p.json", plant);
        work.Succeed("solve ./p.json --out ./a --route --iterations 10 --threads 1");
    }

    public void Dispose() => work.Dispose();

    [Fact]
    public void From_ItemGrowsAndOneIsNew_BlamesTheEditsAndListsWhatChanged()
    {
        work.Edit("p.json", plant =>
        {
            plant["equipment"]![0]!["length"] = 14;
            ((JArray)plant["equipment"]!).Add(JObject.Parse(
                """{"id": "T-1", "module": "M-1", "length": 1, "width": 1, "height": 1, "weight": 2}"""));
        });

        ProgramRun run = work.Succeed(Revise).Prints(
            "item V-1: length changed from 8 to 14 m", "item T-1: in M-1 on deck 0, at x ", "Routed 2 of 2");

        Assert.Matches(@"module M-1: length from .* \(because V-1 grew; T-1 is new", run.Output);
        Assert.Matches(@"module LQ: .* forward \(because V-1 grew, so M-1 is longer", run.Output);
        Assert.Matches(@"\nM-1 +- +\+[\d.]+ m +\+2 t ", run.Output);
        Assert.DoesNotContain("saves", run.Output);
        Assert.Contains("<h3>Change by module</h3>", File.ReadAllText(work["b/report.html"]));
        work.Succeed("check ./p.json ./b/layout.json");
    }

    [Fact]
    public void From_ItemKeptByName_StaysInLaterRevisionsUntilReleased()
    {
        const string Again = "solve ./p.json --from ./b/layout.json --out ./b --threads 1 --iterations 20";
        JToken Second(string folder) => work.Json($"{folder}/layout.json")["equipment"]![1]!;
        string id = $"{Second("a")["id"]}";
        work.Succeed($"{Revise} --keep {id}");
        work.Edit("p.json", plant => plant["equipment"]![0]!["length"] = 14);

        work.Succeed($"{Again} --min-saving 0").Prints($"Kept: {id}.");

        Assert.True(JToken.DeepEquals(Second("a"), Second("b")));
        work.Succeed($"{Again} --release {id}").Prints($"Released: {id}.");
        Assert.Null(work.Json("b/layout.json")["kept"]);
    }

    [Fact]
    public void From_NothingHasChanged_MovesNothingAndKeepsTheFileThatItReplaces()
    {
        JObject before = work.Json("a/layout.json");
        work.Succeed("solve ./p.json --from ./a/layout.json --out ./a").Prints("Nothing moved.");
        Assert.True(JToken.DeepEquals(before, work.Json("a/layout.json.bak")));
        Assert.All((string[])["equipment", "pipes"], key => Assert.Equal(before[key], work.Json("a/layout.json")[key]));
    }

    [Fact]
    public void From_RuleChangesASide_WritesNothingUntilItIsAccepted()
    {
        work.Edit("p.json", plant => plant["rules"]![0]!["side"] = "starboard");
        work.Run(Revise).Exits(1).Complains("M-1 and LQ would cross to starboard", "the rule side", "--accept");
        Assert.Empty(Directory.GetFiles(work["b"]));
        work.Succeed(Revise + " --accept").Prints("to starboard");
    }

    [Fact]
    public void From_LayoutThatDoesNotSayWhatItWasMadeFor_IsRevisedAllTheSame()
    {
        work.Edit("a/layout.json", layout => layout.Remove("madeFor"));
        work.Edit("p.json", plant =>
        {
            plant["equipment"]![0]!["length"] = 14;
            plant["equipment"]![2]!["id"] = plant["pipes"]![1]!["to"] = "E-2";
        });
        work.Succeed(Revise).Prints("item E-2 added", "item E-1 removed", "item E-2: in M-1");
        work.Succeed("check ./p.json ./b/layout.json");
    }

    [Fact]
    public void From_WrongLayoutOrOptions_IsRefused()
    {
        work.Run(Revise + " --stop-after partition").Exits(2).Complains("--stop-after does not go with --from");
        work.Run("solve ./p.json --out ./b --accept").Exits(2).Complains("Add --from");
        work.Edit("a/layout.json", layout => layout["equipment"]![0]!["id"] = "P-1");
        work.Run(Revise).Exits(2).Complains("it lists P-1 twice");
    }
}
