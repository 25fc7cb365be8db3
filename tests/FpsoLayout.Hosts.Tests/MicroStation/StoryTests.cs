using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.StandIn.Memory;

namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed class StoryTests
{
    [Theory]
    [InlineData(AddInBuild.Connect)]
    [InlineData(AddInBuild.V8i)]
    public void Optimize_DrawnM10_DrawsTheProvenOptimumAndUpdateFollowsAChange(string framework)
    {
        using var station = new Workstation(framework);
        Project m10 = DrawM10(station);
        string[] drawn = station.State();

        Assert.Contains("10 items, 23 pipes", station.Succeed("FPSO CHECK"));
        Assert.Equal(drawn, station.State());

        Assert.Contains("The layout costs 229,719.6: optimal", station.Succeed("FPSO OPTIMIZE TIME=280"));
        AssertIsLayoutOf(m10, station);
        Assert.Contains("FPSO-LAYOUT-FLOOR-D1", station.File.AllLevels.Select(level => level.Name));
        Assert.Contains(station.Layout, element => element.Text == "E-07" && element.Level!.Name == "FPSO-LAYOUT-LABEL");
        string[] first = station.State();
        Assert.Empty(drawn.Except(first));

        Assert.Contains("Nothing has changed", station.Succeed("FPSO UPDATE"));
        Assert.Equal(first, station.State());

        Item taller = m10.Equipment.Single(item => item.Id == "E-04") with { Height = 3.21 };
        station.Model.RemoveElement(station.Model.Elements.Single(cell => cell.Name == taller.Id));
        station.Place(station.Cell(taller), y: -40);
        string[] changed = station.State();
        long[] oldLayout = [.. station.Layout.Select(element => element.ID64)];
        Assert.Matches("Changed in the input:\\s+.*E-04", station.Succeed("FPSO UPDATE TIME=280"));
        AssertIsLayoutOf(m10 with { Equipment = [.. m10.Equipment.Select(item => item.Id == taller.Id ? taller : item)] }, station);
        Assert.DoesNotContain(station.Layout, element => oldLayout.Contains(element.ID64));

        station.Model.Undo();
        Assert.Equal(changed.Where(IsElement), station.State().Where(IsElement));
    }

    private static bool IsElement(string state) => char.IsDigit(state[0]);

    private static Project DrawM10(Workstation station)
    {
        var problems = new Problems();
        Project m10 = ProjectBuilder.Build(ProjectJson.Read(Repository.Sample("p76-m10.json"), problems)!, problems)!;
        File.Copy(Repository.Sample("p76-m10.fpso.json"), station.Companion);
        foreach ((int i, Item item) in m10.Equipment.Index())
        {
            MemoryElement cell = station.Cell(item);
            cell.Tags = [.. cell.Tags, new MemoryTag("Module", item.Module)];
            station.Place(cell, x: 30 * i, degrees: 37 * i);
        }

        return m10;
    }

    /// <summary>Measured on the drawn solids themselves, in millimetres.</summary>
    private static void AssertIsLayoutOf(Project project, Workstation station)
    {
        Dictionary<string, MemoryElement> boxes = station.Boxes;
        Assert.Equal(project.Equipment.Select(item => item.Id).Order(), boxes.Keys.Order());
        double inputEnd = station.Model.Elements.Where(element => !element.XDataTexts.Any()).Max(element => element.Range.High.X);
        foreach (Item item in project.Equipment)
        {
            Range3d box = boxes[item.Id].Range;
            Assert.True(boxes[item.Id] is { IsSmartSolidElement: true, Color: -1, LineWeight: -1 });
            Assert.Equal(1000 * item.Height, box.High.Z - box.Low.Z, 0.01);
            Assert.Equal(1000 * Math.Max(item.Length, item.Width), Math.Max(box.High.X - box.Low.X, box.High.Y - box.Low.Y), 0.01);
            Assert.Equal(1000 * Math.Min(item.Length, item.Width), Math.Min(box.High.X - box.Low.X, box.High.Y - box.Low.Y), 0.01);
            Assert.Equal($"FPSO-LAYOUT-EQUIP-D{(int)((box.Low.Z + 1) / 6000)}", boxes[item.Id].Level!.Name);
            Assert.True(box.Low.X > inputEnd);
            Assert.All(boxes.Where(other => other.Key != item.Id), other => Assert.True(IsClear(box, other.Value.Range) || IsClear(other.Value.Range, box)));
        }
    }

    private static bool IsClear(Range3d a, Range3d b) => a.Low.X - b.High.X > 1499 || a.Low.Y - b.High.Y > 1499 || a.Low.Z - b.High.Z > 999;
}
