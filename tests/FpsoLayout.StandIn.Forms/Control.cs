using System.Collections.Concurrent;
using System.ComponentModel;

namespace System.Windows.Forms;

public class Control : Component
{
    [ThreadStatic]
    private static BlockingCollection<Delegate>? queue;

    private BlockingCollection<Delegate>? owner;

    public event EventHandler? Click, TextChanged;

    public event KeyEventHandler? KeyDown;

    /// <summary>The keys that have moved the focus or pressed a button.</summary>
    public List<Keys> DialogKeys { get; } = [];

    /// <summary>This thread's message queue, which a test works through in place of MicroStation.</summary>
    public static BlockingCollection<Delegate> Queue => queue ??= [];

    public ControlCollection Controls { get; } = new TableLayoutControlCollection();

    public IEnumerable<Control> Descendants => Controls.All.SelectMany(child => child.Descendants.Prepend(child));

    public string Text
    {
        get;
        set
        {
            field = value;
            TextChanged?.Invoke(this, EventArgs.Empty);
        }
    } = "";

    public string? AccessibleName { get; set; }

    public bool Enabled { get; set; } = true;

    public bool AutoSize { get; set; }

    public bool IsDisposed { get; private set; }

    public DockStyle Dock { get; set; }

    public AnchorStyles Anchor { get; set; }

    public Padding Padding { get; set; }

    protected int FontHeight => 13;

    public void CreateControl() => owner = Queue;

    public IAsyncResult BeginInvoke(Delegate method)
    {
        (owner ?? throw new InvalidOperationException("The control has no window handle.")).Add(method);
        return Task.CompletedTask;
    }

    public void PerformClick() =>
        (Enabled ? Click : throw new InvalidOperationException($"{Text} is disabled."))?.Invoke(this, EventArgs.Empty);

    protected void OnKeyDown(KeyEventArgs key) => KeyDown?.Invoke(this, key);

    protected virtual bool ProcessDialogKey(Keys keyData)
    {
        DialogKeys.Add(keyData);
        return true;
    }

    protected override void Dispose(bool disposing)
    {
        IsDisposed = true;
        base.Dispose(disposing);
    }

    public class ControlCollection
    {
        public List<Control> All { get; } = [];

        public void Add(Control control) => All.Add(control);

        public void AddRange(Control[] controls) => All.AddRange(controls);
    }
}
