using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>The usual words for the types of item, in English and Portuguese.</summary>
public static class TypeWords
{
    /// <summary>The first that fits wins, so that an air cooler is no exchanger and a pump skid no package.</summary>
    private static readonly (ItemType Type, string Words)[] Usual =
    [
        (ItemType.AirCooler, "aircooler|air cooler|air cooled|fin fan|finfan|resfriador a ar"),
        (ItemType.Exchanger, "exchanger|cooler|intercooler|aftercooler|heater|condenser|reboiler|chiller|trocador|"
            + "permutador|resfriador|aquecedor"),
        (ItemType.Separator, "separator|treater|coalescer|desalter|separador|tratador"),
        (ItemType.Column, "column|tower|contactor|absorber|stripper|coluna|torre"),
        (ItemType.Vessel, "vessel|drum|scrubber|tank|accumulator|vaso|tanque|depurador"),
        (ItemType.Pump, "pump|bomba"),
        (ItemType.Compressor, "compressor|blower|soprador"),
        (ItemType.Turbine, "turbine|turbogenerator|turbina|turbogerador"),
        (ItemType.Building, "building|house|room|predio|edificio|sala"),
        (ItemType.Package, "package|skid|pacote"),
    ];

    /// <summary>Null for a text that names no type.</summary>
    public static ItemType? Parse(string text)
    {
        string words = $" {string.Join(' ', Spelling.Words(text))} ";
        bool Has(string word) => words.Contains($" {word} ", StringComparison.Ordinal)
            || words.Contains($" {word}s ", StringComparison.Ordinal);

        return Usual.Where(type => type.Words.Split('|').Any(Has))
            .Select(type => (ItemType?)type.Type).FirstOrDefault();
    }
}
