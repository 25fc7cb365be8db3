using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Tests.Rules;

/// <summary>
/// Each rule against the layout of <see cref="SmallPlant"/>: where it just holds, and where it is just broken.
/// </summary>
public class RuleTests
{
    [Theory]
    [InlineData("together", "'items': ['P', 'V'], 'others': 'C'")]
    [InlineData("apart", "'items': ['P', 'V'], 'others': 'K'")]
    [InlineData("foreAft", "'items': ['P', 'C']")]
    [InlineData("notAbove", "'items': 'P', 'others': ['V', 'C']")]
    [InlineData("deck", "'items': 'V', 'min': 1, 'max': 1")]
    [InlineData("deck", "'items': ['P', 'V'], 'max': 1")]
    [InlineData("topmost", "'items': ['V', 'K']")]
    [InlineData("minDrop", "'items': 'V', 'others': 'P', 'fromNozzle': 'out', 'toNozzle': 'in', 'distance': 5")]
    [InlineData("minDrop", "'items': 'V', 'others': 'P', 'distance': 6.5")]
    [InlineData("serviceSpace", "'items': 'P', 'x': 6.5, 'y': 3, 'length': 9, 'width': 2, 'height': 2")]
    [InlineData("serviceSpace", "'items': 'V', 'y': 5.5, 'length': 2, 'width': 9, 'height': 1")]
    [InlineData("reserved", "'items': 'A', 'y': 8, 'width': 2")]
    [InlineData("reserved", "'items': 'A', 'x': 3, 'length': 2, 'decks': 1, 'height': 1")]
    [InlineData("pin", "'items': 'V', 'x': 4, 'y': 5, 'deck': 1, 'rotation': 90, 'mirrored': true")]
    [InlineData("pin", "'items': 'F', 'x': 26, 'side': 'port'")]
    [InlineData("minDistance", "'items': ['P', 'C'], 'distance': 9")]
    [InlineData("minDistance", "'items': ['P', 'V'], 'distance': 4")]
    [InlineData("minDistance", "'items': 'P', 'others': 'K', 'distance': 7")]
    [InlineData("minDistance", "'items': ['B', 'F'], 'distance': 12")]
    [InlineData("side", "'items': ['A', 'F'], 'side': 'Port'")]
    [InlineData("foremost", "'items': 'F'")]
    [InlineData("foremost", "'items': 'B', 'scope': 'row'")]
    [InlineData("aftOf", "'items': ['A', 'B'], 'others': 'F'")]
    [InlineData("within", "'items': 'F', 'others': 'A', 'distance': 16")]
    [InlineData("reserved", "'items': ['A', 'B'], 'from': 'outboard', 'width': 2")]
    [InlineData("reserved", "'items': 'A', 'from': 'rack', 'width': 1")]
    [InlineData("centred", "'items': 'A', 'distance': 0.576")]
    [InlineData("balanced", "'items': ['A', 'B', 'F'], 'distance': 4.244")]
    public void Check_RuleMet_Holds(string type, string fields)
    {
        Verdict verdict = Check(type, fields);

        Assert.NotEmpty(verdict.Rules);
        Assert.Empty(verdict.Violations);
    }

