using System.Globalization;
using Bentley.Interop.MicroStationDGN;
using FpsoLayout.StandIn.Memory;

namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed class KeyinTests
{
    [Fact]
    public void Setup_LevelExistsHiddenInOtherCase_AddsOnlyTheRestAndACompanion()
    {
        using var station = new Workstation(AddInBuild.V8i);
        station.Level("Fpso-Nozzle").IsHidden = true;

        station.Succeed("FPSO SETUP");

        Assert.Equal(["Default", "Fpso-Nozzle", "FPSO-EQUIPMENT", "FPSO-PIPE", "FPSO-MODULE"], station.File.AllLevels.Select(level => level.Name));
        Assert.Contains("areaPerSquareMetre", File.ReadAllText(station.Companion));
    }

    [Fact]
    public void Import_InFeetUnderPortuguese_ReadsBackAndKeepsEarlierCompanions()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        using var station = new Workstation(AddInBuild.V8i);
        station.Model.Unit = station.Model.Unit with { UnitsPerBaseNumerator = 10000, UnitsPerBaseDenominator = 3048 };
        string project = station.Folder.Write("50% --out $(x) ç.json", Engine.SmallProject);
        File.WriteAllText(station.Companion, "mine");
        File.WriteAllText(station.Companion + ".bak", "older");

        station.Succeed($"FPSO IMPORT \"{project}\"");

        Assert.Contains("A: 4 x 2 x 2 m, 9 t, 1 nozzle, module M", station.Succeed("FPSO CHECK"));
        Assert.Contains("C: 3 x 1 x 1 m, 1.5 t", station.Messages);
        Assert.Equal(2 / 0.3048, station.Imported("A").Range.High.Z, 1e-9);
        Assert.Equal(("older", "mine"), (File.ReadAllText(station.Companion + ".bak"), File.ReadAllText(station.Companion + ".2.bak")));
        Assert.Contains("already hold", station.Keyin($"FPSO IMPORT {project}"));
    }

    [Fact]
    public void Update_AfterOptimizeRoute_StaysRoutedAndExports()
    {
        using var station = Workstation.Small();
        Assert.Contains("no whole layout to export", station.Keyin("FPSO EXPORT"));

        Assert.Contains("Routed 2 of 2 pipes", station.Succeed("FPSO OPTIMIZE route time = 280,5"));
        station.Imported("B").EditText("WEIGHT=", "WEIGHT=2500 kg");
        Assert.Contains("Routed 2 of 2 pipes", station.Succeed("FPSO UPDATE"));

        station.Succeed("FPSO EXPORT");
        Assert.Contains("3DSOLID", File.ReadAllText(station.Folder.File("plant & co-layout.dxf")));
    }

    [Fact]
    public void Optimize_Selection_LeavesOutTheRestAndUpdateKeepsToIt()
    {
        using var station = Workstation.Small();
        station.Imported("C").EditText("WEIGHT=", "WEIGHT=heavy");
        station.Model.Selected.UnionWith([station.Imported("A").ID64, station.Imported("B").ID64]);

        Assert.Contains("2 of 3 items, 1 of 2 pipes and 1 of 3 rules", station.Succeed("FPSO OPTIMIZE"));
        Assert.Equal(["A", "B"], station.Boxes.Keys.Order());

        station.Model.Selected.Remove(station.Imported("A").ID64);
        station.Imported("B").EditText("WEIGHT=", "WEIGHT=3");
        Assert.Contains("Changed in the input", station.Succeed("FPSO UPDATE"));
        Assert.Equal(["A", "B"], station.Boxes.Keys.Order());

        station.Model.Selected.Clear();
        station.Model.Selected.Add(station.Boxes["A"].ID64);
        Assert.Contains("the selection holds no tagged equipment", station.Keyin("FPSO OPTIMIZE"));
    }

    [Fact]
    public void UpdateAndClear_UsersCopyAndOwnWorkOnOurLevel_Survive()
    {
        using var station = Workstation.Small();
        station.Succeed("FPSO OPTIMIZE");
        var copy = (MemoryElement)station.Boxes["A"].Clone();
        copy.Level = station.Level(Draughting.Equipment);
        station.Model.AddElement(copy);
        MemoryElement note = station.Place(station.Text("FPSO-LAYOUT-LABEL", "mine"));
        station.Imported("A").EditText("WEIGHT=", "WEIGHT=10");

        Assert.Contains("Copies of yours kept: 1", station.Succeed("FPSO UPDATE"));
        Assert.DoesNotContain("passed over", station.Messages);
        string[] before = station.State();
        station.Succeed("FPSO CLEAR");

        Assert.Equal(copy.ID64, Assert.Single(station.Layout).ID64);
        Assert.Contains(station.Model.Elements, element => element.ID64 == note.ID64);
        station.Model.Undo();
        Assert.Equal(before, station.State());
    }

    [Fact]
    public void Update_UserDeletedPartOfTheLayout_DrawsItAgain()
    {
        using var station = Workstation.Small();
        station.Succeed("FPSO OPTIMIZE");
        int whole = station.Layout.Count;

        station.Model.RemoveElement(station.Boxes["C"]);
        station.Succeed("FPSO UPDATE");
        Assert.Equal(whole, station.Layout.Count);

        station.Model.RemoveElement(station.Layout[0]);
        Assert.Contains("laid out afresh", station.Succeed("FPSO UPDATE"));
        Assert.Equal(whole, station.Layout.Count);
    }

    [Fact]
    public void Check_ItemsStandInTheirModule_GivesTheCostAsDrawnEvenReadOnly()
    {
        using var station = new Workstation();
        File.WriteAllText(station.Companion, Engine.Companion());
        station.Place(station.Element(MsdElementType.Shape, "FPSO-MODULE", Space.At(0, 0, 0), Space.At(10, 0, 0), Space.At(10, 8, 0), Space.At(0, 8, 0)));
        station.Place(station.Text("FPSO-MODULE", "M", 1, 1));
        station.Place(Draughting.Cell("A", 1, station.Slab(Draughting.Equipment, 4, 2, 2)), 8, 4);
        station.Model.IsReadOnly = true;

        Assert.Contains("As drawn it costs 4,000.0 and is valid", station.Succeed("FPSO CHECK"));
    }
}
