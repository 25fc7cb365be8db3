using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Tests.Mip;

/// <summary>The whole-plant model on ships, against the judge.</summary>
public class ShipMipTests
{
    [Fact]
    public void Solve_PlantedShips_IsNeverDearerThanThePlantedLayout() =>
        Trials.ForSeeds(3, seed => Trials.AssertMipMatches(PlantedPlants.TinyShip(seed)));

    /// <summary>A row that is too tight, or a term that is not the judge's, shows at any valid layout.</summary>
    [Fact]
    public void Solve_PlantedShipPinned_CostsWhatTheJudgeSays() => Trials.ForSeeds(16, seed =>
    {
        PlantedPlant planted = PlantedPlants.Ship(seed, items: 2 + (seed % 6), modules: 1 + (seed % 3));

        StageResult result = Trials.WholePlant(planted.Pinned());

        Assert.True(result.IsProven);
        Assert.Equal(planted.Objective, result.LowerBound, Trials.Gap(planted.Objective));
    });

    /// <summary>Without some row the model would take a layout that the judge refuses, and prove nothing.</summary>
    [Fact]
    public void Solve_PinnedShipWithOneChange_FindsALayoutOrProvesThereIsNone() => Trials.ForSeeds(3, seed =>
    {
        (Project ship, Layout layout) = PlantedPlants.Ship(seed, items: 3 + (seed % 4), modules: 1 + (seed % 2));
        var random = new Random(seed);
        Assert.All(ChangedShips.Of(ship, seed, () => random.Next(2) == 0 ? 0.3 : -0.3), changed =>
        {
            Verdict verdict = Judge.Check(changed, layout);

            StageResult result = Trials.WholePlant(new PlantedPlant(changed, layout).Pinned());

            Assert.True(result.IsProven, string.Join("; ", verdict.Violations));
            Assert.True(result.Best is not null || !verdict.IsSound);
        });
    });

    /// <summary>
    /// The module's centre is 8 m from the centre line to port, and 12 m from the crane's y. A reach of 13 m then
    /// leaves it 5 m either way in x, and the hull is as short as that allows.
    /// </summary>
    [Theory]
    [InlineData(13, 35.0)]
    [InlineData(11.999, 40.0)]
    [InlineData(11.998, null)]
    public void Solve_CraneAtTheBow_StopsOnItsCircle(double reach, double? x)
    {
        var project = new Project
        {
            Costs = new Costs(50),
            Hull = new Hull(6, 1) { Structures = [new Structure("C", 40, 20, 2, 2, 20) { Reach = reach }] },
            Modules = [new Module("G", 10) { Length = 10 }],
            Rules = [new InReachRule { Items = ["G"], Others = ["C"] }],
        };

        StageResult result = Trials.WholePlant(project);

        Assert.True(result.IsProven);
        Assert.Equal(x, result.Best?.Modules[0].X is { } found ? Math.Round(found, 2) : null);
    }

    /// <summary>The item covers least athwartships, in 3 x 8 m. The beam leaves 5 m, where it needs two bays.</summary>
    [Theory]
    [InlineData(22, 3, 8)]
    [InlineData(16, 7, 5)]
    public void LayOut_ModuleOfAShip_FitsItsBeamAndFrames(double beam, double length, double width)
    {
        var alone = new Project
        {
            Costs = new Costs(50),
            Modules = [new Module("M", 8) { DeckHeight = 5, Widths = [5, 8] }],
            Equipment = [new Item("A", 6, 2, 2, 1)],
        };
        var hull = new Hull(6, 1) { Beam = beam, FrameSpacing = 4 };

        StageResult result = PlantMip.LayOut(alone, Trials.Unlimited(), hull);

        Assert.True(result.IsProven);
        Assert.Equal(new ModulePlacement("M", length, width), result.Best!.Modules[0]);
    }

    [Fact]
    public void Arrange_SettledStairs_KeepsThem() => Trials.ForSeeds(4, seed =>
    {
        (Project ship, Layout layout) = PlantedPlants.Ship(seed, items: 6, modules: 2);

        Layout arranged = PlantMip.Arrange(ship, layout, Trials.Unlimited()).Best!;

        double planted = Judge.Check(ship, layout).Objective!.Value;
        Assert.InRange(Trials.Valid(ship, arranged).Objective!.Value, 0, planted + Trials.Gap(planted));
        Assert.Equal(layout.Modules.Select(module => module.Stairs), arranged.Modules.Select(module => module.Stairs));
    });
}
