using CsCheck;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using static FpsoLayout.Cad.Tests.Reading.Draw;

namespace FpsoLayout.Cad.Tests.Reading;

public class BlockTests
{
    private const string PumpRecord =
        "{id: P, length: 4, width: 2, height: 3, weight: 5, "
            + "nozzles: [{id: in, x: 2, y: 0.5, z: 1}, {id: out, x: 0, y: 0, z: 3}]}";

    [Fact]
    public void Read_BlockTurnedAndMirroredInSurveyMillimetres_GivesExactlyTheSameItem() =>
        Gen.Select(Gen.Double[0, 360], Gen.Bool, Gen.Double[0, 9e9], Gen.Double[0, 9e9]).Check(
            sample =>
            {
                var (degrees, mirrored, x, y) = sample;
                SnapshotElement pump = Pump("P").Scaled(1000, mirrored ? -1000 : 1000, 1000)
                    .Turned(degrees).At(x, y, 31_000);
                Assert.Equal(
                    [PumpRecord], Outcome.Of(new Snapshot("plant.dxf", 0.001, [pump])).Quiet().Records("equipment"));
            });

    [Fact]
    public void Read_BodyDrawnAskewInItsBlock_HasItsOwnSizeInEveryCopy() =>
        Gen.Select(Gen.Double[1, 85], Gen.Double[0, 360], Gen.Bool).Check(sample =>
        {
            var (askew, turn, mirrored) = sample;
            SnapshotElement block = Block(
                "TAG=P|WEIGHT=5", [.. Pump("P").Members.Select(member => member.Turned(askew))]);

            Assert.Equal(
                [PumpRecord],
                Outcome.Of(block.Scaled(1, mirrored ? -1 : 1, 1).Turned(turn)).Quiet().Records("equipment"));
        });

    [Fact]
    public void Read_BlockWithAPlatformAtOneEnd_KeepsItsAxes() => Assert.Equal(
        "V 10 4 2",
        Outcome.Of(Block("TAG=V", Solid(10, 1, 2), Solid(1, 3, 1).At(4.5, 2))).Quiet().Sizes("equipment"));

    [Fact]
    public void Read_BlockOfLinesWithOneUprightFace_IsMeasuredByBoth() => Assert.Equal(
        "V 4 2 3", Outcome.Of(Block("TAG=V", Outline(4, 2, Equipment), Solid(4, 0, 3))).Quiet().Sizes("equipment"));

    [Fact]
    public void Read_BlockShapedLikeAKite_KeepsItsAxes()
    {
        SnapshotElement kite =
            Element(ElementKind.Body, Equipment, new(0, 0, 0), new(4, 3.5, 0), new(8, 0, 2), new(4, -3.5, 0));

        Assert.Equal("V 8 7 2", Outcome.Of(Block("TAG=V", kite)).Quiet().Sizes("equipment"));
    }

    [Fact]
    public void Read_ScaledBlock_GivesTheSizeAsDrawn() => Assert.Equal(
        ["{id: P, length: 2, width: 6, height: 6, weight: 5, "
            + "nozzles: [{id: in, x: 1, y: 1.5, z: 2}, {id: out, x: 0, y: 0, z: 6}]}"],
        Outcome.Of(Pump("P").Scaled(-0.5, 3, 2).Turned(30)).Quiet().Records("equipment"));

    [Fact]
    public void Read_BlockWithTextCentreLineAndNestedParts_MeasuresTheBodyFromTheCentreOfItsBase()
    {
        SnapshotElement centreLine = Element(ElementKind.Curve, Equipment, new(-9, 0, 0), new(30, 0, 0));
        SnapshotElement nozzles = Block(
            "", Nozzle("in", 12, 0.5, 2), Nozzle("out", 10, 0, 4) with { Level = Equipment });
        SnapshotElement stub = Solid(0.2, 0.2, 1, Nozzles).At(10, 0, 4);
        SnapshotElement pump = Block(
            "tag= P |Weight=5", Solid(2, 2, 1).At(9, 0, 1), Block("TAG=motor", Solid(1, 2, 3).Turned(90))
                .At(11, 0, 1), Text("note", Equipment, 50, 50), centreLine, nozzles, stub);

        Assert.Equal([PumpRecord], Outcome.Of(pump).Quiet().Records("equipment"));
    }

    [Theory]
    [InlineData(Equipment)]
    [InlineData("0")]
    public void Read_BlockThatOnlyGathersItems_IsOpened(string level)
    {
        SnapshotElement group =
            Block("", Pump("P"), Block("", Pump("Q").At(9, 0)), Text("note", "NOTES")) with { Level = level };

        Assert.Equal(
            [PumpRecord, PumpRecord.Replace("id: P", "id: Q")],
            Outcome.Of(group.Turned(17)).Quiet().Records("equipment"));
    }

