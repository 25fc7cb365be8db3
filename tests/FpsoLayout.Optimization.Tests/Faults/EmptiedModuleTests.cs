using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Tests.Mip;

namespace FpsoLayout.Optimization.Tests.Faults;

/// <summary>Emptying M-1 would save its pipe, or escape its rule.</summary>
public sealed class EmptiedModuleTests
{
    private static readonly Project Plain = new()
    {
        Costs = new Costs(50),
        Clearance = new Clearance(1.5, 1),
        Hull = new Hull(6, 1.5),
        Modules =
        [
            new Module("M-1", 12) { DeckHeight = 6, MaxDecks = 1 },
            new Module("M-2", 12) { DeckHeight = 6, MaxDecks = 1 },
            new Module("RISERS", 10) { Length = 14 },
        ],
        Equipment = [new Item("V", 12, 4, 4, 85) { Module = "M-2" }, new Item("P", 3, 1.4, 1.6, 4.5)],
        Pipes = [new Pipe("L-1", "V", "P", 100)],
    };

    private static readonly Project Piped =
        Plain with { Pipes = [.. Plain.Pipes, new Pipe("L-2", "RISERS", "M-1", 300)] };

    private static readonly Project Ruled =
        Plain with { Rules = [new MinDistanceRule(20) { Items = ["RISERS"], Others = ["M-1"] }] };

    private static Layout Emptied => PlantSolver.Solve(Plain, Samples.Steps(20)).Layout!;

    [Theory]
    [InlineData(Engine.Search, false)]
    [InlineData(Engine.Search, true)]
    [InlineData(Engine.Mip, false)]
    public void Solve_ModuleThatAPipeOrRuleNames_KeepsAnItem(Engine engine, bool stopsAfterPartition)
    {
        SolveSettings settings =
            Samples.Steps(20) with { Engine = engine, StopAfterPartition = stopsAfterPartition, Start = Emptied };

        Assert.Equal("M-2", HomeOfPump(settings.Start));
        Assert.All([Piped, Ruled], project =>
            Assert.Equal("M-1", HomeOfPump(PlantSolver.Solve(project, settings).Layout)));
    }

    [Fact]
    public void Solve_ModuleNamedOnlyForWhatItMustBeLike_MayStayEmpty()
    {
        Project project = Plain with
        {
            Rules = [new ReservedRule(0, 0) { Items = ["M-1"], Width = 1 }, new CentredRule(3) { Items = ["M-1"] }],
        };

        Assert.Equal("M-2", HomeOfPump(PlantSolver.Solve(project, Samples.Steps(20)).Layout));
    }

    [Fact]
    public void Revise_EarlierLayoutLeftItEmpty_StillChecksButIsMended()
    {
        Verdict verdict = Judge.Check(Piped, Emptied.Bare());
        Assert.Empty(verdict.Violations);
        Assert.Equal(new Occupancy("M-1", "pipe L-2 ends at it"), Assert.Single(verdict.Emptied));

        Revised revised = LayoutReviser.Revise(Piped, Emptied, new RevisionTerms(Samples.Steps(5)));

        Assert.Equal("M-1", HomeOfPump(revised.Result.Layout));
    }

    [Fact]
    public void Solve_NoLooseItemMayGoThere_HasNoLayoutInEitherEngine()
    {
        Project project = Piped with { Rules = [new TogetherRule { Items = ["V", "P"] }] };

        SolveResult result = PlantSolver.Solve(project, Samples.Steps(20));

        Assert.Equal(Outcome.Impossible, result.Outcome);
        Assert.Contains("an item in M-1 (pipe L-2 ends at it)", result.Reasons[0]);
        Assert.Contains("together", result.Reasons[0]);
        Assert.Null(Trials.WholePlant(project).Best);
    }

    [Fact]
    public void Build_EveryItemIsAssignedElsewhere_StopsASearchOnly()
    {
        Item[] assigned = [.. Plain.Equipment.Select(item => item with { Module = "M-2" })];

        Problem problem = Assert.Single(ProjectCheck.Problems(Piped with { Equipment = assigned }));

        Assert.True(problem is { StopsSearch: true, IsError: false });
        Assert.Contains("module M-1: it would be left empty", problem.Cause);
        Assert.Empty(ProjectCheck.Problems(Piped));
    }

    private static string HomeOfPump(Layout? layout) => layout!.Equipment.Single(item => item.Id == "P").Module;
}
