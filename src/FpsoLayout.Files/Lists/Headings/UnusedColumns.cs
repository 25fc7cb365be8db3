using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>Tells, of a column whose heading is not understood, whether it could change the answer.</summary>
internal static class UnusedColumns
{
    private static readonly HashSet<string>
        Counts = Set("qty quantity qnty quantidade qtd qtde"),
        MaybeCounts = Set("units spare spares standby installed sets pcs pieces trains"),
        Numbers = Set("no number nr num"),
        Statuses = Set("status state scope action disposition situacao");

    /// <summary>These make a rate or a place of a weight, as in "Flow (kg/h)" and "Weight CoG".</summary>
    private static readonly HashSet<string> NotWeights = Set(
        "h hr hour d day s m m2 m3 cm2 cm2g mol molecular mw cog cg flow rate capacity duty swl density pressure " +
        "vazao capacidade status code class rev");

    /// <summary>The heading that it may stand for; null if it does not matter.</summary>
    /// <param name="heading">With the heading above it, if there is one.</param>
    /// <param name="own">Without.</param>
    /// <param name="cells">Of the rows that are read.</param>
    public static string? MayBe(Header header, Heading heading, Heading own, string[] cells)
    {
        string[] figures = [.. cells.Where(text => text.Any(char.IsAsciiDigit))];
        bool isEquipment = header.Kind == ListKind.Equipment;
        return !header.Kind.IsAccounted ? null
            : own.Words.Any(Statuses.Contains) && cells.Any(StatusWords.IsGone) ? "Status"
            : StatusWords.IsGone(own.Text) && own.Words is not ["warehouse", ..]
                && cells.Any(StatusWords.IsYes) ? "Deleted"
            : figures.Length == 0 ? null
            : isEquipment && IsWeight(header, heading) ? "Operating weight"
            : header.Kind != ListKind.Nozzles && IsCount(header, own, figures) ? "Quantity"
            : null;
    }

    private static bool IsWeight(Header header, Heading heading) => WeightHeading.Mentions(heading.Words)
        ? !heading.Words.Any(NotWeights.Contains)
        : WeightHeading.SaysOnlyOperating(heading.Words) && header["operatingWeight"] is null;

    private static bool IsCount(Header header, Heading heading, string[] figures)
    {
        int[] counts = [.. figures.Select(UnitCount.Parse).OfType<int>()];
        bool lacksCount = header.Kind == ListKind.Equipment && header["quantity"] is null && header["sparing"] is null;
        bool mayCount = lacksCount && counts.Length == figures.Length && counts.All(count => count <= UnitCount.Most);
        return heading.Words.Any(Counts.Contains) ? figures.Any(figure => figure != "1")
            : heading.Words.Any(MaybeCounts.Contains) ? mayCount && (heading.Words is not ["units"] || counts.Max() > 1)
            : heading.Words.Length > 0 && heading.Words.All(Numbers.Contains) && mayCount && !AreSerial(counts);
    }

    /// <summary>Row numbers rise, and may start again in each section.</summary>
    private static bool AreSerial(int[] numbers) =>
        numbers.Zip(numbers.Skip(1)).All(pair => pair.Second > pair.First)
        || numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1 || pair.Second == 1);

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
