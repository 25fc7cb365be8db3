using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;
using FpsoLayout.MicroStation.Drawing;
using FpsoLayout.MicroStation.Reading;

namespace FpsoLayout.MicroStation.Commands;

/// <summary>
/// One key-in from start to finish: ask the engine which levels are input, send a snapshot of them, draw its answer.
/// All of this class runs on the main thread, in short steps between which the user can work.
/// </summary>
internal sealed class Job(Host host, string command, string argument)
{
    private string modelName = "";
    private string[] selection = [];
    private EngineRun? run;

    private bool Draws => command is "optimize" or "update" or "keep" or "release" or "import" or "setup";

    public void Start()
    {
        host.Journal.Begin($"FPSO {command.ToUpperInvariant()} {argument}".TrimEnd());
        var active = new ActiveModel(host.App);
        NeedFit(active);
        modelName = active.Name;
        selection = [.. new SourceModels(host.App, active).All.SelectMany(model => model.SelectedHandles).Distinct()];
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
        host.ShowRunning(false);
    }

    private void SendSnapshot(Record convention)
    {
        ActiveModel active = SameModel();
        Record request = Request(command, active);
        request.Add("selection", [.. selection]);
        new SnapshotReader(host, active, convention).AddTo(request, selection);
        Ask(request, Finish);
    }

    private void Finish(Record reply)
    {
        if (reply.Find("scene") is { } scene)
        {
            ActiveModel active = SameModel();
            string done = new SceneWriter(host, active).Draw(scene, reply);
            host.Say(MsdMessageCenterPriority.Info, done);
            if (command == "setup")
            {
                CreateItemTypes(active.File);
            }
        }

        // Last, so that the result is what the status bar is left showing, and only once it is true.
        Show(reply.All("result"), MsdMessageCenterPriority.Info);
        if (reply.Find("report") is { } report)
        {
            Browser.Open(host, report.Text(0));
        }
    }

    private void CreateItemTypes(DesignFile file)
    {
        try
        {
            if (host.ItemTypes?.CreateOwn(file) == true)
            {
                host.Say(MsdMessageCenterPriority.Info, "Created the Item Types Equipment and Nozzle in library FPSO.");
            }
        }
        catch (Exception error)
        {
            host.Journal.AddError(error.ToString());
            host.Say(
                MsdMessageCenterPriority.Warning,
                $"The FPSO Item Types cannot be created ({error.Message}). Use tags, or texts such as TAG=P-101.");
        }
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
        var started = new EngineRun(EngineRun.ProgramOf(host));

        // What a cancelled run had already queued is dropped.
        Action UnlessCancelled(Action work) => () =>
        {
            if (run == started)
            {
                work();
            }
        };

        void OnProgress(string line) =>
            host.Desktop.Post(() => host.Guard(UnlessCancelled(() => host.Say(MsdMessageCenterPriority.Info, line))));

        void OnEnd() => host.Desktop.Post(() => host.GuardWhenIdle(UnlessCancelled(() => Receive(started, next))));

        started.Start(request, OnProgress, OnEnd);
        run = started;
        host.ShowRunning(true);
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
        host.Say(
            MsdMessageCenterPriority.Error,
            $"{command.ToUpperInvariant()} stopped for the reasons just listed. The drawing is unchanged.");
    }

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
            throw new RefusalException(
                $"The command began in {modelName}, which is no longer active. Go back to it and try again.");
        }

        NeedFit(active);
        return active;
    }

    private void NeedFit(ActiveModel active)
    {
        active.Need3D();
        if (Draws)
        {
            active.NeedWritable();
        }
    }
}
