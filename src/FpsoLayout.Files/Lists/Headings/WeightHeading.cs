using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>Tells which weight a heading names from its words, in whatever order they come.</summary>
internal static class WeightHeading
{
    private static readonly HashSet<string>
        Weight = Set("weight weights wt wts wgt wght mass peso pesos massa"),
        Operating = Set("operating operation operational operative oper op ope opr opn optg opg ops wet working " +
            "service operacao operacional operando molhado"),
        Dry = Set("dry empty net bare seco seca vazio liquido"),
        Content = Set("content contents fluid fluids liquid inventory conteudo fluido"),
        Full = Set("full filled loaded cheio"),
        Other = Set("test testing hydro hydrotest hydrostatic flooded water shipping ship transport lift lifting " +
            "erection maintenance teste hidrostatico agua transporte icamento manutencao"),
        Total = Set("total tot combined all"),
        Neutral = Set("unit units each ea per item equipment equip eqpt skid package est estimated estimate approx " +
            "approximate normal condition load when of the in at de do em por unitario unitaria cada estimado");

    /// <summary>The fields from which an item's weight may come, the best first.</summary>
    public static IReadOnlyList<string> Usable { get; } =
    [
        "operatingWeight", "totalOperatingWeight", "weight", "totalWeight", "fullWeight", "dryWeight", "totalDryWeight",
    ];

    /// <summary>Whether the words speak of a weight, of a known kind or not.</summary>
    public static bool Mentions(string[] words) =>
        words.Any(Weight.Contains) || Unit.In(words.Skip(1)).Any(unit => unit.Measure == Measure.Mass);

    /// <summary>Such as "Operating" or "Wet load", which may be a weight without saying so.</summary>
    public static bool SaysOnlyOperating(string[] words) =>
        words.Except(Neutral).ToArray() is [string only] && Operating.Contains(only) && only != "service";

    /// <summary>Null unless every word is understood.</summary>
    public static string? FieldOf(string[] words)
    {
        string[] kind = [.. words.Where(word => !Weight.Contains(word) && !Neutral.Contains(word))
            .Where(word => !Unit.IsWord(word) && !Total.Contains(word))];
        bool isTotal = words.Any(Total.Contains);
        bool IsOnly(HashSet<string> set) => kind.All(set.Contains);

        return !Mentions(words) ? null
            : kind.Length == 0 ? !words.Any(Weight.Contains) ? null : isTotal ? "totalWeight" : "weight"
            : IsOnly(Operating) ? isTotal ? "totalOperatingWeight" : "operatingWeight"
            : IsOnly(Dry) ? isTotal ? "totalDryWeight" : "dryWeight"
            : IsOnly(Content) && !isTotal ? "contentWeight"
            : IsOnly(Full) && !isTotal ? "fullWeight"
            : kind.Except(Full).All(Other.Contains) || IsOnly(Content) ? "otherWeight"
            : null;
    }

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
