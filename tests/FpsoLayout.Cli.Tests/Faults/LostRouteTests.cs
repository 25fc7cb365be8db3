using FpsoLayout.Cli.Tests.Harness;

namespace FpsoLayout.Cli.Tests.Faults;

public sealed class LostRouteTests
{
    /// <summary>The wider edge clearance pushes E5 towards an escape zone, which then blocks its nozzle.</summary>
    [Fact]
    public void Update_ItsOwnMovesBlockANozzle_LeavesEveryPipeRouted()
    {
        using var work = new Workspace();
        work.Copy(Repository.File("tests/FpsoLayout.Cli.Tests/Faults/Plant/lost-route.dxf"));
        work.Copy(Repository.File("tests/FpsoLayout.Cli.Tests/Faults/Plant/lost-route.fpso.json"));

        work.Succeed("update ./lost-route.dxf --iterations 1 --out ./out")
            .Prints("Routed 11 of 11", "because clearance: edge changed from 0.5 to 0.7 m");

        work.Succeed("check ./lost-route.dxf ./out/layout.json");
    }
}
