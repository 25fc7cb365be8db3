using FpsoLayout.Core;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>Reads weights such as "5,084", "5.1 t" and "5084 kg". Without a unit they are tonnes.</summary>
internal static class TypedWeight
{
    /// <summary>Tonnes per cubic metre of an item's box: an empty frame, and solid steel.</summary>
    public const double Lightest = 0.002, Heaviest = 7.85;

    /// <summary>Whether a free text can only be a weight, since it has the unit. 1st and 150# are none.</summary>
    public static bool HasUnit(string text) => TypedNumber.Parse(text.Trim())?.Suffix is { } unit
        && Unit.Named(unit) is { Measure: Measure.Mass } && Spelling.Key(unit) is not ("" or "st" or "lt");

    /// <summary>Tonnes; null after an error.</summary>
    /// <param name="volume">
    /// Cubic metres of the item's box, which tell 5.084 from 5084; zero if it is not known.
    /// </param>
    public static double? Read(string text, double volume, string subject, Place place, Problems problems)
    {
        var typed = TypedNumber.Parse(text.Trim());
        string unit = typed?.Suffix ?? "";
        string cause = $"{subject} is \"{text}\"";
        if (typed is not { } number
            || Unit.Named(unit.Length == 0 ? "t" : unit) is not { Measure: Measure.Mass, Factor: var factor })
        {
            const string Remedy = "Give tonnes, or a number with t, kg or lb, such as 5.1 or 5084 kg.";
            problems.Error(place, $"{cause}, which is not a weight", Remedy, "not a weight");
            return null;
        }

        bool isLarge = factor > 0.001;
        double Tonnes(double value) => factor == 1 ? value : Math.Round(value * factor, 9);

        if (number.DoubtfulMark is null || (number.DoubtfulMark == '.' && isLarge))
        {
            return Tonnes(number.AsDecimal);
        }

        // Tonnes are typed with decimals, and kilograms with thousands.
        (double fraction, double thousands) = (Tonnes(number.AsDecimal), Tonnes(Math.Round(number.AsDecimal * 1000)));
        return isLarge
            ? Choose(fraction, thousands, volume, cause, place, problems)
            : Choose(thousands, fraction, volume, cause, place, problems);
    }

    private static double? Choose(
        double usual, double other, double volume, string cause, Place place, Problems problems)
    {
        bool Fits(double tonnes) => tonnes >= Lightest * volume && tonnes <= Heaviest * volume;

        if (Fits(usual) && !Fits(other))
        {
            return usual;
        }

        cause += $", which may mean {Figures.Tonnes(usual)} or {Figures.Tonnes(other)}";
        const string Remedy = "Write it in tonnes, with a decimal point and no grouping.";
        if (Fits(other))
        {
            problems.Error(place, cause, Remedy, "an unclear weight");
            return null;
        }

        problems.Refuse(place, cause, Remedy, "an unclear weight");
        return usual;
    }
}
