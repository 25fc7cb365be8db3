using FpsoLayout.Cli.Tests.Harness;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class AlternativesTests : IDisposable
{
    private readonly Workspace work = new();

    public AlternativesTests()
    {
        work.Write("hull.json", Plants.Hull());
        work.Write("small.json", Plants.Small());
    }

    public void Dispose() => work.Dispose();

    [Fact]
    public void Alternatives_ByAlpha_TradeAreaAgainstPipeInOneReport()
    {
        work.Succeed("alternatives ./hull.json --alphas 0,1 --out ./out")
            .Prints("alpha 0", "alpha 1", "layout-2.dxf", "--into DRAWING.dxf");
        double Cost(int number, string part) => (double)work.Json($"out/layout-{number}.json")["cost"]![part]!;
        Assert.True(Cost(1, "area") < Cost(2, "area") && Cost(1, "pipe") > Cost(2, "pipe"));
        work.Succeed("check ./hull.json ./out/layout-2.json --alpha 1");
        Assert.Contains("alpha 1", File.ReadAllText(work["out/report.html"]));
    }

    [Fact]
    public void Alternatives_OfAModule_AreDifferentAndValid()
    {
        work.Succeed("alternatives ./small.json --module m-1 --count 2 --out ./out --route")
            .Prints("M-1 no. 2: routed 2 of 2");
        work.Succeed("check ./small.json ./out/layout-2.json");
        Assert.NotEqual(
            work.Json("out/layout-1.json")["equipment"]!.ToString(),
            work.Json("out/layout-2.json")["equipment"]!.ToString());
    }

    [Theory]
    [InlineData("./hull.json", "either --alphas, or --module")]
    [InlineData("./hull.json --alphas 0,1 --count 2", "either --alphas, or --module")]
    [InlineData("./hull.json --alphas 0,2", "from 0 to 1")]
    [InlineData("./hull.json --module A", "no equipment")]
    [InlineData("./small.json --alphas 0,1", "no hull")]
    [InlineData("./small.json --module M-2", "Did you mean \"M-1\"?")]
    public void Alternatives_QuestionThatDoesNotFit_Exits2(string arguments, string complaint) =>
        work.Run($"alternatives {arguments} --out ./out").Exits(2).Complains(complaint);
}
