using Bentley.Interop.MicroStationDGN;
using FpsoLayout.MicroStation.Dialog;
using FpsoLayout.MicroStation.Drawing;

namespace FpsoLayout.MicroStation;

/// <summary>The MicroStation session. The entry class of each generation supplies what differs between them.</summary>
/// <param name="itemTypes">Null where there are none.</param>
internal sealed class Host(Func<Application> application, UndoGroups undo, IDesktop desktop, IItemTypes? itemTypes)
{
    public Application App => application();

    public UndoGroups Undo => undo;

    public IDesktop Desktop => desktop;

    public IItemTypes? ItemTypes => itemTypes;

    public Journal Journal { get; } = new();

    /// <summary>
    /// Puts work off until MicroStation waits for input. A window's messages also run inside modal dialogs and view
    /// updates, where a model must not be touched.
    /// </summary>
    public void WhenIdle(Action work) => App.AddEnterIdleEventHandler(new IdleWork(App, work));

    /// <summary>A configuration variable; null if it is undefined or blank.</summary>
    public string? Setting(string name) =>
        App.ActiveWorkspace.IsConfigurationVariableDefined(name)
        && App.ActiveWorkspace.ConfigurationVariableValue(name, true).Trim().Trim('"') is { Length: > 0 } value
            ? value
            : null;

    /// <summary>The message centre lists the first line, and shows the rest when that is picked.</summary>
    public void Say(MsdMessageCenterPriority priority, string text)
    {
        Journal.Add(text, isError: priority == MsdMessageCenterPriority.Error);
        string brief = "FPSO: " + text.Split('\n')[0];
        App.MessageCenter.AddMessage(brief, text.Replace("\n", Environment.NewLine), priority, false);
    }

    public void ShowRunning(bool isRunning)
    {
        Journal.SetRunning(isRunning);
        App.ShowStatus(isRunning ? "FPSO: working. Key in FPSO CANCEL to stop." : "");
    }

    private sealed class IdleWork(Application app, Action work) : IEnterIdleEvent
    {
        private bool isDone;

        public void EnterIdle(int reserved)
        {
            if (!isDone)
            {
                isDone = true;
                app.RemoveEnterIdleEventHandler(this);
                work();
            }
        }
    }
}
