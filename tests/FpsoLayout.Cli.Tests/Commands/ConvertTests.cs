using FpsoLayout.Cli.Tests.Harness;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Revising;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class ConvertTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("p76-m10.json")]
    [InlineData("p75.json")]
    public void Convert_ThroughEveryFormat_LosesNothing(string sample)
    {
        string original = work.Copy(Repository.Sample(sample));
        work.Succeed($"convert ./{sample} ./a.xlsx");
        work.Succeed("convert ./a.xlsx ./b.dxf").Prints("b.fpso.json");
        Assert.Empty(work.Succeed("convert ./b.dxf ./c.json").Errors);
        Assert.Empty(ChangeSummary.Changes(Load(original), Load(work["c.json"])));
    }

    [Fact]
    public void Convert_OntoAFileThatExists_KeepsItAsABackup()
    {
        work.Write("p.json", Plants.Small());
        work.Write("q.json", "my notes");
        work.Succeed("convert ./p.json ./q.json");
        Assert.Equal("my notes", File.ReadAllText(work["q.json.bak"]));
    }

    private static Project Load(string path) => LoadedProject.Load([path]).Project;
}
