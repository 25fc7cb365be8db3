using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using static FpsoLayout.Cad.Reading.DrawingConvention;

namespace FpsoLayout.Cad.Reading;

/// <summary>A snapshot's elements by the part that they play, with shapes measured in drawing units.</summary>
internal sealed class SortedInput
{
    private const string MoveIt = "If it is not input, move it to another level.";

    private readonly Findings findings;
    private readonly List<Found> faces = [], equipmentLines = [], moduleLines = [];

    public SortedInput(Snapshot snapshot, Findings findings)
    {
        this.findings = findings;
        foreach (SnapshotElement element in snapshot.Elements)
        {
            Sort(new Found(element, snapshot.File));
        }

        Equipment.AddRange(Joining.Bodies(faces).Select(body => new Shape(body[0], SmallestBox.Round([.. body.SelectMany(face => face.Points)]))));
        Equipment.AddRange(Outlines(equipmentLines).Select(outline => new Shape(outline.First, SmallestBox.Round(outline.Points))));
        Modules.AddRange(Outlines(moduleLines).Select(outline => Rectangle(outline.First, outline.Points)));
    }

    public List<Shape> Equipment { get; } = [];

    public List<Found> EquipmentTexts { get; } = [];

    /// <summary>Those that no item's block holds.</summary>
    public NozzleMarks Nozzles { get; } = new();

    public List<Found> Pipes { get; } = [];

    public List<Found> PipeTexts { get; } = [];

    public List<Shape> Modules { get; } = [];

    public List<Found> ModuleTexts { get; } = [];

    private void Sort(Found found)
    {
        SnapshotElement element = found.Element;
        string? level = findings.Convention.LevelOf(element) ?? ImpliedLevel(element);
        if (element.Kind == ElementKind.Block && IsGroup(element, level))
        {
            found.Members.ToList().ForEach(Sort);
        }
        else if (level is null || BlockReader.TakeNozzle(found, Nozzles, findings))
        {
            return;
        }
        else if (element.Kind == ElementKind.Block && level != PipeLevel)
        {
            Shape shape = BlockReader.Measure(found, findings);
            (level == ModuleLevel ? Modules : Equipment).Add(shape);
        }
        else if (element.Kind == ElementKind.Text)
        {
            (level == EquipmentLevel ? EquipmentTexts : level == PipeLevel ? PipeTexts : ModuleTexts).Add(found);
        }
        else if (BlockReader.IsMeasurable(found, findings))
        {
            SortGeometry(found, level);
        }
    }

    private void SortGeometry(Found found, string level)
    {
        bool isClosed = found.Element.IsClosed || (found.Points.Count > 3 && Joining.Joint(found.Points[0]) == Joining.Joint(found.Points[^1]));
        switch (level, found.Kind)
        {
            case (EquipmentLevel, ElementKind.Body) when found.Points.Count <= 4:
                faces.Add(found);
                break;
            case (EquipmentLevel, ElementKind.Body or ElementKind.Circle):
            case (EquipmentLevel, ElementKind.Curve) when isClosed:
                Equipment.Add(new Shape(found, SmallestBox.Round(found.Points)));
                break;
            case (ModuleLevel, ElementKind.Body):
            case (ModuleLevel, ElementKind.Curve) when isClosed:
                Modules.Add(Rectangle(found, found.Points));
                break;
            case (EquipmentLevel or ModuleLevel, ElementKind.Curve):
                (level == ModuleLevel ? moduleLines : equipmentLines).Add(found);
                break;
            case (PipeLevel, ElementKind.Curve) when !isClosed:
                Pipes.Add(found);
                break;
            default:
                string wanted = level switch
                {
                    PipeLevel => "open lines and polylines",
                    ModuleLevel => "closed rectangles",
                    _ => "blocks, solids and closed outlines",
                };
                findings.PassOver(found, $"this level is for {wanted}, with their texts", MoveIt);
                break;
        }
    }

    private static bool Holds(SnapshotElement block, Func<SnapshotElement, bool> wanted) =>
        block.Members.Any(member => wanted(member) || Holds(member, wanted));

    /// <summary>Blocks are often inserted on whatever level is current. One that shows on an input level is known by its attributes.</summary>
    private string? ImpliedLevel(SnapshotElement block)
    {
        DrawingConvention convention = findings.Convention;
        return convention.Has(block, TagAttribute) && Holds(block, member => convention.LevelOf(member) is EquipmentLevel or NozzleLevel) ? EquipmentLevel
            : convention.Has(block, NozzleAttribute) && Holds(block, member => convention.LevelOf(member) == NozzleLevel) ? NozzleLevel
            : null;
    }

    /// <summary>Whether a block only gathers other input, as when a whole module is inserted as one.</summary>
    private bool IsGroup(SnapshotElement block, string? level)
    {
        DrawingConvention convention = findings.Convention;
        return level switch
        {
            null => true,
            _ when block.Members.Count == 0 => false,
            PipeLevel => Holds(block, member => member.Kind == ElementKind.Text),
            _ when convention.Has(block, TagAttribute) || convention.Has(block, NozzleAttribute) => false,
            ModuleLevel => !convention.Has(block, ModuleAttribute),
            NozzleLevel => Holds(block, member => convention.Has(member, NozzleAttribute)),
            _ => Holds(block, member => convention.LevelOf(member) is PipeLevel or ModuleLevel
                || (convention.Has(member, TagAttribute) && convention.LevelOf(member) != NozzleLevel)),
        };
    }

    private IEnumerable<(Found First, List<Point3> Points)> Outlines(List<Found> lines)
    {
        foreach ((Found first, List<Point3> points) in Joining.Runs(lines, _ => false))
        {
            if (points.Count > 3 && Joining.Joint(points[0]) == Joining.Joint(points[^1]))
            {
                yield return (first, points);
            }
            else
            {
                findings.PassOver(first, "it is not part of a closed outline", $"Close it. {MoveIt}");
            }
        }
    }

    private Shape Rectangle(Found found, IReadOnlyList<Point3> points)
    {
        TurnedBox box = SmallestBox.Round(points);
        if (found.Kind == ElementKind.Curve && SmallestBox.AreaInside(points) < 0.995 * box.Size.X * box.Size.Y)
        {
            findings.Problems.Warn(found.Place, "the module's outline is not a rectangle", "The smallest rectangle round it is used.");
        }

        return new Shape(found, box);
    }
}
