using System.Globalization;

namespace FpsoLayout.Cad.Scenes;

/// <summary>
/// The levels that a layout is drawn on, in colours that show on a white sheet as well as on a black screen.
/// </summary>
internal static class LayoutLevels
{
    public const string Prefix = "FPSO-LAYOUT-";

    private const string EquipmentPrefix = Prefix + "EQUIP-D";

    /// <summary>
    /// Blue, green, orange, violet, teal and olive: a strong shade for equipment and a greyed one for its floor.
    /// </summary>
    private static readonly int[] DeckColours = [150, 92, 30, 200, 132, 52];

    public static SceneLevel Module { get; } = new(Prefix + "MODULE", 7);

    public static SceneLevel Rack { get; } = new(Prefix + "RACK", 8);

    public static SceneLevel Nozzle { get; } = new(Prefix + "NOZZLE", 6);

    public static SceneLevel Pipe { get; } = new(Prefix + "PIPE", 222);

    public static SceneLevel UnroutedPipe { get; } = new(Prefix + "PIPE-UNROUTED", 1);

    public static SceneLevel Label { get; } = new(Prefix + "LABEL", 7);

    public static SceneLevel Dimension { get; } = new(Prefix + "DIMENSION", 8);

    public static SceneLevel Service { get; } = new(Prefix + "SERVICE", 42);

    public static SceneLevel Reserved { get; } = new(Prefix + "RESERVED", 114);

    public static SceneLevel Hull { get; } = new(Prefix + "HULL", 153);

    public static SceneLevel Structure { get; } = new(Prefix + "STRUCTURE", 23);

    public static SceneLevel Access { get; } = new(Prefix + "ACCESS", 122);

    public static bool Includes(string level) => level.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);

    public static SceneLevel Equipment(int deck) => OfDeck("EQUIP", deck, 0);

    /// <summary>Null unless it is a level of equipment.</summary>
    public static int? DeckOf(string level) => level.StartsWith(EquipmentPrefix, StringComparison.OrdinalIgnoreCase)
        && int.TryParse(level[EquipmentPrefix.Length..], NumberStyles.None, CultureInfo.InvariantCulture, out int deck)
            ? deck
            : null;

    public static SceneLevel Floor(int deck) => OfDeck("FLOOR", deck, 3);

    private static SceneLevel OfDeck(string kind, int deck, int shade) =>
        new(
            string.Create(CultureInfo.InvariantCulture, $"{Prefix}{kind}-D{deck}"),
            DeckColours[(uint)deck % DeckColours.Length] + shade);
}
