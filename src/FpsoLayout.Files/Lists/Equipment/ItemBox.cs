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
        ItemSize? diameter = Find(SizeRole.Diameter), shell = ShellAmong(sizes, saidToStand);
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
        if (length?.Role == SizeRole.Length && length != axis && length.Metres.Value >= axis!.Metres.Value)
        {
            // Beside the shell's own length, a plain length is the overall one.
            box = box.Stands == true ? box with { Height = Larger(box.Height, length.Metres) }
                : box with { Length = length.Metres.Value > axis.Metres.Value ? length.Metres : box.Length };
        }

        return box with { IsGuess = stands is null };
    }

    /// <summary>"H or T/T" gives the shell of a vessel that stands, and "L or T/T" that of one that lies.</summary>
    private static ItemSize? ShellAmong(List<ItemSize> sizes, bool? saidToStand)
    {
        double Along(SizeRole side) => sizes.Find(size => (size.Role & SizeRole.Box) == side)?.Metres.Value ?? 0;

        bool stands = saidToStand ?? Along(SizeRole.Height) > Along(SizeRole.Length);
        ItemSize[] shells = [.. sizes.Where(size => size.Role.HasFlag(SizeRole.Tangent))];
        return Array.Find(shells, size => size.Role == SizeRole.Tangent)
            ?? Array.Find(shells, size => stands && size.Role.HasFlag(SizeRole.Height))
            ?? Array.Find(shells, size => (size.Role & SizeRole.Box) != SizeRole.Height || Along(SizeRole.Length) == 0);
    }

    private static DraftNumber Larger(params DraftNumber?[] sizes) =>
        sizes.OfType<DraftNumber>().MaxBy(size => size.Value)!;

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
        return stands ? new ItemBox(diameter, diameter, Larger(overall, height?.Metres)) { Stands = true }
            : overall is null ? new ItemBox(height!.Metres, diameter, diameter) { Stands = false }
            : new ItemBox(overall, diameter, Larger(diameter, height?.Metres)) { Stands = false };
    }
}
