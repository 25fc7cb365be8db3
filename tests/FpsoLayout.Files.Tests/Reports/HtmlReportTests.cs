using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Reports;
using static FpsoLayout.Files.Tests.Reports.SampleReports;

namespace FpsoLayout.Files.Tests.Reports;

public class HtmlReportTests
{
    [Theory]
    [InlineData(3000, "Saving</span><strong>2,820.0 (28.2%)")]
    [InlineData(0, "Extra cost</span><strong>180.0 (2.57%)")]
    public void Write_WithABaseline_LeadsWithTheDifference(double pipeBefore, string expected) =>
        Assert.Contains(
            expected,
            Html(Module() with { Baseline = new ReportBaseline("As drawn", new LayoutCost(7000, 0, pipeBefore)) }));

    [Fact]
    public void Write_OnlyAfterAProofOfAValidLayout_SaysOptimal()
    {
        LayoutReport report = Module();
        Layout Searched(bool isProven) =>
            report.Layout with { Searches = [new SearchRecord(Stage.Equipment, "M", isProven, 7180, 6462, 1)] };

        Assert.Contains("Proven optimal", Html(report with { Layout = Searched(true) }));
        Assert.Contains("below 6,462.0, a gap of 10%", Html(report with { Layout = Searched(false) }));
        string broken =
            Html(report with { Layout = Searched(true) with { Modules = [new ModulePlacement("M", 12.5, 10)] } });
        Assert.Contains("<li>B sticks out of M by 0.5 m</li>", broken);
        Assert.All(
            [Html(report), Html(report with { Layout = Searched(false) }), broken],
            page => Assert.DoesNotContain("optimal", page));
    }

    [Fact]
    public void Write_Module_DrawsEachKindOfThingAndGivesReasons()
    {
        string page = Html(Module());
        Assert.All(
            ["<rect class=\"through\" data-key=\"i2\"", "<rect class=\"space\"",
                "<rect class=\"zone\"", "<circle class=\"nozzle\"",
                "<g class=\"pipe routed\"", "<g class=\"pipe unrouted\"", ">14 m<", "it is walled in", ">binds<",
                ">has slack<"],
            expected => Assert.Contains(expected, page));
        Assert.DoesNotMatch("https?:| src=|<link", page);
    }

    [Fact]
    public void Write_Ship_DrawsItInPlansAndElevations()
    {
        string page = Html(Ship());
        void Shows(string caption, params string[] styles) =>
            Assert.All(styles, style => Assert.Contains($"class=\"{style}\"", FiguresOf(page, caption).Single()));

        Shows("pipe rack", "outline hull", "outline reach", "structure", "stairs");
        Shows("deck 1", "escapeWay", "stairs", "opening");
        Shows("M · elevation looking to port", "stool", "outline stairs");
        string side = FiguresOf(page, "Elevation looking to port").Single();
        double Height(string key) => Number(side, $"class=\"structure\" data-key=\"{key}\"[^>]* height=\"(.*?)\"");
        Assert.Equal(25.0 / 20, Height("s1") / Height("s0"), tolerance: 0.01);
    }

    [Fact]
    public void Write_RoutedHeader_TiesItsLineToItsRow()
    {
        LayoutReport ship = Ship();
        var header = new PipeRun("FLARE", 6) { Route = [new(17, 0, 5), new(24.5, 0, 5)] };
        string page = Html(ship with { Layout = ship.Layout with { Pipes = [new("L", 1)], Headers = [header] } });
        Assert.Contains("<g class=\"pipe routed\" data-key=\"h0\"", FiguresOf(page, "pipe rack").Single());
        Assert.Matches("data-keys=\"h0\".*<td>7.50</td></tr>", page);
    }

    [Fact]
    public void Write_EachKindOfLayout_HasOnlyTheSectionsThatApply()
    {
        static string Sections(LayoutReport report) =>
            string.Join(", ", Regex.Matches(Html(report), "<h2>(.*?)</h2>").Select(match => match.Groups[1]));

        LayoutReport hull = Plant(4, 0), plant = Plant(2, 3);
        Layout partition = new(
            [.. plant.Layout.Modules.Select(module => new ModulePlacement(module.Id, 0, module.Width))],
            [.. plant.Layout.Equipment.Select(item => item with { Position = null })]);
        Assert.Equal("Hull plan, 3D view, Modules, Pipes", Sections(hull));
        Assert.Equal("Equipment, Pipes, Weights", Sections(plant with { Layout = partition }));
        Assert.Equal(
            "Alternatives, Hull plan, 3D view, Deck plans and elevations, Modules, Equipment, Pipes, Weights",
            Sections(plant with
            {
                Alternatives = [new("One", plant.Project, plant.Layout), new("Two", plant.Project, plant.Layout)],
            }));
    }

    [Fact]
    public void Write_TwoThousandItems_TagsEveryOneOnItsDeckPlan()
    {
        string plans = string.Concat(FiguresOf(Html(Plant(50, 40)), " · deck "));
        Assert.Equal(2000, Regex.Count(plans, "class=\"label tag\" data-key=\"i"));
    }

