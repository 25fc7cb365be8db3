using System.Reflection;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>
/// The session's undo groups. They are looked up by name, because their signatures, and in V8i their namespace, are
/// known only from other add-ins' source: a wrong reference would stop all drawing, and a failed look-up does not.
/// </summary>
internal sealed class UndoGroups(Assembly ustation)
{
    private const string StartName = "StartUndoGroup", EndName = "EndUndoGroup", MarkName = "SetUndoMark";

    private static readonly string[] Namespaces = ["MstnPlatformNET", "Internal.MicroStation", "MicroStation"];

    public bool AreAvailable => Session is not null;

    public Type? Session => Namespaces.Select(name => ustation.GetType($"Bentley.{name}.Session")).FirstOrDefault(Fits);

    /// <summary>Without the mark, the group could join what the user has just done with a tool.</summary>
    public void Start()
    {
        Call(MarkName);
        Call(StartName);
    }

    public void End() => Call(EndName);

    private static bool Fits(Type? session) =>
        session is not null && InstanceOf(session) is not null
        && session.GetMethod(StartName, Type.EmptyTypes) is not null
        && session.GetMethod(EndName, Type.EmptyTypes) is not null;

    private static PropertyInfo? InstanceOf(Type session) =>
        session.GetProperty("Instance", BindingFlags.Public | BindingFlags.Static);

    private void Call(string method)
    {
        if (Session is { } session)
        {
            session.GetMethod(method, Type.EmptyTypes)?.Invoke(InstanceOf(session)!.GetValue(null, null), null);
        }
    }
}
