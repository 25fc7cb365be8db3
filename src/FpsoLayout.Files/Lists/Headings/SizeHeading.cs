using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>The sizes that a heading names: "Overall height", "W or ID", "H x W x L", "L x W x H / ID x T/T".</summary>
/// <param name="Orders">For each way in which its cells may be filled, what each figure is.</param>
internal sealed partial record SizeHeading(IReadOnlyList<SizeRole[]> Orders)
{
    private const int MostSizes = 3;
    private const string Times = "x";

    private static readonly HashSet<string> Neutral =
    [
        .. ("overall dimension dimensions dim dims size sizes envelope footprint approx approximate est estimated " +
            "skid package equipment vessel shell inside internal inner outside external outer total each or and of " +
            "the to are is all given as dimensoes dimensao medidas interno externo entre ou de do em").Split(' '),
    ];

    /// <summary>What the one figure of its cells may be; none if they hold several.</summary>
    public SizeRole Single => Orders is [[SizeRole role]] ? role : SizeRole.None;

    /// <summary>Null unless it names a size and every word is understood.</summary>
    public static SizeHeading? Parse(string text)
    {
        string simple = SizeWords.Simplified(text).Replace('*', 'x').Replace(" by ", " x ", StringComparison.Ordinal);
        string[] words = [.. Letters().Matches(simple).SelectMany(word => RunTogether(word.Value))
            .Where(word => !Neutral.Contains(word) && !Unit.IsWord(word))];
        if (words.Length == 0 || words.Any(word => word != Times && SizeWords.RoleOf(word) == SizeRole.None))
        {
            return null;
        }

        // Each place between two x's holds the sizes that may stand there.
        List<List<SizeRole>> places = [[]];
        foreach (string word in words)
        {
            places.AddRange(word == Times ? [[]] : []);
            places[^1].AddRange(word == Times ? [] : [SizeWords.RoleAmong(word, words)]);
        }

        return places.Any(place => place.Count == 0) ? null : new SizeHeading(OrdersOf(places));
    }

    /// <summary>An order that is stated within other words, as in a note above the list.</summary>
    public static SizeHeading? Within(string text) =>
        Order().Match(SizeWords.Simplified(text)) is { Success: true } order ? Parse(order.Value) : null;

    /// <summary>The fields that a column with this heading may fill, the likeliest first.</summary>
    public IEnumerable<string> Fields()
    {
        bool isEitherWayUp = Single.HasFlag(SizeRole.Length | SizeRole.Height);
        (bool Fits, string Field)[] choices =
        [
            (Single == SizeRole.None, "dimensions"),
            (Single.HasFlag(SizeRole.Length) && !isEitherWayUp, "length"),
            (Single.HasFlag(SizeRole.Width), "width"),
            (Single.HasFlag(SizeRole.Height) && !isEitherWayUp, "height"),
            (Single.HasFlag(SizeRole.Diameter), "shellDiameter"),
            (Single.HasFlag(SizeRole.Tangent) || isEitherWayUp, "tangent"),
            (Single.HasFlag(SizeRole.Depth), "depth"),
        ];
        return choices.Where(choice => choice.Fits).Select(choice => choice.Field);
    }

    private static List<SizeRole[]> OrdersOf(List<List<SizeRole>> places)
    {
        if (places is [{ Count: MostSizes } listed] && listed.Distinct().Count(IsOfBox) == MostSizes)
        {
            return [[.. listed]];
        }

        if (places.Count <= MostSizes)
        {
            return [[.. places.Select(place => place.Aggregate((all, role) => all | role))]];
        }

        // Where two sizes meet without an x, one order ends and the next begins.
        List<List<SizeRole>> orders = [[]];
        foreach (List<SizeRole> place in places)
        {
            orders[^1].Add(place[0]);
            orders.AddRange(place.Count > 1 ? [[place[^1]]] : []);
        }

        return [.. orders.Select(order => order.ToArray())];
    }

    private static bool IsOfBox(SizeRole role) => (role & (SizeRole.Box | SizeRole.Depth)) != 0;

    /// <summary>"lxwxh" and "lwh" as their words; any other word as it is.</summary>
    private static IEnumerable<string> RunTogether(string word)
    {
        string[] parts = word.Length == MostSizes && "lwh".All(word.Contains)
            ? [.. word.Select(letter => $"{letter}")]
            : word.Split('x');
        return parts.All(part => part.Length == 0 || SizeWords.RoleOf(part) != SizeRole.None)
            ? parts.SelectMany(part => (string[])[Times, part]).Skip(1).Where(part => part.Length > 0)
            : [word];
    }

    [GeneratedRegex("[a-z0-9]+")]
    private static partial Regex Letters();

    [GeneratedRegex(@"\b[a-wyz]+ *[x*] *[a-wyz]+ *[x*] *[a-wyz]+\b", RegexOptions.NonBacktracking)]
    private static partial Regex Order();
}
