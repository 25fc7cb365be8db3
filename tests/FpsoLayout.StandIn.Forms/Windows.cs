namespace System.Windows.Forms;

public interface IWin32Window
{
    IntPtr Handle { get; }
}

public class Form : Control
{
    [ThreadStatic]
    private static List<Form>? shown;

    /// <summary>Every window that this thread has opened.</summary>
    public static List<Form> Shown => shown ??= [];

    public FormBorderStyle FormBorderStyle { get; set; }

    public bool ShowInTaskbar { get; set; }

    public Drawing.Size ClientSize { get; set; }

    public bool KeyPreview { get; set; }

    /// <summary>Types in one of its controls under a foreign message loop, which offers no dialog keys.</summary>
    public void Press(Keys key)
    {
        if (KeyPreview)
        {
            OnKeyDown(new KeyEventArgs(key));
        }
    }

    public void Show(IWin32Window owner) => Shown.Add(this);

    public void Activate() => ObjectDisposedException.ThrowIf(IsDisposed, this);
}

public delegate void KeyEventHandler(object sender, KeyEventArgs e);

public class KeyEventArgs(Keys keyData) : EventArgs
{
    public Keys KeyData => keyData;

    public Keys KeyCode => keyData & ~Keys.Shift;

    public bool SuppressKeyPress { get; set; }
}

[Flags]
public enum Keys
{
    Tab = 9,
    Enter = 13,
    A = 65,
    Shift = 65536,
}

public class CommonDialog : ComponentModel.Component
{
    [ThreadStatic]
    private static string? answer;

    /// <summary>The file that this thread's user picks; null if they cancel.</summary>
    public static string? Answer { get => answer; set => answer = value; }

    public DialogResult ShowDialog() => Answer is null ? DialogResult.Cancel : DialogResult.OK;
}

public class FileDialog : CommonDialog
{
    public string? Title { get; set; }

    public string? InitialDirectory { get; set; }

    public string? Filter { get; set; }

    public bool RestoreDirectory { get; set; }

    public string FileName => Answer ?? "";
}

public sealed class OpenFileDialog : FileDialog;

public enum DialogResult
{
    OK = 1,
    Cancel = 2,
}

public enum FormBorderStyle;
