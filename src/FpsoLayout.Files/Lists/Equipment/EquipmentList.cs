using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Equipment;

/// <summary>Turns the rows of one equipment list into items.</summary>
internal sealed class EquipmentList(Table table, ListContext context)
{
    /// <summary>Tonnes per cubic metre: three times solid steel.</summary>
    private const double Densest = 3 * 7.85;

    private static readonly Reason
        NoneWanted = new("its quantity is 0"),
        Incomplete = new("it lacks a figure") { IsToldApart = true },
        FigureNeeded = new(
            "items lack a size, weight or quantity",
            "Give each an estimate, or leave it out by name in the project file:"),
        BlankCell = new("one of its figures is blank"),
        LeftOut = new("it lacks a figure, and lists.incompleteItems leaves it out", "Give it the figure when you can."),
        Included = new("it is included in another item"),
        MaybeIncluded = new(
            "items said to be included in another have figures of their own, and are laid out",
            "Write \"incl.\" in place of their figures if they should not be."),
        OneSkid = new("rows whose sizes are merged cells are one skid", "If they are not, unmerge the cells."),
        NoType = new("these are no type that a rule can name"),
        MisspeltType = new("rules by type pass over these, which seem misspelt", "Correct them if they are."),
        GuessedVessel = new(
            "nothing says whether these vessels stand or lie", "If this is wrong, add a column Orientation.");

    private readonly ItemSizes sizes = new(table, context.Problems);
    private readonly ItemWeights weights = new(table, context.Problems);
    private readonly List<DraftRecord> items = [];

    /// <summary>The last row with sizes of its own, which merged cells carry on to the rows below.</summary>
    private (Row Row, string Tag, DraftRecord[] Items)? above;

    /// <summary>The tags of the rows that give a size or a weight.</summary>
    public IEnumerable<string> Described =>
        table.Rows.Where(row => sizes.StateOf(row) == FigureState.Given || weights.StateOf(row) == FigureState.Given)
            .Select(row => ParallelUnits.TagOf(table, row)).OfType<string>();

    private Reason Vessels => new(
        $"vessels get {Figures.Plain(context.Settings.HeadAllowance)} diameters for each head, and none for supports",
        "Set lists.headAllowance to change it.");

    /// <summary>The tags of this list, without their spelling.</summary>
    private HashSet<string> Listed => field ??=
    [
        .. table.Rows.Select(row => ParallelUnits.TagOf(table, row)).OfType<string>()
            .SelectMany(tag => (TagRange.Of(tag)?.Units ?? []).Append(tag))
            .SelectMany(tag => (string[])[tag, TagRange.StemOf(tag) ?? tag]).Select(KnownIds.Loose),
    ];

    /// <param name="isDescribedElsewhere">Whether another list may give the figures that a tag lacks here.</param>
    public List<DraftRecord> Read(Func<string, bool> isDescribedElsewhere)
    {
        var parallel = new ParallelUnits(table, context.Known, context.Problems);
        foreach (Row row in table.Rows)
        {
            string? tag = ParallelUnits.TagOf(table, row);
            int? quantity = parallel.QuantityOf(row);
            if (tag is null)
            {
                context.Problems.Error(table.Sheet.At(row), "the row has no tag", "Give it one, or delete the row.");
            }
            else if (!JoinsSkid(row, tag))
            {
                bool isCompleted = isDescribedElsewhere(tag) || context.IsPreview
                    || context.Known.Resolve(tag).Length > 0;
                Reason? reason = quantity == 0 ? NoneWanted
                    : FigureText.IsPending(table.CellOf(row, "id")!.Text) ? FigureNeeded
                    : isCompleted ? null : WhatLacks(row);
                ItemBox? box = reason is null || reason == BlankCell ? ReadBox(row, tag) : null;
                bool lacksSide = !isCompleted && box is { Volume: null } && sizes.HasColumnsForBox;
                if (!IsPassedOver(row, tag, lacksSide ? BlankCell : reason))
                {
                    Add(row, parallel.Of(row, tag, quantity), tag, box);
                }
            }
        }

        // Lines may still name the items that are deleted or struck out.
        IEnumerable<string> deleted = table.Sheet.Rows.Except(table.Rows).Select(row => ParallelUnits.TagOf(table, row))
            .OfType<string>().Where(tag => tag.Any(char.IsAsciiDigit));
        context.LeftOut.AddRange(deleted.Select(tag => (tag, Array.Empty<string>())));
        return items;
    }

