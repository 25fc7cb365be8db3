using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Mip;
using Google.OrTools.ModelBuilder;

namespace FpsoLayout.Optimization.Tests.Mip;

public class ModelExportTests
{
    /// <summary>Its ids clash once they are made safe, and its figures need more than six digits.</summary>
    private static readonly Project Plant = new()
    {
        Costs = new Costs(51.234567) { PipeFactor = 10.748, Support = [new SupportRate(62.8765, 1)] },
        Clearance = new Clearance(1.5, 1),
        Hull = new Hull(6.7, 1.2),
        Modules =
        [
            new Module("Módulo 1", 9) { DeckHeight = 6, MaxDecks = 2 },
            new Module("2: flare", 8) { Length = 12.345678 },
            new Module("EMPTY", 9) { DeckHeight = 6 },
        ],
        Equipment =
        [
            new Item("P-1 A/B", 4.123457, 2, 2, 3) { Module = "Módulo 1", MinElevation = 0.5 },
            new Item("P+1\nA*B", 6, 3, 7, 20) { Module = "Módulo 1" },
        ],
        Pipes = [new Pipe("6\"-L1", "P-1 A/B", "P+1\nA*B", 123.456789), new Pipe("L2", "P-1 A/B", "2: flare", 77.7)],
    };

    [Fact]
    public void Text_MpsReadBackAndSolved_HasTheOptimumOfEachModel()
    {
        Layout solved = Trials.WholePlant(Plant).Best!;
        Project alone = Plant with { Hull = null, Pipes = [Plant.Pipes[0]] };
        double ofPlant = Trials.Valid(Plant, solved).Objective!.Value, ofModule = Trials.WholePlant(alone).LowerBound;

        IReadOnlyList<ExportedModel> models = ModelExport.Text(Plant, solved, ModelFormat.Mps);

        Assert.Equal(
            [(Stage.Equipment, "Módulo 1"), (Stage.Modules, null)], models.Select(one => (one.Stage, one.Module)));
        Assert.Equal(ofModule, Optimum(models[0].Text), Trials.Gap(ofModule));
        Assert.Equal(ofPlant, Optimum(models[1].Text), Trials.Gap(ofPlant));
        Assert.Equal(ofPlant, Optimum(ModelExport.WholePlant(Plant, ModelFormat.Mps).Text), Trials.Gap(ofPlant));
    }

    /// <summary>Frames and bays are the only whole numbers that are not binaries.</summary>
    [Fact]
    public void WholePlant_ShipOnFrames_StatesItsWholeNumbers()
    {
        Project ship = Plant with { Hull = Plant.Hull! with { FrameSpacing = 4.3 }, Access = new(1, 2.2, 1, 3, 1.5) };
        double optimum = Trials.Valid(ship, Trials.WholePlant(ship).Best).Objective!.Value;

        Assert.Equal(optimum, Optimum(ModelExport.WholePlant(ship, ModelFormat.Mps).Text), Trials.Gap(optimum));
        Assert.EndsWith(
            "Generals\n bays_M_dulo_1\n frame_M_dulo_1\n frame_2__flare\nEnd\n",
            ModelExport.WholePlant(ship, ModelFormat.Lp).Text,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(ModelFormat.Mps)]
    [InlineData(ModelFormat.Lp)]
    public void Text_AwkwardIds_BecomeSafeAndDistinctNames(ModelFormat format)
    {
        string text = Assert.Single(ModelExport.Text(Plant, null, format)).Text;

        Assert.Matches(@"\bx_P_1_A_B\b", text);
        Assert.Matches(@"\bx_P_1_A_B_2\b", text);
        Assert.Matches(@"\brun_x_6__L1\b", text);
        Assert.Contains("2.0617285", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Text_LooseItemsAndNoLayout_GivesNoModel()
    {
        Project loose = Plant with { Equipment = [.. Plant.Equipment.Select(item => item with { Module = null })] };

        Assert.Empty(ModelExport.Text(loose, null, ModelFormat.Lp));
    }

    [Fact]
    public void Text_GivenFootprintsAndNoLayout_GivesTheHull() =>
        Assert.Equal(
            Stage.Modules,
            Assert.Single(ModelExport.Text(Trials.Read(Repository.Sample("p75.json")), null, ModelFormat.Lp)).Stage);

    private static double Optimum(string mps)
    {
        var model = new Model();
        Assert.True(model.ImportFromMpsString(mps));
        var solver = new Solver("scip");
        Assert.Equal(SolveStatus.OPTIMAL, solver.Solve(model));
        return solver.ObjectiveValue;
    }
}
