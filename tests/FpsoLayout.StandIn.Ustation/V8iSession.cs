using FpsoLayout.StandIn;

namespace Bentley.Internal.MicroStation;

public sealed class Session
{
    public static Session Instance { get; } = new();

    public void SetUndoMark() => Running.Undo.SetUndoMark();

    public void StartUndoGroup() => Running.Undo.StartUndoGroup();

    public void EndUndoGroup() => Running.Undo.EndUndoGroup();
}
