using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.StandIn;

internal interface IUndoGroups
{
    void StartUndoGroup();

    void EndUndoGroup();
}

/// <summary>The session behind Bentley's static properties. Each test thread has its own, and a worker thread has none.</summary>
internal static class Running
{
    [ThreadStatic]
    private static Application? application;

    public static Application Application
    {
        get => application ?? throw new InvalidOperationException("MicroStation was called off its main thread.");
        set => application = value;
    }

    public static IUndoGroups Undo => (IUndoGroups)Application.ActiveModelReference;
}
