using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files.Reports;
using static FpsoLayout.Files.Tests.Reports.SampleReports;

namespace FpsoLayout.Files.Tests.Reports;

public class HtmlReportTests
{
    [Theory]
    [InlineData(3000, "Saving</span><strong>2,820.0 (28.2%)")]
    [InlineData(0, "Extra cost</span><strong>180.0 (2.57%)")]
    public void Write_WithABaseline_LeadsWithTheDifference(double pipeBefore, string expected) =>
        Assert.Contains(expected, Html(Module() with { Baseline = new ReportBaseline("As drawn", new LayoutCost(7000, 0, pipeBefore)) }));

    [Fact]
    public void Write_OnlyAfterAProofOfAValidLayout_SaysOptimal()
    {
        LayoutReport report = Module();
        Layout Searched(bool isProven) => report.Layout with { Searches = [new SearchRecord(Stage.Equipment, "M", isProven, 7180, 6462, 1)] };

        Assert.Contains("Proven optimal", Html(report with { Layout = Searched(true) }));
        Assert.Contains("10% above its lower bound", Html(report with { Layout = Searched(false) }));
        string broken = Html(report with { Layout = Searched(true) with { Modules = [new ModulePlacement("M", 12.5, 10)] } });
        Assert.Contains("<li>B sticks out of M by 0.5 m</li>", broken);
        Assert.All([Html(report), Html(report with { Layout = Searched(false) }), broken], page => Assert.DoesNotContain("optimal", page));
    }

    [Fact]
    public void Write_Module_DrawsEachKindOfThingAndGivesReasons()
    {
        string page = Html(Module());
        Assert.All(
            ["<rect class=\"through\" data-key=\"i2\"", "<rect class=\"space\"", "<rect class=\"zone\"", "<circle class=\"nozzle\"",
                "<g class=\"pipe routed\"", "<g class=\"pipe unrouted\"", ">14 m<", "it is walled in", ">binds<", ">has slack<"],
            expected => Assert.Contains(expected, page));
        Assert.DoesNotMatch("https?:| src=|<link", page);
    }

    [Fact]
    public void Write_EachKindOfLayout_HasOnlyTheSectionsThatApply()
    {
        static string Sections(LayoutReport report) => string.Join(", ", Regex.Matches(Html(report), "<h2>(.*?)</h2>").Select(match => match.Groups[1]));

        LayoutReport hull = Plant(4, 0), plant = Plant(2, 3);
        Layout partition = new(
            [.. plant.Layout.Modules.Select(module => new ModulePlacement(module.Id, 0, module.Width))],
            [.. plant.Layout.Equipment.Select(item => item with { Position = null })]);
        Assert.Equal("Hull plan, 3D view, Modules, Pipes", Sections(hull));
        Assert.Equal("Equipment, Pipes, Weights", Sections(plant with { Layout = partition }));
        Assert.Equal(
            "Alternatives, Hull plan, 3D view, Deck plans, Modules, Equipment, Pipes, Weights",
            Sections(plant with { Alternatives = [new("One", plant.Project, plant.Layout), new("Two", plant.Project, plant.Layout)] }));
    }

    [Fact]
    public void Write_TwoThousandItems_LabelsEveryOne() => Assert.Equal(2000, Regex.Count(Html(Plant(50, 40)), "class=\"label \" data-key=\"i"));

    [Fact]
    public void Write_UnderACultureWithDecimalCommas_IsTheSame()
    {
        string expected = Html(Module());
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        try
        {
            Assert.Equal(expected, Html(Module()));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
