using FpsoLayout.Dxf;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>
/// What a generated entity records of itself. Copies that the user makes inherit it, but get another handle.
/// </summary>
/// <param name="Run">Counts the layouts that have been drawn in the file.</param>
/// <param name="Number">Which of that run's <paramref name="Count"/> entities this is.</param>
/// <param name="Handle">As text, because CAD programs translate a true handle when they copy an entity.</param>
internal sealed record Stamp(int Run, int Number, int Count, string Handle, string Layer, Vec Centre)
{
    public const string Application = "FPSO_LAYOUT";

    /// <summary>A later format may add values after these, but must not change them.</summary>
    public const int Format = 1;

    private const string HandlePrefix = "#";

    /// <summary>Null in the stamps of drawings that were stored without one.</summary>
    public Likeness? Likeness { get; init; }

    /// <summary>The id of an item's block or of an outline; else empty.</summary>
    public string Key { get; init; } = "";

    /// <summary>Null if the data is damaged.</summary>
    public static Stamp? From(ExtendedData data) =>
        data is
        {
            Integers: [>= Format, int run, int number, int count, ..],
            Texts: [['#', .. var handle], var layer, ..],
            Points: [var centre, ..],
        }
            ? new Stamp(run, number, count, handle, layer, centre)
            {
                Likeness = data is { Integers: [_, _, _, _, int words, ..], Points: [_, var form, ..] }
                    ? new Likeness(words, form)
                    : null,
                Key = data.Texts.ElementAtOrDefault(2) ?? "",
            }
            : null;

    // The prefix keeps an empty handle from being dropped as an empty value.
    public ExtendedData ToData() => new(
        Application,
        [Format, Run, Number, Count, Likeness!.Words],
        Key.Length == 0 ? [HandlePrefix + Handle, Layer] : [HandlePrefix + Handle, Layer, Key],
        [Centre, Likeness.Form]);
}