    [Fact]
    public void Read_ItemAndNozzleInsertedOnAnotherLevel_AreKnownByTheirAttributes()
    {
        SnapshotElement pump = Block("TAG=P|WEIGHT=5", Solid(4, 2, 3), Nozzle("in", 2, 0.5, 1));
        SnapshotElement nozzle = Nozzle("out", 0, 0, 3);

        Assert.Equal(
            [PumpRecord],
            Outcome.Of(pump with { Level = "0" }, nozzle with { Level = "0" }).Quiet().Records("equipment"));
    }

    [Fact]
    public void Read_CompanyNames_AreMapped()
    {
        const string Known =
            "{'drawing': {'levels': {'M-Eqpt': 'FPSO-EQUIPMENT', 'Bocais': 'fpso-nozzle'}, "
                + "'attributes': {'Codigo': 'TAG', 'Peso': 'weight'}}}";
        SnapshotElement[] nozzles =
            [Block("CODIGO=in").At(2, 0.5, 1) with { Level = "BOCAIS" }, Nozzle("out", 0, 0, 3)];

        Assert.Equal(
            [PumpRecord],
            Outcome.Of(Known, Block("CODIGO=P|PESO=5", [Solid(4, 2, 3), .. nozzles]) with { Level = "m-eqpt" })
                .Quiet().Records("equipment"));
    }

    [Fact]
    public void Read_FlatSymbol_LeavesTheHeightToTheCompanion()
    {
        SnapshotElement symbol = Block("TAG=P", Outline(4, 2, Equipment));

        Assert.Equal(
            ["{id: P, length: 4, width: 2}"],
            Outcome.Of("{'equipment': [{'id': 'p', 'height': 3}]}", symbol).Quiet().Records("equipment"));
        Outcome.Of(symbol).Reports(symbol, "item P is drawn with no height");
    }

    [Fact]
    public void Read_BlockOnItsSide_IsMeasuredInItsOwnAxesWithAWarning()
    {
        SnapshotElement pump = Pump("P").Mapped(point => new Point3(point.X, -point.Z, point.Y));

        Assert.Equal([PumpRecord], Outcome.Of(pump).Reports(pump, "tilted").Records("equipment"));
    }

    [Fact]
    public void Read_DuplicateTag_NamesBothPlaces()
    {
        SnapshotElement first = Pump("P"), copy = Pump("p").At(9, 0);

        Outcome.Of(first, copy)
            .Reports(copy, $"duplicate tag \"p\", also used by handle {first.Handle} at (0, 0, 0)", isError: true);
    }

    [Fact]
    public void Read_AttributeGivenTwice_IsAnErrorOnlyIfTheValuesDiffer()
    {
        SnapshotElement pump = Pump("P", "WEIGHT=6");

        Outcome.Of(Pump("P", "WEIGHT=5|WEIGHT= ")).Quiet();
        Outcome.Of(pump).Reports(pump, "gives WEIGHT as both \"5\" and \"6\"", isError: true);
    }

    [Fact]
    public void Read_BlockWithABlankTag_IsNamedAsPassedOver()
    {
        SnapshotElement pump = Pump(" ").At(3, 4);

        Outcome outcome = Outcome.Of(pump).Reports(pump, "it has no tag");

        Assert.Empty(outcome.Records("equipment"));
        Assert.Equal(pump.Handle, Assert.Single(outcome.Contents.PassedOver).Handle);
    }

    [Fact]
    public void Read_UnreadableSolidInABlock_IsNamedWithItsBlock()
    {
        SnapshotElement broken = Element(ElementKind.Body, Equipment) with { Fault = "its ACIS data is missing" },
            block = Block("TAG=P", Solid(4, 2, 3), broken);

        Outcome.Of(block).Reports(
            broken,
            $"in the block with handle {block.Handle}: item P is measured without this BODY, "
            + "which is unreadable (its ACIS data is missing)");
    }

    [Fact]
    public void Read_AnyKindOfStrayElementOnAnyInputLevel_IsNamed() => Assert.All(
        from level in new[] { Equipment, Nozzles, Pipes, Modules }
        from kind in Enum.GetValues<ElementKind>()
        from points in new Point3[][]
        {
            [],
            [new(50, 50, 0)],
            [new(50, 50, 0), new(53, 51, 0)],
            [new(double.NaN, 0, 0), new(1, 1, 1)],
        }
        select Element(kind, level, points) with { Text = "stray" },
        stray => Assert.Contains(
            stray.Handle, Outcome.Of(Pump("P").At(20, 20), stray).Contents.PassedOver.Select(passed => passed.Handle)));
}
