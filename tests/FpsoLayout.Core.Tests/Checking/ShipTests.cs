using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Files;

namespace FpsoLayout.Core.Tests.Checking;

/// <summary>A small ship whose figures can be worked out by hand.</summary>
public class ShipTests
{
    private const string Ship = """
        {'costs': {'areaPerSquareMetre': 1, 'pipePrices': [{'size': 10, 'costPerMetre': 7}]},
         'clearance': {'horizontal': 1, 'vertical': 0.5},
         'access': {'width': 1, 'headroom': 2.2, 'aisle': 0.8, 'stairs': {'length': 4, 'width': 2}},
         'weights': {'bulkFactor': 0.5, 'steelPerSquareMetre': 0.1, 'contingency': 0.1},
         'hull': {'rackWidth': 6, 'moduleGap': 1, 'beam': 46, 'frameSpacing': 5, 'structures': [
            {'id': 'LQ', 'x': 3, 'y': 0, 'length': 6, 'width': 40, 'height': 20, 'weight': 100},
            {'id': 'CRANE', 'x': 20, 'y': -30, 'length': 2, 'width': 2, 'height': 30, 'reach': 45}]},
         'modules': [{'id': 'A', 'width': 20, 'deckHeight': 6, 'maxLiftWeight': 230},
            {'id': 'F', 'length': 9, 'width': 10, 'weight': 50, 'height': 2}],
         'equipment': [
            {'id': 'V', 'type': 'KO drum', 'length': 4, 'width': 2, 'height': 2, 'weight': 30, 'dryWeight': 20},
            {'id': 'PA', 'type': 'pump', 'length': 2, 'width': 2, 'height': 2, 'weight': 5},
            {'id': 'TG-1', 'type': 'turbine', 'length': 6, 'width': 2, 'height': 3, 'weight': 30},
            {'id': 'WH-1', 'length': 2, 'width': 2, 'height': 2, 'weight': 5, 'minElevation': 3}],
         'headers': [{'id': 'FLARE', 'size': 10}],
         'pipes': [{'id': 'suction', 'from': 'V', 'to': 'PA', 'costPerMetre': 0},
            {'id': 'one', 'from': 'V', 'to': 'flare', 'costPerMetre': 0},
            {'id': 'two', 'from': 'F', 'to': 'FLARE', 'costPerMetre': 0},
            {'id': 'water', 'from': 'PA', 'to': 'LQ', 'costPerMetre': 1}],
         'rules': [{'type': 'suction', 'items': 'type:pump', 'distance': 3},
            {'type': 'attached', 'items': 'WH-*', 'others': 'TG-*', 'x': 2, 'y': 0},
            {'type': 'openSky', 'items': ['WH-*', 'type:airCooler']},
            {'type': 'serviceSpace', 'items': 'TG-1', 'y': 2, 'length': 2, 'width': 2, 'height': 2, 'toEdge': true},
            {'type': 'inReach', 'items': 'A', 'others': 'CRANE'},
            {'type': 'minDistance', 'items': 'WH-1', 'others': ['LQ', 'F'], 'distance': 15},
            {'type': 'aftOf', 'items': 'F', 'others': 'CRANE'},
            {'type': 'foreAft', 'items': 'type:separator'}]}
        """;

    private const string Sound = """
        {'modules': [
            {'id': 'A', 'length': 29, 'width': 20, 'side': 'port', 'x': 22.5, 'stairs': [[3, 2], [26, 18]]},
            {'id': 'F', 'length': 9, 'width': 10, 'side': 'starboard', 'x': 12.5}],
         'equipment': [
            {'id': 'V', 'module': 'A', 'x': 9, 'y': 5, 'deck': 1, 'rotation': 0, 'mirrored': false},
            {'id': 'PA', 'module': 'A', 'x': 9, 'y': 6, 'deck': 0, 'rotation': 0, 'mirrored': false},
            {'id': 'TG-1', 'module': 'A', 'x': 16, 'y': 12, 'deck': 0, 'rotation': 0, 'mirrored': false},
            {'id': 'WH-1', 'module': 'A', 'x': 18, 'y': 12, 'deck': 0, 'rotation': 0, 'mirrored': false}]}
        """;

    [Fact]
    public void Check_SoundShip_IsValidAndPricedAsByHand()
    {
        Verdict verdict = Check(Ship, Sound);

        Assert.Empty(verdict.Violations);

        // The header runs from F's centre at 12.5 to V at 17. The water runs 6 to the rack, 14 aft and 3 across.
        Assert.Equal((4.5 * 7, 6 + 14 + 3), (verdict.Cost!.Headers, verdict.Cost.Pipe));
        double lift = verdict.Plant!.LiftWeightOf(verdict.Plant.Modules[0])!.Value;
        Assert.Equal(1.1 * ((1.5 * 60) + (0.1 * 2 * 29 * 20)), lift, 9);
    }

