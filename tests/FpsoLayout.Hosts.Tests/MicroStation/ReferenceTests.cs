using FpsoLayout.StandIn;
using static FpsoLayout.Hosts.Tests.MicroStation.Draughting;

namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed class ReferenceTests
{
    [Fact]
    public void Check_ReferenceInFeetTurnedAndMoved_IsReadWhereItIsShown()
    {
        using var station = new Workstation();
        File.WriteAllText(station.Companion, Engine.Companion());
        station.File.DrawModule("M", 10, 8);
        var vendor = new MemoryFile("vendor.dgn");
        vendor.Model.Unit = vendor.Model.Unit with { UnitsPerBaseNumerator = 10000, UnitsPerBaseDenominator = 3048 };
        vendor.Place(Cell("A", 1, vendor.Slab(Equipment, 4, 2, 2)), 6, -4);

        // The item's centre comes to (9, 6), so that it just touches two sides of the module.
        station.File.Attach(vendor, x: 5, degrees: 90);

        Assert.Contains("As drawn it costs 4,000.0 and is valid", station.Succeed("FPSO CHECK"));
        Assert.Contains("A: 4 x 2 x 2 m", station.Messages);
        Assert.Contains("Read 1 element from reference vendor.dgn", station.Messages);
    }

    [Fact]
    public void Check_ReferencesOfEverySort_ReadsThoseThatAreShown()
    {
        using var station = new Workstation(AddInBuild.V8i);
        MemoryFile master = station.File;
        File.WriteAllText(station.Companion, Engine.Companion());
        master.Place(Cell("OWN", 1, master.Slab(Equipment, 1, 1, 1)));
        MemoryAttachment top = master.Attach(Holding("TOP"), 10);
        top.NestLevel = 1;
        master.Attach(Holding("TOO-DEEP"), 30, within: master.Attach(Holding("NESTED"), 20, within: top));
        master.Attach(Holding("HIDDEN"), 40).DisplayFlag = false;
        master.Attach(master, 50);
        master.Attach(Holding("FOREIGN"), 60).Damage = new NotSupportedException("Not a design file");
        MemoryAttachment lost = new("lost.dgn", null, default) { ElementID = 1, ParentModelReference = master.Model };
        master.Model.References.Add(lost);

        station.Succeed("FPSO CHECK");

        Assert.Contains("3 items", station.Messages);
        Assert.All(["OWN", "TOP", "NESTED"], tag => Assert.Contains($"{tag}: 1 x 1 x 1 m", station.Messages));
        Assert.Contains("reference lost.dgn: it is missing", station.Messages);

        station.Keyin("FPSO OPTIMIZE");
        Assert.Contains("reference lost.dgn: it is missing", station.Errors);
        Assert.Contains("reference FOREIGN.dgn: it cannot be read (Not a design file)", station.Errors);
        Assert.Empty(station.Layout);

        master.Model.References[^2..].ForEach(reference => reference.DisplayFlag = false);
        station.Succeed("FPSO OPTIMIZE");
    }

    [Fact]
    public void Optimize_SelectionInOneOfTwoFilesWithTheSameIds_TakesThatItemAlone()
    {
        using var station = new Workstation();
        File.WriteAllText(station.Companion, Engine.Companion());
        MemoryFile other = Holding("THEIRS");
        long id = station.File.Place(Cell("OWN", 1, station.File.Slab(Equipment, 1, 1, 1))).ID64;
        station.File.Attach(other, 10);
        other.Model.Selected.Add(id);

        station.Succeed("FPSO OPTIMIZE");

        Assert.Equal(["THEIRS"], station.Boxes.Keys);
    }

    [Fact]
    public void UpdateAndClear_ReferenceHoldsALayoutOfItsOwn_NeitherReadNorRemoveIt()
    {
        using var theirs = Workstation.Small();
        theirs.Succeed("FPSO OPTIMIZE");
        string[] before = theirs.State();
        using var station = new Workstation();
        File.Copy(theirs.Companion, station.Companion);
        station.File.Attach(theirs.File);

        Assert.DoesNotContain("Nothing has changed", station.Succeed("FPSO UPDATE"));
        Assert.Equal(["A", "B", "C"], station.Boxes.Keys.Order());
        station.Succeed("FPSO CLEAR");

        Assert.Empty(station.Model.Elements);
        Assert.Equal(before, theirs.State());
    }

    private static MemoryFile Holding(string tag)
    {
        var file = new MemoryFile($"{tag}.dgn");
        file.Place(Cell(tag, 1, file.Slab(Equipment, 1, 1, 1)));
        return file;
    }
}
