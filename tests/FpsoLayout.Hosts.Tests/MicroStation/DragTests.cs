using Bentley.Interop.MicroStationDGN;
using FpsoLayout.StandIn;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>What the user drags stays there, and the rest makes way. The model is in millimetres.</summary>
public sealed class DragTests
{
    [Fact]
    public void Update_LayoutMovedThenSeededDragsAndEdits_EndValidWithEveryKeptItemInItsPlace()
    {
        using var station = Workstation.Small();
        station.Succeed("FPSO OPTIMIZE ROUTE");
        station.Layout.ToList().ForEach(element => element.Transformed(Space.Shift(Space.At(0, 9e4, 0))).Rewrite());
        var random = new Random(1);
        string[] ids = ["A", "B", "C"];
        Dictionary<string, Point3d> kept = [];
        foreach (int index in Enumerable.Range(0, ids.Length).OrderBy(_ => random.Next()))
        {
            // Each item has a stretch of the module of its own, so that kept items never clash.
            MemoryElement item = station.Boxes[ids[index]];
            Point3d inModule = Space.At(3000 + (7000 * index), random.Next(2000, 6000), 0);
            Point3d place = kept[ids[index]] = Space.Sum(Outline(station).Extent.Low, inModule, 1);
            item.Transformed(Space.Shift(Space.Sum(place, item.Origin, -1)))
                .Transformed(Space.About(place, Space.AboutZ(Math.PI * random.Next(2)))).Rewrite();
            if (index == 0)
            {
                item.Level = station.File.LevelNamed("FPSO-LAYOUT-EQUIP-D1");
                item.Rewrite();
                kept["A"] = Space.Sum(place, Space.At(0, 0, 5000), 1);
            }

            station.Imported(ids[random.Next(ids.Length)]).EditText("WEIGHT=", $"WEIGHT={random.Next(1, 9)}");

            Assert.DoesNotContain("FPSO-EDITED", station.Succeed("FPSO UPDATE"));

            Assert.All(kept, each => AssertAt(each.Value, station.Boxes[each.Key]));
        }

        Assert.Matches("As you have left it, the layout costs .* and is valid", station.Succeed("FPSO CHECK"));
    }

    [Fact]
    public void Keyins_OnTheSelection_KeepCheckAndRelease()
    {
        using var station = Workstation.Small(AddInBuild.V8i);
        station.Succeed("FPSO OPTIMIZE");
        station.Model.Selected.UnionWith([station.Boxes["A"].ID64, Outline(station).ID64]);
        Assert.Contains("Kept: A.", station.Succeed("FPSO KEEP"));

        MemoryElement onTop = station.Boxes["C"];
        onTop.Transformed(Space.Shift(Space.Sum(station.Boxes["A"].Origin, onTop.Origin, -1))).Rewrite();
        station.Model.Selected.Add(onTop.ID64);
        string[] before = station.State();
        Assert.Matches("(?s)violation.*Moved by you: C", station.Succeed("FPSO CHECK"));
        station.Keyin("FPSO UPDATE");
        Assert.Contains("FPSO RELEASE", station.Errors);
        Assert.Equal(before, station.State());

        Assert.Matches("(?s)Kept: A\\..*Nothing moved", station.Succeed("FPSO RELEASE"));
    }

    private static MemoryElement Outline(Workstation station) =>
        station.Layout.Single(element => element.ShownLevel!.Name == "FPSO-LAYOUT-MODULE");

    private static void AssertAt(Point3d place, MemoryElement item) => Assert.Equal(
        $"{place.X:F0} {place.Y:F0} {place.Z:F0}", $"{item.Origin.X:F0} {item.Origin.Y:F0} {item.Origin.Z:F0}");
}
