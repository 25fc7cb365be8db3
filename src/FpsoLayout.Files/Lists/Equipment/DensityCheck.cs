using FpsoLayout.Core;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Equipment;

/// <summary>Holds each item's weight against its box, which shows up a wrong or missing unit.</summary>
internal static class DensityCheck
{
    /// <summary>Tonnes per cubic metre of the box: far less than an empty frame, and three times solid steel.</summary>
    private const double Lightest = 0.002, Heaviest = 3 * 7.85;

    /// <param name="items">With what the other inputs give.</param>
    /// <param name="lacksUnit">Whether the figure at a place was taken as tonnes for want of a unit.</param>
    public static void Check(IEnumerable<DraftRecord> items, Func<Place, bool> lacksUnit, Problems problems)
    {
        foreach (DraftRecord item in items)
        {
            double Size(string name) => (item[name] as DraftNumber)?.Value ?? 0;

            double volume = Size("length") * Size("width") * Size("height");
            if (item["weight"] is not DraftNumber { Value: > 0 } weight || volume <= 0)
            {
                continue;
            }

            string subject = $"{item.Id} would weigh {Figures.Tonnes(weight.Value)}";
            if (weight.Value > Heaviest * volume)
            {
                bool isGuess = lacksUnit(weight.Place);
                string remedy = isGuess
                    ? "If these are kilograms, add (kg) to the heading; if not, add (t)."
                    : "Check the units of its sizes and weight.";
                string cause = $"{subject}, more than its box in solid steel";
                problems.Add(new Problem(weight.Place, cause, remedy, IsError: isGuess));
            }
            else if (weight.Value < Lightest * volume)
            {
                problems.Warn(
                    weight.Place,
                    $"{subject}, next to nothing for a box of {Figures.Plain(volume)} cubic metres",
                    "Check the units of its sizes and weight.");
            }
        }
    }
}
