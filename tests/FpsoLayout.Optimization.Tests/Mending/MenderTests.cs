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

    /// <summary>The oracle is the MIP, with all but one item fewer than the mender moved pinned in place.</summary>
    [Fact]
    public void Mend_RandomModuleAfterAnItemGrew_MovesNoMoreThanAnyLayoutMust() => Trials.ForSeeds(12, seed =>
    {
        Project project = RandomProjects.Module(seed) with { Costs = new Costs(1), Pipes = [] };
        Layout? layout = PlantSolver.Solve(project, Samples.Steps(10)).Layout?.Bare();
        project = Lengthened(project, "E1", 1.5) with { Costs = new Costs(0) };
        if (layout is null || Trials.WholePlant(project).Best is null)
        {
            return;
        }

        int moves = MovedItems(layout, Mend(project, layout)).Count();

        int count = layout.Equipment.Count;
        Assert.All(Enumerable.Range(0, 1 << count).Where(free => int.PopCount(free) == moves - 1), free =>
        {
            IEnumerable<Rule> pins = layout.Equipment.Where((_, item) => (free & (1 << item)) == 0)
                .Select(item => ExtraRules.At(item.Id, item.Position!));
            Assert.Null(Trials.WholePlant(project with { Rules = [.. project.Rules, .. pins] }).Best);
        });
    });

    private static Layout Mend(Project project, Layout earlier)
    {
        Layout? mended = new Mender(project, earlier, Unlimited).Mend();
        Assert.NotNull(mended);
        Assert.Empty(Judge.Check(project, mended).Violations);
        return mended;
    }
}