    private bool IsPassedOver(Row row, string tag, Reason? reason)
    {
        if (reason == FigureNeeded || reason == BlankCell)
        {
            bool isNamed = context.Settings.IncompleteItems.Keys.Any(pattern => Tags.Matches(pattern, tag));
            if (!isNamed)
            {
                table.Ledger.Refuse(row, FigureNeeded, tag, new("incompleteItems", tag, ListSettings.Ignore)
                {
                    Effect = "these are left out until they have their figures",
                });
            }

            // An item with one blank stays in sight, and no project is built until that is filled.
            reason = isNamed ? LeftOut : reason == BlankCell ? null : Incomplete;
        }

        if (reason is not null)
        {
            table.Ledger.PassOver(row, reason, tag);
            context.LeftOut.Add((tag, reason == NoneWanted ? [] : HostsOf(row)));
            above = null;
        }

        return reason is not null;
    }

    /// <summary>Null if the row has every figure that its list has a column for.</summary>
    private Reason? WhatLacks(Row row)
    {
        FigureState? size = sizes.Columns.Any() ? sizes.StateOf(row) : null;
        FigureState? weight = weights.Columns.Count > 0 ? weights.StateOf(row) : null;
        FigureState[] states = [.. new[] { size, weight }.OfType<FigureState>()];
        if (states.Contains(FigureState.Included))
        {
            // A weight of its own would be lost, and so would an item whose package is not listed.
            return weight == FigureState.Given || !HasHost(row) ? FigureNeeded : Included;
        }

        bool isCounted = !FigureText.IsPending(table.TextOf(row, "quantity") ?? "");
        return !isCounted || states.Contains(FigureState.Pending) ? FigureNeeded
            : !states.Contains(FigureState.Blank) ? null
            : states.Contains(FigureState.Given) ? BlankCell
            : FigureNeeded;
    }

    /// <summary>Whether the tag after "incl. in" is listed. A plain "on skid" is taken at its word.</summary>
    private bool HasHost(Row row)
    {
        string[] tags = [.. HostsOf(row).SelectMany(text => text.Split(' ', '(', ')', ',', '/'))
            .Where(word => word.Any(char.IsAsciiDigit) && word.Any(char.IsLetter))];
        return tags.Length == 0
            || tags.Any(tag => Listed.Contains(KnownIds.Loose(tag)) || context.Known.Resolve(tag).Length > 0);
    }

    /// <summary>The cells that may say in which item this one is included.</summary>
    private static string[] HostsOf(Row row) =>
        [.. row.Cells.Values.Select(cell => cell.Text).Where(FigureText.IsIncluded)];

    /// <summary>Rows that share merged sizes are the parts of one skid, unless they are its parallel units.</summary>
    private bool JoinsSkid(Row row, string tag)
    {
        bool IsShared(Column column) =>
            row[column.Index] is { IsContinuation: true } cell && cell.Text == above?.Row[column.Index]?.Text;

        Column[] sized = [.. sizes.Columns.Where(column => row[column.Index] is not null)];
        bool sharesSizes = sized.Length > 0 && sized.All(IsShared);
        bool sharesWeight = weights.ColumnOf(row) is { } weight && IsShared(weight);
        if (above is not { } skid || !(sharesSizes || sharesWeight) || AreSiblings(skid.Tag, tag))
        {
            return false;
        }

        if (sized.Length > 0 && !sharesSizes)
        {
            context.Problems.Error(
                table.Sheet.At(row),
                $"{tag} has sizes of its own, but shares a merged weight with {skid.Tag}",
                "Give each its own weight, or merge their sizes too if they are one skid.");
        }
        else if (!sharesWeight && weights.Read(row, tag, skid.Items.Length) is { } part)
        {
            foreach (DraftRecord item in skid.Items)
            {
                double Sum(DraftValue? whole, DraftNumber more) =>
                    Math.Round(((whole as DraftNumber)?.Value ?? 0) + more.Value, 9);
                if (item["dryWeight"] is { } dry)
                {
                    item.Set("dryWeight", Sum(dry, weights.ReadDry(row, tag, skid.Items.Length) ?? part));
                }

                item.Set("weight", new DraftNumber(Sum(item["weight"], part), part.Place));
            }
        }

        table.Ledger.Assume(row, OneSkid, $"{tag} is part of {skid.Tag}{(sharesWeight ? "" : ", adding its weight")}");
        context.LeftOut.Add((tag, [skid.Tag]));
        return true;
    }

