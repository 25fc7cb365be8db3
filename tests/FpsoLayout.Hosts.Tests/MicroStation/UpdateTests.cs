using Bentley.Interop.MicroStationDGN;
using FpsoLayout.StandIn;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>FPSO UPDATE moves only what has to move, by what the layout's stamps remember.</summary>
public sealed class UpdateTests
{
    [Fact]
    public void Update_SmallSavingThenANewItem_KeepsPlacesAndRoutesUntilTheOfferIsTaken()
    {
        using var station = Workstation.Small();
        station.Succeed("FPSO OPTIMIZE ROUTE");
        string[] routed = Places(station, "FPSO-LAYOUT-EQUIP", "FPSO-LAYOUT-PIPE");

        EditCompanion(station, companion => companion["clearance"]!["horizontal"] = 0.98);
        Assert.Matches("(?s)Nothing moved.*To take it: FPSO UPDATE MINSAVING=0", station.Succeed("FPSO UPDATE"));
        Assert.Equal(routed, Places(station, "FPSO-LAYOUT-EQUIP", "FPSO-LAYOUT-PIPE"));

        Assert.Matches("(?s)Routed 2 of 2 pipes.*Moved:", station.Succeed("FPSO UPDATE MINSAVING=0"));
        string[] taken = Places(station, "FPSO-LAYOUT-EQUIP");
        Assert.NotEmpty(taken.Except(routed));

        station.File.Place(Draughting.Cell("NEW", 1, station.File.Slab(Draughting.Equipment, 1, 1, 1)), y: -30);
        station.Succeed("FPSO UPDATE MINSAVING=100");
        Assert.StartsWith("NEW ", Assert.Single(Places(station, "FPSO-LAYOUT-EQUIP").Except(taken)));
    }

    [Fact]
    public void Update_AlphaGivenEarlier_IsRememberedUntilForgotten()
    {
        using var station = Workstation.Small(AddInBuild.V8i);
        EditCompanion(station, companion => companion["hull"] = new JObject { ["rackWidth"] = 4, ["moduleGap"] = 1 });
        station.Succeed("FPSO OPTIMIZE ALPHA=0.3");
        station.Imported("B").EditText("WEIGHT=", "WEIGHT=3");

        Assert.Contains("Remembered: alpha 0.3", station.Succeed("FPSO UPDATE"));
        Assert.Matches("alpha.*0.3.*0.5", station.Succeed("FPSO UPDATE ALPHA=default"));
    }

    [Fact]
    public void Update_UserMovedOrDeletedPartOfTheLayout_DrawsItAgain()
    {
        using var station = Workstation.Small();
        station.Succeed("FPSO OPTIMIZE");
        string[] whole = Places(station, "FPSO-LAYOUT");

        Shift(station.Label("A"));
        Assert.Contains("Nothing has changed", station.Succeed("FPSO UPDATE"));

        Shift(station.Layout.First(element => element.ShownLevel!.Name == "FPSO-LAYOUT-PIPE"));
        station.Succeed("FPSO UPDATE");
        Assert.Equal(whole, Places(station, "FPSO-LAYOUT"));

        station.Model.RemoveElement(station.Boxes["C"]);
        station.Succeed("FPSO UPDATE");
        Assert.Equal(whole, Places(station, "FPSO-LAYOUT"));
    }

    private static void Shift(MemoryElement element) => element.Transformed(Space.Shift(Space.At(0, 5, 0))).Rewrite();

    private static void EditCompanion(Workstation station, Action<JObject> edit)
    {
        var companion = JObject.Parse(File.ReadAllText(station.Companion));
        edit(companion);
        File.WriteAllText(station.Companion, companion.ToString());
    }

    /// <summary>The key and the points of each generated element whose level's name begins with one of these.</summary>
    private static string[] Places(Workstation station, params string[] levels)
    {
        static string Figures(Point3d point) => $"({point.X:F1} {point.Y:F1} {point.Z:F1})";

        return [.. station.Layout
            .Where(element => levels.Any(level => element.ShownLevel!.Name.StartsWith(level, StringComparison.Ordinal)))
            .Select(element => $"{element.XDataTexts.ElementAt(2)} {string.Concat(element.Cloud.Select(Figures))}")
            .Order(StringComparer.Ordinal)];
    }
}
