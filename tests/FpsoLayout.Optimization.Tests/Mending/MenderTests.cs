using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Mending.Moves;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Searching;
using FpsoLayout.Optimization.Tests.Mip;
using static FpsoLayout.Optimization.Tests.Mending.Rows;

namespace FpsoLayout.Optimization.Tests.Mending;

public sealed class MenderTests
{
    private static SearchRun Unlimited => Trials.Unlimited();

    [Fact]
    public void Mend_LastItemGrows_MovesItAloneAndPushesOnlyTheModulesAhead()
    {
        (Project project, Layout layout) = OnHull([4], [5, 6], [4]);
        Layout mended = Mend(Lengthened(project, "M1-1", 2), layout);
        Assert.Equal(["M1-1"], MovedItems(layout, mended).Select(item => item.Id));
        Assert.Equal(
            [(0, 4), (5, 14), (20, 4)], mended.Modules.Select(module => (module.Start()!.Value, module.Length)));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(30, 0.4)]
    public void Mend_GrowthWouldPushAModule_PacksCloserIfThatOneHoldsMuch(int itemsAhead, double pushed)
    {
        (Project project, Layout layout) = OnHull([1, 2, 2, 2, 2, 2, 2], [.. Enumerable.Repeat(2.0, itemsAhead)]);
        project = project with { Equipment = [.. project.Equipment.Skip(1)] };

        Layout mended = Mend(Lengthened(project, "M0-6", 2), layout);

        Assert.Equal(pushed, (mended.Modules[1].Start() - layout.Modules[1].Start())!.Value, 1e-6);
    }

    [Fact]
    public void Mend_NewItemFitsInAHole_MovesNothing()
    {
        (Project project, Layout layout) = OffHull([5, 6, 4]);
        project = Changed(project, item => item.Id == "M0-1" ? item with { Id = "new", Length = 5 } : item);
        Layout mended = Mend(project, layout);
        Assert.Empty(MovedItems(layout, mended));
        Assert.Equal(layout.Modules, mended.Modules);
    }

    [Fact]
    public void Mend_NeighboursWithinTheToleranceAndOffTheGrid_StayToTheLastDigit()
    {
        (Project project, Layout layout) = OffHull([5.00013, 6, 4]);
        project = Lengthened(Lengthened(project, "M0-1", 0.0016), "M0-2", 1);
        Assert.Equal(["M0-2"], MovedItems(layout, Mend(project, layout)).Select(item => item.Id));
    }

    [Fact]
    public void Mend_NewLooseItemDoesNotFitBesideItsPartner_GoesToAnotherModule()
    {
        (Project project, Layout layout) = OffHull([5, 6], [4]);
        project = project with
        {
            Modules = [project.Modules[0] with { MaxLength = 13 }, project.Modules[1]],
            Equipment = [.. project.Equipment, new Item("new", 3, 2, 2, 1)],
            Pipes = [new Pipe("L", "new", "M0-0", 100)],
        };
        Layout mended = Mend(project, layout);
        Assert.Equal("M1", mended.Equipment[^1].Module);
        Assert.Empty(MovedItems(layout, mended));
    }

    [Fact]
    public void Mend_ModuleOverItsWeight_SendsAwayTheOneItemThatIsLeastPiped()
    {
        (Project project, Layout layout) = OffHull([5, 6, 3], [4]);
        project = Changed(project, item => item with { Module = null }) with
        {
            Modules = [project.Modules[0] with { MaxWeight = 25 }, project.Modules[1]],
            Pipes = [new Pipe("L", "M0-0", "M0-2", 100)],
        };
        Assert.Equal(["M0-1"], MovedItems(layout, Mend(project, layout)).Select(item => item.Id));
    }

    [Fact]
    public void Mend_NewLooseItemInALargePlantWithManyRules_MovesNoOtherItem()
    {
        (Project project, Layout layout) = OffHull([.. Enumerable.Repeat<double[]>([5, 6], 100)]);
        project = Changed(project, item => item with { Module = null });
        project = project with
        {
            Equipment = [.. project.Equipment, new Item("new", 3, 2, 2, 1)],
            Pipes = [new Pipe("L", "new", "M7-1", 100)],
            Rules = [.. Enumerable.Range(0, 100).Select(m => new TogetherRule { Items = [$"M{m}-0", $"M{m}-1"] })],
        };
        Layout mended = Mend(project, layout);
        Assert.Equal("M7", mended.Equipment[^1].Module);
        Assert.Empty(MovedItems(layout, mended));
    }

    [Fact]
    public void Mend_HullTooShort_SendsOneModuleAcrossTheRack()
    {
        (Project project, Layout layout) = OnHull([4], [5], [6]);
        Layout mended = Mend(project with { Hull = project.Hull! with { MaxLength = 12 } }, layout);
        Assert.Equal(layout.Modules[0], mended.Modules[0]);
        Assert.Single(mended.Modules, module => module.Side == Side.Starboard);
    }

    [Fact]
    public void Mend_SizesNowFromAList_TakesTheNearestThatHoldTheItems()
    {
        (Project project, Layout layout) = OffHull([5, 6]);
        Module listed = project.Modules[0] with { Width = 5, Widths = [1.9, 3, 5], Lengths = [11.9, 15, 20] };
        Layout mended = Mend(project with { Modules = [listed] }, layout);
        Assert.Equal(new ModulePlacement("M0", 15, 3), mended.Modules[0]);
        Assert.Empty(MovedItems(layout, mended));
    }

