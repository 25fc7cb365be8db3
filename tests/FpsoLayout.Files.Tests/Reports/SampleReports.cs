using System.Text;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Files.Reports;

namespace FpsoLayout.Files.Tests.Reports;

internal static class SampleReports
{
    public const string ScriptTag = "</script><script>document.title='run'</script>\"<img>";

    /// <summary>It costs 7,000 for area and 180 for pipe. L is routed and K is not. T rises through deck 1.</summary>
    public static LayoutReport Module(string tag = "A")
    {
        Yard yard = new Yard().Module("M", 14, 10)
            .Cube(tag, 2, 5, new Point3(1, 0, 1)).Cube("B", 12, 5, new Point3(-1, 0, 1))
            .Item(new Item("T", 2, 2, 8, 6), new ItemPosition(12, 8, 0, default))
            .Item(new Item("U", 2, 2, 2, 2), new ItemPosition(5, 2, 1, default))
            .Pipe("L", $"{tag}:N1", "B:N1").Pipe("K", tag, "B").Route("L", new(3, 5, 1), new(11, 5, 1))
            .Rule(new NotAboveRule { Items = [tag], Others = ["B"] })
            .Rule(new NotAboveRule { Items = ["B"], Others = ["U"] })
            .Rule(new ReservedRule(0, 0) { Items = ["M"], Width = 0.8 })
            .Rule(new ServiceSpaceRule(new Box(new(-4, -1, 0), new(-1, 1, 2))) { Items = ["T"] });
        var unrouted = new PipeRun("K", 10) { WhyUnrouted = "it is walled in" };
        return new LayoutReport(yard.Project, yard.Layout with { Pipes = [.. yard.Layout.Pipes, unrouted] });
    }

    /// <summary><see cref="Module"/> after U has been removed and B has moved 1 m aft.</summary>
    public static LayoutReport Revised()
    {
        (Project project, Layout layout) = Module();
        ItemPlacement Moved(ItemPlacement item) =>
            item.Id == "B" ? item with { Position = item.Position! with { X = 11 } } : item;

        return new LayoutReport(
            project with { Equipment = [.. project.Equipment.Where(item => item.Id != "U")], Rules = [] },
            new Layout(layout.Modules, [.. layout.Equipment.Where(item => item.Id != "U").Select(Moved)]))
        {
            Revision = new ReportRevision(project, layout)
            {
                Changes = ["item U removed"],
                Moves = [new RevisionMove("B", IsModule: false, "1 m aft", "to clear <T>")],
                Offer = "Take it.",
            },
        };
    }

    /// <summary>Modules on a hull, each with rows of items too small to hold their tags.</summary>
    public static LayoutReport Plant(int modules, int itemsEach)
    {
        var yard = new Yard();
        for (int m = 0; m < modules; m++)
        {
            yard.Module($"M-{m}", 30, 20, (Side)(m % 2), 15 + (m / 2 * 31));
            for (int i = 0; i < itemsEach; i++)
            {
                yard.Item(
                    new Item($"P-{m}{i:00}A", 1.5, 1, 2, 1),
                    new ItemPosition(2 + (i % 8 * 3.5), 2 + (i / 8 * 3.5), 0, default));
            }

            yard.Pipe($"L-{m}", "M-0", $"M-{m}");
        }

        return new LayoutReport(yard.Project, yard.Layout);
    }

    /// <summary>
    /// One module to port, 20 by 12 m with its corner at (10, 3), between quarters and a crane. A cooler needs sky.
    /// </summary>
    public static LayoutReport Ship()
    {
        var access = new Access(Width: 1, Headroom: 2.2, Aisle: 0.8, StairLength: 4, StairWidth: 2);
        Yard yard = new Yard().Module("M", 20, 12, Side.Port, 20)
            .Item(new Item("COOLER", 2, 2, 2, 30) { DryWeight = 20 }, new ItemPosition(8, 6, 0, default))
            .Item(new Item("DRUM", 2, 2, 2, 10), new ItemPosition(14, 4, 1, default))
            .Pipe("L", "COOLER", "FLARE").Pipe("K", "DRUM", "FLARE").Rule(new OpenSkyRule { Items = ["COOLER"] });
        Structure[] structures =
        [
            new("QUARTERS", 4, 0, 8, 20, 20) { Weight = 60 }, new("CRANE", 33, -8, 2, 2, 25) { Reach = 30 },
        ];
        Project project = yard.Project with
        {
            Hull = yard.Project.Hull! with { Beam = 32, Structures = structures },
            Modules = [yard.Project.Modules[0] with { MaxLiftWeight = 200 }],
            Headers = [new PipeHeader("FLARE", Size: 20, CostPerMetre: 25)],
            Access = access,
            Weights = new WeightFactors { BulkFactor = 1, SteelPerSquareMetre = 0.125, Contingency = 0.25 },
        };
        ModulePlacement module = yard.Layout.Modules[0] with { Stairs = access.StairsOf(20, 12, isAftToPort: false) };
        return new LayoutReport(project, yard.Layout with { Modules = [module] });
    }

    public static string Html(LayoutReport report)
    {
        using var page = new MemoryStream();
        HtmlReport.Write(report, page);
        return Encoding.UTF8.GetString(page.ToArray());
    }
}
