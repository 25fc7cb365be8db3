namespace Bentley.MstnPlatformNET.InteropServices;

public static class Utilities
{
    public static Interop.MicroStationDGN.Application ComApp => FpsoLayout.StandIn.Running.Application;
}
