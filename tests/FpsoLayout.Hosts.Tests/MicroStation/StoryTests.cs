using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.StandIn;

namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed class StoryTests
{
    public enum Drawn
    {
        AsSmartSolids,
        AsTurnedCells,
        InAReference,
    }

    public static IEnumerable<object[]> Cases =>
        from framework in new[] { AddInBuild.Connect, AddInBuild.V8i }
        from drawn in Enum.GetValues<Drawn>()
        select new object[] { framework, drawn };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Optimize_DrawnM10_DrawsTheProvenOptimumAndUpdateFollowsAChange(string framework, Drawn how)
    {
        using var station = new Workstation(framework);
        File.Copy(Repository.Sample("p76-m10.fpso.json"), station.Companion);
        var problems = new Problems();
        Project m10 = ProjectBuilder.Build(ProjectJson.Read(Repository.Sample("p76-m10.json"), problems)!, problems)!;
        MemoryFile input = how == Drawn.InAReference ? ReferenceInMetres(station) : station.File;
        Dictionary<string, MemoryElement[]> parts = m10.Equipment.Index()
            .ToDictionary(each => each.Item.Id, each => Draw(input, each.Item, each.Index, how));
        string[] drawn = Workstation.State(input);

        Assert.Contains("The layout costs 229,719.6: optimal", station.Succeed("FPSO OPTIMIZE TIME=280"));
        AssertIsLayoutOf(m10.Equipment, station);
        Assert.Contains(station.Layout, label => label.Text == "E-07" && label.Level!.Name == "FPSO-LAYOUT-LABEL");
        Assert.Equal(drawn, how == Drawn.InAReference ? Workstation.State(input) : station.State().Intersect(drawn));

        string[] first = station.State();
        Assert.Contains("Nothing has changed", station.Succeed("FPSO UPDATE"));
        Assert.Equal(first, station.State());

        Item taller = m10.Equipment.Single(item => item.Id == "E-04") with { Height = 3.21 };
        Array.ForEach(parts[taller.Id], input.Model.RemoveElement);
        Draw(input, taller, -1, how);
        string[] changed = station.State();
        long[] oldLayout = [.. station.Layout.Select(element => element.ID64)];
        Assert.Matches("Changed in the input:\\s+.*E-04", station.Succeed("FPSO UPDATE TIME=280"));
        AssertIsLayoutOf([taller, .. m10.Equipment.Where(item => item.Id != taller.Id)], station);
        Assert.DoesNotContain(station.Layout, element => oldLayout.Contains(element.ID64));

        station.Model.Undo();
        Assert.Equal(changed.Where(IsElement), station.State().Where(IsElement));
    }

    private static bool IsElement(string state) => char.IsDigit(state[0]);

    private static MemoryFile ReferenceInMetres(Workstation station)
    {
        var reference = new MemoryFile(station.Folder.File("equipment.dgn"));
        reference.Model.Unit = reference.Model.Unit with { UnitsPerBaseNumerator = 1 };
        station.File.Attach(reference, x: -123.4567, degrees: 163);
        return reference;
    }

    /// <summary>Each item at its own place and angle, and off the grid of the model's resolution.</summary>
    private static MemoryElement[] Draw(MemoryFile file, Item item, int place, Drawn how)
    {
        string caption = FormattableString.Invariant($"{item.Id}\n{item.Weight} t");
        MemoryElement[] elements = how == Drawn.AsSmartSolids
            ? [.. file.Parts(item), file.Text(Draughting.Equipment, caption)]
            : [Draughting.Cell(item.Id, item.Weight, [.. file.Parts(item)])];
        return [.. elements.Select(element => file.Place(element, x: 30.00003 * place, degrees: 37 * place))];
    }

    /// <summary>Measured on the drawn solids themselves, in millimetres.</summary>
    private static void AssertIsLayoutOf(IReadOnlyList<Item> items, Workstation station)
    {
        var boxes = station.Boxes.ToDictionary(item => item.Key, item => item.Value.Members[0]);
        Assert.Equal(items.Select(item => item.Id).Order(), boxes.Keys.Order());
        MemoryElement[] input = [.. station.Model.Elements.Where(element => !element.XDataTexts.Any())];
        foreach (Item item in items)
        {
            Range3d box = boxes[item.Id].Extent;
            Point3d size = Space.Sum(box.High, box.Low, -1);
            Assert.True(boxes[item.Id].IsSmartSolidElement);
            Assert.Equal(1000 * item.Height, size.Z, 0.01);
            Assert.Equal(1000 * Math.Max(item.Length, item.Width), Math.Max(size.X, size.Y), 0.01);
            Assert.Equal(1000 * Math.Min(item.Length, item.Width), Math.Min(size.X, size.Y), 0.01);
            Assert.Equal($"FPSO-LAYOUT-EQUIP-D{(int)((box.Low.Z + 1) / 6000)}", boxes[item.Id].ShownLevel!.Name);
            Assert.All(input, element => Assert.True(box.Low.X > element.Extent.High.X));
            Assert.All(
                boxes.Where(other => other.Key != item.Id).Select(other => other.Value.Extent),
                other => Assert.True(IsClear(box, other) || IsClear(other, box)));
        }
    }

    private static bool IsClear(Range3d a, Range3d b) =>
        a.Low.X - b.High.X > 1499 || a.Low.Y - b.High.Y > 1499 || a.Low.Z - b.High.Z > 999;
}
