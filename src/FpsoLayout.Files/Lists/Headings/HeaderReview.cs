using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>Tells the user of every sheet and column that is not read, or not read for certain.</summary>
internal sealed class HeaderReview(Table table, Problems problems)
{
    /// <summary>How far two columns of one figure may differ, as when one is rounded in other units.</summary>
    private const double Rounding = 0.02;

    private const int MostListed = 4;
    private const string MapIt = "Other headings can be mapped to these under lists.headings in the project file.";

    private static readonly HashSet<string> ProseNames =
    [
        "notes", "note", "remarks", "remark", "comments", "help", "readme", "instructions", "cover", "revisions",
        "notas", "observacoes", "obs", "comentarios", "ajuda", "leiame", "instrucoes", "capa", "revisoes",
    ];

    private readonly Sheet sheet = table.Sheet;
    private readonly Header header = table.Header;

    private Row Headings => sheet.Rows[header.RowIndex];

    /// <param name="isFatal">Whether the file holds no other list.</param>
    public static void ReportUnrecognised(Sheet sheet, bool isFatal, Problems problems)
    {
        ListKind? named = Header.Named(sheet);
        if (named is not null && (isFatal || (named != ListKind.Settings && !named.IsKnownByNameAlone)))
        {
            problems.Error(
                sheet.Place,
                "no row of headings was found",
                $"Put a row above the list with headings from: {Titles(named.Written)}. {MapIt}");
        }
        else if (isFatal)
        {
            problems.Error(
                sheet.Place,
                "no row of headings names a list",
                $"An equipment list has headings from: {Titles(ListKind.Equipment.Written)}. " +
                $"A line list has headings from: {Titles(ListKind.Lines.Written)}. {MapIt}");
        }
        else if (!ProseNames.Contains(Spelling.Key(sheet.Title)))
        {
            problems.Warn(sheet.Place, "the sheet is passed over, as no row of headings names a list", "");
        }
    }

    public void Report()
    {
        foreach (Column column in header.Columns)
        {
            CheckHeading(column);
        }

        var settled = header.Columns.Select(column => column.Index).Concat(header.UnitColumns).ToHashSet();
        foreach (Column rival in header.Rivals.Where(rival => !settled.Contains(rival.Index)))
        {
            settled.UnionWith(ReportRival(rival) ? [rival.Index] : []);
        }

        HeadingCell[] unused = [.. header.Cells.Where(cell => !settled.Contains(cell.Index) && !cell.IsIgnored)];
        CheckKind(unused);
        ReportUnused([.. unused.Where(cell => !RefuseIfItMatters(cell))
            .Where(cell => Headings[cell.Index] is not null || header.GroupedColumns > 0)
            .Select(cell => cell.Own)]);
    }

    private static string Quoted(Heading heading) => $"\"{Excerpt.Of(heading.Text)}\"";

    private static string Titles(IEnumerable<Field> fields) => string.Join(", ", fields.Select(field => field.Title));

    private static string MapTo(Heading heading, string meaning) =>
        $"Map it to \"{meaning}\" or \"ignore\" in the project file: {LineFor(heading, meaning)}";

    private static string LineFor(Heading heading, string meaning) =>
        RowLedger.LineFor([new ListProposal("headings", heading.Text, meaning)]);

    private Place At(int index, Heading heading) => sheet.At(Headings, index, heading.Text);

    private void CheckHeading(Column column)
    {
        (Heading heading, Field field) = (column.Heading, column.Field);
        Place place = At(column.Index, heading);
        string rewrite = $"Write the heading as \"{field.Title}\", or with mm, cm, in, ft, kg or lb.";
        if (field.Name == "otherWeight")
        {
            if (WeightHeading.Usable.All(weight => header[weight] is null))
            {
                problems.Error(place, "the list has no operating or dry weight", MapTo(heading, "Weight"));
            }
        }
        else if (field.Quantity == Quantity.Dimensions && column.Sizes is null
            && heading.Remark.Count(letter => letter is 'x' or 'X') > 1)
        {
            problems.Error(place, $"{heading.Remark} is not a known order of sizes", "Write it as L x W x H is.");
        }
        else if (heading.HasUnknownUnit(field))
        {
            problems.Error(place, $"{heading.Remark} is not a known unit", rewrite);
        }
        else if (heading.HasTwoUnits(field))
        {
            problems.Error(place, "the heading names two units", "Keep the one that the figures are in.");
        }
        else if (column is { Field.Quantity: Quantity.PricePerLength, Unit: null })
        {
            problems.Warn(
                place,
                "the heading does not say per what, so it is read as a cost per metre",
                $"If that is right, call it \"{field.Title}\".");
        }
    }

