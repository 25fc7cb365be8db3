using Bentley.MstnPlatformNET;
using Bentley.MstnPlatformNET.InteropServices;
using FpsoLayout.MicroStation.Commands;
using FpsoLayout.MicroStation.Drawing;

namespace FpsoLayout.MicroStation.Entry.Connect;

/// <summary>What MicroStation CONNECT and later load.</summary>
[AddIn(MdlTaskID = "FpsoLayout")]
public sealed class ConnectAddIn(IntPtr mdlDesc) : AddIn(mdlDesc)
{
    protected override int Run(string[] commandLine)
    {
        var undo = new UndoGroups(typeof(AddIn).Assembly);
        Keyins.Attach(new Host(() => Utilities.ComApp, undo, new Desktop(), HasItemTypes() ? new ItemTypes() : null));
        return 0;
    }

    /// <summary>They came with Update 8. Before it, a method that so much as names them cannot be called.</summary>
    private static bool HasItemTypes() =>
        typeof(Bentley.Interop.MicroStationDGN.Element).GetProperty("Items") is not null;
}
