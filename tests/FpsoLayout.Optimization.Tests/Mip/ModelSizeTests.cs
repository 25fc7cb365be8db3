using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Mip;

namespace FpsoLayout.Optimization.Tests.Mip;

public class ModelSizeTests
{
    [Fact]
    public void CheckStages_LooseItems_AreRefusedOnlyIfSomeModuleMustBePastTheLimit()
    {
        ModelSize.CheckStages(Loose(items: 400, modules: 2));

        Assert.Contains("of 401 items", Refusal(() => ModelSize.CheckStages(Loose(items: 401, modules: 2))));
    }

    [Fact]
    public void WholePlant_LooseItems_CountInEveryModule() => Assert.Contains(
        "\"M1\" has 201 items", Refusal(() => ModelExport.WholePlant(Loose(items: 201, modules: 2), ModelFormat.Lp)));

    [Fact]
    public void WholePlant_TooManyModules_IsRefused() => Assert.Contains(
        "201 modules", Refusal(() => ModelExport.WholePlant(Loose(items: 1, modules: 201), ModelFormat.Lp)));

    [Fact]
    public void Text_PartitionThatCrowdsAModule_IsRefused()
    {
        Project plant = Loose(items: 201, modules: 2);

        Assert.Contains("\"M0\" has 201", Refusal(() => ModelExport.Text(plant, InRows(plant, 201), ModelFormat.Lp)));
    }

    /// <summary>The rows all want one name, as those of tags in another script do.</summary>
    [Fact]
    public void AtLeast_RowPastTheLimit_IsRefused()
    {
        var model = new MipModel();
        Linear x = model.Continuous("x", 0, 2);
        for (int row = 0; row < ModelSize.MostRows; row++)
        {
            model.AtLeast("row", x, 1);
        }

        Assert.Equal($"row_{ModelSize.MostRows}", model.Rows[^1].Name);
        Assert.Contains("500000 rows", Refusal(() => model.AtLeast("row", x, 1)));
    }

    [Fact]
    public void PlantModel_HullOfSettledModules_TakesMemoryInProportionToTheItems()
    {
        static double Bytes(int items)
        {
            Project plant = Loose(items, modules: 4);
            long before = GC.GetAllocatedBytesForCurrentThread();
            _ = new PlantModel(plant, InRows(plant, items / 4));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Bytes(400) / Bytes(100), 1, 4.5);
    }

    private static string Refusal(Action act) => Assert.Throws<ModelTooLargeException>(act).Message;

    private static Project Loose(int items, int modules) => new()
    {
        Costs = new Costs(50),
        Clearance = new Clearance(1, 1),
        Hull = new Hull(6, 1),
        Modules = [.. Enumerable.Range(0, modules).Select(number => new Module($"M{number}", 4) { DeckHeight = 5 })],
        Equipment = [.. Enumerable.Range(0, items).Select(number => new Item($"I{number}", 1, 1, 1, 1))],
    };

    private static Layout InRows(Project plant, int inEach) => new(
        [.. plant.Modules.Select(module => new ModulePlacement(module.Id, 2 * inEach, module.Width))],
        [.. plant.Equipment.Select((item, number) => new ItemPlacement(
            item.Id, $"M{number / inEach}", new ItemPosition((2 * (number % inEach)) + 1, 2, 0, Orientation.All[0])))]);
}
