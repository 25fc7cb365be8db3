using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Core.Projects;

/// <summary>How a company's drawings differ from the drawing convention.</summary>
public sealed record DrawingSettings
{
    public static IReadOnlyList<string> StandardLevels { get; } =
        ["FPSO-EQUIPMENT", "FPSO-NOZZLE", "FPSO-PIPE", "FPSO-MODULE"];

    public static IReadOnlyList<string> StandardAttributes { get; } =
        ["TAG", "NAME", "WEIGHT", "MODULE", "NOZZLE", "TYPE", "DRY_WEIGHT"];

    /// <summary>From the company's level name to one of <see cref="StandardLevels"/>.</summary>
    public IReadOnlyDictionary<string, string> Levels { get; init; } = new Dictionary<string, string>();

    /// <summary>From the company's attribute name to one of <see cref="StandardAttributes"/>.</summary>
    public IReadOnlyDictionary<string, string> Attributes { get; init; } = new Dictionary<string, string>();

    /// <summary>Handles, or patterns of them, of what may be left out though it looks like input.</summary>
    public IReadOnlyList<string> LeaveOut { get; init; } = [];

    /// <summary>Where the layout's origin is drawn, in metres; null puts it clear of the input.</summary>
    public Point3? Origin { get; init; }
}
