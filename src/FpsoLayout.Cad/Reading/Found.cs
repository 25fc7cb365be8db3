using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Reading;

/// <summary>An element, and how the user can find it.</summary>
/// <param name="holder">The top-level block that it is in, which is what the user can select.</param>
internal sealed class Found(SnapshotElement element, string file, SnapshotElement? holder = null)
{
    public SnapshotElement Element => element;

    public ElementKind Kind => element.Kind;

    public IReadOnlyList<Point3> Points => element.Points;

    public Place Place =>
        field ??= new Place(file, $"handle {element.Handle} at {element.Position}{(holder is null ? "" : $" in the block with handle {holder.Handle}")}");

    public IEnumerable<Found> Members => element.Members.Select(member => new Found(member, file, holder ?? element));
}

/// <summary>Something with a box that may turn out to be an item or a module. It is in drawing units until the units are settled.</summary>
internal sealed class Shape(Found source, TurnedBox box)
{
    public Found Source => source;

    public TurnedBox Box { get; set; } = box;

    /// <summary>The nozzles that its block holds, and their names.</summary>
    public NozzleMarks Nozzles { get; init; } = new();

    /// <summary>The other texts that its block holds.</summary>
    public List<Found> Texts { get; init; } = [];
}

/// <summary>Nozzle blocks, points and circles, and the texts that may name them.</summary>
internal sealed class NozzleMarks
{
    public List<Found> Marks { get; } = [];

    public List<Found> Texts { get; } = [];

    /// <summary>Whatever else is on the nozzle level, such as stubs and flanges.</summary>
    public List<Found> Details { get; } = [];
}
