using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>Tells the user of every sheet and column that is not read, or not read for certain.</summary>
internal sealed class HeaderReview(Sheet sheet, Header header, IReadOnlyList<Row> rows, Problems problems)
{
    private const int MostListed = 4;
    private const string MapIt = "Other headings can be mapped to these under lists.headings in the project file.";

    private static readonly HashSet<string> ProseNames =
    [
        "notes", "note", "remarks", "remark", "comments", "help", "readme", "instructions", "cover", "revisions",
        "notas", "observacoes", "obs", "comentarios", "ajuda", "leiame", "instrucoes", "capa", "revisoes",
    ];

    private Row Headings => sheet.Rows[header.RowIndex];

    /// <param name="isFatal">Whether the file holds no other list.</param>
    public static void ReportUnrecognised(Sheet sheet, bool isFatal, Problems problems)
    {
        ListKind? named = Header.Named(sheet);
        if (named is not null && (named != ListKind.Settings || isFatal))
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
        ReportUnused([.. unused.Where(cell => !RefuseIfItMatters(cell))
            .Where(cell => Headings[cell.Index] is not null || header.GroupedColumns > 0)
            .Select(cell => cell.Own)]);
    }

    private static string Quoted(Heading heading) => $"\"{Excerpt.Of(heading.Text)}\"";

    private static string Titles(IEnumerable<Field> fields) => string.Join(", ", fields.Select(field => field.Title));

    private static string MapTo(Heading heading, string meaning) =>
        $"Under lists.headings in the project file, map {Quoted(heading)} to \"{meaning}\" or to \"ignore\".";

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
        bool isHarmless = rival.Field.Name is "name" or "type" or "serviceCode" or "otherWeight" or "shellDiameter";
        if (isHarmless || header[rival.Field.Name] is not { } taken)
        {
            return rival.Field.Name == "otherWeight";
        }

        string field = rival.Field.Headings[0];
        string cause = $"column {Sheet.Letter(taken.Index)} {Quoted(taken.Heading)} also gives the " +
            field.ToLowerInvariant();
        bool isSecondWeight = rival.Field.Quantity == Quantity.Mass && !taken.Heading.IsMapped;
        if (taken.Rank == rival.Rank || isSecondWeight)
        {
            problems.Error(
                At(rival.Index, rival.Heading),
                cause,
                "Rename or remove one of them, or map it to \"ignore\" under lists.headings in the project file.");
            return true;
        }

        if (rival.Field.IsNumeric)
        {
            problems.Warn(At(rival.Index, rival.Heading), $"{cause}, and is the one used", MapTo(rival.Heading, field));
        }

        return rival.Field.IsNumeric;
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

        string[] cells = [.. rows.Select(row => row[cell.Index]?.Text).OfType<string>()];
        string? meaning = UnusedColumns.MayBe(header, heading, cell.Own, cells);
        if (meaning is not null)
        {
            problems.Error(
                At(cell.Index, heading),
                $"this {meaning.Split(' ')[^1].ToLowerInvariant()} could change the layout, " +
                "but its meaning is not known",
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