    [Theory]
    [InlineData("together", "'items': ['P', 'K']", "P, K are in A and B")]
    [InlineData("apart", "'items': ['P', 'V', 'K']", "P is in A and V in A")]
    [InlineData("foreAft", "'items': ['P', 'V']", "V lies athwartships")]
    [InlineData("notAbove", "'items': 'V', 'others': 'P'", "V is on deck 1 and P on deck 0")]
    [InlineData("notAbove", "'items': 'K', 'others': 'V'", "K, V must share a module but are in B and A")]
    [InlineData("deck", "'items': ['P', 'V'], 'min': 1", "P is on deck 0")]
    [InlineData("deck", "'items': ['P', 'V'], 'max': 0", "V is on deck 1")]
    [InlineData("topmost", "'items': 'C'", "C is on deck 0 and V on deck 1")]
    [InlineData(
        "minDrop",
        "'items': 'V', 'others': 'P', 'fromNozzle': 'out', 'toNozzle': 'in', 'distance': 5.1",
        "the drop from V to P is 5 m, and needs 5.1 m")]
    [InlineData(
        "serviceSpace",
        "'items': 'P', 'x': 7, 'y': 3, 'length': 9, 'width': 2, 'height': 2",
        "the service space of P overlaps C by 0.5 m")]
    [InlineData(
        "serviceSpace",
        "'items': 'V', 'name': 'pull', 'y': -3, 'length': 2, 'width': 4, 'height': 1",
        "the pull of V overlaps the edge of A by 1 m")]
    [InlineData("reserved", "'items': 'A', 'y': 7.5, 'width': 2", "V overlaps the escape zone on deck 1 of A by 0.5 m")]
    [InlineData(
        "reserved",
        "'items': 'A', 'use': 'stairs', 'x': 15.5, 'length': 2, 'decks': 1",
        "C overlaps the stairs zone on deck 1 of A by 0.5 m")]
    [InlineData(
        "reserved",
        "'items': 'B', 'name': 'laydown area', 'x': 8, 'length': 3, 'decks': 0",
        "the laydown area on deck 0 of B sticks out by 1 m")]
    [InlineData("pin", "'items': 'P', 'x': 3.01", "P is at x 3, y 2 on deck 0, turned 0")]
    [InlineData("pin", "'items': 'P', 'y': 1.99", "P is at x 3, y 2 on deck 0, turned 0")]
    [InlineData("pin", "'items': 'P', 'deck': 1", "P is at x 3, y 2 on deck 0, turned 0")]
    [InlineData("pin", "'items': 'P', 'rotation': 180", "P is at x 3, y 2 on deck 0, turned 0")]
    [InlineData("pin", "'items': 'V', 'mirrored': false", "V is at x 4, y 5 on deck 1, turned 90, mirrored")]
    [InlineData("pin", "'items': 'F', 'x': 27", "F is at x 26 to port")]
    [InlineData("pin", "'items': 'F', 'side': 'starboard'", "F is at x 26 to port")]
    [InlineData("minDistance", "'items': ['P', 'C'], 'distance': 9.1", "P is 9 m from C, and needs 9.1 m")]
    [InlineData("minDistance", "'items': 'P', 'others': 'K', 'distance': 8", "P is 7 m from K, and needs 8 m")]
    [InlineData("minDistance", "'items': ['A', 'B'], 'distance': 5", "A is 4 m from B, and needs 5 m")]
    [InlineData("side", "'items': ['A', 'B'], 'side': 'port'", "B is to starboard")]
    [InlineData("foremost", "'items': 'B'", "F reaches 20 m further forward than B")]
    [InlineData("foremost", "'items': 'A', 'scope': 'row'", "F reaches 10 m further forward than A")]
    [InlineData("aftOf", "'items': 'B', 'others': 'A'", "B ends 10 m forward of where A begins")]
    [InlineData("aftOf", "'items': 'F', 'others': ['A', 'B'], 'scope': 'row'", "F ends 30 m forward of where A begins")]
    [InlineData("within", "'items': 'F', 'others': ['A', 'B'], 'distance': 20", "F is 21 m from B, of at most 20 m")]
    [InlineData(
        "reserved",
        "'items': 'A', 'from': 'rack', 'width': 1.5",
        "P overlaps the escape zone on deck 0 of A by 0.5 m")]
    [InlineData("alike", "'items': ['P', 'K']", "P, K must share a module but are in A and B")]
    [InlineData("alike", "'items': ['V', 'C']", "V, C are on different decks")]
    [InlineData("alike", "'items': ['P', 'C']", "P, C are 3 m out of line")]
    [InlineData(
        "centred",
        "'items': ['A', 'B'], 'distance': 0.57",
        "the centre of gravity of A is 0.576 m off centre in x and 0.273 m in y, of at most 0.57 m")]
    [InlineData(
        "balanced", "'items': 'B', 'distance': 5", "the centre of gravity of B is 6 m to starboard, of at most 5 m")]
    public void Check_RuleBroken_GivesTheFacts(string type, string fields, string detail) =>
        Assert.Equal([$"rule {type} is broken: {detail}"], Check(type, fields).Violations);

