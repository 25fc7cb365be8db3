using Bentley.Interop.MicroStationDGN;
using FpsoLayout.MicroStation.Drawing;

namespace FpsoLayout.MicroStation.Commands;

/// <summary>The handlers that CommandTable.xml names. Whatever follows a key-in's words is the engine's to understand.</summary>
internal static class Keyins
{
    private static Host host = null!;
    private static Job? job;

    public static void Attach(Host session) => host = session;

    public static void Optimize(string unparsed) => Start("optimize", unparsed, draws: true);

    public static void Update(string unparsed) => Start("update", unparsed, draws: true);

    public static void Check(string unparsed) => Start("check", unparsed, draws: false);

    public static void Import(string unparsed) => Start("import", unparsed, draws: true);

    public static void Export(string unparsed) => Start("export", unparsed, draws: false);

    public static void Setup(string unparsed) => Start("setup", unparsed, draws: true);

    public static void Cancel(string unparsed) => Failures.Guard(host, () =>
    {
        bool wasRunning = job is { IsRunning: true };
        job?.Cancel();
        host.Say(MsdMessageCenterPriority.Info, wasRunning ? "Cancelled. The drawing is unchanged." : "Nothing is running.");
    });

    public static void Clear(string unparsed) => Failures.Guard(host, () =>
    {
        NeedIdle();
        var active = new ActiveModel(host.App);
        active.NeedWritable();
        host.Say(MsdMessageCenterPriority.Info, new SceneWriter(host, active).Clear());
    });

    private static void Start(string command, string? argument, bool draws) => Failures.Guard(host, () =>
    {
        NeedIdle();
        job = new Job(host, command, argument ?? "", draws);
        job.Start();
    });

    private static void NeedIdle()
    {
        if (job is { IsRunning: true })
        {
            throw new RefusalException("Another FPSO command is still running. Wait for it, or key in FPSO CANCEL.");
        }
    }
}
