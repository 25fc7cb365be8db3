using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Mip;

/// <summary>The whole-plant model against the judge, and against layouts that are known to be valid.</summary>
public class PlantMipTests
{
    [Fact]
    public void Solve_PlantedPlants_IsNeverDearerThanThePlantedLayout() =>
        Trials.ForSeeds(8, seed => Trials.AssertMipMatches(PlantedPlants.Tiny(seed)));

    /// <summary>A row that is too tight, or a term that is not the judge's, shows at any valid layout.</summary>
    [Fact]
    public void Solve_PlantedLayoutPinned_CostsWhatTheJudgeSays() => Trials.ForSeeds(30, seed =>
    {
        PlantedPlant planted = PlantedPlants.Of(seed, items: 2 + (seed % 6), modules: 1 + (seed % 3));

        StageResult result = Trials.WholePlant(planted.Pinned());

        Assert.True(result.IsProven);
        Assert.Equal(planted.Objective, result.LowerBound, Trials.Gap(planted.Objective));
    });

    [Fact]
    public void Solve_LayoutValidOnlyByTheTolerance_FindsOne() => Trials.ForSeeds(4, seed =>
    {
        PlantedPlant planted = PlantedPlants.ShortByAHair(seed);
        Assert.Empty(Judge.Check(planted.Project, planted.Layout).Violations);

        Layout? found = Trials.WholePlant(planted.Project).Best;

        Assert.Empty(Judge.Check(planted.Project, Assert.IsType<Layout>(found)).Violations);
    });

    /// <summary>Two items 10 x 4 m for a module 4 m wide, with 1 m clearances and decks 5 m apart.</summary>
    [Theory]
    [InlineData(4.0005, 4, null, 2000)]
    [InlineData(4.0015, 4, null, 4200)]
    [InlineData(4, 4.0015, null, 2000)]
    [InlineData(4, 4.0035, null, null)]
    [InlineData(5, 4, 20.9985, 4200)]
    [InlineData(5, 4, 20.995, null)]
    public void Solve_AMillimetreDecides_AgreesWithTheJudge(double height, double width, double? maxLength, int? cost)
    {
        var project = new Project
        {
            Costs = new Costs(50),
            Clearance = new Clearance(1, 1),
            Modules = [new Module("M", 4) { DeckHeight = 5, MaxDecks = 2, MaxLength = maxLength }],
            Equipment = [new Item("A", 10, width, height, 20), new Item("B", 10, width, height, 20)],
        };

        StageResult result = Trials.WholePlant(project);

        Assert.True(result.IsProven);
        Assert.Equal(cost, result.Best is null ? null : (int)Math.Round(Judge.Check(project, result.Best).Cost!.Total));
    }

    [Fact]
    public void Solve_NothingHasAPrice_PrefersShortLowAndUnmirrored()
    {
        var project = new Project
        {
            Costs = new Costs(0),
            Hull = new Hull(2, 1),
            Modules = [new Module("M", 6) { DeckHeight = 5 }],
            Equipment = [new Item("A", 5, 2, 2, 1)],
        };

        Layout layout = Trials.WholePlant(project).Best!;

        Assert.Equal((2, 1), (layout.Modules[0].Length, layout.Modules[0].X));
        ItemPosition position = layout.Equipment[0].Position!;
        Assert.Equal((0, false), (position.Deck, position.Orientation.Mirrored));
    }

    /// <summary>The pipe ends at the centre of M, which moves with its length, and area is free.</summary>
    [Fact]
    public void Solve_NoLengthIsKnownToBeEnough_ClaimsNoProof()
    {
        var project = new Project
        {
            Costs = new Costs(0),
            Hull = new Hull(2, 1),
            Modules = [new Module("M", 6) { DeckHeight = 5 }, new Module("G", 6) { Length = 10 }],
            Equipment = [new Item("A", 5, 2, 2, 1)],
            Pipes = [new Pipe("P", "M", "G", 1)],
        };

        Assert.False(Trials.WholePlant(project).IsProven);
        Assert.True(Trials.WholePlant(project with { Hull = project.Hull with { MaxLength = 100 } }).IsProven);
    }
}
