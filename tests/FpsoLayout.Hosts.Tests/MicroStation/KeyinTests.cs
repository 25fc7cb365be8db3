using System.Globalization;
using System.Windows.Forms;
using Bentley.Interop.MicroStationDGN;
using FpsoLayout.StandIn;

namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed class KeyinTests
{
    [Fact]
    public void Setup_LevelExistsHiddenInOtherCase_AddsOnlyTheRestAndACompanion()
    {
        using var station = new Workstation(AddInBuild.V8i);
        station.File.LevelNamed("Fpso-Nozzle").IsHidden = true;

        station.Succeed("FPSO SETUP");

        Assert.Equal(
            ["Default", "Fpso-Nozzle", "FPSO-EQUIPMENT", "FPSO-PIPE", "FPSO-MODULE"],
            station.File.AllLevels.Select(level => level.Name));
        Assert.Contains("areaPerSquareMetre", File.ReadAllText(station.Companion));
    }

    [Fact]
    public void Setup_SomeItemTypesExist_AddsTheRestOnce()
    {
        using var station = new Workstation();
        ItemType mine = station.File.ItemTypes.CreateLib("FPSO", false)!.AddItemType("Equipment", false)!;
        mine.AddProperty("Weight", ItemTypePropertyType.PropertyTypeString, false);

        Assert.Contains("Created the Item Types", station.Succeed("FPSO SETUP"));

        string[] equipment = ["Weight", "TAG", "NAME", "MODULE", "TYPE", "DRY_WEIGHT"];
        Assert.Equal(
            [.. equipment.Select(name => $"FPSO:Equipment:{name}"), "FPSO:Nozzle:NOZZLE"],
            station.File.ItemTypes.Written);
        Assert.DoesNotContain("Item Types", station.Succeed("FPSO SETUP"));
    }

    [Fact]
    public void Import_NoFileNamed_AsksForOne()
    {
        using var station = new Workstation();
        CommonDialog.Answer = null;
        Assert.Equal("", station.Succeed("FPSO IMPORT"));

        CommonDialog.Answer = station.Folder.Write("small.json", Engine.SmallProject);
        Assert.Contains("3 items", station.Succeed("FPSO IMPORT"));
    }

    [Fact]
    public void Optimize_UnderTheUsersOwnActiveSettings_DrawsByLevelAndAtTrueSize()
    {
        using var station = Workstation.Small(AddInBuild.V8i);
        Level mine = station.File.Level = station.File.LevelNamed("Mine");

        station.Succeed("FPSO OPTIMIZE");

        Assert.Same(mine, station.File.Level);
        Assert.All(station.Layout, element => Assert.StartsWith("FPSO-LAYOUT-", element.ShownLevel!.Name));
        Assert.All(station.Layout.Where(element => element.Points.Length > 0), element => Assert.Equal(
            (MemoryApplication.ByLevel, station.App.ByLevelLineStyle(), MsdElementClass.Primary),
            (element.Color, element.LineStyle, element.Class)));
        station.Layout.First(element => element.Text == "A").GetTotalTextSize(out _, out double millimetres);
        Assert.InRange(millimetres, 100, 2000);
    }

    [Fact]
    public void Optimize_Ship_DrawsItsHullAndStructures()
    {
        using var station = Workstation.Small();
        const string Hull = """
            "hull": {"rackWidth": 4, "moduleGap": 1, "beam": 40, "structures": [
              {"id": "CRANE", "x": -9, "y": 0, "length": 3, "width": 2, "height": 20, "reach": 30}]},
            """;
        File.WriteAllText(station.Companion, File.ReadAllText(station.Companion).Insert(1, Hull));

        station.Succeed("FPSO OPTIMIZE");

        List<double> WidthsOn(string level) =>
        [
            .. from element in station.Layout
               where element.ShownLevel!.Name == level
               select element.Extent.High.Y - element.Extent.Low.Y,
        ];
        double beam = WidthsOn("FPSO-LAYOUT-HULL").Max();
        Assert.Equal([2, 60], WidthsOn("FPSO-LAYOUT-STRUCTURE").Select(width => Math.Round(40 * width / beam, 3)));
    }

    [Fact]
    public void Import_InFeetUnderPortuguese_ReadsBackAndKeepsEarlierCompanions()
    {
        CultureInfo.CurrentCulture =
            new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        using var station = new Workstation(AddInBuild.V8i);
        station.Model.Unit = station.Model.Unit with { UnitsPerBaseNumerator = 10000, UnitsPerBaseDenominator = 3048 };
        string project = station.Folder.Write("50% --out $(x) ç.json", Engine.SmallProject);
        File.WriteAllText(station.Companion, "mine");
        File.WriteAllText(station.Companion + ".bak", "older");

        station.Succeed($"FPSO IMPORT \"{project}\"");

        Assert.Contains("A: 4 x 2 x 2 m, 9 t, 1 nozzle, module M", station.Succeed("FPSO CHECK"));
        Assert.Contains("C: 3 x 1 x 1 m, 1.5 t", station.Messages);
        Assert.Equal(2 / 0.3048, station.Imported("A").Extent.High.Z, 1e-9);
        Assert.Equal(
            ("older", "mine"),
            (File.ReadAllText(station.Companion + ".bak"), File.ReadAllText(station.Companion + ".2.bak")));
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

    [SkippableFact]
    public void ReportAndPlans_AfterAnUpdate_OpenItsRevisionAndWriteFlatPlans()
    {
        Skip.If(OperatingSystem.IsWindows(), "The browser is a shell script.");
        using var station = Workstation.Small();
        station.Succeed("FPSO OPTIMIZE");
        station.Imported("B").EditText("WEIGHT=", "WEIGHT=2.25");
        station.Succeed("FPSO UPDATE MINSAVING=50");
        string browser = station.Folder.Write(
            "browser", "#!/bin/sh\ncp \"$1\" \"$0.new\"; mv \"$0.new\" \"$0.shown\"\n");
        ExternalProgram.Run("chmod", "+x", browser);
        station.App.Configuration["FPSO_LAYOUT_BROWSER"] = browser;
        station.Model.IsReadOnly = true;

        station.Succeed("FPSO REPORT");
        station.Succeed("FPSO PLANS");

        Assert.True(SpinWait.SpinUntil(() => File.Exists(browser + ".shown"), TimeSpan.FromMinutes(5)));
        Assert.Contains("Revision", File.ReadAllText(browser + ".shown"));
        string plans = File.ReadAllText(station.Folder.File("plant & co-plans.dxf"));
        Assert.True(plans.Contains("LWPOLYLINE") && !plans.Contains("3DSOLID"));

        station.Succeed("FPSO PLANS sheets.PDF");
        station.Succeed("FPSO EXPORT model.ifc");
        Assert.StartsWith("%PDF-", File.ReadAllText(station.Folder.File("sheets.PDF")));
        Assert.StartsWith("ISO-10303-21;", File.ReadAllText(station.Folder.File("model.ifc")));

        File.Delete(browser);
        Assert.Contains("Open it yourself", station.Succeed("FPSO REPORT"));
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
        Assert.Contains("\"heavy\"", station.Keyin("FPSO OPTIMIZE"));

        station.Model.Selected.Clear();
        station.Model.Selected.Add(station.File.Place(station.File.Text("NOTES", "mine")).ID64);
        Assert.Contains("the selection holds no tagged equipment", station.Keyin("FPSO OPTIMIZE"));
    }

    [Fact]
    public void UpdateAndClear_UsersCopyAndOwnWorkOnOurLevel_Survive()
    {
        using var station = Workstation.Small();
        station.Succeed("FPSO OPTIMIZE");
        var copy = (MemoryElement)station.Boxes["A"].Clone();
        copy.Members[1] = station.File.Element(MsdElementType.Line, Draughting.Equipment, [.. copy.Cloud.Take(2)]);
        station.Model.AddElement(copy);
        MemoryElement note = station.File.Place(station.File.Text("FPSO-LAYOUT-LABEL", "mine"));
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
    public void Check_ItemsStandInTheirModule_GivesTheCostAsDrawnEvenReadOnly()
    {
        using var station = new Workstation();
        File.WriteAllText(station.Companion, Engine.Companion());
        station.File.DrawModule("M", 10, 8);
        station.File.Place(Draughting.Cell("A", 1, station.File.Slab(Draughting.Equipment, 4, 2, 2)), 8, 4);
        station.Model.IsReadOnly = true;

        Assert.Contains("As drawn it costs 4,000.0 and is valid", station.Succeed("FPSO CHECK"));
    }
}
