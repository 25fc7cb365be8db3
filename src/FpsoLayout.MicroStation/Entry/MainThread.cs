using System.Windows.Forms;

namespace FpsoLayout.MicroStation.Entry;

/// <summary>Carries work to the thread that created it, the only one on which MicroStation may be called.</summary>
internal static class MainThread
{
    public static Action<Action> Capture()
    {
        var control = new Control();
        control.CreateControl();
        return work =>
        {
            try
            {
                control.BeginInvoke(work);
            }
            catch (InvalidOperationException)
            {
                // MicroStation is closing, so there is nobody left to tell.
            }
        };
    }
}
