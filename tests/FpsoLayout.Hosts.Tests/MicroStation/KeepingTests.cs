using System.Globalization;
using Bentley.Interop.MicroStationDGN;
using FpsoLayout.StandIn;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>Neither the layout's memory nor what the user has made of the layout is lost.</summary>
public sealed class KeepingTests
{
    [Theory]
    [InlineData(AddInBuild.Connect, 1)]
    [InlineData(AddInBuild.V8i, int.MaxValue)]
    public void Update_LayoutErasedInPartOrWhole_DrawsItAgainWithItsRoutes(string framework, int erased)
    {
        using var station = Workstation.Small(framework);
        station.Succeed("FPSO OPTIMIZE ROUTE");
        string[] drawn = Shapes(station.Layout);
        station.Layout.Take(erased).ToList().ForEach(station.Model.RemoveElement);

        Assert.Matches("(?s)Routed 2 of 2 pipes.*Nothing moved", station.Succeed("FPSO UPDATE"));

        Assert.Equal(drawn, Shapes(station.Layout));
        Assert.Single(station.Model.ControlElements);
    }

    [Fact]
    public void Update_FileTakesNoApplicationElementsAndTheMemoryIsErased_IsRefusedUntilOptimize()
    {
        using var station = Workstation.Small();
        station.App.TakesApplicationElements = false;
        Assert.Contains("do not erase them", station.Succeed("FPSO OPTIMIZE"));
        Assert.Contains("Nothing has changed", station.Succeed("FPSO UPDATE"));
        station.Model.RemoveElement(station.Layout[0]);
        string[] before = station.State();

        station.Keyin("FPSO UPDATE");

        Assert.Matches("is deleted or damaged.*FPSO OPTIMIZE", station.Errors);
        Assert.Equal(before, station.State());
        station.Succeed("FPSO OPTIMIZE");
    }

    [Fact]
    public void UpdateAndClear_LayoutPutOnLevelsOfTheUser_LeaveItAndNeverReadIt()
    {
        using var station = Workstation.Small();
        station.Succeed("FPSO OPTIMIZE ROUTE");
        string[] drawn = Shapes(station.Layout);
        string[] levels = ["ISSUED-REV-A", "FPSO-LAYOUT-REV-A", Draughting.Equipment];
        foreach ((int index, MemoryElement element) in station.Layout.Index())
        {
            element.Level = station.File.LevelNamed(levels[index % levels.Length]);
            element.Rewrite();
        }

        station.File.LevelNamed(levels[0]).IsLocked = true;
        string[] issued = Shapes(station.Layout);
        var foreign = (Element)station.App.CreateApplicationElement(30_571, new DataBlockClass());
        station.Model.AddElement(foreign);

        Assert.Matches("(?s)Routed 2 of 2 pipes.*3 items", station.Succeed("FPSO UPDATE"));
        Assert.Equal(issued.Concat(drawn).Order(), Shapes(station.Layout));
        Assert.Contains("Nothing has changed", station.Succeed("FPSO UPDATE"));

        station.Succeed("FPSO CLEAR");
        Assert.Equal(issued, Shapes(station.Layout));
        Assert.Equal(foreign.ID64, Assert.Single(station.Model.ControlElements).ID64);
    }

    [Theory]
    [InlineData("FPSO OPTIMIZE")]
    [InlineData("FPSO CLEAR")]
    public void Keyin_UserEditedGeneratedElements_NamesThemOnceAndKeepsThem(string keyin)
    {
        using var station = Workstation.Small();
        station.Succeed("FPSO OPTIMIZE ROUTE");
        MemoryElement reworded = station.Label("A"), moved = station.Label("B"), painted = station.Boxes["C"];
        MemoryElement pipe = station.Layout.First(element => element.ShownLevel!.Name == "FPSO-LAYOUT-PIPE");
        (reworded.Text, painted.Color) = ("A, on hold", 3);
        moved.Transformed(Space.Shift(Space.At(0, 200, 0)));
        pipe.Points[1] = pipe.Points[0];
        MemoryElement[] edited = [reworded, moved, painted, pipe];
        Array.ForEach(edited, element => element.Rewrite());

        string said = station.Succeed(keyin);

        Assert.Contains("label \"A, on hold\"", said);
        Assert.All(edited, element => Assert.Contains($"(element {element.ID64})", said));
        Assert.DoesNotContain("FPSO-EDITED", station.Succeed("FPSO OPTIMIZE"));
        Assert.Equal(edited.Select(element => element.ID64).Order(), Kept(station).Select(element => element.ID64));
    }

    [Fact]
    public void Update_LayoutOfRelease11_OpensWholeAndKeepsTheUsersWork()
    {
        using var station = Workstation.Small();
        AddLayoutOfRelease11(station);
        Assert.Contains("Nothing has changed", station.Succeed("FPSO UPDATE"));
        MemoryElement label = station.Label("A"), holder = station.Layout[0];
        (label.Text, holder.Level) = ("A, on hold", station.File.LevelNamed("FPSO-LAYOUT-REV-A"));
        label.Rewrite();
        holder.Rewrite();
        station.Boxes["C"].Transformed(Space.Shift(Space.At(2000, 0, 0))).Rewrite();

        Assert.Matches("(?s)Routed 2 of 2 pipes.*Kept: C\\.", station.Succeed("FPSO UPDATE"));

        Assert.Equal("A, on hold", Assert.Single(Kept(station)).Text);
        Assert.Contains(station.Layout, element => element.ID64 == holder.ID64);
        Assert.Contains("Nothing has changed", station.Succeed("FPSO UPDATE"));
    }

    /// <summary>A line has an element's type, level, words and points, and its stamp's texts and figures.</summary>
    private static void AddLayoutOfRelease11(Workstation station)
    {
        static double[] Numbers(string text) => [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(number => double.Parse(number, CultureInfo.InvariantCulture))];

        string fixture = Repository.File("tests/FpsoLayout.Hosts.Tests/Fixtures/release-1.1-layout.txt");
        foreach (string[] row in File.ReadLines(fixture).Select(line => line.Split('|')))
        {
            Point3d[] points = [.. Numbers(row[3]).Chunk(3).Select(at => Space.At(at[0], at[1], at[2]))];
            MemoryElement element = Enum.Parse<MsdElementType>(row[0]) switch
            {
                MsdElementType.CellHeader => MemoryElement.Solid(station.File.LevelNamed(row[1]), points),
                MsdElementType.Text => station.File.Text(row[1], row[2], points[0]),
                var type => station.File.Element(type, row[1], points),
            };
            station.Model.AddElement(element);
            string[] texts = row[4].Split(';');
            texts[1] = element.ID64.ToString(CultureInfo.InvariantCulture);
            element.SetXData1("FPSO_LAYOUT_DGN", new MemoryXData(
            [
                .. texts.Select(text => new XDatum { Type = MsdXDatumType.String, Value = text }),
                .. Numbers(row[5]).Select(figure => new XDatum { Type = MsdXDatumType.Real, Value = figure }),
            ]));
            element.Rewrite();
        }
    }

    private static IEnumerable<MemoryElement> Kept(Workstation station) =>
        station.Layout.Where(element => element.ShownLevel!.Name == "FPSO-EDITED");

    private static string[] Shapes(IEnumerable<MemoryElement> elements) => [.. elements
        .Select(element => $"{element.ShownLevel!.Name} {element.Text} "
            + string.Concat(element.Cloud.Select(at => $"({at.X:F0} {at.Y:F0} {at.Z:F0})")))
        .Order()];
}
