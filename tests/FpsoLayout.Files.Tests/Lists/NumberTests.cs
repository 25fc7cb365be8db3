using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Tests.Lists;

public sealed class NumberTests : ListTest
{
    [Theory]
    [InlineData("Weight (kg)", "1.234,5", 1.2345)]
    [InlineData("Weight (kg)", "1,234.5", 1.2345)]
    [InlineData("Weight (kg)", "1\u00A0234,5", 1.2345)]
    [InlineData("Weight (kg)", "1'234'500", 1234.5)]
    [InlineData("Weight (kg)", "1.234.500", 1234.5)]
    [InlineData("Weight (kg)", "5,1 t", 5.1)]
    [InlineData("Weight (lb)", "1000", 0.45359237)]
    [InlineData("Weight", "0,575", 0.575)]
    [InlineData("Weight", "1234.567", 1234.567)]
    [InlineData("Weight", "5.084E+00", 5.084)]
    [InlineData("Height (ft)", "10", 3.048)]
    [InlineData("Height", "10\"", 0.254)]
    [InlineData("Height", "−.5", -0.5)]
    [InlineData("Height (m)", "600", 600)]
    [InlineData("Height", "12' 6\"", 3.81)]
    [InlineData("Height", "12′-6″", 3.81)]
    [InlineData("Height", "12'6", 3.81)]
    [InlineData("Height", "12 ft 6 in", 3.81)]
    [InlineData("Height", "12ft-6in", 3.81)]
    [InlineData("Height", "1'-0 1/2\"", 0.3175)]
    [InlineData("Height", "1'-6-1/2''", 0.4699)]
    [InlineData("Height", "6½\"", 0.1651)]
    [InlineData("Height", "10'", 3.048)]
    [InlineData("Height (ft-in)", "10", 3.048)]
    [InlineData("Weight (ST)", "100", 90.718474)]
    [InlineData("Weight, US tons", "100", 90.718474)]
    [InlineData("Weight (sh tn)", "100", 90.718474)]
    [InlineData("Weight (tons, short)", "100", 90.718474)]
    [InlineData("Weight", "100 short tons", 90.718474)]
    [InlineData("Weight (long tons)", "100", 101.60469088)]
    [InlineData("Weight (LT)", "100", 101.60469088)]
    [InlineData("Weight (kips)", "100", 45.359237)]
    [InlineData("Weight (metric tons)", "100", 100)]
    [InlineData("Weight net (t)", "100", 100)]
    [InlineData("Weight (kN)", "980.6650", 100)]
    [InlineData("Weight (kg) in operation", "100", 0.1)]
    [InlineData("Weight", "approx. 85", 85)]
    [InlineData("Weight", "ca 85 t", 85)]
    [InlineData("Weight", "≈85", 85)]
    [InlineData("Weight", "85 (est.)", 85)]
    [InlineData("Weight", "85 (HOLD)", 85)]
    [InlineData("Weight", "85 [2]", 85)]
    [InlineData("Weight", "85 Note 3", 85)]
    [InlineData("Weight", "85 t (see notes 1, 2)*", 85)]
    [InlineData("Weight", "85²", 85)]
    [InlineData("Weight", "85⁽¹⁾", 85)]
    public void Read_ClearFigure_IsInMetresAndTonnes(string heading, string cell, double expected) =>
        Assert.Equal(expected, Last(Read(Csv($"Tag\t{heading}\nV\t{cell}")), "equipment"));

    [Theory]
    [InlineData("Tag,Weight (t)\nV,5.084", 5.084)]
    [InlineData("Tag;Weight (t)\nV;5,084", 5.084)]
    [InlineData("Tag,Weight (kg)\nV,\"5,084\"", 5.084)]
    [InlineData("Tag;Weight (kg)\nV;5.084", 5.084)]
    [InlineData("Tag;Length;Weight (t)\nV;4.3;5.084", 5.084)]
    [InlineData("Tag,Length,Weight (t)\nV,\"4,3\",\"5,084\"", 5.084)]
    [InlineData("Tag;Weight (t)\nU;1.234,5\nV;1.200", 1200)]
    [InlineData("Tag;Weight (kg)\nU;1200.125\nV;500.000", 0.5)]
    public void Read_ThreeDigitsAfterAMark_FollowsTheListsHabit(string csv, double expected) =>
        Assert.Equal(expected, Last(Read(Csv(csv)), "equipment"));

