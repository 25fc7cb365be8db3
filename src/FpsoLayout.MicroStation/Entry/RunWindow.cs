using System.Drawing;
using System.Windows.Forms;
using FpsoLayout.MicroStation.Dialog;

namespace FpsoLayout.MicroStation.Entry;

/// <summary>Shows a <see cref="RunDialog"/>. It is modeless, and closing it leaves a command running.</summary>
internal sealed class RunWindow : Form
{
    private readonly RunDialog dialog;
    private readonly Button[] starters;
    private readonly Button cancel;
    private readonly ProgressBar progress = new() { Dock = DockStyle.Fill };
    private readonly TableLayoutPanel table = new() { ColumnCount = 2, Dock = DockStyle.Fill, Padding = new(8) };
    private readonly TextBox messages = new()
    {
        Multiline = true,
        ReadOnly = true,
        ScrollBars = ScrollBars.Vertical,
        Dock = DockStyle.Fill,
    };

    public RunWindow(RunDialog dialog)
    {
        this.dialog = dialog;
        Text = "FpsoLayout";
        FormBorderStyle = FormBorderStyle.SizableToolWindow;
        ShowInTaskbar = false;
        KeyPreview = true;
        KeyDown += (_, key) => Navigate(key);

        // In lines of text, so that the window follows the screen's scale.
        ClientSize = new Size(36 * FontHeight, 32 * FontHeight);
        Controls.Add(table);

        AddPipeChoice();
        Array.ForEach(dialog.Numbers, AddNumber);
        starters = [Push("Optimize", dialog.Optimize), Push("Update", dialog.Update), Push("Report", dialog.Report)];
        cancel = Push("Cancel", dialog.Cancel);
        var buttons = new FlowLayoutPanel { AutoSize = true, WrapContents = false };
        buttons.Controls.AddRange([.. starters, cancel]);
        foreach (Control wide in new Control[] { buttons, progress, messages })
        {
            table.Controls.Add(wide);
            table.SetColumnSpan(wide, 2);
        }

        dialog.Changed += ShowState;
        Disposed += (_, _) => dialog.Changed -= ShowState;
        ShowState();
    }

    private static Button Push(string text, Action action)
    {
        var button = new Button { Text = text, AutoSize = true };
        button.Click += (_, _) => action();
        return button;
    }

    /// <summary>MicroStation's message loop does not give a form the keys that move round it.</summary>
    private void Navigate(KeyEventArgs key)
    {
        if (key.KeyCode is Keys.Tab or Keys.Enter)
        {
            key.SuppressKeyPress = ProcessDialogKey(key.KeyData);
        }
    }

    private void AddPipeChoice()
    {
        var choice = new ComboBox { DropDownStyle = ComboBoxStyle.DropDownList };
        choice.Items.AddRange([.. RunDialog.PipeChoices]);
        choice.SelectedIndex = dialog.Pipes;
        choice.SelectedIndexChanged += (_, _) => dialog.Pipes = choice.SelectedIndex;
        AddRow("Pipes", choice);
    }

    private void AddNumber(NumberOption number)
    {
        var box = new TextBox { Text = number.Text };
        box.TextChanged += (_, _) => number.Text = box.Text;
        AddRow(number.Label, box);
    }

    private void AddRow(string label, Control input)
    {
        input.Dock = DockStyle.Fill;
        input.AccessibleName = label;
        table.Controls.AddRange([new Label { Text = label, AutoSize = true, Anchor = AnchorStyles.Left }, input]);
    }

    private void ShowState()
    {
        Array.ForEach(starters, button => button.Enabled = !dialog.IsRunning);
        cancel.Enabled = dialog.IsRunning;
        progress.Style = dialog.IsRunning ? ProgressBarStyle.Marquee : ProgressBarStyle.Blocks;
        messages.Text = dialog.Text.Replace("\n", Environment.NewLine);
        messages.SelectionStart = messages.Text.Length;
        messages.ScrollToCaret();
    }
}
