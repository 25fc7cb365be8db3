using System.Windows.Forms;
using FpsoLayout.MicroStation;
using FpsoLayout.MicroStation.Dialog;

namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed class DialogTests
{
    private readonly Journal journal = new();
    private readonly List<string> started = [];
    private readonly RunDialog dialog;

    public DialogTests() => dialog = new(journal, (command, options) => started.Add($"{command}|{options}"), () => { });

    [Fact]
    public void Buttons_OptionsGivenOrBlank_SendOnlyThoseThatApply()
    {
        dialog.Update();
        (dialog.Pipes, dialog.Time.Text, dialog.Alpha.Text, dialog.MinSaving.Text) = (2, " 90 ", "0,3", "0");
        dialog.Optimize();
        dialog.Alpha.Text = "default";
        dialog.Update();
        dialog.Report();

        Assert.Equal(
            [
                "update|", "optimize|ROUTE TIME=90 ALPHA=0.3", "update|ROUTE TIME=90 ALPHA=default MINSAVING=0",
                "report|",
            ],
            started);
    }

    [Fact]
    public void Update_TwoBoxesHoldNoNumber_NamesBothAndStartsNothing()
    {
        (dialog.Time.Text, dialog.Seed.Text) = ("1 ROUTE", "two");

        dialog.Update();

        Assert.Empty(started);
        Assert.Matches("^Time limit.*\"1 ROUTE\" is not a number.*\nSeed: \"two\"", dialog.Text);
    }

    [Fact]
    public void Text_CommandKeyedInElsewhere_FollowsItAndDropsTheLastOne()
    {
        var shown = new List<(bool, string)>();
        journal.Add("old", isError: true);
        dialog.Changed += () => shown.Add((dialog.IsRunning, dialog.Text));

        journal.Begin("FPSO CHECK");
        journal.SetRunning(true);
        journal.Add("half way", isError: false);
        journal.SetRunning(false);

        Assert.Equal([(true, "FPSO CHECK\nhalf way"), (false, "FPSO CHECK\nhalf way")], shown[2..]);
    }

    [Theory]
    [InlineData(AddInBuild.Connect)]
    [InlineData(AddInBuild.V8i)]
    public void Window_CancelThenOptimizeWithOptions_DrawsOnlyTheSecondTime(string framework)
    {
        using var station = Workstation.Small(framework);
        station.Succeed("FPSO DIALOG");
        Form window = Form.Shown[^1];
        Control Named(string name) =>
            window.Descendants.Single(part => (part is Button ? part.Text : part.AccessibleName) == name);
        void Press(string button)
        {
            Named(button).PerformClick();
            station.App.Idle();
        }

        Array.ForEach([Keys.Tab, Keys.A, Keys.Tab | Keys.Shift, Keys.Enter], window.Press);
        Assert.Equal([Keys.Tab, Keys.Tab | Keys.Shift, Keys.Enter], window.DialogKeys);

        Press("Optimize");
        station.PumpUntilSearching();
        Assert.False(Named("Update").Enabled);
        Press("Cancel");
        Assert.False(Named("Cancel").Enabled);
        Assert.Empty(station.Layout);

        ((ComboBox)Named("Pipes")).SelectedIndex = Array.IndexOf(RunDialog.PipeChoices, "Routed");
        Named("Seed").Text = "3";
        Press("Optimize");
        station.Finish();

        TextBox messages = window.Descendants.OfType<TextBox>().Single(box => box.ReadOnly);
        Assert.Matches("(?s)^FPSO OPTIMIZE ROUTE SEED=3.*Routed 2 of 2 pipes", messages.Text);
        station.Succeed("FPSO DIALOG");
        Assert.Same(window, Form.Shown[^1]);

        window.Dispose();
        station.Succeed("FPSO DIALOG");
        Assert.Contains(Form.Shown[^1].Descendants, part => part is { AccessibleName: "Seed", Text: "3" });
    }
}