    [Theory]
    [InlineData(
        "Tag\tWeight (t)\nV\t5,084",
        "row 2, column B \"Weight (t)\": \"5,084\" is ambiguous: it may have decimals or thousands. "
            + "Write 5,0840 for the first, or 5084")]
    [InlineData("Tag;Weight (t)\nV;5.084", "is ambiguous")]
    [InlineData("Tag;Weight (t)\nU;5.1\nV;5,084", "row 3, column B")]
    [InlineData("Tag,Weight,Height (mm)\nV,5.1,4.300", "\"4.300\" is ambiguous")]
    [InlineData("Tag,Height\nV,4300", "4300 has no unit, and the list leaves the unit in doubt. Add (m) or (mm)")]
    [InlineData("Tag,Weight\nV,5084", "Add (t) or (kg)")]
    [InlineData("Tag,Weight\nV,5 mm", "the unit does not suit")]
    [InlineData("Tag,Weight\nV,5 (dry)", "\"5 (dry)\" is not a number")]
    [InlineData("Tag,Weight\nV,2 x 5", "is not a number")]
    [InlineData("Tag,Height\nV,4300 (169)", "is not a number")]
    [InlineData("Tag,Height\nV,4'-13\"", "is not a number")]
    [InlineData("Tag,Height m (ft)\nV,4 (13)", "the heading names two units")]
    [InlineData("Tag,Height (ft),Weight (tons)\nV,4,5", "Add (short tons) or (tonnes)")]
    [InlineData("Tag,Height (ft),Weight\nV,4,5", "Add (lb), (short tons) or (t)")]
    [InlineData("Tag,Height,Weight (lb)\nV,4,5", "Add (ft), (in) or (m)")]
    [InlineData("Module,Widths\nM,\"18,20\"", "may be one length or two")]
    [InlineData("From,To,Size\nA,B,40\nA,C,20", "Add (in) or (DN)")]
    [InlineData("From,To,NB\nA,B,6\nA,C,15", "Add (in) or (DN)")]
    [InlineData("From,To,DN\nA,B,6\nA,C,8", "Add (in), if these are inches")]
    [InlineData("Tag,Weight\nV,NaN", "is not a number")]
    [InlineData("Tag,Weight\nV,1e999", "is not a number")]
    [InlineData("Tag,Weight\nV,1.2.3", "is not a number")]
    [InlineData("Tag,Weight\nV,4 5", "is not a number")]
    [InlineData("Tag,Weight\nV,4-5", "is not a number")]
    [InlineData("Tag,Mirrorable\nV,maybe", "neither yes nor no")]
    [InlineData("Tag,Dimensions\nV,3 x 2", "is not length x width x height")]
    [InlineData("Rule,Items,Decks\nreserved,M,2-1", "is not a list of decks")]
    [InlineData("From,To,Size\nA,B,150", "Add (in) or (DN)")]
    [InlineData("From,To,Diameter\nA,B,6", "Add (m), (mm) or (in)")]
    [InlineData("From,To,Size (mm)\nA,B,168.3", "there is no nominal size DN 168.3")]
    [InlineData("From,To,Size\nA,B,6 sch 40", "is not a pipe size")]
    public void Read_UnclearFigure_NamesItsCell(string csv, string expected) =>
        Assert.Contains(expected, Errors(Csv(csv)));

    [Theory]
    [InlineData("Size", "6", 6)]
    [InlineData("Size", "6\"", 6)]
    [InlineData("Size", "3/4”", 0.75)]
    [InlineData("Size", "1 1/2\"", 1.5)]
    [InlineData("Size", "1-1/8 in", 1.125)]
    [InlineData("Size", "2½", 2.5)]
    [InlineData("Size", "NPS 10", 10)]
    [InlineData("Size", "11/2", 1.5)]
    [InlineData("Size", "1,5", 1.5)]
    [InlineData("Size", "1,2", 2)]
    [InlineData("Size", "4,6", 6)]
    [InlineData("Size", "4/8", 8)]
    [InlineData("Size", "3/2", 3)]
    [InlineData("Size", "10/8", 10)]
    [InlineData("Size", "12/4", 12)]
    [InlineData("Size", "6-4", 6)]
    [InlineData("Size", "2\" & 3\"", 3)]
    [InlineData("Size", "6\"/4\"", 6)]
    [InlineData("Size", "3/4 x 1 1/2", 1.5)]
    [InlineData("Size", "1/2, 3/4", 0.75)]
    [InlineData("Size", "DN 100 × 150", 6)]
    [InlineData("Size", "150x100 mm", 6)]
    [InlineData("Size", "6\" (DN150)", 6)]
    [InlineData("Size", "6 (Note 12)", 6)]
    [InlineData("DN (pol)", "8", 8)]
    [InlineData("Size (in)", "DN 40", 1.5)]
    [InlineData("Size (mm)", "600", 24)]
    [InlineData("Diâmetro", "1.1/2\"", 1.5)]
    [InlineData("Diâmetro (pol)", "8", 8)]
    public void Read_PipeSize_IsInInches(string heading, string cell, double expected) =>
        Assert.Equal(
            expected,
            Assert.IsType<DraftNumber>(
                Read(Csv($"From;{heading};To\nA;{cell};B")).Records("pipes").Single()["size"]).Value);

    [Fact]
    public void Read_SeveralBadCells_ReportsAll() =>
        Assert.Equal(3, Errors(Csv("Tag,Height,Weight\nU,a,b\nV,1,c")).Split('\n').Length);

    [Fact]
    public void Read_Placeholders_AreAbsent() =>
        Assert.Equal(
            "{equipment: [{id: V, weight: 1}]}",
            Read(Csv("Tag,Module,Min elevation,Mirrorable,Weight\nV,-,n/a,–,1")).ToString());

    private static double Last(DraftRecord draft, string list) =>
        Assert.IsType<DraftNumber>(draft.Records(list).Last().Fields.Last().Value).Value;
}
