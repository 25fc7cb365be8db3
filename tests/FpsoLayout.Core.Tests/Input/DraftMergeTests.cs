using FpsoLayout.Core.Input;

namespace FpsoLayout.Core.Tests.Input;

public class DraftMergeTests
{
    [Theory]
    [InlineData(
        "{'equipment': [{'id': 'P', 'length': 4}]}",
        "{'equipment': [{'id': 'Q'}, {'id': 'p ', 'weight': 3}]}",
        "{equipment: [{id: P, weight: 3, length: 4}, {id: Q}]}")]
    [InlineData(
        "{'equipment': [{'id': 'P', 'nozzles': [{'id': 'a'}]}]}",
        "{'equipment': [{'id': 'P', 'nozzles': [{'id': 'b'}]}]}",
        "{equipment: [{id: P, nozzles: [{id: a}, {id: b}]}]}")]
    [InlineData(
        "{'equipment': [{'id': 'P', 'length': 4.0004}]}",
        "{'equipment': [{'id': 'P', 'length': 4}]}",
        "{equipment: [{id: P, length: 4.0004}]}")]
    [InlineData(
        "{'equipment': [{'id': '101'}]}",
        "{'equipment': [{'id': 101, 'weight': 1}]}",
        "{equipment: [{id: 101, weight: 1}]}")]
    [InlineData(
        "{'rules': [{'type': 'a'}, {'type': 'b'}]}",
        "{'rules': [{'type': 'b'}, {'type': 'c'}]}",
        "{rules: [{type: a}, {type: b}, {type: c}]}")]
    [InlineData("{'hull': {'alpha': 1}}", "{'hull': {'rackWidth': 6}}", "{hull: {rackWidth: 6, alpha: 1}}")]
    [InlineData("{'name': 'Plant'}", "{'name': ' '}", "{name: Plant}")]
    [InlineData("{'name': ''}", "{'name': 'Plant'}", "{name: Plant}")]
    public void Merge_InputsThatAgree_CompleteEachOtherQuietly(string winner, string other, string merged) =>
        Assert.Equal(merged, ProjectText.Faultless(problems => Merge(winner, other, problems)).ToString());

    [Fact]
    public void Merge_DifferentValues_KeepsTheWinnersAndNamesBothPlaces()
    {
        var problems = new Problems();

        DraftRecord merged = Merge(
            "{'equipment': [{'id': 'P', 'length': 4}]}", "{'equipment': [{'id': 'P', 'length': 5}]}", problems);

        Assert.Equal("{equipment: [{id: P, length: 4}]}", merged.ToString());
        Assert.False(problems.HasErrors);
        Assert.Matches(
            "^winner.json, line 1.*: P length is 4 here but 5 in other.json, line 1",
            Assert.Single(problems.All).ToString());
    }

    [Fact]
    public void Merge_TwoSupportCurves_AreNotMixed()
    {
        var problems = new Problems();

        DraftRecord merged = Merge(
            "{'costs': {'support': [{'perTonne': 1}]}}", "{'costs': {'support': [{'perTonne': 2}]}}", problems);

        Assert.Equal("{costs: {support: [{perTonne: 1}]}}", merged.ToString());
        Assert.Single(problems.All);
    }

    [Theory]
    [InlineData("{'pipes': [{'id': 'L'}, {'id': 'L'}]}", "{'pipes': [{'id': 'L'}]}")]
    [InlineData("{'pipes': [{'id': 'L'}]}", "{'pipes': [{'id': 'L'}, {'id': 'L'}]}")]
    public void Merge_IdRepeatedInOneInput_StaysRepeatedToBeReported(string winner, string other) =>
        Assert.Equal(2, Merge(winner, other, new Problems()).Records("pipes").Count());

    [Fact]
    public void Merge_AnyProjectWithItself_ChangesNothing() => Assert.All(AnyProject.Many(50), project =>
    {
        DraftRecord draft = ProjectDraft.Of(project);
        string before = draft.ToString();

        Assert.Equal(
            before,
            ProjectText.Faultless(problems => DraftMerge.Merge(draft, ProjectDraft.Of(project), problems)).ToString());
        Assert.Equal(before, draft.ToString());
    });

    private static DraftRecord Merge(string winner, string other, Problems problems) =>
        DraftMerge.Merge(ProjectText.Draft(winner, "winner.json"), ProjectText.Draft(other, "other.json"), problems);
}
