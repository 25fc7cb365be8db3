using FpsoLayout.Core.Input;

namespace FpsoLayout.Core.Tests.Input;

public sealed class ProblemGroupTests
{
    [Fact]
    public void Condense_ManyLikeWarnings_AreOneWithTheirCountAndFirstPlaces()
    {
        Problem[] problems = [.. Rows(50, row => $"P-{row} lies on \"LEVEL {row}\"", isError: false)];

        Assert.Equal(
            "a.csv, row 1: P-1 lies on \"LEVEL 1\" (50 like this, next at row 2; row 3; row 4). Mend it.",
            Assert.Single(ProblemGroup.Condense([.. problems, .. problems])).ToString());
    }

    [Fact]
    public void Condense_Errors_AreSpeltOutUpToAScreenful()
    {
        Assert.Equal(20, ProblemGroup.Condense(Rows(20, row => $"V-{row} is wrong", isError: true)).Count);
        Assert.Contains("(90 like this", ProblemGroup.Condense(Rows(90, row => $"V-{row} is wrong", true))[19].Cause);
    }

    [Fact]
    public void Of_DifferentFieldsOrKinds_AreKeptApart()
    {
        IEnumerable<Problem> missing =
            Rows(4, row => $"V-{row}: \"{(row > 1 ? "height" : "weight")}\" is missing", true);
        IEnumerable<Problem> keyed =
            Rows(2, row => row > 1 ? "this" : "that", true).Select(one => one with { Kind = "k" });

        Assert.Equal([1, 3, 2], ProblemGroup.Of([.. missing, .. keyed]).Select(group => group.Members.Count));
    }

    private static IEnumerable<Problem> Rows(int count, Func<int, string> cause, bool isError) => Enumerable
        .Range(1, count).Select(row => new Problem(new Place("a.csv", $"row {row}"), cause(row), "Mend it.", isError));
}
