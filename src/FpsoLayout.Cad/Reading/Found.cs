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

    /// <summary>Where a text's leaders point, also those that are drawn apart from it.</summary>
    public IReadOnlyList<Point3> Targets { get; set; } = element.Targets;

    public Place Place => field ??= new Place(
        file,
        $"handle {element.Handle} at {element.Position}"
        + (holder is null ? "" : $" in the block with handle {holder.Handle}"));

    /// <summary>Its own points and those of its members at any depth.</summary>
    public IEnumerable<Point3> AllPoints => Points.Concat(Members.SelectMany(member => member.AllPoints));

    public IEnumerable<Found> Members => element.Members.Select(member => new Found(member, file, holder ?? element));
}

/// <summary>Nozzle blocks, points and circles, and the texts that may name them.</summary>
internal sealed class NozzleMarks
{
    public List<Found> Marks { get; } = [];

    public List<Found> Texts { get; } = [];

    /// <summary>Whatever else is on the nozzle level, such as stubs and flanges.</summary>
    public List<Found> Details { get; } = [];

    public static NozzleMarks Of(IEnumerable<NozzleMarks> parts)
    {
        var all = new NozzleMarks();
        foreach (NozzleMarks part in parts)
        {
            all.Marks.AddRange(part.Marks);
            all.Texts.AddRange(part.Texts);
            all.Details.AddRange(part.Details);
        }

        return all;
    }
}
