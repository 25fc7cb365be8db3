using FpsoLayout.StandIn;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>Whatever goes wrong, the drawing is as it was and the message centre says why.</summary>
public sealed class FailureTests : IDisposable
{
    private const string EngineSetting = "FPSO_LAYOUT_ENGINE";

    private readonly Lazy<Workstation> lazy = new(() =>
    {
        var station = new Workstation();
        File.WriteAllText(station.Companion, Engine.Companion());
        station.File.Place(Draughting.Cell("A", 1, station.File.Slab(Draughting.Equipment, 4, 2, 2)));
        return station;
    });

    /// <summary>Made on the test's own thread, which then is its main thread.</summary>
    private Workstation Station => lazy.Value;

    public void Dispose() => Station.Folder.Dispose();

    [Fact]
    public void Optimize_EngineMissing_SaysHowToSetIt()
    {
        Station.App.Configuration[EngineSetting] = Station.Folder.File("absent.exe");
        AssertRefused("cannot be started. Set FPSO_LAYOUT_ENGINE");
    }

    [SkippableTheory]
    [InlineData("echo sem memória >&2; kill -KILL $$", "sem memória")]
    [InlineData("printf 'fpso-exchange\\t1\\nscene\\tlayout\\n' > reply.txt; kill -KILL $$", "it is cut short")]
    [InlineData("printf 'fpso-exchange\\t2\\nend\\n' > reply.txt", "exchange format 2")]
    public void Optimize_EngineCrashesOrIsOfAnotherRelease_SaysSo(string script, string cause)
    {
        Skip.If(OperatingSystem.IsWindows(), "The broken engine is a shell script.");
        string engine = Station.Folder.Write("engine", $"#!/bin/sh\n{script}\n");
        ExternalProgram.Run("chmod", "+x", engine);
        Station.App.Configuration[EngineSetting] = engine;
        AssertRefused(cause);
    }

    [Fact]
    public void Optimize_ModelIs2D_IsRefused()
    {
        Station.Model.Is3D = false;
        AssertRefused("The model is 2D");
    }

    [Theory]
    [InlineData("FPSO OPTIMIZE")]
    [InlineData("FPSO CLEAR")]
    public void Keyin_ModelIsReadOnly_IsRefused(string keyin)
    {
        Station.Model.IsReadOnly = true;
        AssertRefused("read-only", keyin: keyin);
    }

    [Fact]
    public void Optimize_ModelBecomesReadOnlyDuringTheRun_IsRefused() =>
        AssertRefused("read-only", () => Station.Model.IsLocked = true);

    [Fact]
    public void Optimize_FileClosedDuringTheRun_SaysSo() =>
        AssertRefused("No design file is open", () => Station.App.File = null);

    [Fact]
    public void Optimize_ModelSwitchedDuringTheRun_SaysSo() =>
        AssertRefused("no longer active", () => Station.Model.Name = "Sheet");

    [Fact]
    public void Optimize_FileSwitchedDuringTheRun_ChangesNeitherFile()
    {
        var other = new MemoryFile(Station.Folder.File("other.dgn"));
        AssertRefused("no longer active", () => Station.App.File = other);
        Assert.Empty(other.Model.Elements);
        Assert.Single(other.AllLevels);
    }

    [Fact]
    public void Optimize_UnknownOption_ListsTheOptions() =>
        AssertRefused("\"FAST\" is not an option. The options are ROUTE", keyin: "FPSO OPTIMIZE FAST");

    [Fact]
    public void Optimize_ItemTooLong_SaysThatItIsImpossible()
    {
        Station.File.Place(Draughting.Cell("LONG", 1, Station.File.Slab(Draughting.Equipment, 30, 2, 2)), y: 10);
        AssertRefused("impossible");
    }

    [Fact]
    public void Optimize_LevelLocked_IsRefused()
    {
        Station.File.LevelNamed("FPSO-LAYOUT-LABEL").IsLocked = true;
        AssertRefused("Level FPSO-LAYOUT-LABEL is locked");
    }

    [Fact]
    public void Optimize_LevelFrozen_IsRefused()
    {
        Station.File.LevelNamed("FPSO-LAYOUT-LABEL").IsFrozen = true;
        AssertRefused("Level FPSO-LAYOUT-LABEL is frozen");
    }

