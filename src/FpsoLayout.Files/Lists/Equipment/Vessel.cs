using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Equipment;

/// <summary>What a row's words say about an item that may be a vessel.</summary>
internal static partial class Vessel
{
    /// <summary>Null if the words do not say.</summary>
    /// <param name="orientation">The cell of a column for it, where one letter is enough.</param>
    public static bool? SaidToStand(string? orientation, string words) => Spelling.Key(orientation ?? "") switch
    {
        "v" or "ver" => true,
        "h" or "hor" => false,
        _ => Says(orientation ?? "") ?? Says(words),
    };

    /// <summary>Whether it is of a kind that usually stands.</summary>
    public static bool UsuallyStands(string words) => Upright().IsMatch(Spaced(words));

    /// <summary>Whether it has a shell with heads. A "separator pump" has none.</summary>
    public static bool IsNamed(string words) =>
        !IsMachine(words) && (Upright().IsMatch(Spaced(words)) || Shell().IsMatch(Spaced(words)));

    /// <summary>Goes by the last noun, as in "compressor scrubber" and "separator pump".</summary>
    public static bool IsMachine(string words)
    {
        string spaced = Spaced(words);
        int Last(Regex nouns) => nouns.Matches(spaced).LastOrDefault()?.Index ?? -1;
        return Last(Machine()) > Math.Max(Last(Upright()), Last(Shell()));
    }

    private static string Spaced(string words) => string.Join(' ', Spelling.Words(words));

    private static bool? Says(string words) =>
        (Standing().IsMatch(Spaced(words)), Lying().IsMatch(Spaced(words))) switch
        {
            (true, false) => true,
            (false, true) => false,
            _ => null,
        };

    [GeneratedRegex(@"\b(?:vertical|vert|standing|upright|vertica(?:le|is)|vertikal|stehend)\b|立式|竖式|縦|수직|вертикал")]
    private static partial Regex Standing();

    [GeneratedRegex(@"\b(?:horizontal|horiz|horz|lying|horizontale|liegend)\b|卧式|臥式|横型|横置|수평|горизонтал")]
    private static partial Regex Lying();

    [GeneratedRegex(
        @"\b(?:scrubber|column|tower|contactor|stripper|absorber|adsorber|deaerator|silo|tank|torre|coluna" +
        @"|depurador|desaeradora?|tanque)s?\b(?! (?:\w+ )?(?:drum|reboiler|condenser|cooler|separator))")]
    private static partial Regex Upright();

    [GeneratedRegex(
        @"\b(?:vessel|separator|drum|coalescer|treater|desalter|dehydrator|degasser|receiver|accumulator|filter" +
        @"|catcher|pot|vaso|separador|tratador|filtro)s?\b")]
    private static partial Regex Shell();

    [GeneratedRegex(@"\b(?:pump|compressor|motor|generator|turbine|fan|skid|package|panel|crane|bomba|pacote)s?\b")]
    private static partial Regex Machine();
}
