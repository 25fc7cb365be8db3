using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Workflow;

/// <summary>A drawing in which a layout has just been drawn.</summary>
public sealed class RedrawnFile
{
    internal RedrawnFile(string path, string backup, Point3 origin, DrawReport entities) =>
        (Path, Backup, Origin, Entities) = (path, backup, origin, entities);

    public string Path { get; }

    /// <summary>The file that holds the drawing as it was.</summary>
    public string Backup { get; }

    /// <summary>Where the layout is, in metres.</summary>
    public Point3 Origin { get; }

    public DrawReport Entities { get; }

    public IReadOnlyList<Problem> Warnings { get; internal init; } = [];

    internal SolidStyle StyleAsked { get; init; }
}
