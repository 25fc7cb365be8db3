namespace Bentley.MicroStation.InteropServices;

public static class Utilities
{
    public static Interop.MicroStationDGN.Application ComApp => FpsoLayout.StandIn.Running.Application;
}
