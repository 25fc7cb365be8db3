using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Tests.Checking;

public class PricingTests
{
    /// <summary>V weighs 10 t at z = 6, where the steeper segment gives 9; at z = 0 both segments are negative.</summary>
    private const double Support = 10 * 9;

    /// <summary>From (5, 2, 6) to (5, 3, 1), at 5 a metre and a factor of 2.</summary>
    private const double Suction = 6 * 5 * 2;

    /// <summary>Gas runs 5 m along and 4 m across the rack; relief 16 m along.</summary>
    private const double BetweenModules = ((9 * 7) + (16 * 1)) * 2;

    private const double HullArea = 30 * (12 + 8 + 4) * 10;

    [Fact]
    public void Check_OnHull_CostsTheHullsAreaAndAllPipes()
    {
        Verdict verdict = Judge.Check(SmallPlant.With(), SmallPlant.Layout);

        Assert.Empty(verdict.Violations);
        Assert.Equal(new LayoutCost(HullArea, Support, Suction + BetweenModules), verdict.Cost);
        Assert.Equal((0.25 * BetweenModules) + (0.75 * HullArea), verdict.Objective);
        Assert.Equal(new LayoutCost(2000, Support, Suction), verdict.ModuleCosts["A"]);
    }

    [Fact]
    public void Check_WithoutHull_CostsTheModulesOwnAreaAndPipes()
    {
        Verdict verdict = Judge.Check(SmallPlant.With() with { Hull = null }, SmallPlant.Layout);

        Assert.Equal(new LayoutCost(2000 + 800, Support, Suction), verdict.Cost);
        Assert.Equal(verdict.Cost!.Total, verdict.Objective);
    }

    [Fact]
    public void Check_PartitionAlone_GivesTheCutAndNoCost()
    {
        Layout partition = SmallPlant.Layout with { Equipment = [.. SmallPlant.Layout.Equipment.Select(item => item with { Position = null })] };

        Verdict verdict = Judge.Check(SmallPlant.With(), partition);

        Assert.Empty(verdict.Violations);
        Assert.Equal((7 + 1) * 2, verdict.Cut);
        Assert.Null(verdict.Cost);
    }

    [Fact]
    public void Check_ModuleLeftEmpty_TakesNoPlace()
    {
        Project project = SmallPlant.With();
        project = project with { Equipment = [.. project.Equipment.Take(3)], Pipes = [] };
        Layout layout = SmallPlant.Layout.Changing("B", _ => new ModulePlacement("B", 0, 8)) with { Equipment = [.. SmallPlant.Layout.Equipment.Take(3)] };

        Verdict verdict = Judge.Check(project, layout);

        Assert.Empty(verdict.Violations);
        Assert.Equal(30 * (12 + 4) * 10, verdict.Cost!.Area);
    }

    [Fact]
    public void Check_PipeFromANozzleToItsOwnItemsCentre_Counts()
    {
        Project project = SmallPlant.With() with { Pipes = [new Pipe("loop", "P", "P", 1) { FromNozzle = "in" }] };

        Assert.Equal((2 + 1 + 0) * 2, Judge.Check(project, SmallPlant.Layout).Cost!.Pipe);
    }

    [Fact]
    public void Check_MisstatedCost_IsAViolation()
    {
        Layout layout = SmallPlant.Layout with { Cost = new LayoutCost(HullArea, Support, 100) };

        Assert.Equal(["the pipe cost is stated as 100.0 but is 218.0"], Judge.Check(SmallPlant.With(), layout).Violations);
    }

    [SkippableFact]
    public void Check_PublishedM10_CostsTheKnownFigures()
    {
        Verdict verdict = Judge.Check(ProjectText.Sample("p76-m10.json"), ProjectText.Published("p76-m10"));

        Assert.Empty(verdict.Violations);
        Assert.Equal(["33,700.0", "137,215.0", "59,000.9"], new[] { verdict.Cost!.Area, verdict.Cost.Support, verdict.Cost.Pipe }.Select(Figures.Cost));
    }

    [SkippableTheory]
    [InlineData("0.00", 0, 614_798)]
    [InlineData("0.25", 0.25, 590_818)]
    [InlineData("0.50", 0.5, 536_391)]
    [InlineData("0.75", 0.75, 461_834)]
    [InlineData("1.00", 1, 386_023)]
    public void Check_PublishedP75_MatchesThePrintedObjectiveWithinItsRounding(string name, double alpha, double printed)
    {
        Project project = ProjectText.Sample("p75.json");

        Verdict verdict =
            Judge.Check(project with { Hull = project.Hull! with { Alpha = alpha } }, ProjectText.Published($"p75-alpha-{name}"), tolerance: 0.01);

        Assert.Empty(verdict.Violations);
        Assert.Equal(printed, verdict.Objective!.Value, tolerance: 1e-4 * printed);
    }
}
