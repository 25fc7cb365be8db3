using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Equipment;

/// <summary>The box round an item, as far as its row gives it.</summary>
internal sealed record ItemBox(DraftNumber? Length, DraftNumber? Width, DraftNumber? Height)
{
    /// <summary>Null unless the box was worked out from a vessel's diameter.</summary>
    public bool? Stands { get; private init; }

    /// <summary>Whether nothing in the row says that the vessel stands or lies.</summary>
    public bool IsGuess { get; private init; }

    public double? Volume => Length?.Value * Width?.Value * Height?.Value;

    /// <param name="saidToStand">What the row says; null if nothing.</param>
    /// <param name="headAllowance">For each head, in diameters.</param>
    public static ItemBox Of(List<ItemSize> sizes, string description, bool? saidToStand, double headAllowance)
    {
        ItemSize? Find(SizeRole role) =>
            sizes.Find(size => size.Role == role) ?? sizes.Find(size => size.Role.HasFlag(role));

        ItemSize? length = Find(SizeRole.Length), width = Find(SizeRole.Width), height = Find(SizeRole.Height);
        if (Find(SizeRole.Depth) is { } depth && height is not null && (length is null) != (width is null))
        {
            return new ItemBox((length ?? depth).Metres, (width ?? depth).Metres, height.Metres);
        }

        // Under "L or T/T" and "W or ID", three sizes are a vessel's only if the description names one.
        ItemSize? diameter = Find(SizeRole.Diameter), shell = Find(SizeRole.Tangent);
        ItemSize?[] sides = [length, width, height];
        bool isBox = sides.OfType<ItemSize>().Distinct().Count() == sides.Length
            ? !sides.Contains(shell) || !Vessel.IsNamed(description)
            : diameter == width && Vessel.IsMachine(description);
        diameter ??= shell is not null && (!shell.Role.HasFlag(SizeRole.Length) || Vessel.IsNamed(description))
            ? width
            : null;
        ItemSize? axis = shell ?? length;
        if (isBox || diameter is null || (axis ?? height) is null)
        {
            return new ItemBox(length?.Metres, width?.Metres, height == length ? null : height?.Metres);
        }

        bool? stands = saidToStand ?? StandsBySizes(axis, height);
        ItemBox box = OfVessel(
            diameter.Metres, axis, height == axis ? null : height,
            stands ?? Vessel.UsuallyStands(description), headAllowance);
        return box with { IsGuess = stands is null };
    }

    private static bool? StandsBySizes(ItemSize? axis, ItemSize? height) =>
        axis is null || (axis == height && !axis.Role.HasFlag(SizeRole.Length)) ? true
        : height is not null && height != axis ? height.Metres.Value > axis.Metres.Value
        : null;

    /// <param name="axis">Without the heads.</param>
    /// <param name="height">Overall, with the heads and whatever it stands on.</param>
    private static ItemBox OfVessel(DraftNumber diameter, ItemSize? axis, ItemSize? height, bool stands, double heads)
    {
        DraftNumber? overall = axis is null
            ? null
            : new DraftNumber(Math.Round(axis.Metres.Value + (2 * heads * diameter.Value), 9), axis.Metres.Place);
        DraftNumber Tallest(DraftNumber? own) =>
            new[] { own, height?.Metres }.OfType<DraftNumber>().MaxBy(size => size.Value)!;

        return stands ? new ItemBox(diameter, diameter, Tallest(overall)) { Stands = true }
            : overall is null ? new ItemBox(height!.Metres, diameter, diameter) { Stands = false }
            : new ItemBox(overall, diameter, Tallest(diameter)) { Stands = false };
    }
}
