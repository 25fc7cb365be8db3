using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Tests.Checking;

public class ProjectCheckTests
{
    private static readonly Project Sound = SmallPlant.With();

    private static readonly Dictionary<string, Project> Faulty = new()
    {
        ["unknown equipment or module \"Q\" in to"] = Sound with { Pipes = [new Pipe("L", "P", "Q", 1)] },
        ["the id \"k\" is not exact"] = Sound with { Pipes = [new Pipe("L", "P", "k", 1)] },
        ["the id \"v\" is not exact"] = Sound with { Rules = [new ForeAftRule { Items = ["v"] }] },
        ["areaPerSquareMetre is NaN"] = Sound with { Costs = new Costs(double.NaN) },
        ["module N: deckHeight is 0"] = Sound with { Modules = [.. Sound.Modules, new Module("N", 5)] },
    };

    public static TheoryData<string> Causes => [.. Faulty.Keys];

    [Fact]
    public void Width_OfAModuleWithWidths_IsTheWidest() =>
        Assert.Equal(6, new Module("N", 5) { Widths = [6, 5] }.Width);

    [Fact]
    public void Problems_SoundProjects_AreNone() =>
        Assert.All(AnyProject.Many(50), project => Assert.Empty(ProjectCheck.Problems(project)));

    [Theory]
    [MemberData(nameof(Causes))]
    public void Problems_OneFault_NamesIt(string cause) =>
        Assert.Contains(cause, Assert.Single(ProjectCheck.Problems(Faulty[cause]), problem => problem.IsError).Cause);
}
