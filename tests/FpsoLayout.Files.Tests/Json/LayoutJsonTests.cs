using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Tests.Json;

public sealed class LayoutJsonTests
{
    internal const string EveryField = """
        {
          "formatVersion": 1,
          "status": "feasible",
          "cost": {"area": 100, "decks": 7, "support": 0.333333, "pipe": 0.333333, "pumping": 2, "headers": 4, "total": 113.666666},
          "pipeModel": "nozzles",
          "routedCost": {"area": 100, "decks": 0, "support": 1, "pipe": 5, "pumping": 0, "headers": 0, "total": 106},
          "modules": [
            {"id": "M-1", "length": 0.3, "width": 20, "side": "starboard", "x": 0, "stairs": [[3.7, 2.4], [16.3, 17.6]], "liftWeight": 950.5}
          ],
          "equipment": [
            {"id": "V \"1\"", "module": "M-1", "x": 1.5, "y": 2, "deck": 1, "rotation": 270, "mirrored": true}
          ],
          "pipes": [
            {"id": "L-1", "length": 3, "routedLength": 3.5, "bends": 1, "route": [[0, 0, 0], [2, 0, 0], [2, 0, 1.5]]},
            {"id": "L-2", "length": 4, "whyUnrouted": "no way"}
          ],
          "searches": [
            {"stage": "partition", "status": "optimal", "objective": 5, "lowerBound": 5, "seconds": 0.25},
            {"stage": "equipment", "module": "M-1", "status": "feasible", "objective": 9, "lowerBound": 0, "seconds": 1, "fingerprint": "ab12"}
          ]
        }

        """;

    [Fact]
    public void ToText_EveryField_IsRoundedAndTidy()
    {
        var stairs = new Stairs([new Point3(3.7, 2.4, 0), new Point3(16.3, 17.6, 0)]);
        var layout = new Layout(
            [new ModulePlacement("M-1", 0.1 + 0.2, 20) { Side = Side.Starboard, X = -1e-9, Stairs = stairs }],
            [new ItemPlacement("V \"1\"", "M-1", new ItemPosition(1.5, 2, 1, new Orientation(270, true)))])
        {
            Cost = new LayoutCost(100, 1 / 3.0, 1 / 3.0) { Decks = 7, Pumping = 2, Headers = 4 },
            PipeModel = PipeModel.Nozzles,
            LiftWeights = new Dictionary<string, double> { ["M-1"] = 950.5 },
            RoutedCost = new LayoutCost(100, 1, 5),
            Pipes =
                [
                    new PipeRun("L-1", 3) { Route = [new(0, -0.0, 0), new(2, 0, 0), new(2, 0, 1.5)] },
                    new PipeRun("L-2", 4) { WhyUnrouted = "no way" },
                ],
            Searches =
            [
                new(Stage.Partition, null, true, 5, 5, 0.25),
                new(Stage.Equipment, "M-1", false, 9, double.NegativeInfinity, 1) { Fingerprint = "ab12" },
            ],
        };

        Assert.Equal(EveryField, LayoutJson.ToText(layout));
    }

    [Fact]
    public void Parse_WhatWasWritten_WritesTheSame() => Assert.Equal(EveryField, LayoutJson.ToText(Parse(EveryField)));

    [Fact]
    public void ToText_PartitionAlone_GivesOnlyIdAndModule()
    {
        string text = LayoutJson.ToText(
            new Layout([new ModulePlacement("M", 0, 9)], [new ItemPlacement("V", "M", null)]));

        Assert.Contains("""{"id": "V", "module": "M"}""", text);
        Assert.True(Parse(text).IsPartitionOnly);
    }

    [Fact]
    public void Parse_AnotherProgramsLayout_NeedsOnlyModules()
    {
        Layout layout = Parse("""
            {"modules": [{"id": "M", "length": 3, "width": 2, "colour": 1}],
             "cost": 7, "searches": [{"stage": "mine"}], "by": "x"}
            """);

        Assert.Equal(new ModulePlacement("M", 3, 2), Assert.Single(layout.Modules));
        Assert.Equal((0, 0, null), (layout.Equipment.Count, layout.Searches.Count, layout.Cost));
    }

    [Fact]
    public void Parse_ImpossiblePosition_IsLeftToTheJudge() =>
        Assert.Equal(
            45,
            Parse(EveryField.Replace("270", "45", StringComparison.Ordinal))
                .Equipment[0].Position!.Orientation.Rotation);

    [Theory]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 2", "format 2 is newer")]
    [InlineData("\"modules\"", "\"moduls\"", "\"modules\" is missing")]
    [InlineData("\"deck\": 1,", "", "line 11, equipment[0]: item V \"1\": \"deck\" is missing")]
    [InlineData("\"starboard\"", "\"starbord\"", "Did you mean \"starboard\"?")]
    [InlineData("[2, 0, 0]", "[2, 0]", "pipes[0].route: pipe L-1: the route is not a list of points")]
    public void Parse_FaultyLayout_NamesPlaceAndCause(string sound, string faulty, string expected) =>
        Assert.Contains(
            expected,
            Drafts.Errors(problems =>
                LayoutJson.Parse(
                    EveryField.Replace(sound, faulty, StringComparison.Ordinal), "layout.json", problems)));

    [Fact]
    public void Read_Project_SaysThatItIsOne() =>
        Assert.Contains(
            "this is a project, not a layout",
            Drafts.Errors(problems => LayoutJson.Read(Repository.Sample("p75.json"), problems)));

    private static Layout Parse(string json) =>
        Drafts.Clean(problems => LayoutJson.Parse(json, "layout.json", problems));
}
