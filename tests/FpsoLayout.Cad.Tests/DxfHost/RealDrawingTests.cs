using System.Text.Json.Nodes;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Input;
using static FpsoLayout.Cad.Tests.DxfHost.DxfScenes;

namespace FpsoLayout.Cad.Tests.DxfHost;

/// <summary>Drawing into files that real CAD programs saved.</summary>
public sealed class RealDrawingTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public void Draw_Twice_ReplacesTheFirstAndKeepsEveryOtherRecord()
    {
        Assert.All(Originals(), original =>
        {
            string drawn = folder.File("drawn.dxf");
            DrawReport first = Open(original).DrawTo(drawn, Layout(4, Memory(9000)));

            DrawReport second = Open(drawn).DrawTo(drawn, Layout(5, "second"));

            Assert.Equal((first.Added, 0), (second.Removed, second.CopiesKept));
            Assert.Equal((true, "second"), (Open(drawn).HasWholeLayout, Snapshot(drawn).Memory));
            Assert.Equal(Snapshot(original).Extent, Snapshot(drawn).Extent);
            AssertKeepsRecords(original, drawn);
        });
    }

    [SkippableFact]
    public void Draw_AnotherProgramAuditsAndSaves_FindsNothingNewAndTheNextRunStillReplaces()
    {
        string memory = Memory(9000);
        string[] originals = Originals();
        string[] drawings = [.. originals.Select(original => folder.File(Path.GetFileName(original)))];
        foreach ((string original, string drawn) in originals.Zip(drawings))
        {
            Open(original).DrawTo(drawn, Layout(4, "first"));
            Open(drawn).DrawTo(drawn, Layout(5, memory));
        }

        JsonNode[] flawed = [.. RunChecker("dxf_resave.py", drawings).Where(audit => Findings(audit).Length > 0)];

        JsonNode[] flawedBefore = RunChecker(
            "dxf_audit.py", flawed.Select(audit => originals[Array.IndexOf(drawings, $"{audit["file"]}")]));
        Assert.All(
            flawed.Zip(flawedBefore),
            audits => Assert.Equal(KindsOfFinding(audits.Second), KindsOfFinding(audits.First)));
        string[] resaved = [.. drawings.Select(drawn => drawn + ".resaved").Where(File.Exists)];
        Assert.True(resaved.Length >= originals.Length - 1, "ezdxf refuses at most one of the originals.");
        Assert.All(resaved, path =>
        {
            int Measured() => Open(path).Measure(new Problems()).Count;
            int before = Measured();
            Assert.Equal((true, memory), (Open(path).HasWholeLayout, Snapshot(path).Memory));
            DrawReport next = Open(path).DrawTo(path, Layout(6));
            Assert.InRange(next.Removed, 6, Entities);
            Assert.Equal(before - next.Removed + next.Added, Measured());
            Assert.Equal(0, next.CopiesKept);
        });
    }

    [SkippableFact]
    public void Draw_SolidsInABinaryFile_AreReadByAnotherProgram()
    {
        Open(Repository.Shared("dxf/mikedh_ae.r2004b.dxf")).DrawTo(folder.File("drawn.dxf"), Layout());

        JsonArray entities = RunChecker("dxf_audit.py", folder.File("drawn.dxf"))[0]["entities"]!.AsArray();

        Assert.Equal(
            [4, 10],
            entities.Where(entity => $"{entity!["type"]}" == "3DSOLID").Select(solid => (double?)solid!["max"]?[0]));
    }

    // Without handles, because ezdxf numbers the records that it makes up from the file's seed.
    private static IEnumerable<string> KindsOfFinding(JsonNode audit) =>
        Findings(audit).Select(finding => finding.Split('#')[0]);

    private static string[] Originals() =>
        Directory.GetFiles(
            Repository.Shared("dxf"), "*.dxf", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive });

    private static void AssertKeepsRecords(string original, string drawn)
    {
        List<string> after = RawRecords.Of(drawn);
        int at = 0;
        foreach (string record in RawRecords.Of(original))
        {
            at = after.IndexOf(record, at) + 1;
            Assert.True(at > 0, $"This record is lost or changed: {record}");
        }
    }
}