    [Fact]
    public void PullBack_LayoutTurnedEndForEnd_ReturnsToTheEarlierOne()
    {
        (Project project, Layout layout) = OffHull([5, 6, 4]);
        Layout reversed = layout.With([], layout.Equipment.Select(
            item => item with { Position = item.Position! with { X = layout.Modules[0].Length - item.Position.X } }));
        Assert.Equal(layout.Equipment, new Mender(project, layout, Unlimited).PullBack(reversed).Equipment);
    }

    [Fact]
    public void Mend_AnyKindOfRuleIsBroken_MakesItHold()
    {
        Assert.Empty(RandomProjects.KindsOfRule.Except(BrokenRules.All.Select(rule => rule.GetType())));
        Assert.All(BrokenRules.All, rule =>
        {
            (Project project, Layout layout) = BrokenRules.Breaking(rule);
            Violation fault = Judge.Check(project, layout).Faults[0];
            Assert.Same(rule, fault.Rule);
            Assert.NotEmpty(fault.Ids.Intersect(rule.Named));
            Mend(project, layout);
        });
    }

    /// <summary>The heavy item has to go 0.25 m; the light one would have to go ten times as far.</summary>
    [Fact]
    public void Mend_BalanceIsALittleOut_SlidesTheHeavyItemAndNoModule()
    {
        (Project project, Layout layout) = Roomy([5, 6], [4]);
        layout = layout.With([layout.Modules[1] with { Side = Side.Starboard }], []);
        project = Changed(project, item => item with { Weight = item.Id == "M0-0" ? 100 : 10 });
        layout = layout.With(item => item.Position! with { Y = 4 });
        double toPort = Weight.Of(new PlacedPlant(project, layout)).CentreOfGravity!.Value.Y;
        project = project with { Rules = [new BalancedRule(toPort - (25.0 / 120)) { Items = ["M0", "M1"] }] };

        Layout mended = Mend(project, layout);

        Assert.Equal(layout.Modules, mended.Modules);
        Assert.Equal(["M0-0"], MovedItems(layout, mended).Select(item => item.Id));
        Assert.Equal(3.75, mended.Equipment[0].Position!.Y, 2e-3);
    }

    [Theory]
    [InlineData(null, 0)]
    [InlineData(13.0, 1)]
    public void Mend_NewItemInAFullModule_GetsADeckOnlyIfTheHullHasNoRoom(double? hullLength, int deck)
    {
        (Project project, Layout layout) = OnHull([5, 6]);
        project = project with
        {
            Hull = project.Hull! with { MaxLength = hullLength },
            Modules = [project.Modules[0] with { MaxDecks = 3 }],
            Equipment = [.. project.Equipment, new Item("new", 4, 2, 2, 1) { Module = "M0" }],
        };
        Layout mended = Mend(project, layout);
        Assert.Equal([0, 0, deck], mended.Equipment.Select(item => item.Position!.Deck));
        Assert.Empty(MovedItems(layout, mended));
    }

    [Fact]
    public void Mend_TopDeckCouldBeGivenUpOnTheWay_KeepsIt()
    {
        (Project project, Layout layout) = OffHull([5, 6]);
        layout = layout.With(item => item.Id == "M0-1" ? item.Position! with { Deck = 1 } : null);
        project = Lengthened(project, "M0-0", 2) with
        {
            Costs = new Costs(1) { PerDeck = 1e4, Support = [new SupportRate(1e3, 0)] },
            Modules = [project.Modules[0] with { MaxDecks = 2 }],
        };
        Assert.Equal([0, 1], Mend(project, layout).Equipment.Select(item => item.Position!.Deck));
    }

    [Fact]
    public void Mend_NoRoomToGrowButANeighbourHasSlack_ShortensThatAndAddsNoDeck()
    {
        (Project project, Layout layout) = OnHull([5, 6], [4]);
        layout = layout.With([(layout.Modules[1] with { Length = 6 }).StartingAt(13)], []);
        project = Lengthened(project, "M0-1", 1) with
        {
            Hull = project.Hull! with { MaxLength = 19 },
            Modules = [.. project.Modules.Select(module => module with { MaxDecks = 2 })],
        };
        Layout mended = Mend(project, layout);
        Assert.Equal([13, 5], mended.Modules.Select(module => Math.Round(module.Length, 1)));
        Assert.All(mended.Equipment, item => Assert.Equal(0, item.Position!.Deck));
    }

    [Fact]
    public void Mend_ATenthMoreClearance_OnlyNudges()
    {
        Project project = new RandomEdits(2).Plant();
        Layout layout = PlantSolver.Solve(project, Samples.Steps(20)).Layout!;
        Layout mended = Mend(project with { Clearance = project.Clearance with { Horizontal = 1.1 } }, layout);
        Assert.NotEmpty(MovedItems(layout, mended));
        Assert.All(Placements.ItemPairs(layout, mended), pair => Assert.InRange(pair.Now.DistanceTo(pair.Was), 0, 2));
    }

    private static (Project Project, Layout Layout) Roomy(params double[][] lengths)
    {
        (Project project, Layout layout) = OnHull(lengths);
        return (
            project with { Modules = [.. project.Modules.Select(module => module with { Width = 8 })] },
            layout.With(layout.Modules.Select(module => module with { Width = 8 }), []));
    }

    private static Layout Mend(Project project, Layout earlier)
    {
        Layout? mended = new Mender(project, earlier, Unlimited).Mend();
        Assert.NotNull(mended);
        Assert.Empty(Judge.Check(project, mended).Violations);
        return mended;
    }
}
