using Bentley.MstnPlatformNET;
using FpsoLayout.MicroStation.Commands;

namespace FpsoLayout.MicroStation.Entry.Connect;

/// <summary>What MicroStation CONNECT and later load.</summary>
[AddIn(MdlTaskID = "FpsoLayout")]
public sealed class ConnectAddIn(IntPtr mdlDesc) : AddIn(mdlDesc)
{
    protected override int Run(string[] commandLine)
    {
        Keyins.Attach(new Host(() => Bentley.MstnPlatformNET.InteropServices.Utilities.ComApp, MainThread.Capture())
        {
            StartUndoGroup = () => Session.Instance.StartUndoGroup(),
            EndUndoGroup = () => Session.Instance.EndUndoGroup(),
            ItemProperties = ItemTypes.Read,
        });
        return 0;
    }
}
