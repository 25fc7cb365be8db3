using System.Diagnostics.CodeAnalysis;
using Bentley.MicroStation;
using Bentley.MicroStation.InteropServices;
using FpsoLayout.MicroStation.Commands;
using FpsoLayout.MicroStation.Drawing;

namespace FpsoLayout.MicroStation.Entry.V8i;

/// <summary>What MicroStation V8i loads.</summary>
[AddIn(MdlTaskID = "FpsoLayout", KeyinTree = "CommandTable.xml")]
public sealed class V8iAddIn : AddIn
{
    [SuppressMessage("Style", "IDE0051", Justification = "V8i looks for a private constructor.")]
    private V8iAddIn(IntPtr mdlDesc)
        : base(mdlDesc)
    {
    }

    protected override int Run(string[] commandLine)
    {
        var undo = new UndoGroups(typeof(AddIn).Assembly);
        Keyins.Attach(new Host(() => Utilities.ComApp, undo, new Desktop(), itemTypes: null));
        return 0;
    }
}
