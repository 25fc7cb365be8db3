using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using static FpsoLayout.Cad.Tests.Reading.Draw;

namespace FpsoLayout.Cad.Tests.Reading;

public class TypedValueTests
{
    [Theory]
    [InlineData("5.084", "5.084")]
    [InlineData("5,084", "5.084")]
    [InlineData("5,084 t", "5.084")]
    [InlineData(" 5.1 T ", "5.1")]
    [InlineData("5,1t", "5.1")]
    [InlineData("0,534", "0.534")]
    [InlineData(".5 tonnes", "0.5")]
    [InlineData("5084 kg", "5.084")]
    [InlineData("5084KG.", "5.084")]
    [InlineData("5,084 kg", "5.084")]
    [InlineData("5.084 kg", "5.084")]
    [InlineData("5 084 kg", "5.084")]
    [InlineData("5\u00A0084,5 kg", "5.0845")]
    [InlineData("5.084,5 kg", "5.0845")]
    [InlineData("1,005,084.5 kg", "1005.0845")]
    [InlineData("10000 lb", "4.5359237")]
    [InlineData("1E-05 t", "1E-05")]
    public void Read_WeightAsPeopleTypeIt_GivesTonnes(string typed, string tonnes) =>
        Assert.Equal([tonnes], Outcome.Of(Item(typed)).Quiet().Values("equipment", "weight"));

    [Theory]
    [InlineData("heavy")]
    [InlineData("5 bar")]
    [InlineData("5-6 t")]
    [InlineData("1.2.3")]
    [InlineData("12,34,567")]
    [InlineData("NaN")]
    public void Read_WeightThatIsNone_IsAnError(string typed)
    {
        SnapshotElement item = Item(typed);

        Outcome.Of(item).Reports(item, $"item P: WEIGHT is \"{typed}\", which is not a weight", isError: true);
    }

    [Fact]
    public void Read_CommaThatMayGroupThousandsOnALargeItem_IsNotGuessed()
    {
        SnapshotElement item = Item("1,200").Scaled(4, 4, 4);

        Outcome.Of(item).Reports(item, "may mean 1.2 t or 1200 t", isError: true);
    }

    [Theory]
    [InlineData(
        null,
        1000,
        "the drawing does not state its units. Give the real units with --units mm|cm|m|in|ft",
        "In mm a typical item would be 4 m long")]
    [InlineData(1.0, 1000, "the drawing's units are m, which makes this typical item 4 km long", "In mm")]
    [InlineData(0.0254, 1000, "the drawing's units are in, which makes this typical item 101.6 m long", "In mm")]
    [InlineData(0.001, 1, "the drawing's units are mm, which makes this typical item 4 mm long", "In m ")]
    [InlineData(0.0254, 1, "the drawing's units are in, which makes this typical item 101.6 mm long", "In m ")]
    public void Read_MissingOrAbsurdUnits_IsOneErrorUntilTheyAreGiven(
        double? stated, double drawnPerMetre, string cause, string hint)
    {
        var snapshot = new Snapshot(
            "plant.dxf", stated, [Pump("P").Scaled(drawnPerMetre, drawnPerMetre, drawnPerMetre)]);

        Outcome outcome = Outcome.Of(snapshot);

        Assert.True(outcome.Problems.HasErrors);
        Assert.All(
            [cause, hint, "--units"], words => Assert.Contains(words, Assert.Single(outcome.Problems.All).ToString()));
        Assert.Equal(["4"], Outcome.Of(snapshot, units: 1 / drawnPerMetre).Quiet().Values("equipment", "length"));
    }

    [Theory]
    [InlineData(25, false)]
    [InlineData(1000, true)]
    public void Read_OddUnitsThatTheUserGave_AreRefusedOnlyIfImpossible(double scale, bool isError)
    {
        SnapshotElement pump = Pump("P").Scaled(scale, scale, scale);

        Outcome.Of(new Snapshot("plant.dxf", null, [pump]), units: 1)
            .Reports(pump, "the units are given as m", isError);
    }

    [Fact]
    public void Read_ModulesAloneInAbsurdUnits_IsAnError()
    {
        SnapshotElement[] module = Module("M", 30_000, 20_000, 0, 0);

        Outcome.Of(module).Reports(module[0], "typical module 30 km long", isError: true);
    }

    [Fact]
    public void Read_NothingOnTheInputLevels_PointsToTheOtherLevels()
    {
        Outcome outcome = Outcome.Of(
            new Snapshot("plant.dxf", null, []) { OtherLevels = new Dictionary<string, int> { ["M-EQPT"] = 40 } });

        Assert.False(outcome.Problems.HasErrors);
        Assert.Contains("M-EQPT (40)", Assert.Single(outcome.Problems.All).Remedy);
    }

    [Theory]
    [InlineData(" MM", 0.001)]
    [InlineData("ft", 0.3048)]
    [InlineData("furlong", null)]
    public void Parse_UnitName_GivesMetres(string name, double? metres) =>
        Assert.Equal(metres, DrawingUnits.Parse(name));

    private static SnapshotElement Item(string weight) => Block($"TAG=P|WEIGHT={weight}", Solid(4.3, 3.7, 2.5));
}