    [Theory]
    [InlineData("'x': 22.5", "'x': 23.5", "A stands 1 m off its frame")]
    [InlineData("'x': 12.5", "'x': 7.5", "F is 4 m too close to LQ")]
    [InlineData("'x': 12.5", "'x': 17.5", "rule aftOf is broken: F ends 3 m forward of where CRANE begins")]
    [InlineData("'stairs': [[3, 2], [26, 18]]", "'stairs': [[3, 2], [26, 2]]", "in opposite corners")]
    [InlineData(", 'stairs': [[3, 2], [26, 18]]", "", "needs 2 stair towers, not 0")]
    [InlineData("'x': 22.5", "'x': 22.5, 'liftWeight': 100", "A weighs 226.6 t to lift, not the stated 100 t")]
    [InlineData("'x': 9, 'y': 5", "'x': 7, 'y': 4", "V is 1 m too close to the stairs of A")]
    [InlineData("'x': 9, 'y': 5", "'x': 9, 'y': 1.5", "V is 0.5 m from the edge of A, and needs 1 m")]
    [InlineData("'x': 9, 'y': 5", "'x': 18, 'y': 12", "rule openSky is broken: V stands over WH-1")]
    [InlineData("'y': 6, 'deck': 0", "'y': 8, 'deck': 1", "rule suction is broken: the drop from V to PA is 0 m")]
    [InlineData("'x': 18, 'y': 12", "'x': 17, 'y': 12", "rule attached is broken: WH-1 is 1 m from its place on TG-1")]
    [InlineData("'x': 9, 'y': 6", "'x': 16, 'y': 17", "the service space of TG-1 overlaps PA")]
    [InlineData("6, 'deck': 0, 'rotation': 0, 'mirrored': false", "6, 'deck': 0, 'rotation': 0, 'mirrored': true",
        "PA may not be mirrored")]
    public void Check_OneThingOutOfPlace_NamesIt(string sound, string faulty, string violation) =>
        Assert.Contains(violation, Assert.Single(Check(Ship, Sound.Replace(sound, faulty)).Violations));

    [Theory]
    [InlineData("'beam': 46", "'beam': 44", "A overhangs the ship's side by 1 m")]
    [InlineData("'maxLiftWeight': 230", "'maxLiftWeight': 220", "over its maxLiftWeight of 220 t")]
    [InlineData("'reach': 45", "'reach': 40", "rule inReach is broken")]
    [InlineData("'distance': 15", "'distance': 17.5", "WH-1 is 17 m from F")]
    public void Check_TighterShip_NamesWhatNoLongerFits(string sound, string tighter, string violation) =>
        Assert.Contains(violation, Assert.Single(Check(Ship.Replace(sound, tighter), Sound).Violations));

    [Fact]
    public void Of_RulesWithPatterns_AreSpeltOutButWrittenAsStated()
    {
        Project project = ProjectText.Build(ProjectText.Draft(Ship));

        Assert.Equal(["V", "PA"], Assert.Single(project.Rules.OfType<MinDropRule>()).Named);
        Assert.Empty(project.Rules.OfType<ForeAftRule>());
        string written = ProjectText.Of(project);
        Assert.All(["suction", "type:separator", "WH-*"], stated => Assert.Contains(stated, written));
        Assert.Equal(written, ProjectText.Of(ProjectText.Build(ProjectDraft.Of(project))));
        Assert.Empty(ProjectCheck.Problems(project));
    }

    [Fact]
    public void Priced_ThroughItsFile_StatesStairsLiftAndHeaders()
    {
        Project project = ProjectText.Build(ProjectText.Draft(Ship));
        Layout read = Parse(LayoutJson.ToText(Judge.Priced(project, Parse(Sound))));

        Assert.Equal(Parse(Sound).Modules, read.Modules);
        Assert.Equal((226.6, 31.5), (read.LiftWeights["A"], read.Cost!.Headers));
        Assert.Empty(Judge.Check(project, read).Violations);
    }

    [SkippableFact]
    public void Check_TheTopsides_IsValidAtItsKnownCost()
    {
        Project project = ProjectText.Build(ProjectText.DraftFile(Repository.Shared("cases/topsides/ship-whole.json")));
        Verdict verdict = Judge.Check(
            project, Parse(File.ReadAllText(Repository.Shared("cases/topsides/ship-whole.layout.json"))));

        Assert.Empty(verdict.Violations);
        Assert.Equal(2_921_868.6, verdict.Cost!.Total, 1);
    }

    private static Layout Parse(string json) =>
        ProjectText.Faultless(problems => LayoutJson.Parse(json.Replace('\'', '"'), "layout.json", problems));

    private static Verdict Check(string project, string layout) =>
        Judge.Check(ProjectText.Build(ProjectText.Draft(project)), Parse(layout));
}
