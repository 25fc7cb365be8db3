using FpsoLayout.Cli.Tests.Harness;

namespace FpsoLayout.Cli.Tests.Promises;

/// <summary>
/// The files in Format1/ are as release 1.0 wrote them, and those in its folder remembering/ as release 1.1 did.
/// Every later release must open them, so never write them anew.
/// </summary>
public sealed class Format1Tests : IDisposable
{
    /// <summary>As release 1 priced it, from module centres; and from the nozzles.</summary>
    private const string Stated = "66,238.5", Total = "75,817.5";

    private readonly Workspace work = new();

    public Format1Tests() => Array.ForEach(
        Directory.GetFiles(Repository.File("tests/FpsoLayout.Cli.Tests/Promises/Format1")), path => work.Copy(path));

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("project.json")]
    [InlineData("drawing.dxf")]
    public void Check_LayoutAgainstItsProject_IsValidAtItsStatedCost(string project) =>
        work.Succeed($"check ./{project} ./layout.json")
            .Prints("14 items, 18 pipes, 15 rules", Stated, Total, "Routed 18 of 18", "The layout is valid.");

    [Fact]
    public void Update_StampedDrawing_IsRememberedAndReplacedWhole()
    {
        work.Succeed("inspect ./drawing.dxf").Prints($"A layout that costs {Total} is drawn at (130, -20, 0) m");
        work.Succeed("update ./drawing.dxf").Prints("Nothing has changed");
        work.Succeed("update ./drawing.dxf --origin 200,0")
            .Prints("Nothing moved.", "164 of the earlier layout removed.");
    }

    [Fact]
    public void Update_RoutedDrawingWithARememberedInput_KeepsTheInputAndTheRoutes()
    {
        using var stored = new Workspace();
        string folder = Repository.File("tests/FpsoLayout.Cli.Tests/Promises/Format1/remembering");
        Array.ForEach(Directory.GetFiles(folder), path => stored.Copy(path));

        stored.Succeed("update ./plant.dxf").Prints("2 rules", "suction.json", "Nothing has changed");
        stored.Succeed("update ./plant.dxf --origin 200,0")
            .Prints("Nothing moved.", "22,606.0", "Routed 4 of 4", "77 of the earlier layout removed.");
    }
}