    [Fact]
    public void Write_StagesEachProven_ClaimsOnlyWhatThePlantsSearchProves()
    {
        LayoutReport plant = Plant(2, 3);
        SearchRecord[] stages = [new(Stage.Equipment, "M-0", true, 9, 9, 1), new(Stage.Modules, null, true, 9, 9, 1)];
        string After(params SearchRecord[] last) =>
            Html(plant with { Layout = plant.Layout with { Searches = [.. stages, .. last] } });

        Assert.DoesNotContain("optimal", After());
        string bounded = After(new SearchRecord(Stage.Plant, null, false, 1000, 750, 1));
        Assert.DoesNotContain("optimal", bounded);
        Assert.Contains("by no more than 25%", bounded);
        Assert.Contains("No lower bound", After(new SearchRecord(Stage.Plant, null, false, 1000, double.NaN, 1)));
        Assert.Contains("Proven optimal", After(new SearchRecord(Stage.Plant, null, true, 1000, 1000, 1)));
    }

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(0.8, false)]
    public void Write_BoundOnAWeightedObjective_IsAFigureOnlyAsABoundOnTheTotal(double alpha, bool isOnTotal)
    {
        (Project project, Layout layout) = Plant(2, 3);
        project = project with { Hull = project.Hull! with { Alpha = alpha } };
        Verdict verdict = Judge.Check(project, layout);
        double objective = verdict.Objective!.Value;
        layout = layout with { Searches = [new(Stage.Plant, null, false, objective, 0.75 * objective, 1)] };

        string status = Regex.Match(Html(new(project, layout)), "not proven</strong><p>(.*?)</p>").Groups[1].Value;
        Assert.Contains("25%", status);
        Assert.Equal(
            isOnTotal ? [Figures.Cost(0.75 * verdict.Cost!.Total)] : [],
            Regex.Matches(status, @"\d+,[\d,.]+\d").Select(figure => figure.Value));
    }

    [Fact]
    public void Write_Alternatives_MarkTheCheapestAndOutlineWhatDiffers()
    {
        LayoutReport dearer = Module(), cheaper = Revised();
        string page = Html(cheaper with
        {
            Revision = null,
            Alternatives = [new("Dear", dearer.Project, dearer.Layout), new("Cheap", cheaper.Project, cheaper.Layout)],
        });
        string[] plans = [.. Regex.Matches(page, "<article data-key.*?</article>", RegexOptions.Singleline)
            .Select(match => match.Value)];
        Assert.Equal([false, true], plans.Select(plan => plan.Contains(">cheapest<", StringComparison.Ordinal)));
        Assert.Equal(
            ["B", "U"], Regex.Matches(plans[0], " moved\".*?<title>(.*)").Select(match => match.Groups[1].Value));
        Assert.DoesNotContain(" moved", plans[1]);
        Assert.Contains("<td>20.0</td><td class=\"t prose\">Moved or turned: B\nAdded: U<", page);
    }

    [Fact]
    public void Write_RoutedPipeOfKnownSize_IsDrawnToItWithItsNumber()
    {
        LayoutReport report = Module();
        report = report with { Project = report.Project with { Pipes = [report.Project.Pipes[0] with { Size = 20 }] } };
        string page = Html(report with { Layout = report.Layout with { Pipes = [report.Layout.Pipes[0]] } });
        foreach (string figure in FiguresOf(page, "deck 0").Concat(FiguresOf(page, "looking to port")))
        {
            double pixelsPerMetre = Number(figure, "<rect class=\"item deck0\"[^>]*\"i0\"[^>]* width=\"(.*?)\"") / 2;
            Assert.Equal(0.508, Number(figure, "<path stroke-width=\"(.*?)\"") / pixelsPerMetre, tolerance: 0.01);
            Assert.Matches("class=\"label line\" data-key=\"p0\"><text[^>]*>L<", figure);
        }

        Assert.Equal(2, FiguresOf(page, "elevation").Count());
    }

    [Fact]
    public void Write_ModulesOnBothSides_ShowTheRackOnTheirInboardEdges()
    {
        string page = Html(Plant(2, 3));
        double Top(string module, string style) =>
            Number(FiguresOf(page, $"{module} · deck 0").Single(), $"<rect class=\"{style}\"[^>]* y=\"(.*?)\"");

        Assert.True(Top("M-0", "rack") > Top("M-0", "floor"), "to port the rack is at the bottom");
        Assert.True(Top("M-1", "rack") < Top("M-1", "floor"), "to starboard it is at the top");
    }

    [Fact]
    public void Write_Revision_GhostsOnlyWhatLeftItsPlace()
    {
        string page = Html(Revised());
        Assert.Equal(["B before", "U removed, deck 1"], Regex.Matches(page, "<rect class=\"ghost\".*?<title>(.*?)<")
            .Select(match => match.Groups[1].Value));
        Match moved = Assert.Single(Regex.Matches(FiguresOf(page, "deck 0").Single(), " moved\" data-key=\"(.*?)\""));
        Assert.Equal("i1", moved.Groups[1].Value);
        Assert.All(["item U removed", "to clear &lt;T&gt;", "Take it."], text => Assert.Contains(text, page));
    }

    [Fact]
    public void Write_UnderACultureWithDecimalCommas_IsTheSame()
    {
        string expected = Html(Module());
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture =
            new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        try
        {
            Assert.Equal(expected, Html(Module()));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static IEnumerable<string> FiguresOf(string page, string caption) =>
        from match in Regex.Matches(page, "<figcaption>(.*?)</figcaption>.*?</figure>", RegexOptions.Singleline)
        where match.Groups[1].Value.Contains(caption.Replace("·", "&#183;"), StringComparison.Ordinal)
        select match.Value;

    private static double Number(string text, string pattern) =>
        double.Parse(Regex.Match(text, pattern).Groups[1].Value, CultureInfo.InvariantCulture);
}