    private static bool AreSiblings(string tag, string other) =>
        TagRange.StemOf(tag) is { } stem && stem == TagRange.StemOf(other);

    private void Add(Row row, string[] units, string tag, ItemBox? box)
    {
        DraftRecord own = table.ReadRecord(row, "length", "width", "height", "weight", "dryWeight", "type");
        DraftRecord item = new DraftRecord(own.Place)
            .Set("id", own["id"]).Set("name", own["name"]).Set("module", ModuleOf(own))
            .Set("length", box?.Length).Set("width", box?.Width).Set("height", box?.Height)
            .Set("weight", weights.Read(row, tag, units.Length))
            .Set("type", TypeOf(row)).Set("dryWeight", weights.ReadDry(row, tag, units.Length))
            .Set("minElevation", own["minElevation"]).Set("mirrorable", own["mirrorable"]);
        CheckWeightUnit(item, box);
        DraftRecord[] added = [.. units.Select(unit => item.Copy().WithText("id", context.Known.Find(unit) ?? unit))];
        items.AddRange(added);
        above = (row, tag, added);
        bool saysIncluded = HostsOf(row).Any(text => text.StartsWith("incl", StringComparison.OrdinalIgnoreCase));
        if (saysIncluded && box?.Length is not null)
        {
            table.Ledger.Assume(row, MaybeIncluded, tag);
        }

        if (units.Length > 1)
        {
            context.Sets.Add((tag, units));
        }
    }

    /// <summary>Light items in kilograms pass for tonnes, until they are held against their boxes.</summary>
    private void CheckWeightUnit(DraftRecord item, ItemBox? box)
    {
        if (item["weight"] is DraftNumber weight && table.WithoutUnit.Contains(weight.Place)
            && box?.Volume is > 0 and double volume && weight.Value > Densest * volume)
        {
            context.Problems.Error(
                weight.Place,
                $"{item.Id} would weigh {Figures.Tonnes(weight.Value)}, more than its box in solid steel",
                "If these are kilograms, add (kg) to the heading; if not, add (t).");
        }
    }

    private string? TypeOf(Row row)
    {
        string? text = table.TextOf(row, "type");
        ItemType? type = text is null ? null : TypeWords.Parse(text);
        if (text is not null && type is null)
        {
            table.Ledger.Assume(row, TypeWords.Nearest(text) is null ? NoType : MisspeltType, Excerpt.Of(text));
        }

        return type is { } known ? Words.Of(known) : null;
    }

    private DraftText? ModuleOf(DraftRecord row) => row["module"] is not DraftText module ? null
        : context.Known.Find(module.Value) is { } id ? new DraftText(id, module.Place)
        : Spelling.IsPlaceholder(module.Value) || FigureText.IsPending(module.Value) ? null
        : module;

    private ItemBox? ReadBox(Row row, string tag)
    {
        string description = $"{table.TextOf(row, "name")} {table.TextOf(row, "type")}";
        if (sizes.Read(row, description) is not { } given)
        {
            return null;
        }

        string words = string.Join(' ', sizes.Columns.Select(column => row[column.Index]?.Text).Append(description));
        bool? stands = Vessel.SaidToStand(table.TextOf(row, "orientation") ?? table.TextOf(row, "type"), words);
        var box = ItemBox.Of(given, description, stands, context.Settings.HeadAllowance);
        sizes.CheckAgainst(box, row);
        if (box.Stands is { } upright)
        {
            string pose = $"{tag} {(upright ? "stands" : "lies")}";
            table.Ledger.Assume(row, Vessels, tag);
            if (box.IsGuess && table.TextOf(row, "orientation") is { } unclear && !FigureText.IsPending(unclear))
            {
                context.Problems.Error(
                    table.At(row, table.Header["orientation"]!),
                    $"\"{Excerpt.Of(unclear)}\" does not say whether the vessel stands or lies",
                    "Write vertical or horizontal.");
            }
            else if (box.IsGuess)
            {
                table.Ledger.Assume(row, GuessedVessel, pose);
            }
        }

        return box;
    }
}
