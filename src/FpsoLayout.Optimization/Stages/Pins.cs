using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Rules that hold part of a layout still while the rest is solved again.</summary>
internal static class Pins
{
    public static PinRule At(string itemId, ItemPosition position) => new()
    {
        Items = [itemId],
        X = position.X,
        Y = position.Y,
        Deck = position.Deck,
        Rotation = position.Orientation.Rotation,
        Mirrored = position.Orientation.Mirrored,
    };
}
