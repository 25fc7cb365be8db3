using FpsoLayout.Cli.Tests.Harness;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class InitTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void Init_Templates_AreThoseOfTheCheckout()
    {
        work.Succeed("init ./new").Prints("Next:");
        string[] templates = [.. Directory.GetFiles(Repository.File("cad-templates")).Where(path => Path.GetExtension(path) != ".md")];
        Assert.NotEmpty(templates);
        Assert.All(templates, path => Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(work[$"new/{Path.GetFileName(path)}"])));
    }

    [Fact]
    public void Init_OneFileIsTheUsers_WritesNone()
    {
        work.Write("p76-m10.fpso.json", "mine");
        SortedDictionary<string, string> before = work.Contents();
        work.Run("init ./ --sample p76-m10").Exits(2).Complains("p76-m10.fpso.json", "exists already");
        Assert.Equal(before, work.Contents());
    }

    [Fact]
    public void Init_Again_AddsOnlyWhatIsMissing()
    {
        work.Succeed("init ./ --sample p76-m10");
        SortedDictionary<string, string> whole = work.Contents();
        File.Delete(work["p76-m10.dxf"]);
        work.Succeed("init ./ --sample p76-m10").Prints("There already:");
        Assert.Equal(whole, work.Contents());
    }
}