    [Fact]
    public void Clear_LevelOfTheSolidsLocked_IsRefused()
    {
        Station.Succeed("FPSO OPTIMIZE");
        Station.File.LevelNamed("FPSO-LAYOUT-EQUIP-D0").IsLocked = true;
        AssertRefused("locked, or its level is", keyin: "FPSO CLEAR");
    }

    [Fact]
    public void Optimize_EndsWhileAModalDialogIsOpen_DrawsOnlyOnceItIsClosed()
    {
        Station.Begin("FPSO OPTIMIZE");
        Station.PumpUntilSearching();
        Station.App.IsBusy = true;
        Station.PumpUntil(() => Station.App.HasIdleHandlers || Station.App.Status.Length == 0);
        Assert.Empty(Station.Layout);

        Station.App.IsBusy = false;
        Station.App.Idle();

        Assert.Equal(("", "A"), (Station.Errors, Assert.Single(Station.Boxes.Keys)));
        Assert.False(Station.App.HasIdleHandlers);
    }

    [Fact]
    public void Update_EquipmentGone_KeepsTheLayout()
    {
        Station.Succeed("FPSO OPTIMIZE");
        Station.Model.RemoveElement(Station.Model.Elements[0]);
        AssertRefused("no equipment", keyin: "FPSO UPDATE");
    }

    [Fact]
    public void Cancel_DuringTheRun_DrawsNothingAndFreesTheSession()
    {
        string[] before = Station.State();
        Station.Begin("FPSO OPTIMIZE");
        Station.PumpUntilSearching();
        Station.Begin("FPSO CLEAR");
        Assert.Contains("still running", Station.Errors);

        Assert.Contains("Cancelled", Station.Keyin("FPSO CANCEL"));

        // Whatever the cancelled run still queues is worked through during this one.
        Assert.Contains("1 item", Station.Succeed("FPSO CHECK"));
        Assert.Equal(before, Station.State());
    }

    [Theory]
    [InlineData("AddElement")]
    [InlineData("Rewrite")]
    public void Optimize_FirstDrawingFailsPartWay_LeavesNoElementAndNoLevel(string member)
    {
        FailOnThird(member);
        AssertRefused("disk is full");
    }

    [Fact]
    public void Optimize_RemovingTheOldLayoutFailsPartWay_PutsItBackAsOurs()
    {
        Station.Succeed("FPSO OPTIMIZE");
        MemoryElement label = Station.Label("A");
        label.Text = "A, on hold";
        label.Rewrite();
        string[] before = Station.State(withIds: false);
        FailOnThird("RemoveElement");

        Assert.Contains("disk is full", Station.Keyin("FPSO OPTIMIZE"));

        Assert.Equal(before, Station.State(withIds: false));
        Assert.Contains("Nothing has changed", Station.Succeed("FPSO UPDATE"));
    }

    [Fact]
    public void Optimize_PuttingBackFailsToo_SaysToUndoAndOneUndoSuffices()
    {
        int changes = 0;
        Station.Model.BeforeChange = _ => _ = ++changes > 4 ? throw new ComFailure("The disk is full.") : "";

        Assert.Contains("Undo once", Station.Keyin("FPSO OPTIMIZE"));

        Assert.DoesNotContain("unchanged", Station.Messages);
        Station.Model.Undo();
        Assert.Equal("A", Assert.Single(Station.Model.Elements).Name);
    }

    private void FailOnThird(string member)
    {
        int calls = 0;
        Station.Model.BeforeChange = called =>
            _ = called == member && ++calls == 3 ? throw new ComFailure("The disk is full.") : called;
    }

    private void AssertRefused(string cause, Action? duringTheRun = null, string keyin = "FPSO OPTIMIZE")
    {
        string[] before = Station.State();
        Station.Begin(keyin);
        if (duringTheRun is not null)
        {
            Station.PumpUntilSearching();
            duringTheRun();
        }

        Station.Finish();
        Assert.Contains(cause, Station.Errors);
        Assert.Contains("The drawing is unchanged", Station.Errors);
        Assert.Equal(before, Station.State());
        Assert.Equal(0, Station.Model.OpenUndoGroups);
    }
}
