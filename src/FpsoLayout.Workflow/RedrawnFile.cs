using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Files;

namespace FpsoLayout.Workflow;

/// <summary>A drawing in which a layout has just been drawn.</summary>
public sealed class RedrawnFile
{
    internal RedrawnFile(string path, IReadOnlyList<Backup> backups, Point3 origin, DrawReport entities) =>
        (Path, Backups, Origin, Entities) = (path, backups, origin, entities);

    public string Path { get; }

    /// <summary>The file that holds the drawing as it was, until the next run.</summary>
    public string Backup => Backups.First(backup => !backup.IsLasting).Path;

    /// <summary>That one, and any that no later run overwrites.</summary>
    public IReadOnlyList<Backup> Backups { get; }

    /// <summary>Where the layout is, in metres.</summary>
    public Point3 Origin { get; }

    public DrawReport Entities { get; }

    public IReadOnlyList<Problem> Warnings { get; internal init; } = [];

    internal SolidStyle StyleAsked { get; init; }
}
