using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Equipment;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Lines;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Puts the lists together into one draft. Lists of one kind are merged by id, the first winning.</summary>
/// <param name="draft">The settings, which are read before the rest.</param>
internal sealed class ListAssembly(IReadOnlyList<Table> tables, DraftRecord draft, ListContext context)
{
    /// <summary>Lists that define ids come before those that refer to them.</summary>
    public DraftRecord Assemble()
    {
        context.Learn(draft);
        AddEach(ListKind.Support, "costs.support", table => table.ReadRecords());
        AddEach(ListKind.PipePrices, "costs.pipePrices", table => table.ReadRecords());
        AddEach(ListKind.Modules, "modules", table => table.ReadRecords());
        AddEach(ListKind.Structures, "hull.structures", table => table.ReadRecords());
        AddEach(ListKind.Headers, "headers", table => table.ReadRecords());
        AddEquipment();
        AddEach(ListKind.Nozzles, "equipment", table => new NozzleList(table, context).Read());
        var lines = new LineLists([.. Of(ListKind.Lines)], context);
        AddEach(ListKind.Lines, "pipes", lines.PipesOf);
        AddEach(ListKind.Rules, "rules", table => table.ReadRecords().Select(Rule));
        if (context.Settings.AlikeSets)
        {
            IEnumerable<string[]> expanded = context.Sets.Select(set => set.Units);

            // A workbook that convert wrote has a row for each rule that its split sets had.
            bool inParts = !Of(ListKind.Equipment).Any(table => table.Header.IsOurOwn);
            Add(draft.Place, "rules", AlikeSets.Rules(WithOtherInputs(), expanded, inParts));
        }

        return draft;
    }

    private IEnumerable<Table> Of(ListKind kind) => tables.Where(table => table.Header.Kind == kind);

    /// <summary>Differences are left for the final merge to report.</summary>
    private DraftRecord WithOtherInputs() => DraftMerge.Merge(draft, context.Others, new Problems());

    private void AddEach(ListKind kind, string path, Func<Table, IEnumerable<DraftRecord>> read)
    {
        foreach (Table table in Of(kind))
        {
            Add(table.Sheet.Place, path, read(table));
            table.Close();
            if (path is "modules" or "equipment" or "hull.structures" or "headers")
            {
                context.Learn(draft);
            }
        }
    }

    private void Add(Place place, string path, IEnumerable<DraftRecord> records)
    {
        string[] names = path.Split('.');
        if (records.ToArray() is { Length: > 0 } all)
        {
            var part = new DraftRecord(place);
            part.Inner(names[..^1], place).Set(names[^1], all);
            draft = DraftMerge.Merge(draft, part, context.Problems);
        }
    }

    private void AddEquipment()
    {
        var lists = Of(ListKind.Equipment).ToDictionary(table => table, table => new EquipmentList(table, context));
        ILookup<string, Table> describers = lists
            .SelectMany(list => list.Value.Described, (list, tag) => (Tag: KnownIds.Loose(tag), Table: list.Key))
            .ToLookup(pair => pair.Tag, pair => pair.Table);
        AddEach(ListKind.Equipment, "equipment", table =>
            lists[table].Read(tag => describers[KnownIds.Loose(tag)].Any(other => other != table)));

        if (!context.Known.HasEquipment && lists.Keys.FirstOrDefault(table => table.Rows.Count > 0) is { } emptied
            && !context.Problems.HasErrors)
        {
            context.Problems.Error(
                emptied.Sheet.Place,
                "every row is passed over, which leaves nothing to lay out",
                "Give at least one item its size and weight.");
        }
    }

    private DraftRecord Rule(DraftRecord rule)
    {
        foreach (string field in (string[])["items", "others"])
        {
            if (rule[field] is DraftText ids)
            {
                bool isBlank = Spelling.IsPlaceholder(ids.Value) && context.Known.Find(ids.Value) is null;
                IEnumerable<DraftText> named =
                    context.Known.ResolveList(ids.Value).Select(id => new DraftText(id, ids.Place));
                rule.Remove(field).Set(field, isBlank ? null : new DraftList(named, ids.Place));
            }
        }

        return rule;
    }
}
