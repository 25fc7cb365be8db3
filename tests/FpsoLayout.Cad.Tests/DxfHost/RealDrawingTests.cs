using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Input;
using static FpsoLayout.Cad.Tests.DxfHost.DxfScenes;

namespace FpsoLayout.Cad.Tests.DxfHost;

/// <summary>Drawing into files that real CAD programs saved.</summary>
public sealed partial class RealDrawingTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public void Draw_Twice_ReplacesTheFirstAndKeepsEveryOtherRecord()
    {
        Assert.All(Originals(), original =>
        {
            string drawn = folder.File("drawn.dxf");
            Open(original).DrawTo(drawn, Layout(4, Memory(9000)));

            DrawReport second = Open(drawn).DrawTo(drawn, Layout(5, "second"));

            Assert.Equal((6, 0, true, "second"), (second.Removed, second.CopiesKept, Open(drawn).HasWholeLayout, Snapshot(drawn).Memory));
            Assert.Equal(Snapshot(original).Extent, Snapshot(drawn).Extent);
            AssertKeepsRecords(original, drawn);
        });
    }

    [SkippableFact]
    public void Draw_AnotherProgramAuditsAndSaves_FindsNothingNewAndTheNextRunStillReplaces()
    {
        string memory = Memory(9000);
        string[] originals = [.. Originals().Select(folder.Copy)], drawings = [.. originals.Select(original => original + ".drawn")];
        foreach ((string original, string drawn) in originals.Zip(drawings))
        {
            Open(original).DrawTo(drawn, Layout(4, "first"));
            Open(drawn).DrawTo(drawn, Layout(5, memory));
        }

        JsonNode[] audits = RunChecker("dxf_resave.py", [.. originals, .. drawings]);

        Assert.All(audits.Zip(audits[originals.Length..]), pair => Assert.Equal(Findings(pair.First).Length, Findings(pair.Second).Length));
        string[] resaved = [.. drawings.Select(drawn => drawn + ".resaved").Where(File.Exists)];
        Assert.True(resaved.Length >= originals.Length - 1, "ezdxf refuses at most one of the originals.");
        Assert.All(resaved, path =>
        {
            int Measured() => Open(path).Measure(new Problems()).Count;
            int before = Measured();
            Assert.Equal((true, memory), (Open(path).HasWholeLayout, Snapshot(path).Memory));
            Assert.Equal((6, before), (Open(path).DrawTo(path, Layout(6)).Removed, Measured()));
        });
    }

    private static string[] Originals() =>
        Directory.GetFiles(Repository.Shared("dxf"), "*.dxf", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive });

    // Splits where a record's name starts, in either form, without the product's reader. Only the seed and a table's count may differ.
    private static void AssertKeepsRecords(string original, string drawn)
    {
        static string[] Records(string path) => RecordStart().Split(Counter().Replace(File.ReadAllText(path, Encoding.Latin1), ""));
        string[] after = Records(drawn);
        int at = 0;
        foreach (string record in Records(original).Skip(1).Select(record => Padding().Replace(record, "")))
        {
            at = Array.FindIndex(after, at, candidate => candidate.StartsWith(record, StringComparison.Ordinal)) + 1;
            Assert.True(at > 0, $"This record is lost or changed: {record}");
        }
    }

    [GeneratedRegex(@"(?<=\n *0\r?\n|\0)(?=[A-Z3][A-Z_]{2})")]
    private static partial Regex RecordStart();

    [GeneratedRegex(@" *0\r?\n\z")]
    private static partial Regex Padding();

    [GeneratedRegex(@"(?s)(?<=\$HANDSEED)(?:\s+5\s+\w+|\0\x05\0?\w+)|(?<=TABLE[\s\0\x022]+(?:LAYER|APPID|BLOCK_RECORD)\b.{0,200}?)(?:\s+70\s+\d+|\0F\0?..)")]
    private static partial Regex Counter();
}
