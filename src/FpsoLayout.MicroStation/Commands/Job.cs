using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;
using FpsoLayout.MicroStation.Drawing;
using FpsoLayout.MicroStation.Reading;

namespace FpsoLayout.MicroStation.Commands;

/// <summary>
/// One key-in from start to finish: ask the engine which levels are input, send it a snapshot of them, draw its answer.
/// All of this class runs on the main thread, in short steps between which the user can work.
/// </summary>
internal sealed class Job(Host host, string command, string argument, bool draws)
{
    private const string EngineSetting = "FPSO_LAYOUT_ENGINE";

    private string modelName = "";
    private long[] selection = [];
    private EngineRun? run;

    public bool IsRunning => run is not null;

    public void Start()
    {
        var active = new ActiveModel(host.App);
        NeedFit(active);
        modelName = active.Name;
        selection = active.Selection().Select(element => element.ID64).ToArray();
        Ask(Request("convention", active), SendSnapshot);
    }

    public void Cancel()
    {
        run?.Kill();
        Rest();
    }

    private void Rest()
    {
        run = null;
        host.App.ShowStatus("");
    }

    private void SendSnapshot(Record convention)
    {
        ActiveModel active = SameModel();
        Record request = Request(command, active);
        new SnapshotReader(host, active, convention).AddTo(request, selection);
        Ask(request, Finish);
    }

    private void Finish(Record reply)
    {
        if (reply.Find("scene") is { } scene)
        {
            host.Say(MsdMessageCenterPriority.Info, new SceneWriter(host, SameModel()).Draw(scene));
        }

        // Last, so that the result is what the status bar is left showing, and only once it is true.
        Show(reply.All("result"), MsdMessageCenterPriority.Info);
    }

    private Record Request(string what, ActiveModel active)
    {
        Record request = ExchangeText.NewFile();
        request.Add("command", what, argument);
        request.Add("drawing", active.File.FullName);
        return request;
    }

    private void Ask(Record request, Action<Record> next)
    {
        var started = new EngineRun(host.Setting(EngineSetting) ?? "fpso-layout", EngineSetting);
        void Later(Action work) => host.Post(() =>
        {
            // What a cancelled run had already queued is dropped.
            if (run == started)
            {
                Failures.Guard(host, work);
            }
        });

        started.Start(request, line => Later(() => ShowProgress(line)), () => Later(() => Receive(started, next)));
        run = started;
        host.App.ShowStatus("FPSO: working. Key in FPSO CANCEL to stop.");
    }

    private void Receive(EngineRun ended, Action<Record> next)
    {
        Rest();
        Record reply = ended.Reply();
        Show(reply.All("warning"), MsdMessageCenterPriority.Warning);
        if (reply.Find("error") is null)
        {
            next(reply);
            return;
        }

        Show(reply.All("result"), MsdMessageCenterPriority.Info);
        Show(reply.All("error"), MsdMessageCenterPriority.Error);
        host.Say(MsdMessageCenterPriority.Error, $"{command.ToUpperInvariant()} stopped for the reasons just listed. The drawing is unchanged.");
    }

    private void ShowProgress(string line) => host.Say(MsdMessageCenterPriority.Info, line);

    private void Show(IEnumerable<Record> messages, MsdMessageCenterPriority priority)
    {
        foreach (Record message in messages)
        {
            host.Say(priority, message.Text(0));
        }
    }

    private ActiveModel SameModel()
    {
        var active = new ActiveModel(host.App);
        if (active.Name != modelName)
        {
            throw new RefusalException($"The command began in {modelName}, which is no longer active. Go back to it and key in the command again.");
        }

        NeedFit(active);
        return active;
    }

    private void NeedFit(ActiveModel active)
    {
        active.Need3D();
        if (draws)
        {
            active.NeedWritable();
        }
    }
}
