using Bentley.Interop.MicroStationDGN;
using FpsoLayout.MicroStation.Dialog;
using FpsoLayout.MicroStation.Drawing;

namespace FpsoLayout.MicroStation.Commands;

/// <summary>The handlers that CommandTable.xml names. What follows a key-in's words is for the engine.</summary>
internal static class Keyins
{
    private static Host host = null!;
    private static Job? job;
    private static RunDialog? dialog;

    public static void Attach(Host session) => host = session;

    public static void Optimize(string unparsed) => Start("optimize", unparsed);

    public static void Update(string unparsed) => Start("update", unparsed);

    public static void Keep(string unparsed) => Start("keep", unparsed);

    public static void Release(string unparsed) => Start("release", unparsed);

    public static void Check(string unparsed) => Start("check", unparsed);

    public static void Export(string unparsed) => Start("export", unparsed);

    public static void Plans(string unparsed) => Start("plans", unparsed);

    public static void Report(string unparsed) => Start("report", unparsed);

    public static void Setup(string unparsed) => Start("setup", unparsed);

    public static void Import(string? unparsed) => host.Guard(() =>
    {
        NeedIdle();
        string? path = unparsed?.Trim() is { Length: > 0 }
            ? unparsed
            : host.Desktop.PickProject(Path.GetDirectoryName(new ActiveModel(host.App).File.FullName));
        if (path is not null)
        {
            Start("import", path);
        }
    });

    public static void Cancel(string unparsed) => host.Guard(() =>
    {
        string outcome = host.Journal.IsRunning ? "Cancelled. The drawing is unchanged." : "Nothing is running.";
        job?.Cancel();
        host.Say(MsdMessageCenterPriority.Info, outcome);
    });

    public static void Clear(string unparsed) => host.Guard(() =>
    {
        NeedIdle();
        host.Journal.Begin("FPSO CLEAR");
        var active = new ActiveModel(host.App);
        active.NeedWritable();
        host.Say(MsdMessageCenterPriority.Info, new SceneWriter(host, active).Clear());
    });

    public static void Dialog(string unparsed) => host.Guard(() =>
    {
        dialog ??= new RunDialog(
            host.Journal, (command, options) => host.GuardWhenIdle(() => Start(command, options)), () => Cancel(""));
        host.Desktop.Show(dialog);
    });

    public static void Diagnose(string unparsed) => host.Guard(() => host.Say(
        MsdMessageCenterPriority.Info,
        $"The diagnosis is in {new Diagnosis(host).Write()}.\n"
        + "It holds the drawing's input and file names, so read it before you send it."));

    private static void Start(string command, string? argument) => host.Guard(() =>
    {
        NeedIdle();
        job = new Job(host, command, argument ?? "");
        job.Start();
    });

    private static void NeedIdle()
    {
        if (host.Journal.IsRunning)
        {
            throw new RefusalException("Another FPSO command is still running. Wait for it, or key in FPSO CANCEL.");
        }
    }
}
