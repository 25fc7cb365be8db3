using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Files;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Mip;

public class EquipmentMipTests
{
    /// <summary>
    /// Two 4 x 2 x 2 m boxes on 3 m of width, so neither can turn or pass the other. A metre of length costs 3 and a
    /// deck up costs 100. In line they take 9 m; stacked, 4 m.
    /// </summary>
    private static readonly Project Pair = new()
    {
        Costs = new Costs(1) { Support = [new SupportRate(20, 0)] },
        Clearance = new Clearance(1, 1),
        Modules = [new Module("M", 3) { DeckHeight = 5, MaxDecks = 3 }],
        Equipment = [new Item("A", 4, 2, 2, 1) { Module = "M" }, new Item("B", 4, 2, 2, 1) { Module = "M" }],
    };

    private static readonly Dictionary<string, (Rule[] Rules, double? Cost)> Cases = new()
    {
        ["no rule"] = ([], 27),
        ["deck"] = ([Upstairs], 112),
        ["notAbove"] = ([Upstairs, new NotAboveRule { Items = ["A"], Others = ["B"] }], 227),
        ["topmost"] = ([Upstairs, new TopmostRule { Items = ["B"] }], 227),
        ["minDrop"] = ([new MinDropRule(6, null, null) { Items = ["A"], Others = ["B"] }], 212),
        ["minDistance"] = ([new MinDistanceRule(3) { Items = ["A", "B"] }], 33),
        ["serviceSpace"] =
            ([new ServiceSpaceRule(new Box(new Point3(2, -1, 0), new Point3(5, 1, 2))) { Items = ["A", "B"] }], 33),
        ["reserved across"] = ([new ReservedRule(3, 0) { Items = ["M"], Length = 2 }], 42),
        ["reserved along"] = ([new ReservedRule(0, 0) { Items = ["M"], Width = 1.5, Decks = [0] }], 227),
        ["reserved outboard"] = ([new ReservedRule(0, 0) { Items = ["M"], Width = 1, From = ZoneEdge.Outboard }], 27),
        ["alike"] = ([Upstairs, new AlikeRule { Items = ["A", "B"] }], 227),
        ["centred"] = ([new CentredRule(0) { Items = ["M"] }, new PinRule { Items = ["A"], X = 5 }, Downstairs], 45),
        ["pin far forward"] = ([new PinRule { Items = ["A"], X = 100 }], 306),
        ["pin athwart"] = ([new PinRule { Items = ["A"], Rotation = 90 }], null),
        ["no such deck"] = ([new DeckRule(3, null) { Items = ["A"] }], null),
    };

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    private static DeckRule Upstairs => new(1, null) { Items = ["A"] };

    private static DeckRule Downstairs => new(null, 0) { Items = ["A", "B"] };

    [Theory]
    [MemberData(nameof(CaseNames))]
    public void Solve_TwoBoxesUnderARule_ProvesTheCostWorkedByHand(string name)
    {
        Project project = Pair with { Rules = Cases[name].Rules };

        StageResult result = Trials.WholePlant(project);

        Assert.True(result.IsProven);
        Assert.Equal(
            Cases[name].Cost,
            result.Best is null ? null : Math.Round(Trials.Valid(project, result.Best).Cost!.Total, 6));
    }

    [SkippableFact]
    public void Solve_PublishedUreaPlantOnItsPublishedDecks_CostsThePublishedOptimum()
    {
        Project project = Trials.Read(Repository.Shared("cases/literature/urea.json"));
        Layout published = LayoutJson.Read(Repository.Shared("cases/literature/urea.layout.json"), new Problems())!;
        Rule[] decks =
            [.. published.Equipment.Select(item => new PinRule { Items = [item.Id], Deck = item.Position!.Deck })];

        StageResult result = Trials.WholePlant(project with { Rules = decks });

        Assert.True(result.IsProven);
        Assert.Equal(117_431.0, result.LowerBound, tolerance: 0.2);
    }

    [Fact]
    public void Solve_FreeArea_MakesTheModuleNoLongerThanItsEquipment()
    {
        Project project = Pair with
        {
            Costs = new Costs(0),
            Rules = [new PinRule { Items = ["A"], X = 2 }, new PinRule { Items = ["B"], X = 8 }],
        };

        Assert.Equal(10, Trials.WholePlant(project).Best!.Modules[0].Length);
    }

    [Fact]
    public void Solve_TimeRunsOutOnM10_ClaimsNoProofAndBoundsTheKnownOptimum()
    {
        Project project = Trials.Read(Repository.Sample("p76-m10.json"));

        StageResult result = PlantMip.Solve(project, Trials.Unlimited().For(TimeSpan.FromSeconds(1)));

        Assert.False(result.IsProven);
        Assert.InRange(result.LowerBound, 0, 229_719.6);
    }

    [Fact]
    public void Solve_CancelledOnM10_ReturnsWithoutAProof()
    {
        Project project = Trials.Read(Repository.Sample("p76-m10.json"));
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(300));

        Assert.False(PlantMip.Solve(project, new SearchRun(null, null, cancellation.Token)).IsProven);
    }

    [Theory]
    [InlineData(null, "has none")]
    [InlineData("14.9", "has 14.9")]
    [InlineData("14.43", "has 14.43")]
    [InlineData("14.44", null)]
    [InlineData("14.50", null)]
    public void RuntimeFault_VisualCppRuntime_RefusesOneOlderThanOrToolsNeeds(string? installed, string? cause)
    {
        string? fault = NativeSolver.RuntimeFault(installed is null ? null : Version.Parse(installed));

        Assert.Equal(cause is null, fault is null);
        Assert.Contains(cause ?? "", fault ?? "");
    }
}
