using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow.Loading;

/// <summary>Ids ignore case, so what was stored earlier takes the spelling of today's project.</summary>
internal sealed class Respelling(Project today)
{
    private readonly HashSet<string> things =
        Ids([.. today.Modules.Select(module => module.Id), .. today.Equipment.Select(item => item.Id)]);

    private readonly HashSet<string> pipes = Ids(today.Pipes.Select(pipe => pipe.Id));
    private readonly HashSet<string> headers = Ids(today.Headers.Select(header => header.Id));

    public DrawingMemory Of(DrawingMemory memory) => Of(memory.Project) is { } project
        ? memory with
        {
            Project = project,
            Layout = Of(memory.Layout),
            Offered = memory.Offered is { } offered ? Of(offered) : null,
            Kept = Of(memory.Kept),
        }
        : memory;

    public Layout Of(Layout layout) => layout with
    {
        Modules = [.. layout.Modules.Select(module => module with { Id = As(things, module.Id) })],
        Equipment = [.. layout.Equipment.Select(Of)],
        LiftWeights = layout.LiftWeights.DistinctBy(lift => As(things, lift.Key))
            .ToDictionary(lift => As(things, lift.Key), lift => lift.Value),
        Pipes = [.. layout.Pipes.Select(pipe => pipe with { Id = As(pipes, pipe.Id) })],
        Headers = [.. layout.Headers.Select(header => header with { Id = As(headers, header.Id) })],
        Searches =
        [
            .. layout.Searches.Select(run => run with { Module = run.Module is { } id ? As(things, id) : null }),
        ],
    };

    /// <summary>The ids of items and modules. Those that the project lacks stay as they are.</summary>
    public string[] Of(IEnumerable<string> ids) => [.. ids.Select(id => As(things, id))];

    private static HashSet<string> Ids(IEnumerable<string> ids) => new(ids, StringComparer.OrdinalIgnoreCase);

    private static string As(HashSet<string> ids, string id) => ids.TryGetValue(id, out string? spelt) ? spelt : id;

    private static bool AreSpelt(IEnumerable<string> earlier, HashSet<string> ids) =>
        earlier.All(id => As(ids, id) == id);

    private ItemPlacement Of(ItemPlacement item) =>
        item with { Id = As(things, item.Id), Module = As(things, item.Module) };

    /// <summary>Null if it is spelt so already. Building it again spells each reference as its id is.</summary>
    private Project? Of(Project earlier)
    {
        static void Respell(IEnumerable<DraftRecord> records, HashSet<string> ids) =>
            records.ToList().ForEach(record => record.Set("id", As(ids, record.Id!)));

        ILookup<string, string> nozzles = today.Equipment.SelectMany(item => item.Nozzles, (item, its) => (item, its))
            .ToLookup(pair => pair.item.Id, pair => pair.its.Id);
        bool IsSpelt(Item item) =>
            As(things, item.Id) == item.Id && AreSpelt(item.Nozzles.Select(nozzle => nozzle.Id), Ids(nozzles[item.Id]));
        if (earlier.Equipment.All(IsSpelt) && AreSpelt(earlier.Modules.Select(module => module.Id), things)
            && AreSpelt(earlier.Pipes.Select(pipe => pipe.Id), pipes))
        {
            return null;
        }

        DraftRecord draft = ProjectDraft.Of(earlier);
        Respell(draft.Records("modules").Concat(draft.Records("equipment")), things);
        Respell(draft.Records("pipes"), pipes);
        foreach (DraftRecord item in draft.Records("equipment"))
        {
            Respell(item.Records("nozzles"), Ids(nozzles[item.Id!]));
        }

        return ProjectBuilder.Build(draft, new Problems());
    }
}
