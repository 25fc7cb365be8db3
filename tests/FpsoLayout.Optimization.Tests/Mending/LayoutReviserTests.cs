using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Optimization.Mending.Moves;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Searching;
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
            Assert.NotNull(new Mender(project, layout, SearchRun.Of(Steps, default)).Mend());
            Revised revised = LayoutReviser.Revise(project, layout, new RevisionTerms(Steps));
            Verdict after = Judge.Check(project, revised.Result.Layout!);
            Assert.Empty(after.Violations);

            ItemPlacement[] moved = [.. MovedItems(layout, after.Plant!.Layout)];
            Assert.All(moved, item => Assert.Matches("^(otherwise|saves) ", revised.Reasons[item.Id]));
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
    public void Revise_SavingInAModuleThatTheEditDoesNotTouch_IsLeft()
    {
        (Project project, Layout layout) = OffHull([5, 5], [5, 5]);
        layout = layout.With([layout.Modules[1] with { Length = 30 }], []);
        var terms = new RevisionTerms(Steps) { Touched = new HashSet<string> { "M0-0" } };
        Assert.Equal(layout.Modules, LayoutReviser.Revise(project, layout, terms).Result.Layout!.Modules);
    }

    /// <summary>Carrying the grown item to the far end is one move, and leaves a hole as long as it is.</summary>
    [Fact]
    public void Revise_FewestMovesAreDear_NudgesTheNeighboursInstead()
    {
        (Project project, Layout layout) = OffHull([5, 6, 4, 3]);
        project = Lengthened(project, "M0-1", 0.4);
        Layout revised = LayoutReviser.Revise(project, layout, new RevisionTerms(Steps)).Result.Layout!;
        Assert.Equal([2.5, 9.2, 15.4, 19.9], revised.Equipment.Select(item => Math.Round(item.Position!.X, 3)));
    }

    [Theory]
    [InlineData(0.01, false)]
    [InlineData(1000, true)]
    public void Revise_NewPipeBetweenDistantModules_ReordersThemOnlyIfItPays(double costPerMetre, bool isReordered)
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
        Revised revised = LayoutReviser.Revise(project, layout, new RevisionTerms(Steps with { IterationLimit = 100 }));
        Assert.Equal(isReordered, !layout.Modules.SequenceEqual(revised.Result.Layout!.Modules));
    }

    [Fact]
    public void Revise_NoTimeAtAll_StillMovesOnlyWhatHasTo()
    {
        (Project project, Layout layout) = OnHull([4], [5, 6], [4]);
        var terms = new RevisionTerms(Steps with { TimeLimit = TimeSpan.Zero }) { MinSaving = 1 };
        Layout revised = LayoutReviser.Revise(Lengthened(project, "M1-1", 2), layout, terms).Result.Layout!;
        Assert.Equal(["M1-1"], MovedItems(layout, revised).Select(item => item.Id));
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
