using System.Text.RegularExpressions;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Input;
using static FpsoLayout.Cad.Tests.DxfHost.DxfScenes;

namespace FpsoLayout.Cad.Tests.DxfHost;

/// <summary>What a second run replaces, after the user or another program has changed the file.</summary>
public sealed partial class RedrawTests : IDisposable
{
    private const string EndOfEntities = "  0\r\nENDSEC\r\n  0\r\nSECTION\r\n  2\r\nOBJECTS";

    private readonly ScratchFolder folder = new();

    public RedrawTests() => DxfDrawing.New(1).DrawTo(Drawing, Layout(memory: "first"));

    private string Drawing => folder.File("plant.dxf");

    private string Nozzle => GeneratedNozzle().Match(File.ReadAllText(Drawing)).Value;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Draw_Again_ReplacesLayoutAndMemory()
    {
        Assert.Equal((Entities, 0), Redraw("second"));

        Assert.Equal(Entities - 1, Open(Drawing).Measure(new Problems()).Count);
        Assert.Equal("second", Snapshot(Drawing).Memory);
    }

    [Fact]
    public void Draw_CopyLeftInPlace_SurvivesEveryLaterRun()
    {
        string copy = AddCopy(Nozzle);

        Assert.Equal([(Entities, 1), (Entities, 1)], new[] { Redraw(), Redraw() });

        Assert.Contains(copy, File.ReadAllText(Drawing));
    }

    [Fact]
    public void Draw_CopyWhoseLayoutWasErased_Survives()
    {
        AddCopy(Nozzle);
        Edit(text => text[..text.IndexOf("  0\r\n3DSOLID", StringComparison.Ordinal)]
            + text[text.LastIndexOf("  0\r\nPOINT", StringComparison.Ordinal)..]);

        Assert.Equal("first", Snapshot(Drawing).Memory);
        Assert.Equal((0, 1), Redraw());
    }

    [Fact]
    public void TakeSnapshot_OnInputLevel_ReadsACopyButNotTheOriginal()
    {
        string original = Nozzle, moved = original.Replace($"  8\r\n{Prefix}NOZZLE", "  8\r\nIN");
        Edit(text => text.Replace(original, moved));
        AddCopy(moved);

        Assert.Equal("ABC", Assert.Single(Snapshot(Drawing, "IN").Elements).Handle);
        Assert.False(Open(Drawing).HasWholeLayout);
    }

    [Fact]
    public void Draw_AfterEveryHandleWasRenumbered_ReplacesTheLayoutButNoCopy()
    {
        AddCopy(Nozzle);
        AddCopy(Nozzle.Replace(" 10\r\n2.0", " 10\r\n99.0"));
        Edit(text => HandleTag().Replace(text, "${code}F${handle}"));

        Assert.Equal((true, "first"), (Open(Drawing).HasWholeLayout, Snapshot(Drawing).Memory));
        Assert.Equal((Entities, 2), Redraw());
    }

    [Fact]
    public void Draw_FileWithoutHandles_ReplacesTheLayout()
    {
        File.WriteAllBytes(Drawing, DxfText.Bytes(DxfText.Drawing("0=LINE 11=1")));

        Assert.Equal([(0, 0), (6, 0)], new[] { Redraw("first"), Redraw("second") });

        Assert.Equal((1, "second"), (Snapshot(Drawing).OtherLevels["0"], Snapshot(Drawing).Memory));
    }

    [Fact]
    public void HasWholeLayout_EntityErased_IsFalseButTheMemoryStays()
    {
        Assert.True(Open(Drawing).HasWholeLayout);

        Edit(text => text.Replace(Nozzle, ""));

        Assert.Equal((false, "first"), (Open(Drawing).HasWholeLayout, Snapshot(Drawing).Memory));
    }

    [Fact]
    public void Draw_FileWithoutObjects_InsertsTheMemoryOnceSoThatPurgeSparesIt()
    {
        File.WriteAllBytes(Drawing, DxfText.Bytes(DxfText.Drawing("0=LINE 11=1")));

        Redraw("first");
        Redraw("second");

        Assert.Single(Regex.Matches(File.ReadAllText(Drawing), @"INSERT
 67
1
  8
0
  2
FPSO_LAYOUT_MEMORY"));
    }

    [Fact]
    public void TakeSnapshot_DamagedMemory_IsNull()
    {
        Edit(text => text.Replace("first", "fir5t"));

        Assert.Null(Snapshot(Drawing).Memory);
    }

    [GeneratedRegex(@"  0\r\nPOINT\r\n(?:[^\n]*\n){7}FPSO-LAYOUT-NOZZLE(?s:.*?)(?=  0\r\n[A-Z])")]
    private static partial Regex GeneratedNozzle();

    [GeneratedRegex(@"(?<code>\n(?:  5|105|3[3-9]0)\r\n)(?<handle>[1-9A-F])")]
    private static partial Regex HandleTag();

    private (int Removed, int CopiesKept) Redraw(string? memory = null)
    {
        DrawReport report = Open(Drawing).DrawTo(Drawing, Layout(5, memory));
        return (report.Removed, report.CopiesKept);
    }

    private void Edit(Func<string, string> change) =>
        File.WriteAllBytes(Drawing, System.Text.Encoding.Latin1.GetBytes(change(File.ReadAllText(Drawing))));

    private string AddCopy(string entity)
    {
        string[] lines = entity.Split("\r\n");
        lines[3] = "ABC";
        string copy = string.Join("\r\n", lines);
        Edit(text => text.Replace(EndOfEntities, copy + EndOfEntities));
        return copy;
    }
}
