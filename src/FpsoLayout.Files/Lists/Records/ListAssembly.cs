using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Headings;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Puts the lists together into one draft. Several lists of one kind are merged by id, the first winning.</summary>
internal sealed class ListAssembly(IReadOnlyList<Table> tables, DraftRecord others, Place place, Problems problems)
{
    private DraftRecord draft = new(place);
    private KnownIds known = new(others);
    private int unnamedLines;

    /// <summary>Each suggestion compares every id, so thousands would take minutes.</summary>
    private int suggestionsLeft = 200;

    /// <summary>Lists that define ids come before those that refer to them.</summary>
    public DraftRecord Assemble()
    {
        Add(ListKind.Settings, table => SettingRecords.Settings(table, problems));
        Add(ListKind.DrawingNames, table => SettingRecords.DrawingNames(table, problems));
        Add(ListKind.ListNames, table => SettingRecords.ListNames(table, problems));
        AddList(ListKind.Support, "costs.support", table => table.ReadRecords());
        AddList(ListKind.PipePrices, "costs.pipePrices", table => table.ReadRecords());
        AddList(ListKind.Modules, "modules", table => table.ReadRecords());
        AddList(ListKind.Equipment, "equipment", Items);
        AddList(ListKind.Nozzles, "equipment", NozzleOwners);
        AddList(ListKind.Lines, "pipes", Pipes);
        AddList(ListKind.Rules, "rules", table => table.ReadRecords().Select(Rule));
        return draft;
    }

    private void Add(ListKind kind, Func<Table, DraftRecord> read)
    {
        foreach (Table table in tables.Where(table => table.Header.Kind == kind))
        {
            draft = DraftMerge.Merge(draft, read(table), problems);
        }

        known = new KnownIds(draft, others);
    }

    private void AddList(ListKind kind, string path, Func<Table, IEnumerable<DraftRecord>> read) => Add(kind, table =>
    {
        var part = new DraftRecord(table.Sheet.Place);
        string[] names = path.Split('.');
        if (read(table).ToArray() is { Length: > 0 } records)
        {
            part.Inner(names[..^1], part.Place).Set(names[^1], records);
        }

        return part;
    });

    private IEnumerable<DraftRecord> Items(Table table) => table.ReadRecords().Zip(table.Rows).SelectMany(pair =>
    {
        DraftRecord item = pair.First;
        if (item["module"] is DraftText module)
        {
            item = known.Find(module.Value) is null && Spelling.IsPlaceholder(module.Value)
                ? item.Remove("module")
                : item.WithText("module", known.Find(module.Value));
        }

        // A drawing may hold P-101A/B as one skid; then the row describes that.
        string[] units = item.Id is { } id && known.Find(id) is null ? Tags.Units(pair.Second[table.Header["id"]!.Index]!.Text) : [];
        if (units.Length == 0)
        {
            return [item];
        }

        problems.Warn(
            item["id"]!.Place,
            $"{item.Id} is read as {string.Join(" and ", units)}, each of this size and weight",
            $"If it is one skid, put the tag in quotes: {Tags.AsKey(item.Id!)}.");
        return units.Select(unit => item.Copy().WithText("id", unit));
    });

    private IEnumerable<DraftRecord> NozzleOwners(Table table)
    {
        var nozzles = new List<(string Owner, DraftRecord Nozzle)>();
        DraftText? tag = null;
        bool isTagCarriedDown = false;
        foreach (DraftRecord nozzle in table.ReadRecords())
        {
            // Nozzle schedules give the tag once, on the item's first row.
            tag = nozzle["equipment"] as DraftText ?? tag;
            string[] owners = tag is null ? [] : known.Resolve(tag.Value);
            if (tag is null)
            {
                problems.Error(nozzle.Place, "the nozzle names no equipment", "Give its item's tag in a column headed Equipment.");
            }
            else if (owners.Length == 0 && nozzle["equipment"] is not null)
            {
                problems.Error(
                    tag.Place,
                    $"unknown equipment \"{Excerpt.Of(tag.Value)}\"",
                    suggestionsLeft-- > 0 ? Words.Suggest(tag.Value, known.All) : "Correct the tag.");
            }
            else if (nozzle["equipment"] is null && !isTagCarriedDown)
            {
                isTagCarriedDown = true;
                problems.Warn(
                    nozzle.Place,
                    $"nozzles without equipment belong to the item above them, here {Excerpt.Of(tag.Value)}",
                    "If that is wrong, give each its tag.");
            }

            nozzles.AddRange(owners.Select(owner => (owner, nozzle.Remove("equipment"))));
        }

        return nozzles.GroupBy(pair => pair.Owner, pair => pair.Nozzle)
            .Select(item => new DraftRecord(item.First().Place).Set("id", item.Key).Set("nozzles", item));
    }

    private IEnumerable<DraftRecord> Pipes(Table table)
    {
        var lines = new LineRecords(known, problems);
        return table.ReadRecords().SelectMany(line => lines.Pipes(table.Header["id"] is null ? line.Set("id", $"line {++unnamedLines}") : line));
    }

    private DraftRecord Rule(DraftRecord rule)
    {
        foreach (string field in (string[])["items", "others"])
        {
            if (rule[field] is DraftText ids)
            {
                bool isBlank = Spelling.IsPlaceholder(ids.Value) && known.Find(ids.Value) is null;
                rule.Remove(field).Set(
                    field,
                    isBlank ? null : new DraftList(known.ResolveList(ids.Value).Select(id => new DraftText(id, ids.Place)), ids.Place));
            }
        }

        return rule;
    }
}
