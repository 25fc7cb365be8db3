using System.Diagnostics;
using System.Windows.Forms;
using FpsoLayout.MicroStation.Dialog;

namespace FpsoLayout.MicroStation.Entry;

/// <summary>Windows, through Windows Forms. It is made on the main thread, and lasts as long as the session.</summary>
internal sealed class Desktop : Control, IDesktop
{
    private RunWindow? window;

    public Desktop() => CreateControl();

    public void Post(Action work)
    {
        try
        {
            BeginInvoke(work);
        }
        catch (InvalidOperationException)
        {
            // MicroStation is closing, so there is nobody left to tell.
        }
    }

    public void Show(RunDialog dialog)
    {
        if (window is { IsDisposed: false })
        {
            window.Activate();
            return;
        }

        using var process = Process.GetCurrentProcess();
        IntPtr owner = process.MainWindowHandle;
        window = new RunWindow(dialog);
        window.Show(owner == IntPtr.Zero ? null : new MainWindow(owner));
    }

    public string? PickProject(string folder)
    {
        using var picker = new OpenFileDialog
        {
            Title = "Import a project",
            InitialDirectory = folder,
            Filter = "Projects|*.json;*.xlsx;*.xls;*.dxf|All files|*.*",
            RestoreDirectory = true,
        };
        return picker.ShowDialog() == DialogResult.OK ? picker.FileName : null;
    }

    /// <summary>MicroStation's own window. As the dialog's owner it keeps the dialog in front of itself.</summary>
    private sealed class MainWindow(IntPtr handle) : IWin32Window
    {
        public IntPtr Handle => handle;
    }
}
