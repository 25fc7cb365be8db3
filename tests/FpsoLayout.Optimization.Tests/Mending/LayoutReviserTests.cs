using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Optimization.Models;
using static FpsoLayout.Optimization.Tests.Mending.Rows;

namespace FpsoLayout.Optimization.Tests.Mending;

public sealed class LayoutReviserTests
{
    private static readonly SolveSettings Steps = new() { TimeLimit = null, IterationLimit = 5, Threads = 1 };

    public static TheoryData<int> Seeds => [.. RandomProjects.Seeds(4)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Revise_SequenceOfEdits_StaysValidAndMovesOnlyForACauseOrASaving(int seed)
    {
        var edits = new RandomEdits(seed);
        Project project = edits.Plant();
        Layout layout = PlantSolver.Solve(project, Steps).Layout!;
        for (int step = 0; step < 5; step++)
        {
            project = edits.Edit(project, layout);
            Verdict before = Judge.Check(project, layout.Bare());
            Revised revised = LayoutReviser.Revise(project, layout, new RevisionTerms(Steps) { Accept = true });
            Verdict after = Judge.Check(project, revised.Result.Layout!);
            Assert.Empty(after.Violations);

            ItemPlacement[] moved = [.. MovedItems(layout, after.Plant!.Layout)];
            Assert.All(moved, item => Assert.True(
                !before.IsValid || revised.Causes.ForSavings.Contains(item.Id), $"{item.Id} moved for nothing."));
            if (before.IsValid)
            {
                double disturbed = moved.Select(item => item.Module).Distinct()
                    .Sum(module => before.ModuleCosts.GetValueOrDefault(module)?.Total ?? 0);
                double saving = before.Cost!.Total - after.Cost!.Total;
                Assert.True(saving >= 0.02 * disturbed, $"Step {step} saves too little.");
            }

            layout = after.Plant.Layout;
        }
    }

    /// <summary>The module is 1% longer than it need be.</summary>
    [Fact]
    public void Revise_SavingUnderTheThreshold_IsOfferedAndTakenAtZero()
    {
        (Project project, Layout layout) = OffHull([50, 50.01]);
        layout = layout.With([layout.Modules[0] with { Length = 102 }], []);
        Revised kept = LayoutReviser.Revise(project, layout, new RevisionTerms(Steps));
        Assert.Equal(layout.Modules, kept.Result.Layout!.Modules);
        Assert.Equal(layout.Equipment, kept.Result.Layout.Equipment);
        Assert.False(kept.Result.Layout.IsOptimal);
        Assert.InRange(kept.Result.Layout.Searches[^1].LowerBound, 0, kept.Offer!.Layout.Cost!.Total);
        Assert.Equal(0.99 / 102, kept.Offer.Share, 1e-6);

        Revised taken = LayoutReviser.Revise(project, layout, new RevisionTerms(Steps) { MinSaving = 0 });
        Assert.Equal(101.01, taken.Result.Layout!.Modules[0].Length, 1e-3);
        Assert.Null(taken.Offer);
    }

    /// <summary>Together the two would save far more than 2% of both.</summary>
    [Fact]
    public void Revise_OneLargeAndOneSmallSaving_TakesOnlyTheLarge()
    {
        (Project project, Layout layout) = OffHull([50, 50], [50, 50]);
        layout = layout.With([layout.Modules[0] with { Length = 150 }, layout.Modules[1] with { Length = 102 }], []);
        Revised revised = LayoutReviser.Revise(project, layout, new RevisionTerms(Steps));
        Assert.Equal([101, 102], revised.Result.Layout!.Modules.Select(module => Math.Round(module.Length, 3)));
        Assert.Equal(["M1"], revised.Offer!.Modules);
    }

    [Fact]
    public void Revise_PlantThatIsMendedAndHadSlackBefore_OnlyOffersTheSaving()
    {
        (Project project, Layout layout) = OffHull([5, 5], [5, 5]);
        layout = layout.With([layout.Modules[1] with { Length = 30 }], []);
        Revised revised = LayoutReviser.Revise(Lengthened(project, "M0-1", 1), layout, new RevisionTerms(Steps));
        Assert.Equal(layout.Modules[1], revised.Result.Layout!.Modules[1]);
        Assert.Contains("M1", revised.Offer!.Modules);
    }

    [Fact]
    public void Revise_SavingInAModuleThatTheEditDoesNotTouch_IsLeft()
    {
        (Project project, Layout layout) = OffHull([5, 5], [5, 5]);
        layout = layout.With([layout.Modules[1] with { Length = 30 }], []);
        var terms = new RevisionTerms(Steps) { Touched = new HashSet<string> { "M0-0" } };
        Assert.Equal(layout.Modules, LayoutReviser.Revise(project, layout, terms).Result.Layout!.Modules);
    }

    /// <summary>Carrying the grown item to the far end is one move, and leaves a hole as long as it is.</summary>
    [Fact]
    public void Revise_ItemGrows_NudgesTheNeighbours()
    {
        (Project project, Layout layout) = OffHull([5, 6, 4, 3]);
        project = Lengthened(project, "M0-1", 0.4);
        Layout revised = LayoutReviser.Revise(project, layout, new RevisionTerms(Steps)).Result.Layout!;
        Assert.Equal([2.5, 9.2, 15.4, 19.9], revised.Equipment.Select(item => Math.Round(item.Position!.X, 3)));
    }

    [Theory]
    [InlineData(0.01, true, false)]
    [InlineData(1000, false, false)]
    [InlineData(1000, true, true)]
    public void Revise_NewPipeBetweenDistantModules_ReordersThemOnlyIfItPaysAndIsAccepted(
        double costPerMetre, bool accepts, bool isReordered)
    {
        Module[] modules = [.. "ABCD".Select(id => new Module($"{id}", 10) { Length = 10 })];
        var project = new Project
        {
            Costs = new Costs(5),
            Hull = new Hull(2, 1),
            Modules = modules,
            Pipes = [new Pipe("L", "A", "D", costPerMetre)],
        };
        ModulePlacement Placed(Module module, int i) =>
            new(module.Id, 10, 10) { Side = (Side)(i / 2), X = 5 + (11 * (i % 2)) };

        var layout = new Layout([.. modules.Select(Placed)], []);
        Revised revised = LayoutReviser.Revise(project, layout, new RevisionTerms(Steps) { Accept = accepts });
        Assert.Equal(isReordered, !layout.Modules.SequenceEqual(revised.Result.Layout!.Modules));
        Assert.Equal(isReordered, revised.Offer is null);
    }

    [Fact]
    public void Revise_NoTimeAtAll_GivesWhatAmpleTimeAndThreadsDo()
    {
        var edits = new RandomEdits(1);
        Project project = edits.Plant();
        Layout layout = PlantSolver.Solve(project, Steps).Layout!;
        project = Changed(project, item => item with { Length = item.Length + 1.5 });
        Layout Revised(SolveSettings search) =>
            LayoutReviser.Revise(project, layout, new RevisionTerms(search) { IsBrief = true }).Result.Layout!;

        Layout hurried = Revised(new SolveSettings { TimeLimit = TimeSpan.Zero, Threads = 1 });
        Layout ample = Revised(new SolveSettings { Threads = 2 });
        Assert.Equal(ample.Equipment, hurried.Equipment);
        Assert.Equal(ample.Modules, hurried.Modules);
    }

    [Fact]
    public void Revise_RuleSendsAModuleAcross_GivesNoLayoutUnlessAccepted()
    {
        (Project project, Layout layout) = OnHull([4], [5]);
        project = project with { Rules = [new SideRule(Side.Starboard) { Items = ["M1"] }] };
        Revised refused = LayoutReviser.Revise(project, layout, new RevisionTerms(Steps));
        Assert.Null(refused.Result.Layout);
        Assert.Equal([Side.Port, Side.Starboard], refused.Unaccepted!.Modules.Select(module => module.Side));
        Assert.NotNull(LayoutReviser.Revise(project, layout, new RevisionTerms(Steps) { Accept = true }).Result.Layout);
    }

    [Fact]
    public void Revise_ItemDraggedOntoItsNeighbour_StaysThereWhateverThatCosts()
    {
        (Project project, Layout layout) = OnHull([5, 6, 4], [4]);
        ItemPlacement dragged = layout.Equipment[0] with { Position = new ItemPosition(10.5, 1, 0, default) };
        var terms = new RevisionTerms(Steps) { Kept = new Kept([dragged], []), Accept = true, MinSaving = 0 };
        Layout revised = LayoutReviser.Revise(project, layout, terms).Result.Layout!;
        Assert.Equal(dragged, revised.Equipment[0]);
        Assert.Empty(Judge.Check(project, revised).Violations);
        Assert.False(revised.IsOptimal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Revise_KeptModuleOrItemAheadOfOneThatGrows_StaysAndTheOtherGivesWay(bool isWhole)
    {
        (Project project, Layout layout) = OnHull([4], [5]);
        layout = layout.With(layout.Modules.Select(module => module with { X = module.X + 3 }), []);
        var terms = new RevisionTerms(Steps) { Kept = isWhole ? new([], ["M1"]) : new([layout.Equipment[1]], []) };
        Layout revised = LayoutReviser.Revise(Lengthened(project, "M0-0", 2), layout, terms).Result.Layout!;
        Assert.Equal([(1, 6), (8, 5)], revised.Modules.Select(module => (module.Start()!.Value, module.Length)));
    }

    [Theory]
    [InlineData("M0", 1, "M0-0 sticks out of M0 by 1.5 m")]
    [InlineData("M0", 9, "M0-0 and M0-1 are 3 m too close")]
    [InlineData("M1", 9, "M0-0 is kept in M1, but the input puts it in M0")]
    public void Revise_KeptPlaceThatCannotBeValid_SaysWhy(string module, double x, string reason)
    {
        (Project project, Layout layout) = OnHull([5, 6], [4]);
        var dragged = new ItemPlacement("M0-0", module, new ItemPosition(x, 1, 0, default));
        var terms = new RevisionTerms(Steps) { Kept = new Kept([dragged, layout.Equipment[1]], []) };
        SolveResult result = LayoutReviser.Revise(project, layout, terms).Result;
        Assert.Equal(Outcome.Impossible, result.Outcome);
        Assert.Contains(reason, Assert.Single(result.Reasons));
    }

    [Fact]
    public void Revise_NoLayoutExists_SaysWhy()
    {
        (Project project, Layout layout) = OffHull([5, 6]);
        project = project with { Modules = [project.Modules[0] with { MaxLength = 5.5 }] };
        SolveResult result = LayoutReviser.Revise(project, layout, new RevisionTerms(Steps)).Result;
        Assert.Equal(Outcome.Impossible, result.Outcome);
        Assert.Contains("M0-1", string.Concat(result.Reasons));
    }
}
