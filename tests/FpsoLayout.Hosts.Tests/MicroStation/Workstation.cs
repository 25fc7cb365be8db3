using System.Reflection;
using System.Windows.Forms;
using Bentley.Interop.MicroStationDGN;
using FpsoLayout.StandIn;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>The stand-in with the add-in loaded and a file open. The test's thread is its main thread.</summary>
internal sealed class Workstation : IDisposable
{
    private readonly Dictionary<string, MethodInfo?> handlers;

    public Workstation(string framework = AddInBuild.Connect)
    {
        App.File = File = new MemoryFile(Folder.File("plant & co.dgn"));
        App.Configuration["FPSO_LAYOUT_ENGINE"] = Engine.Program;
        var build = new AddInBuild(framework);
        handlers = build.Handlers;
        BindingFlags constructor = framework == AddInBuild.V8i ? BindingFlags.NonPublic : BindingFlags.Public;
        object addIn = build.Entry.GetConstructors(BindingFlags.Instance | constructor).Single().Invoke([IntPtr.Zero]);
        MethodInfo run = build.Entry.GetMethod("Run", BindingFlags.Instance | BindingFlags.NonPublic)!;
        Assert.Equal(0, run.Invoke(addIn, [Array.Empty<string>()]));
    }

    public ScratchFolder Folder { get; } = new();

    public MemoryApplication App { get; } = new();

    public MemoryFile File { get; }

    public MemoryModel Model => File.Model;

    public string Companion => Folder.File("plant & co.fpso.json");

    public string Messages => string.Join('\n', App.Messages.Select(message => message.Text));

    public string Errors => string.Join('\n', App.Messages
        .Where(message => message.Priority == MsdMessageCenterPriority.Error).Select(message => message.Text));

    public IReadOnlyList<MemoryElement> Layout => [.. Model.Elements.Where(element => element.XDataTexts.Any())];

    public MemoryElement Label(string words) => Layout.First(element => element.Text == words);

    /// <summary>The generated equipment, by the key in its stamp.</summary>
    public Dictionary<string, MemoryElement> Boxes => Layout
        .Where(element => element.ShownLevel!.Name.StartsWith("FPSO-LAYOUT-EQUIP-D", StringComparison.Ordinal))
        .ToDictionary(element => element.XDataTexts.ElementAt(2));

    /// <summary>With the small project imported.</summary>
    public static Workstation Small(string framework = AddInBuild.Connect)
    {
        var station = new Workstation(framework);
        station.Folder.Write("small.json", Engine.SmallProject);
        station.Succeed("FPSO IMPORT small.json");
        return station;
    }

    /// <summary>Returns when the handler does, which is before the engine has answered.</summary>
    public void Begin(string keyin)
    {
        App.Messages.Clear();
        string[] words = keyin.Split(' ', 3);
        handlers[$"{words[0]} {words[1]}"]!.Invoke(null, [words.ElementAtOrDefault(2) ?? ""]);
    }

    /// <summary>Works through the main thread's queue, as MicroStation does between the user's actions.</summary>
    public void PumpUntil(Func<bool> isDone)
    {
        while (!isDone())
        {
            Assert.True(Control.Queue.TryTake(out Delegate? work, TimeSpan.FromMinutes(5)), $"It hangs:\n{Messages}");
            work.DynamicInvoke();
            App.Idle();
        }
    }

    /// <summary>Until the snapshot has been sent, which is the first thing that waits for an idle moment.</summary>
    public void PumpUntilSearching()
    {
        App.IsBusy = true;
        PumpUntil(() => App.HasIdleHandlers);
        App.IsBusy = false;
        App.Idle();
    }

    public void Finish() => PumpUntil(() => App.Status.Length == 0);

    public string Keyin(string keyin)
    {
        Begin(keyin);
        Finish();
        Assert.Equal(0, Model.OpenUndoGroups);
        return Messages;
    }

    public string Succeed(string keyin)
    {
        Keyin(keyin);
        Assert.True(Errors.Length == 0, Messages);
        return Messages;
    }

    /// <summary>All that a user could see or that the add-in relies on.</summary>
    public string[] State(bool withIds = true) => State(File, withIds);

    public static string[] State(MemoryFile file, bool withIds = true) => [.. file.AllLevels
        .Select(level => level == file.Level ? $"{level.Name}, active" : level.Name)
        .Concat(file.Model.Elements.Concat(file.Model.ControlElements).Select(element => Describe(element, withIds)))
        .Order(StringComparer.Ordinal)];

    public void Dispose()
    {
        Begin("FPSO CANCEL");
        Folder.Dispose();
    }

    private static string Describe(MemoryElement element, bool withIds) => string.Join(
        ' ',
        [
            withIds ? element.ID64 : 0, element.Type, element.ShownLevel?.Name, element.Text,
            .. element.Points.Select(point => (point.X, point.Y, point.Z).ToString()),
            .. element.XDataTexts.Where((_, field) => withIds || field != 1),
            .. element.Members.Select(member => Describe(member, withIds)),
        ]);
}
