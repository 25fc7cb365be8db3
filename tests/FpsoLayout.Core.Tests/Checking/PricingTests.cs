using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Tests.Checking;

public class PricingTests
{
    /// <summary>
    /// V weighs 10 t at z = 6, where the steeper segment gives 9; at z = 0 both segments are negative.
    /// </summary>
    private const double Support = 10 * 9;

    /// <summary>From (5, 2, 6) to (5, 3, 1), at 5 a metre and a factor of 2.</summary>
    private const double Suction = 6 * 5 * 2;

    /// <summary>Gas has legs of 5 and 4 m, 10 m along, 4 across and 3.5 down. Relief has 5, and 11 along.</summary>
    private const double BetweenModules = ((26.5 * 7) + (16 * 1)) * 2;

    /// <summary>From centre to centre, gas runs 5 m along and 4 m across the rack; relief 16 m along.</summary>
    private const double BetweenCentres = ((9 * 7) + (16 * 1)) * 2;

    private const double HullArea = 30 * (12 + 8 + 4) * 10;

    [Fact]
    public void Check_OnHull_CostsTheHullsAreaAndAllPipes()
    {
        Verdict verdict = Judge.Check(SmallPlant.With(), SmallPlant.Layout);

        Assert.Empty(verdict.Violations);
        Assert.Equal(new LayoutCost(HullArea, Support, Suction + BetweenModules), verdict.Cost);
        Assert.Equal((0.25 * (Suction + BetweenModules)) + (0.75 * HullArea) + (Support / 2), verdict.Objective);
        Assert.Equal(new LayoutCost(HullArea, 0, BetweenModules), verdict.HullCost);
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
        Layout partition = SmallPlant.Layout with
        {
            Equipment = [.. SmallPlant.Layout.Equipment.Select(item => item with { Position = null })],
        };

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
        Layout layout = SmallPlant.Layout.Changing("B", _ => new ModulePlacement("B", 0, 8)) with
        {
            Equipment = [.. SmallPlant.Layout.Equipment.Take(3)],
        };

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

    /// <summary>P's nozzle is at (5, 3, 1) in A, to port. K's centre is at (5, 4, 1) in B, to starboard.</summary>
    [Theory]
    [InlineData("P", "rack", PipeModel.Nozzles, null, 3, 0, 0)]
    [InlineData("rack", "K", PipeModel.Centres, 6.0, 4, 5, 0)]
    [InlineData("P", "A", PipeModel.Nozzles, 6.0, 3, 5, 0)]
    [InlineData("P", "A", PipeModel.Centres, 6.0, 0, 0, 0)]
    [InlineData("P", "B", PipeModel.Nozzles, null, 3 + 4, 0, 0)]
    [InlineData("K", "C", PipeModel.Nozzles, null, 23, 3.5, 3.5)]
    [InlineData("K", "C", PipeModel.Nozzles, 6.0, 23, 5 + 1.5, 3.5)]
    [InlineData("C", "K", PipeModel.Nozzles, null, 23, 3.5, 0)]
    [InlineData("K", "C", PipeModel.Centres, 6.0, 9, 0, 0)]
    [InlineData("P", "C", PipeModel.Centres, 6.0, 12, 3.5, 3.5)]
    [InlineData("A", "rack", PipeModel.Nozzles, 6.0, 0, 0, 0)]
    [InlineData("A", "A", PipeModel.Nozzles, 6.0, 0, 0, 0)]
    public void SpanOf_EachKindOfEnd_IsWorkedByHand(
        string from, string to, PipeModel model, double? elevation, double level, double upright, double lift)
    {
        Project project = SmallPlant.With();
        project = project with { Hull = project.Hull! with { PipeModel = model, RackElevation = elevation } };
        var pipe = new Pipe("L", from, to, 1) { FromNozzle = from == "P" ? "in" : null };

        Assert.Equal(new PipeSpan(level, upright, lift), new PlacedPlant(project, SmallPlant.Layout).SpanOf(pipe));
    }

    [Fact]
    public void Check_DecksAndPumping_ArePartsOfTheirOwn()
    {
        Project project = SmallPlant.With();
        project = project with
        {
            Costs = project.Costs with { PerDeck = 100, DeckPerSquareMetre = 3 },
            Pipes = [new Pipe("up", "K", "C", 0) { PumpingPerMetre = 2, LiftPerMetre = 10 }],
        };
        const double Decks = (2 * (100 + (3 * 200))) + 100 + (3 * 80), Pumping = (2 * 23) + (10 * 3.5);

        Verdict verdict = Judge.Check(project, SmallPlant.Layout);

        Assert.Equal(
            [
                ("area", HullArea), ("decks", Decks), ("support", Support), ("pipe", 0), ("pumping", Pumping),
                ("headers", 0),
            ],
            verdict.Cost!.Parts.Select(part => (part.Name, part.Value)));
        Assert.Equal((0.25 * Pumping) + (0.75 * HullArea) + ((Support + Decks) / 2), verdict.Objective);
    }

    [Fact]
    public void Check_PipeToTheRack_CountsInItsModuleAndNotInTheCut()
    {
        Project project = SmallPlant.With() with { Pipes = [new Pipe("L", "rack", "K", 1)] };

        Verdict verdict = Judge.Check(project, SmallPlant.Layout);

        Assert.Equal((0, 4 * 2, 0), (verdict.Cut, verdict.ModuleCosts["B"].Pipe, verdict.HullCost!.Pipe));
    }

    [Fact]
    public void Check_StatedCost_IsHeldToItsOwnPipeModel()
    {
        Layout old = SmallPlant.Layout with { Cost = new LayoutCost(HullArea, Support, Suction + BetweenCentres) };

        Verdict verdict = Judge.Check(SmallPlant.With(), old);

        Assert.Empty(verdict.Violations);
        Assert.Equal(Suction + BetweenModules, verdict.Cost!.Pipe);
        Assert.Single(Judge.Check(SmallPlant.With(), old with { PipeModel = PipeModel.Nozzles }).Violations);
        Assert.Empty(Judge.Check(SmallPlant.With(), old with { Cost = verdict.Cost }).Violations);
    }

    [Fact]
    public void Check_MisstatedTotal_IsAViolation()
    {
        Layout priced = Judge.Priced(SmallPlant.With(), SmallPlant.Layout);

        Verdict verdict = Judge.Check(SmallPlant.With(), priced with { Cost = priced.Cost! with { StatedTotal = 9 } });

        Assert.Equal(["the total cost is stated as 9.0 but is 7,753.0"], verdict.Violations);
    }

    [Fact]
    public void Check_MisstatedCost_IsAViolation()
    {
        Layout layout = SmallPlant.Layout with { Cost = new LayoutCost(HullArea, Support, 100) };

        Assert.Equal(
            ["the pipe cost is stated as 100.0 but is 218.0"], Judge.Check(SmallPlant.With(), layout).Violations);
    }

    [Fact]
    public void Check_PublishedM10_CostsTheKnownFigures()
    {
        Verdict verdict = Judge.Check(ProjectText.Sample("p76-m10.json"), ProjectText.Published("p76-m10"));

        Assert.Empty(verdict.Violations);
        Assert.Equal(
            ["33,700.0", "137,215.0", "59,000.9"],
            new[] { verdict.Cost!.Area, verdict.Cost.Support, verdict.Cost.Pipe }.Select(Figures.Cost));
    }

    [Theory]
    [InlineData("0.00", 0, 614_798)]
    [InlineData("0.25", 0.25, 590_818)]
    [InlineData("0.50", 0.5, 536_391)]
    [InlineData("0.75", 0.75, 461_834)]
    [InlineData("1.00", 1, 386_023)]
    public void Check_PublishedP75_MatchesThePrintedObjectiveWithinItsRounding(
        string name, double alpha, double printed)
    {
        Project project = ProjectText.Sample("p75.json");

        Verdict verdict =
            Judge.Check(
                project with { Hull = project.Hull! with { Alpha = alpha } },
                ProjectText.Published($"p75-alpha-{name}"),
                tolerance: 0.01);

        Assert.Empty(verdict.Violations);
        Assert.Equal(printed, verdict.Objective!.Value, tolerance: 1e-4 * printed);
    }
}
