using System.Globalization;

namespace FpsoLayout.Dxf;

/// <summary>Bounds on time and memory, far above what real drawings need. DGN files are held to them too.</summary>
public static class DxfLimits
{
    public const int FileBytes = 1 << 30;

    public const int Records = 20_000_000;

    public const int BlockDepth = 64;

    /// <summary>Entities in model space once every block and array is expanded.</summary>
    public const long ExpandedEntities = 20_000_000;

    /// <summary>Points that those entities are measured by.</summary>
    public const long ExpandedPoints = 1_000_000_000;

    /// <summary>Entities that are expanded in memory, and not only measured.</summary>
    public const int PlacedEntities = 1_000_000;

    public const int PlacedPoints = 20_000_000;

    /// <summary>No drawing is this large, and products of such numbers still fit a double.</summary>
    public const double Coordinate = 1e100;

    public static string Show(long limit) => limit.ToString("N0", CultureInfo.InvariantCulture);
}
