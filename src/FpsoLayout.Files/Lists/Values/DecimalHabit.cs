using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Values;

/// <summary>What a list's clear numbers, such as 4,5 or 1,234.5, show about how its writer means 1,234.</summary>
internal sealed class DecimalHabit
{
    private readonly char? decimalMark;
    private readonly bool groupsThousands;

    /// <param name="usualMark">What to go by if no number shows a mark.</param>
    public DecimalHabit(IEnumerable<TypedNumber> numbers, char? usualMark)
    {
        TypedNumber[] telling = [.. numbers.Where(number => number.DecimalMark is not null)];
        char?[] marks = [.. telling.Select(number => number.DecimalMark).Distinct()];
        decimalMark = marks.Length == 0 ? usualMark : marks.Length == 1 ? marks[0] : null;
        groupsThousands = telling.Any(number =>
            number.Digits.Contains(decimalMark == '.' ? ',' : '.', StringComparison.Ordinal));
    }

    /// <summary>
    /// Null unless the habit and the column agree. A lone 5,084 among tonnes written with points may as well be another
    /// person's decimal comma, and 4.300 among millimetres their thousands.
    /// </summary>
    public double? Settle(TypedNumber number, bool expectThousands, bool expectDecimals) =>
        decimalMark is { } mark
        && (number.Digits.Contains(mark, StringComparison.Ordinal)
            ? expectDecimals
            : expectThousands || groupsThousands)
            ? number.With(mark)
            : null;
}
