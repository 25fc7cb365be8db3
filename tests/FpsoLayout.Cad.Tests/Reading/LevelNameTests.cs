using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Projects;
using static FpsoLayout.Cad.Tests.Reading.Draw;

namespace FpsoLayout.Cad.Tests.Reading;

public class LevelNameTests
{
    [Theory]
    [InlineData("EQUI-*", "equi-", true)]
    [InlineData("EQUI-*", "X-EQUI-1", false)]
    [InlineData("*|EQUI", "site|equi", true)]
    [InlineData("E.?", "E.1", true)]
    [InlineData("E.?", "EX1", false)]
    [InlineData("DECK-##", "DECK-07", true)]
    [InlineData("DECK-##", "DECK-7A", false)]
    [InlineData("DECK-#", "DECK-#", true)]
    [InlineData("E[A-C1]", "eb", true)]
    [InlineData("E[C-A]", "EB", true)]
    [InlineData("E[~A-C]", "EB", false)]
    [InlineData("E[(*", "E[(x", true)]
    [InlineData("EQUI-*,PUMPS", "pumps", true)]
    [InlineData("*", "FPSO-LAYOUT-EQUIP-D0", false)]
    public void IsInputLevel_Wildcards_MatchAsInAutoCad(string pattern, string level, bool matches) =>
        Assert.Equal(matches, Convention((pattern, Equipment)).IsInputLevel(level));

    [Theory]
    [InlineData("EQUI-7", Equipment)]
    [InlineData("EQUI-7-NOZZ", Nozzles)]
    [InlineData("EQUI-9-NOZZ", Modules)]
    [InlineData(Pipes, Pipes)]
    public void LevelOf_SeveralMatches_TakesTheMostExact(string level, string meaning) => Assert.Equal(
        meaning, Convention(("*", Equipment), ("EQUI-*-NOZZ", Nozzles), ("EQUI-9-NOZZ", Modules)).LevelOf(level));

    [Fact]
    public void InputLevels_ForHosts_NeedOnlyStarAndQuestionMark() =>
        Assert.Contains("D??-*", Convention(("D#[AB]-*", Equipment)).InputLevels);

    [Theory]
    [InlineData("EQIU-*")]
    [InlineData("EQUIPMNET")]
    public void Read_EntryThatMatchesNothing_IsNamedWithTheLevelsThatThereAre(string entry)
    {
        var snapshot = new Snapshot("plant.dxf", 1, [Pump("P")])
        {
            OtherLevels = new Dictionary<string, int> { ["EQUIPMENT"] = 3 },
        };

        Outcome outcome = Outcome.Of(snapshot, $"{{'drawing': {{'levels': {{'{entry}': 'FPSO-EQUIPMENT'}}}}}}");

        outcome.Warns($"\"{entry}\" under drawing.levels matches no");
        Assert.Contains("EQUIPMENT", outcome.Problems.All[0].Remedy);
    }

    private static DrawingConvention Convention(params (string Own, string Meaning)[] levels) =>
        new(new DrawingSettings { Levels = levels.ToDictionary() });
}
