namespace FpsoLayout.MicroStation.Dialog;

/// <summary>What the add-in needs of Windows.</summary>
internal interface IDesktop
{
    /// <summary>Queues work for the main thread. Nothing else in the add-in may be called from another.</summary>
    void Post(Action work);

    /// <summary>Opens the dialog's window, or brings it to the front.</summary>
    void Show(RunDialog dialog);

    /// <summary>Asks for a project file. Null if the user cancels.</summary>
    string? PickProject(string folder);
}
