namespace FpsoLayout.Core.Projects;

/// <summary>What an item is, so that one rule can name all of a kind.</summary>
public enum ItemType
{
    Separator,
    Vessel,
    Column,
    Exchanger,
    AirCooler,
    Pump,
    Compressor,
    Turbine,
    Package,
    Building,
}

public static class ItemTypes
{
    /// <summary>Whether it holds liquid under gas.</summary>
    public static bool IsVessel(this ItemType? type) =>
        type is ItemType.Separator or ItemType.Vessel or ItemType.Column;

    /// <summary>Machines and packages are bought as they are, so they cannot be built the other hand.</summary>
    public static bool IsHanded(this ItemType? type) => type >= ItemType.Pump;
}
