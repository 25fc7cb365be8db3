using Bentley.Internal.MicroStation;
using Bentley.MicroStation;
using FpsoLayout.MicroStation.Commands;

namespace FpsoLayout.MicroStation.Entry.V8i;

/// <summary>What MicroStation V8i loads. Session is in one of the two Bentley namespaces above, so it is left unqualified.</summary>
[AddIn(MdlTaskID = "FpsoLayout", KeyinTree = "CommandTable.xml")]
public sealed class V8iAddIn(IntPtr mdlDesc) : AddIn(mdlDesc)
{
    protected override int Run(string[] commandLine)
    {
        Keyins.Attach(new Host(() => Bentley.MicroStation.InteropServices.Utilities.ComApp, MainThread.Capture())
        {
            StartUndoGroup = () => Session.Instance.StartUndoGroup(),
            EndUndoGroup = () => Session.Instance.EndUndoGroup(),
        });
        return 0;
    }
}
