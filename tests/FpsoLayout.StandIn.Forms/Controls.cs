namespace System.Windows.Forms;

public class Button : Control;

public class Label : Control;

public class TextBoxBase : Control
{
    public bool Multiline { get; set; }

    public bool ReadOnly { get; set; }

    public int SelectionStart { get; set; }

    public void ScrollToCaret()
    {
    }
}

public class TextBox : TextBoxBase
{
    public ScrollBars ScrollBars { get; set; }
}

public class ListControl : Control
{
    public event EventHandler? SelectedIndexChanged;

    public int SelectedIndex
    {
        get;
        set
        {
            field = value;
            SelectedIndexChanged?.Invoke(this, EventArgs.Empty);
        }
    }
}

public class ComboBox : ListControl
{
    public ComboBoxStyle DropDownStyle { get; set; }

    public ObjectCollection Items { get; } = new();

    public class ObjectCollection
    {
        public List<object> All { get; } = [];

        public void AddRange(object[] items) => All.AddRange(items);
    }
}

public class ProgressBar : Control
{
    public ProgressBarStyle Style { get; set; }
}

public class FlowLayoutPanel : Control
{
    public bool WrapContents { get; set; }
}

public class TableLayoutPanel : Control
{
    public int ColumnCount { get; set; }

    public new TableLayoutControlCollection Controls => (TableLayoutControlCollection)base.Controls;

    public void SetColumnSpan(Control control, int value)
    {
    }
}

public class TableLayoutControlCollection : Control.ControlCollection;

public readonly record struct Padding(int All);

public enum ProgressBarStyle
{
    Blocks = 0,
    Marquee = 2,
}

public enum AnchorStyles;

public enum ComboBoxStyle;

public enum DockStyle;

public enum ScrollBars;
