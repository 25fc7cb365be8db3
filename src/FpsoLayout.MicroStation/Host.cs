using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation;

internal delegate IEnumerable<KeyValuePair<string, object>> ItemReader(Element element, string library, string type, string[] names);

/// <summary>The MicroStation session. The entry class of each generation fills in what differs between them.</summary>
internal sealed class Host(Func<Application> application, Action<Action> post)
{
    public Application App => application();

    public Action StartUndoGroup { get; set; } = () => { };

    public Action EndUndoGroup { get; set; } = () => { };

    /// <summary>Null where there are no Item Types.</summary>
    public ItemReader? ItemProperties { get; set; }

    /// <summary>Queues work for the main thread. Nothing else here may be called from another thread.</summary>
    public void Post(Action work) => post(work);

    /// <summary>A configuration variable; null if it is undefined or blank.</summary>
    public string? Setting(string name) =>
        App.ActiveWorkspace.IsConfigurationVariableDefined(name)
        && App.ActiveWorkspace.ConfigurationVariableValue(name, true).Trim().Trim('"') is { Length: > 0 } value
            ? value
            : null;

    /// <summary>The message centre lists the first line, and shows the rest when that is picked.</summary>
    public void Say(MsdMessageCenterPriority priority, string text) =>
        App.MessageCenter.AddMessage("FPSO: " + text.Split('\n')[0], text.Replace("\n", Environment.NewLine), priority, false);
}
