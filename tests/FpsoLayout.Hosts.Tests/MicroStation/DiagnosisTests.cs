using FpsoLayout.StandIn;

namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed class DiagnosisTests
{
    [Theory]
    [InlineData(AddInBuild.Connect, "Bentley.MstnPlatformNET.Session")]
    [InlineData(AddInBuild.V8i, "Bentley.Internal.MicroStation.Session")]
    public void Diagnose_AfterAFailure_HasVersionsIdentitiesWhatWasReadAndTheError(string framework, string session)
    {
        using var station = Workstation.Small(framework);
        station.Model.BeforeChange = _ => throw new ComFailure("The disk is full.");
        station.Keyin("FPSO OPTIMIZE");
        string path = station.Folder.File("plant & co-diagnosis.txt");

        Assert.Contains(path, station.Succeed("FPSO DIAGNOSE"));

        string diagnosis = File.ReadAllText(path);
        Assert.Contains($"MicroStation {station.App.Version}", diagnosis);
        Assert.Contains($"Undo groups: {session}", diagnosis);
        Assert.Matches(@"Wanted ustation, .*=9bfed12b64a9b7df\s+Loaded ustation, Version=1\.0", diagnosis);
        Assert.Matches(@"Status 0: .*\d+\.\d+", diagnosis);
        Assert.Matches(@"(?s)== Last error\s+FPSO OPTIMIZE.*The disk is full.*SceneWriter.*== Last command", diagnosis);
        Assert.Matches(@"== Visual C\+\+ runtime\s+(14\.\d+\s|.*Without 14\.44 .*Redistributable)", diagnosis);
        Assert.Contains("attribute\tTAG\tA", diagnosis);
    }

    [Fact]
    public void Diagnose_EngineMissingAndUnitsWrong_StillWritesEveryPart()
    {
        using var station = new Workstation();
        station.App.Configuration["FPSO_LAYOUT_ENGINE"] = station.Folder.File("absent.exe");
        station.Model.Unit = default;

        station.Succeed("FPSO DIAGNOSE");

        Assert.Matches(
            @"(?s)== Engine.*absent\.exe.*Failed with.*== Models.*not a length.*== What was last read\s+\(none\)",
            File.ReadAllText(station.Folder.File("plant & co-diagnosis.txt")));
    }
}
