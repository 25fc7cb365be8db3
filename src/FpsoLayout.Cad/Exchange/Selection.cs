using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Exchange;

/// <summary>
/// What selecting elements means. The whole drawing is still read, since nozzles, tags and pipes are seldom selected
/// with their items; the project is then cut down to what was selected, and to the pipes and rules within that.
/// </summary>
/// <param name="handles">Of the selected elements.</param>
/// <param name="itemIds">Items that count as selected whatever their handle, since one may have been redrawn.</param>
public sealed class Selection(IEnumerable<string> handles, IEnumerable<string> itemIds)
{
    /// <summary>
    /// Rules that hold between their own items when they have no "others", and say nothing about one alone.
    /// </summary>
    private static readonly HashSet<string> PairRules = Ids(["together", "apart", "minDistance"]);

    private readonly HashSet<string> selected = [.. handles], remembered = Ids(itemIds);

    /// <summary>Puts the selected elements first, so that of two with one tag the selected one is read.</summary>
    public Snapshot Favour(Snapshot snapshot) =>
        snapshot with { Elements = [.. snapshot.Elements.OrderBy(element => !selected.Contains(element.Handle))] };

    /// <summary>The faults that are not merely those of equipment left out.</summary>
    public IEnumerable<Problem> Relevant(
        IEnumerable<Problem> problems, Snapshot snapshot, DrawingContents contents, DraftRecord merged)
    {
        var convention = new DrawingConvention(ProjectBuilder.DrawingSettings(merged));
        HashSet<string> kept = Kept(merged, contents.Draft);
        IEnumerable<DraftRecord> keptItems = contents.Draft.Records("equipment").Where(item => kept.Contains(item.Id!));
        HashSet<string?> leftOut = [.. snapshot.Elements
            .Where(element => convention.LevelOf(element) == DrawingConvention.EquipmentLevel)
            .Where(element => element.Kind != ElementKind.Text)
            .Select(element => element.Handle)
            .Except(selected)
            .Except(keptItems.Select(item => HandleOf(item.Place)))];
        return problems.Where(problem => !leftOut.Contains(HandleOf(problem.Place)));
    }

    /// <summary>The items and modules of a drawing's input that are selected themselves.</summary>
    public IEnumerable<string> Picked(DraftRecord drawn) => Picked(drawn, "modules").Concat(Picked(drawn, "equipment"));

    /// <summary>Null if no item and no module is selected.</summary>
    /// <param name="merged">The drawing's draft merged with the other inputs.</param>
    public DraftRecord? Narrow(DraftRecord merged, DrawingContents contents)
    {
        HashSet<string> kept = Kept(merged, contents.Draft);
        bool Keeps(DraftValue? id) => kept.Contains(Text(id));

        // The rack goes with every selection, unless an item or a module has taken its name.
        bool isRackAnId = merged.Records("equipment").Concat(merged.Records("modules")).Any(part => IsRack(part["id"]));
        HashSet<string> structures = Ids(merged.Ids("hull.structures")), headers = Ids(merged.Ids("headers"));
        bool Reaches(DraftValue? end) =>
            Keeps(end) || (IsRack(end) && !isRackAnId) || structures.Contains(Text(end)) || headers.Contains(Text(end));
        DraftRecord[] pipes = [.. merged.Records("pipes").Where(pipe => Reaches(pipe["from"]) && Reaches(pipe["to"]))];
        HashSet<string> cutOff = Ids(merged.Records("pipes").Except(pipes).Select(pipe => pipe.Id));
        DraftRecord OnItsOwn(DraftRecord pipe) =>
            cutOff.Contains(Text(pipe["branchOf"])) ? Copy(pipe, "branchOf") : pipe;
        var names = new DraftRules(merged);
        return kept.Count == 0 ? null : Copy(merged, "modules", "equipment", "pipes", "rules")
            .Set("modules", merged.Records("modules").Where(module => Keeps(module["id"])))
            .Set("equipment", merged.Records("equipment").Where(item => Keeps(item["id"])))
            .Set("pipes", pipes.Select(OnItsOwn))
            .Set("rules", merged.Records("rules").Select(rule => Cut(rule, names, kept, structures))
                .OfType<DraftRecord>());
    }

