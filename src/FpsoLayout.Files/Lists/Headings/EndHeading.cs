namespace FpsoLayout.Files.Lists.Headings;

/// <summary>Tells which end of a line a heading names from its words, as in "Source equipment".</summary>
internal static class EndHeading
{
    private static readonly HashSet<string>
        From = [.. "from source origin origination origem".Split(' ')],
        To = [.. "to dest destination termination destino".Split(' ')],
        Nozzle = [.. "nozzle noz nzl bocal".Split(' ')],
        Neutral =
        [
            .. ("line pipe piping routing route connected connects comes goes runs equipment equip eqpt eq item tag " +
                "location point no nr number id or equipamento de").Split(' '),
        ];

    /// <summary>Null unless every word is understood.</summary>
    public static string? FieldOf(string[] words)
    {
        string[] telling = [.. words.Where(word => !Neutral.Contains(word) && !Nozzle.Contains(word))];
        bool namesItem = words.Any(word => word is "equipment" or "equip" or "eqpt" or "equipamento");
        string part = words.Any(Nozzle.Contains) && !namesItem ? "Nozzle" : "";
        return telling.Length == 0 ? null
            : telling.All(From.Contains) ? "from" + part
            : telling.All(To.Contains) ? "to" + part
            : null;
    }
}
