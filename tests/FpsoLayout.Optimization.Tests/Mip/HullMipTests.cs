using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Mip;

public class HullMipTests
{
    /// <summary>Two 10 x 10 m modules and one pipe, whose length is the objective: 4 m abreast, 12 m in line.</summary>
    private static readonly Project Pair = new()
    {
        Costs = new Costs(1),
        Hull = new Hull(RackWidth: 4, ModuleGap: 2) { Alpha = 1 },
        Modules = [new Module("A", 10) { Length = 10 }, new Module("B", 10) { Length = 10 }],
        Pipes = [new Pipe("P", "A", "B", 1)],
    };

    private static readonly Dictionary<string, (Rule[] Rules, double? Pipe)> Cases = new()
    {
        ["no rule"] = ([], 4),
        ["side"] = ([BothToPort], 12),
        ["aftOf on the hull"] = ([new AftOfRule(RuleScope.Hull) { Items = ["A"], Others = ["B"] }], 12),
        ["aftOf in the row"] = ([new AftOfRule(RuleScope.Row) { Items = ["A"], Others = ["B"] }], 4),
        ["minDistance of the rack"] = ([new MinDistanceRule(4) { Items = ["A", "B"] }], 4),
        ["minDistance over the rack"] = ([new MinDistanceRule(5) { Items = ["A", "B"] }], 15),
        ["foremost in the row"] = ([.. Pinned, new ForemostRule(RuleScope.Row) { Items = ["A"] }], 99),
        ["foremost on the hull"] = ([.. Pinned, new ForemostRule(RuleScope.Hull) { Items = ["A"] }], null),
        ["within"] = ([BothToPort, new WithinRule(11) { Items = ["A"], Others = ["B"] }], null),
    };

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    private static SideRule BothToPort => new(Side.Port) { Items = ["A", "B"] };

    private static Rule[] Pinned => [new PinRule { Items = ["A"], X = 5 }, new PinRule { Items = ["B"], X = 100 }];

    [Theory]
    [MemberData(nameof(CaseNames))]
    public void Solve_TwoModulesUnderARule_ProvesThePipeWorkedByHand(string name)
    {
        Project project = Pair with { Rules = Cases[name].Rules };

        StageResult result = Trials.WholePlant(project);

        Assert.True(result.IsProven);
        Assert.Equal(
            Cases[name].Pipe,
            result.Best is null ? null : Math.Round(Trials.Valid(project, result.Best).Cost!.Pipe, 6));
    }

    /// <summary>
    /// Free area ties every layout at alpha 0. A 12 m rack ties the pipe at alpha 1: abreast the area is 320, in line
    /// 484.
    /// </summary>
    [Theory]
    [InlineData(0, 0, 4, 4, 0)]
    [InlineData(1, 1, 12, 12, 320)]
    public void Solve_AlphaLeavesATie_BreaksItByTheOtherTerm(
        double alpha, double areaPrice, double rack, double pipe, double area)
    {
        Project project = Pair with { Costs = new Costs(areaPrice), Hull = new Hull(rack, 2) { Alpha = alpha } };

        LayoutCost cost = Trials.Valid(project, Trials.WholePlant(project).Best).Cost!;

        Assert.Equal((pipe, area), (Math.Round(cost.Pipe, 4), Math.Round(cost.Area, 4)));
    }

    /// <summary>Each item fills 2 m at the starboard edge of its module, so abreast they are 12 m apart.</summary>
    [Theory]
    [InlineData(12, 4)]
    [InlineData(13, 15)]
    public void Solve_MinDistanceBetweenItemsOfTwoModules_MeasuresOnTheHull(double distance, double pipe)
    {
        Project project = Pair with
        {
            Modules =
            [
                .. Pair.Modules.Select(module => module with { Length = null, DeckHeight = 5 }),
                new Module("EMPTY", 30) { DeckHeight = 5 },
            ],
            Equipment = [new Item("a", 2, 2, 2, 1), new Item("b", 2, 2, 2, 1)],
            Rules = [new MinDistanceRule(distance) { Items = ["a", "b"] }],
        };
        var corner = new ItemPosition(1, 1, 0, default(Orientation));
        var modules = new Layout(
            [new("A", 10, 10), new("B", 10, 10), new("EMPTY", 0, 30)], [new("a", "A", corner), new("b", "B", corner)]);

        StageResult result = PlantMip.Arrange(project, modules, Trials.Unlimited());
        Verdict verdict = Trials.Valid(project, result.Best);

        Assert.Equal(pipe, verdict.Cost!.Pipe, 4);
    }
}
