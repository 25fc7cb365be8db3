using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.StandIn;

public interface IUndoGroups
{
    void SetUndoMark();

    void StartUndoGroup();

    void EndUndoGroup();
}

public interface IScanFilter
{
    bool IsGraphicalOnly { get; }
}

/// <summary>The session behind Bentley's static properties. Each test thread has its own, and a worker none.</summary>
public static class Running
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
