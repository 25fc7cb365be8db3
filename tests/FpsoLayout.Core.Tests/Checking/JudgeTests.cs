using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using static FpsoLayout.Testing.SmallPlant;

namespace FpsoLayout.Core.Tests.Checking;

public class JudgeTests
{
    private static readonly Layout Valid = SmallPlant.Layout;

    [Theory]
    [InlineData(1.5, 2, 0, 0, false, "P sticks out of A by 0.5 m")]
    [InlineData(18.25, 2, 0, 0, false, "P sticks out of A by 0.25 m")]
    [InlineData(10, 8.5, 0, 90, false, "P sticks out of A by 0.5 m")]
    [InlineData(11.5, 5, 0, 0, false, "P and C are 0.5 m too close")]
    [InlineData(11.5, 5, 1, 0, false, "P and C are 0.5 m too close")]
    [InlineData(10, 2, 3, 0, false, "P is on deck 3, but A has decks 0 to 2")]
    [InlineData(10, 2, -1, 0, false, "P is on deck -1, but A has decks 0 to 2")]
    [InlineData(10, 2, 0, 45, false, "P is turned by 45 degrees, not 0, 90, 180 or 270")]
    [InlineData(10, 2, 0, 0, true, "P may not be mirrored")]
    public void Check_MisplacedItem_NamesTheOneFault(
        double x, double y, int deck, int rotation, bool mirrored, string fault) =>
        Assert.Equal([fault], Violations(Valid.Moving("P", At(x, y, deck, rotation, mirrored))));

    [Theory]
    [InlineData(11, 0)]
    [InlineData(11.001, 0)]
    [InlineData(15, 2)]
    public void Check_ItemClearOnOneAxisWithinTheTolerance_IsValid(double x, int deck) =>
        Assert.Empty(Violations(Valid.Moving("P", At(x, 5, deck))));

    [Fact]
    public void Check_ShortByTwoMillimetres_NeedsAWiderTolerance()
    {
        Layout layout = Valid.Moving("P", At(11.002, 5, 0));

        Assert.False(Judge.Check(With(), layout).IsValid);
        Assert.True(Judge.Check(With(), layout, tolerance: 0.002).IsValid);
    }

    [Fact]
    public void Check_PositionThatIsNoNumber_IsInvalid() =>
        Assert.NotEmpty(Violations(Valid.Moving("P", At(double.NaN, 2, 0))));

    [Theory]
    [InlineData("F", 8, 12, 25, "A and F are 1 m too close")]
    [InlineData("F", 8, 12, 47, "the rows are 51 m long, over the hull's maxLength of 50 m")]
    [InlineData("F", 7, 12, 26, "F is 7 m long, not the given 8 m")]
    [InlineData("B", 10, 9, 5, "B is 9 m wide, not the given 8 m")]
    [InlineData("B", 10, 8, 4, "B begins 1 m aft of the origin")]
    public void Check_MisplacedModule_NamesTheOneFault(
        string id, double length, double width, double x, string fault) =>
        Assert.Equal(
            [fault], Violations(Valid.Changing(id, module => module with { Length = length, Width = width, X = x })));

    [Fact]
    public void Check_ModuleOverItsMaxLength_SaysSo() =>
        Assert.Contains(
            "A is 26 m long, over its maxLength of 25 m",
            Violations(Valid.Changing("A", module => module with { Length = 26 })));

    [Theory]
    [InlineData(-5)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void Check_EmptyModuleWhoseLengthIsNoSize_SaysSo(double length)
    {
        Project project = With() with { Modules = [.. With().Modules, new Module("E", 5) { DeckHeight = 5 }] };
        Layout layout = Valid with { Modules = [.. Valid.Modules, new ModulePlacement("E", length, 5)] };

        Assert.Contains(Judge.Check(project, layout).Violations, fault => fault.Contains("a size must be a number"));
    }

    [Theory]
    [InlineData("'widths': [8, 9], 'lengths': [10.001, 12]")]
    [InlineData("'widths': [9, 7]", "B is 8 m wide, which is not one of 7, 9")]
    [InlineData("'width': 8, 'lengths': [9, 12]", "B is 10 m long, which is not one of 9, 12")]
    public void Check_ModuleWithChoices_IsHeldToThem(string fields, params string[] faults)
    {
        Project project = ProjectText.Build(ProjectText.Draft(Json.Replace("'width': 8", fields).Replace("RULES", "")));

        Assert.Equal(faults, Judge.Check(project, Valid).Violations);
    }

    [Fact]
    public void Check_ItemInTheEdgeWalkway_SaysSo()
    {
        Project project = With() with { Clearance = With().Clearance with { Edge = 1.2 } };

        Assert.Equal(["P is 1 m from the edge of A, and needs 1.2 m"], Judge.Check(project, Valid).Violations);
    }

    [Fact]
    public void IsOptimal_WithARecordOfTheWholePlant_IsThatRecordsAlone()
    {
        static bool IsOptimal(bool stage, bool plant) => (Valid with
        {
            Searches = [new(Stage.Modules, null, stage, 1, 1, 0), new(Stage.Plant, null, plant, 1, 1, 0)],
        }).IsOptimal;

        Assert.Equal((false, true), (IsOptimal(stage: true, plant: false), IsOptimal(stage: false, plant: true)));
    }

    [Fact]
    public void Check_ModuleWithoutASide_SaysSo() =>
        Assert.Equal(
            ["B has no side and x on the hull"],
            Violations(Valid.Changing("B", module => module with { Side = null })));

    [Fact]
    public void Check_TooHeavyForTheLift_SaysSo() =>
        Assert.Equal(["A weighs 41 t, over its maxWeight of 40 t"], Violations(Valid.Moving("K", At(10, 7, 0), "A")));

    [Fact]
    public void Check_ItemOutOfItsGivenModule_SaysSo() =>
        Assert.Equal(["C belongs in A but is in B"], Violations(Valid.Moving("C", At(1, 1, 0), "B")));

    [Fact]
    public void Check_LayoutOfAnotherProject_ListsTheDifferencesAndGivesNoCost()
    {
        Layout layout = Valid with
        {
            Equipment = [.. Valid.Equipment.Skip(1), Valid.Equipment[1], new ItemPlacement("Z", "F", null)],
        };

        Verdict verdict = Judge.Check(With(), layout);

        Assert.Null(verdict.Cost);
        Assert.Equal(
            [
                "the layout lacks item P",
                "the layout has item Z, which the project does not",
                "the layout lists item V more than once",
                "Z is in F, which is not a module with decks",
                "Z has no position, though other items do",
            ],
            verdict.Violations);
    }

    private static IReadOnlyList<string> Violations(Layout layout) => Judge.Check(With(), layout).Violations;
}
