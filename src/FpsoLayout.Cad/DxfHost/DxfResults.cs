using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.DxfHost;

public enum SolidStyle
{
    /// <summary>3DSOLIDs with their edges, in the DXF versions from 2000 to 2010; meshes in the others.</summary>
    Solid,

    /// <summary>Polyface meshes, for viewers without ACIS.</summary>
    Mesh,
}

/// <summary>The world bounding box of a top-level entity, in drawing units; from a DGN file, in metres.</summary>
/// <param name="Handle">Empty if the entity has none.</param>
public sealed record MeasuredEntity(string Handle, string Type, string Layer, Point3 Min, Point3 Max);

/// <summary>Counts of top-level entities.</summary>
/// <param name="CopiesKept">Generated entities that the user has copied or put on their own layers.</param>
/// <param name="Style">
/// How boxes were drawn: as meshes, whatever was asked, if the file's version takes no solids.
/// </param>
public sealed record DrawReport(int Added, int Removed, int CopiesKept, SolidStyle Style);
