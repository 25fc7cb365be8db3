using System.Diagnostics;
using System.Globalization;
using FpsoLayout.Cli.Tests.Harness;

namespace FpsoLayout.Cli.Tests.Commands;

/// <summary>The real plants, from input to written files, against their known optima.</summary>
public sealed class SampleTests : IDisposable
{
    private const double M10Optimum = 229_719.6;

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void Solve_M10FromItsDrawingInPortuguese_IsProvenAndBeatsTheDrawing()
    {
        work.Succeed("init \"./Área de produção\" --sample p76-m10");
        ProcessStartInfo start = work.Process(
            "solve \"Área de produção/p76-m10.dxf\" --out \"saída 1\" --time-limit 200.5");
        start.Environment["LANG"] = start.Environment["LC_ALL"] = "pt_BR.UTF-8";
        ExternalProgram.Run(start).Exits(0)
            .Prints("229,719.6", "Status: optimal", "As drawn: this layout saves 196.3", "saída 1");
        Assert.Equal(M10Optimum, (double)work.Json("saída 1/layout.json")["cost"]!["total"]!, 0.05);
    }

    [SkippableFact]
    public void Solve_M10FromJson_IsProvenAndEzdxfReadsTheBoxesBack()
    {
        string project = work.Copy(Repository.Sample("p76-m10.json"));
        work.Succeed("solve ./p76-m10.json --out ./out --time-limit 200");
        Assert.Equal("optimal", (string?)work.Json("out/layout.json")["status"]);
        Assert.Equal(M10Optimum, (double)work.Json("out/layout.json")["cost"]!["total"]!, 0.05);
        ReadBack(project).Prints("10 boxes");
    }

    [SkippableTheory]
    [InlineData("solid")]
    [InlineData("mesh")]
    public void Solve_ModulesOnAHull_AreDrawnInPlaceWithTheirEquipment(string solids)
    {
        string project = work.Write("p.json", Plants.Loose());
        work.Succeed($"solve ./p.json --out ./out --solids {solids} --route");
        ReadBack(project).Prints("3 boxes", solids == "mesh" ? "POLYLINE" : "3DSOLID");
    }

    [Theory]
    [InlineData("1", 386_031.9)]
    [InlineData("0.75", 454_269.1)]
    [InlineData("0.5", 515_106.5)]
    [InlineData("0.25", 566_966.0)]
    [InlineData("0", 614_623.3)]
    public void Solve_P75_IsProvenAtEachAlpha(string alpha, double optimum)
    {
        work.Copy(Repository.Sample("p75.json"));
        work.Succeed($"solve ./p75.json --out ./out --alpha {alpha} --time-limit 200").Prints("Status: optimal");
        Assert.Equal(optimum, (double)work.Json("out/layout.json")["searches"]![0]!["objective"]!, 0.1);
        work.Succeed($"check ./p75.json ./out/layout.json --alpha {alpha}");
    }

    [SkippableFact]
    public void Check_PublishedLayouts_CostWhatTheyAreKnownTo()
    {
        work.Copy(Repository.Shared("cases/published/p76-m10.layout.json"));
        work.Copy(Repository.Shared("cases/published/p75-alpha-0.50.layout.json"));
        work.Succeed("init ./ --sample p76-m10");
        work.Succeed("init ./ --sample p75");
        work.Succeed("check ./p76-m10.dxf ./p76-m10.layout.json")
            .Prints("33,700.0", "137,215.0", "59,000.9", "229,915.9");
        work.Run("check ./p75.json ./p75-alpha-0.50.layout.json").Exits(1).Prints("too close");
        work.Succeed("check ./p75.json ./p75-alpha-0.50.layout.json --tolerance 0.01");
    }

    /// <summary>The program ignores the culture, but the libraries under it must too.</summary>
    [Fact]
    public void Update_DecimalCommaCulture_PrintsPoints()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = culture;
        work.DrawSmallPlant();
        work.Succeed("update ./plant.dxf --origin 100.5,-20.25").Prints("(100.5, -20.25, 0)");
        work.Succeed("update ./plant.dxf").Prints("Nothing has changed");
    }

    private ProgramRun ReadBack(string project) =>
        ExternalProgram.RunWithEzdxf(
            Repository.File("tests/FpsoLayout.Cli.Tests/read_back.py"),
            project,
            work["out/layout.json"],
            work["out/layout.dxf"]).Exits(0);
}
