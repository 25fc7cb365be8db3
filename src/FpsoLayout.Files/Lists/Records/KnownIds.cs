using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Lines;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>What all the inputs name, against which the references in cells are read.</summary>
internal sealed partial class KnownIds
{
    private readonly HashSet<string> ids, itemIds, headerIds, shipIds;
    private readonly ILookup<string, string> byLooseSpelling;
    private readonly ILookup<string, string> byStem;
    private readonly ILookup<string, string> byName;
    private readonly ILookup<string, string> byHeaderName;
    private readonly ILookup<string, string> nozzles;
    private readonly Dictionary<string, string[]> aliases = [];

    public KnownIds(params DraftRecord[] drafts)
    {
        static bool HasId(DraftRecord record) => record.Id is not null;

        DraftRecord[] items = [.. drafts.SelectMany(draft => draft.Records("equipment")).Where(HasId)];
        DraftRecord[] records = [.. items, .. drafts.SelectMany(draft => draft.Records("modules")).Where(HasId)];
        itemIds = new HashSet<string>(items.Select(item => item.Id!), StringComparer.OrdinalIgnoreCase);
        ids = new HashSet<string>(records.Select(record => record.Id!), StringComparer.OrdinalIgnoreCase);
        if (records.Length == items.Length)
        {
            // Lists that are still to get a project file know their modules only from the items in them.
            ids.UnionWith(items.Select(item => item["module"]?.ToString()).OfType<string>());
        }

        All = [.. ids];
        DraftRecord[] structures = [.. drafts.SelectMany(draft => draft.Records("hull.structures")).Where(HasId)];
        headerIds = new(drafts.SelectMany(draft => draft.Ids("headers")), StringComparer.OrdinalIgnoreCase);
        shipIds = [.. structures.Select(structure => structure.Id!).Union(headerIds, ids.Comparer)];
        ids.UnionWith(shipIds);
        byHeaderName = shipIds.ToLookup(EndWords.HeaderName);
        byLooseSpelling = ids.ToLookup(Loose);
        byStem = ids.Where(id => TagRange.StemOf(id) is not null).ToLookup(id => Loose(TagRange.StemOf(id)!));
        byName = records.Concat(structures).Where(record => record["name"] is DraftText)
            .ToLookup(record => Spelling.Key(record["name"]!.ToString()!), record => Find(record.Id!)!);
        nozzles = records
            .SelectMany(record => record.Records("nozzles"), (record, nozzle) => (Owner: record.Id!, nozzle.Id))
            .ToLookup(nozzle => nozzle.Owner, nozzle => nozzle.Id ?? "", StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The items and the modules.</summary>
    public IReadOnlyCollection<string> All { get; }

    public bool HasEquipment => itemIds.Count > 0;

    /// <summary>
    /// Case, accents, what parts letters from digits, and the / that begins a name in E3D do not tell tags apart.
    /// </summary>
    public static string Loose(string id) => Gap().Replace(Spelling.Plain(id).TrimStart('/'), "").ToUpperInvariant();

    /// <summary>Leads a tag that is no item's to some: a motor's to its skid, or P-101A/C to its units.</summary>
    public void Lead(string tag, string[] to) => aliases.TryAdd(Loose(tag), to);

    public bool IsItem(string id) => itemIds.Contains(id);

    public bool IsShipPart(string id) => shipIds.Contains(id);

    public bool IsOnRack(string id) => headerIds.Contains(id) || (id == Pipe.Rack && !ids.Contains(id));

    /// <summary>The one header or structure that a text such as "to HP flare hdr" means, if any.</summary>
    public string? ShipPart(string text) =>
        EndWords.HeaderName(text) is { Length: > 0 } name && byHeaderName[name].ToArray() is [string only]
            ? only
            : null;

    public bool HasNozzle(string owner, string nozzle) =>
        nozzles[owner].Contains(nozzle, StringComparer.OrdinalIgnoreCase);

    /// <summary>The id as it was defined; null if there is none.</summary>
    public string? Find(string text) =>
        ids.TryGetValue(text, out string? id) || ids.TryGetValue(Tags.Unquoted(text), out id) ? id
        : Loose(text) is { Length: > 0 } loose && byLooseSpelling[loose].ToArray() is [string only] ? only
        : null;

    /// <summary>
    /// What a reference names: one id, the units of P-101A/B or of plain P-101, or nothing that is known. Where only
    /// some units are known, the rest are kept as they are written.
    /// </summary>
    public string[] Resolve(string text)
    {
        if (Own(text) is { Length: > 0 } own)
        {
            return own;
        }

        if (TagRange.Of(text) is not { } range)
        {
            return [.. byStem[Loose(text)]];
        }

        string[] units = range.AsRange is { } all && all.All(unit => Find(unit) is not null) ? all : range.Units;
        return units.Any(unit => Own(unit).Length > 0)
            ? [.. units.SelectMany(unit => Own(unit).DefaultIfEmpty(unit)).Distinct()]
            : [];
    }

    /// <summary>The one item, or set of parallel units, that has this description.</summary>
    public string[] Described(string text) =>
        Spelling.Key(text) is { Length: > 0 } key && byName[key].Distinct().ToArray() is var found
        && found.Select(id => TagRange.StemOf(id) ?? id).Distinct().Count() == 1
            ? found
            : [];

    /// <summary>The ids in a cell that lists several. Unknown ones are kept, for the builder to report.</summary>
    public IEnumerable<string> ResolveList(string text) => Tags.Split(text).SelectMany(entry =>
    {
        string[] words = entry.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return Resolve(entry) is { Length: > 0 } found ? IsPatternFor(entry, found) ? [entry] : found
            : words.All(word => Resolve(word).Length > 0) ? words.SelectMany(Resolve)
            : [Tags.Unquoted(entry)];
    });

    /// <summary>Between digits a dash counts: V-1-2 is not V-12.</summary>
    [GeneratedRegex(@"(?<![0-9][-_. ]*)[-_. ]|[-_. ](?![-_. ]*[0-9])| (?=[-_.])|(?<=[-_.]) ")]
    private static partial Regex Gap();

    /// <summary>A name that a project file reads in the same way stays as it is stated.</summary>
    private bool IsPatternFor(string name, string[] found) => Find(name) is null
        && found.SequenceEqual(new IdPattern(name).Among(ids).Order(StringComparer.Ordinal));

    private string[] Own(string text) => Find(text) is { } id ? [id] : aliases.GetValueOrDefault(Loose(text), []);
}