    [Theory]
    [InlineData("within", "'items': 'F', 'others': 'A', 'distance': 16", true)]
    [InlineData("within", "'items': 'F', 'others': 'A', 'distance': 17", false)]
    [InlineData("minDrop", "'items': 'V', 'others': 'P', 'distance': 6.5", true)]
    [InlineData("minDrop", "'items': 'V', 'others': 'P', 'distance': 6", false)]
    [InlineData("side", "'items': 'A', 'side': 'port'", null)]
    public void Check_RuleMet_SaysWhetherItBinds(string type, string fields, bool? binds) =>
        Assert.Equal(binds, Assert.Single(Check(type, fields).Rules).Binds);

    [Theory]
    [InlineData(0, true)]
    [InlineData(180, false)]
    public void Check_AlikeItemsInLine_MustBeTurnedAlike(int rotation, bool holds)
    {
        Layout inLine = SmallPlant.Layout.Moving("P", SmallPlant.At(10, 5, 0, rotation));

        Assert.Equal(holds, Judge.Check(SmallPlant.With("{'type': 'alike', 'items': ['P', 'C']}"), inLine).IsValid);
    }

    /// <summary>B is 8 m wide and to starboard, so its rack edge is its port edge.</summary>
    [Theory]
    [InlineData("starboard", 1, 2)]
    [InlineData("rack", 6, 7)]
    [InlineData("outboard", 1, 2)]
    public void Zones_ToStarboard_AreMeasuredFromTheirEdge(string from, double low, double high)
    {
        Verdict verdict = Check("reserved", $"'items': 'B', 'from': '{from}', 'y': 1, 'width': 1, 'decks': 0");

        ReservedZone zone = Assert.Single(verdict.Plant!.FindModule("B")!.Zones);
        Assert.Equal((low, high), (zone.Box.Min.Y, zone.Box.Max.Y));
    }

    [Fact]
    public void Check_PartitionAlone_JudgesOnlyWhichModuleHoldsWhat()
    {
        Layout partition = SmallPlant.Layout with
        {
            Equipment = [.. SmallPlant.Layout.Equipment.Select(item => item with { Position = null })],
        };
        const string Rules =
            "{'type': 'foreAft', 'items': 'V'}, {'type': 'side', 'items': 'B', 'side': 'port'}, "
                + "{'type': 'notAbove', 'items': 'K', 'others': 'P'}";

        Assert.Contains(
            "must share a module", Assert.Single(Judge.Check(SmallPlant.With(Rules), partition).Violations));
    }

    [Fact]
    public void Check_MinDistanceBetweenModulesWithoutAHull_IsNotJudged() =>
        Assert.Empty(Judge.Check(
            SmallPlant.With("{'type': 'minDistance', 'items': ['P', 'K'], 'distance': 400}") with { Hull = null },
            SmallPlant.Layout).Rules);

    [Fact]
    public void Describe_RuleWithFields_IsOneLine() =>
        Assert.Equal(
            "within A, B against F (distance 30)",
            SmallPlant.With("{'type': 'within', 'items': ['a', 'B'], 'others': 'F', 'distance': 30}")
                .Rules[0].Describe());

    private static Verdict Check(string type, string fields) =>
        Judge.Check(SmallPlant.With($"{{'type': '{type}', {fields}}}"), SmallPlant.Layout);
}
