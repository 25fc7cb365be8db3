using System.CommandLine;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Tests.Solving;

public sealed class SolvePlanTests
{
    [Theory]
    [InlineData("", 60.0)]
    [InlineData("--engine mip", 600.0)]
    [InlineData("--iterations 5", null)]
    [InlineData("--iterations 5 --time-limit 2.5", 2.5)]
    [InlineData("--iterations 5 --engine MIP", 600.0)]
    public void Read_Options_GiveTheTimeLimit(string options, double? seconds)
    {
        var command = new Command("any");
        Assert.Equal(seconds, new SearchOptions(command).Read(command.Parse(options)).Settings.TimeLimit?.TotalSeconds);
    }

    [Theory]
    [InlineData(60, 1, 2, 10, 47)]
    [InlineData(6, 1, 5, 10, 1)]
    [InlineData(2, 3, 1, 0, 0.25)]
    [InlineData(0.1, 3, 1, 0, 0.1)]
    public void SearchTime_OfALimit_LeavesRoomForTheRestButNeverNone(
        double limit, double elapsed, double writing, double routing, double search)
    {
        TimeSpan found = SolvePlan.SearchTime(
            TimeSpan.FromSeconds(limit),
            TimeSpan.FromSeconds(elapsed),
            TimeSpan.FromSeconds(writing),
            TimeSpan.FromSeconds(routing));

        Assert.Equal(TimeSpan.FromSeconds(search), found);
    }

    [Theory]
    [InlineData(60, 20, 30)]
    [InlineData(10, 40, 2)]
    [InlineData(600, 227, 0)]
    public void PolishingTime_OfASearch_IsOnlyWhatItsItemsLeaveSpare(double search, int items, double polishing) =>
        Assert.Equal(polishing, SolvePlan.PolishingTime(TimeSpan.FromSeconds(search), items).TotalSeconds, 3);
}