    private HashSet<string> Picked(DraftRecord drawn, string list) => Ids(drawn.Records(list)
        .Where(record => selected.Contains(HandleOf(record.Place) ?? ""))
        .Select(record => record.Id));

    private HashSet<string> Kept(DraftRecord merged, DraftRecord drawn)
    {
        HashSet<string> modules = Picked(drawn, "modules"), picked = Picked(drawn, "equipment");
        bool IsPicked(DraftRecord item) => picked.Contains(Text(item["id"]));
        List<DraftRecord> items =
            [.. merged.Records("equipment").Where(item => IsPicked(item) || remembered.Contains(Text(item["id"])))];

        // A module that is selected without any of its items stands for all of them.
        HashSet<string> whole =
            Ids(modules.Except(items.Where(IsPicked).Select(item => Text(item["module"])), modules.Comparer));
        items.AddRange(merged.Records("equipment").Where(item => whole.Contains(Text(item["module"]))));

        HashSet<string> withDecks = Ids(merged.Records("modules")
            .Where(module => module["deckHeight"] is not null)
            .Select(module => module.Id));
        bool needsAnyModule = items.Any(item => item["module"] is null) && !modules.Overlaps(withDecks);
        IEnumerable<string?> itemsAndHomes = items.SelectMany(item => new[] { item.Id, Text(item["module"]) });
        return Ids([.. modules, .. itemsAndHomes, .. needsAnyModule ? withDecks : []]);
    }

    /// <summary>Patterns are spelt out first. Structures stay whatever is selected.</summary>
    private static DraftRecord? Cut(
        DraftRecord rule, DraftRules names, HashSet<string> kept, HashSet<string> structures)
    {
        bool Stays(string id) => kept.Contains(id) || structures.Contains(id);
        bool Is(string type) => Text(rule["type"]).Equals(type, StringComparison.OrdinalIgnoreCase);
        IEnumerable<DraftText> Texts(string[] ids) => ids.Select(id => new DraftText(id, rule.Place));

        string[] allItems = names.IdsIn(rule, "items"), allOthers = names.IdsIn(rule, "others");
        (string[] items, string[] others) = ([.. allItems.Where(Stays)], [.. allOthers.Where(Stays)]);
        bool isWhole = items.Length == allItems.Length && others.Length == allOthers.Length;
        if (Is("attached"))
        {
            (string Item, string Partner)[] pairs =
                [.. allItems.Zip(allOthers).Where(pair => Stays(pair.First) && Stays(pair.Second))];
            (items, others) = ([.. pairs.Select(pair => pair.Item)], [.. pairs.Select(pair => pair.Partner)]);
        }

        // A part of a ship need not balance.
        bool stands = items.Any(kept.Contains) && (isWhole || !Is("balanced"))
            && (rule["others"] is null or DraftList { Entries: [] }
                ? items.Length > 1 || !PairRules.Contains(Text(rule["type"]))
                : others.Length > 0);
        return stands ? Copy(rule, "items", "others").Set("items", Texts(items)).Set("others", Texts(others)) : null;
    }

    private static DraftRecord Copy(DraftRecord record, params string[] without) => record.Fields
        .Where(field => !without.Contains(field.Key, StringComparer.OrdinalIgnoreCase))
        .Aggregate(new DraftRecord(record.Place), (copy, field) => copy.Set(field.Key, field.Value));

    /// <summary>
    /// A place in a drawing reads "handle 2F at (3, 4, 0)", and in a plugin's snapshot members share their block's
    /// handle.
    /// </summary>
    private static string? HandleOf(Place place) =>
        place.Where.Split(' ') is ["handle", var handle, ..] ? handle : null;

    private static bool IsRack(DraftValue? id) => Text(id).Equals("rack", StringComparison.OrdinalIgnoreCase);

    private static string Text(DraftValue? value) => value?.ToString()?.Trim() ?? "";

    private static HashSet<string> Ids(IEnumerable<string?> ids) =>
        new(ids.OfType<string>().Where(id => id.Length > 0), StringComparer.OrdinalIgnoreCase);
}