    /// <summary>False if nothing has been settled, so that the column is one of those not used.</summary>
    private bool ReportRival(Column rival)
    {
        bool isHarmless =
            rival.Field.Name is "name" or "type" or "phase" or "serviceCode" or "otherWeight" or "shellDiameter";
        if (isHarmless || header[rival.Field.Name] is not { } taken)
        {
            return rival.Field.Name == "otherWeight";
        }

        if (taken.Heading.IsMapped ? !rival.Heading.IsMapped : !rival.Field.IsNumeric && taken.Rank != rival.Rank)
        {
            return rival.Field.IsNumeric;
        }

        if (table.Rows.FirstOrDefault(row => Differ(row, taken, rival)) is { } apart)
        {
            problems.Error(
                At(rival.Index, rival.Heading),
                $"column {Sheet.Letter(taken.Index)} {Quoted(taken.Heading)} also gives the " +
                $"{rival.Field.Headings[0].ToLowerInvariant()}, and they differ in row {apart.Number}",
                $"Say which to leave out in the project file, as in {LineFor(rival.Heading, ListSettings.Ignore)}");
        }

        return true;
    }

    /// <summary>Whether the column that is not taken says something that the other does not.</summary>
    private bool Differ(Row row, Column taken, Column rival)
    {
        string? text = row[rival.Index]?.Text;
        if (!rival.Field.IsNumeric || FigureText.StateOf(row[rival.Index]) != FigureState.Given)
        {
            return !rival.Field.IsNumeric && text is not null && text != row[taken.Index]?.Text;
        }

        return table.Quietly.Read(row, taken) is DraftNumber own && table.Quietly.Read(row, rival) is DraftNumber other
            ? Math.Abs(own.Value - other.Value) > Rounding * Math.Abs(own.Value)
            : text != row[taken.Index]?.Text || taken.Unit != rival.Unit;
    }

    /// <summary>Equipment whose tags have an unknown heading passes for a list of the modules that it is in.</summary>
    private void CheckKind(HeadingCell[] unused)
    {
        if (header.Kind != ListKind.Modules || Header.Named(sheet) is not null || header.Columns.Any(column =>
            ListKind.Equipment.Fields.All(field => field.Name != column.Field.Name)))
        {
            return;
        }

        bool HoldsTags(HeadingCell cell) => table.Rows.All(row => DataRows.LooksLikeTag(row[cell.Index]?.Text ?? "")
            && row[cell.Index]!.Text.Any(char.IsLetter));

        bool repeats = table.Rows.DistinctBy(row => table.TextOf(row, "id")).Count() < table.Rows.Count;
        bool hasHeights = header["height"] is not null
            || unused.Any(cell => cell.Own.Rank(ListKind.Equipment["height"]) is not null);
        if ((repeats || hasHeights) && table.Rows.Count > 0 && unused.FirstOrDefault(HoldsTags) is { } tags)
        {
            problems.Error(
                At(tags.Index, tags.Own),
                "the list is one of equipment if these are its tags, and else one of modules",
                MapTo(tags.Own, "Tag"));
        }
    }

    /// <summary>A column that could change the answer is never just left out.</summary>
    private bool RefuseIfItMatters(HeadingCell cell)
    {
        bool isUnderGroup = header.GroupedColumns > 0 && cell.Grouped is not null;
        Heading heading = isUnderGroup ? cell.Grouped! : cell.Own;
        if (heading.IsMapped && ListKind.All.SelectMany(kind => kind.Fields).All(field => heading.Rank(field) is null))
        {
            problems.Error(
                At(cell.Index, heading),
                "lists.headings maps it to no heading that is known",
                $"Map it to \"ignore\", or to one of: {Titles(header.Kind.Fields)}.");
            return true;
        }

        string[] cells = [.. table.Rows.Select(row => row[cell.Index]?.Text).OfType<string>()];
        string? meaning = UnusedColumns.MayBe(header, heading, cell.Own, cells);
        if (meaning is not null)
        {
            problems.Error(
                At(cell.Index, heading),
                "this column could change the layout, but its meaning is not known",
                header.Kind == ListKind.Lines && meaning == "Quantity"
                    ? "Give each line its own row, and map this heading to \"ignore\" under lists.headings."
                    : MapTo(heading, meaning));
        }

        return meaning is not null;
    }

    private void ReportUnused(Heading[] unused)
    {
        Heading[] listed =
            [.. unused.Where(heading => !ProseNames.Contains(Spelling.Key(heading.Text)) && heading.Text[0] != '$')];
        if (listed.Length == 0)
        {
            return;
        }

        Field[] absent = [.. header.Kind.Written.Where(field => header[field.Name] is null)];
        string slips = string.Join(' ', listed
            .Select(heading => heading.Nearest(absent) is { } meant
                ? $"Did you mean \"{meant}\" for {Quoted(heading)}?"
                : null)
            .OfType<string>().Take(MostListed));
        string cause = $"columns not used: {Excerpt.FirstFew([.. listed.Select(Quoted)], MostListed)}";
        if (header.Kind == ListKind.Rules)
        {
            // Rules are written for us alone, so an unknown column is a part of a rule that would be lost.
            problems.Refuse(sheet.At(Headings), cause, $"{slips} Put $ before a heading of your own.".TrimStart());
        }
        else
        {
            problems.Warn(sheet.At(Headings), cause, slips);
        }
    }
}
