using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Tests.Conflicts;

public class ConflictTests
{
    private static readonly Project Four = Samples.Plant(
        Samples.Item("V-1", 8, 7), Samples.Item("V-2", 8, 7), Samples.Item("P-1", 1, 1), Samples.Item("P-2", 1, 1));

    [Fact]
    public void Solve_ItemTooLong_NamesItAndTheLimit() =>
        AssertImpossible(
            Samples.Plant(Samples.Item("V-1", 13, 2), Samples.Item("P-1", 1, 1)),
            ["V-1 is 13 m long", "12 m", "maxLength"],
            "P-1");

    [Fact]
    public void Solve_ItemsCannotShareADeck_NamesThemTheirRulesAndTheSizes() => AssertImpossible(
        Four with
        {
            Rules = [new DeckRule(null, 0) { Items = ["V-1", "V-2", "P-1"] }, new ForeAftRule { Items = ["P-2"] }],
        },
        ["deck V-1 (max 0)", "deck V-2 (max 0)", "maxLength of M", "width of M"],
        "P-1", "P-2", "maxDecks");

    [Fact]
    public void Solve_DeckRulesContradict_NamesOnlyThose() => AssertImpossible(
        Four with
        {
            Rules =
            [
                new DeckRule(1, null) { Items = ["P-1"] },
                new NotAboveRule { Items = ["P-1", "P-2"], Others = ["V-1"] },
                new PinRule { Items = ["V-1"], Deck = 0 },
            ],
        },
        ["deck P-1", "notAbove P-1 against V-1", "pin V-1"],
        "P-2", "V-2", "maxLength");

    [Fact]
    public void Solve_HullRulesContradict_NamesOnlyThose()
    {
        Project project = Samples.P75;
        AssertImpossible(
            project with { Rules = [.. project.Rules, new SideRule(Side.Port) { Items = ["M-14", "M-02"] }] },
            ["side M-14 (side port)", "side M-14 (side starboard)"], "M-02", "within");
    }

    [Fact]
    public void Solve_TogetherAndApart_NamesBoth()
    {
        Project project = Samples.Plant(
            Samples.Item(
                "A",
                1,
                1,
                "M1"), Samples.Item("B", 1, 1, "M2"), Samples.Item("X", 1, 1, null), Samples.Item("Y", 1, 1, null));
        AssertImpossible(
            project with { Rules = [new TogetherRule { Items = ["X", "Y"] }, new ApartRule { Items = ["X", "Y"] }] },
            ["together X", "apart X"], "assigned");
    }

    [Fact]
    public void Solve_WalkwayAlongAModuleWithoutMaxLength_CannotBePassed()
    {
        Project project = Samples.Plant(Samples.Item("V-1", 8, 7));
        AssertImpossible(
            project with
            {
                Modules = [project.Modules[0] with { MaxLength = null }],
                Rules = [new ReservedRule(0, 4) { Items = ["M"], Width = 2 }],
            },
            ["V-1", "reserved M"]);
    }

    [Fact]
    public void Solve_AssignedItemsTooHeavy_GivesBothWeights() =>
        AssertImpossible(Four with { Modules = [Four.Modules[0] with { MaxWeight = 35 }] }, ["40 t", "35 t"]);

    [Fact]
    public void Solve_NoProofAndNoLayout_DoesNotSayImpossible()
    {
        // Only nine fit, but twelve have room by area, and a proof would have to try every order of them.
        Item[] pumps = [.. Enumerable.Range(1, 12).Select(number => Samples.Item($"P-{number}", 1.8, 1.8))];
        Project project = Samples.Plant(pumps);
        project = project with { Modules = [project.Modules[0] with { MaxDecks = 1, MaxLength = 10 }] };
        SolveResult result = PlantSolver.Solve(project, Samples.Steps(30));

        Assert.Equal(Outcome.NoneFound, result.Outcome);
        Assert.Contains(result.Reasons, reason => reason.Contains("may still exist", StringComparison.Ordinal));
    }

    [Fact]
    public void Solve_ThousandsOfItemsInOneModule_NamesTheLimit()
    {
        SolveResult result = PlantSolver.Solve(SyntheticPlant.Module(1501, seed: 1, fill: 0.5), Samples.ToProof);

        Assert.Contains("the limit is 1500", Assert.Single(result.Reasons), StringComparison.Ordinal);
    }

    private static void AssertImpossible(Project project, string[] named, params string[] innocent)
    {
        SolveResult result = PlantSolver.Solve(project, Samples.ToProof);
        string reasons = string.Join(" ", result.Reasons);

        Assert.Equal(Outcome.Impossible, result.Outcome);
        Assert.All(named, words => Assert.Contains(words, reasons, StringComparison.Ordinal));
        Assert.All(innocent, words => Assert.DoesNotContain(words, reasons, StringComparison.Ordinal));
    }
}
