using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using static FpsoLayout.Cad.Reading.DrawingConvention;

namespace FpsoLayout.Cad.Reading;

/// <summary>A snapshot's elements by the part that they play, with shapes measured in drawing units.</summary>
internal sealed class SortedInput
{
    private const double NearlyAll = 0.995;

    /// <summary>Metres beyond which a solid or a block on the pipe level is a pipe, and no valve or fitting.</summary>
    private const double LongestFitting = 2;

    private readonly Findings findings;
    private readonly BlockRoles roles;
    private readonly List<Found> faces = [], equipmentLines = [], equipmentOutlines = [];
    private readonly List<Found> moduleLines = [], moduleOutlines = [], leaders = [];

    public SortedInput(Snapshot snapshot, Findings findings)
    {
        (this.findings, roles) = (findings, new BlockRoles(findings));
        foreach (SnapshotElement element in snapshot.Elements)
        {
            Sort(new Found(element, snapshot.File));
        }

        AssembleEquipment();
        AssembleModules();
    }

    public LevelInput Equipment { get; } = new();

    public LevelInput Modules { get; } = new();

    /// <summary>Those that no item's block holds.</summary>
    public NozzleMarks Nozzles { get; } = new();

    public List<Found> Pipes { get; } = [];

    public List<Found> PipeTexts { get; } = [];

    /// <summary>Once the units are known: puts the shapes in metres, and finds out what the other lines are.</summary>
    public void Settle()
    {
        ILookup<string?, Found> byLevel = leaders.ToLookup(leader => findings.Convention.LevelOf(leader.Element));
        new Leaders(Nozzles.Texts, [], findings).Attach(byLevel[NozzleLevel]);
        new Leaders(PipeTexts, [], findings).Attach(byLevel[PipeLevel]);
        foreach ((string name, LevelInput level) in new[] { (EquipmentLevel, Equipment), (ModuleLevel, Modules) })
        {
            level.Shapes.ForEach(shape => shape.Scale(findings.MetresPerUnit));
            var toTexts = new Leaders(level.Texts, level.Shapes, findings);
            toTexts.Attach(byLevel[name]);
            toTexts.AttachPlainLines(level.Lines);
            level.PassOverStrayLines(findings);
        }
    }

    private void Sort(Found found)
    {
        SnapshotElement element = found.Element;
        string? level = findings.Convention.LevelOf(element) ?? roles.ImpliedLevel(element);
        if (element.Kind == ElementKind.Block && roles.IsGroup(element, level))
        {
            found.Members.ToList().ForEach(Sort);
        }
        else if (level is not null && element is { Kind: ElementKind.Other, Targets.Count: > 0 })
        {
            leaders.Add(found);
        }
        else if (level is not null && element.Kind == ElementKind.Hidden)
        {
            findings.PassOver(found, "it is hidden");
        }
        else if (level is null || BlockReader.TakeNozzle(found, Nozzles, findings))
        {
            return;
        }
        else if (element.Kind == ElementKind.Block && level != PipeLevel)
        {
            (level == ModuleLevel ? Modules : Equipment).Shapes.Add(BlockReader.Measure(found, findings));
        }
        else if (element.Kind == ElementKind.Text)
        {
            (level == EquipmentLevel ? Equipment.Texts : level == PipeLevel ? PipeTexts : Modules.Texts).Add(found);
        }
        else if (BlockReader.IsMeasurable(found, findings))
        {
            SortGeometry(found, level);
        }
    }

    private void SortGeometry(Found found, string level)
    {
        bool isClosed = found.Element.IsClosed || Stroke.Closes(found.Points);
        switch (level, found.Kind)
        {
            case (EquipmentLevel, ElementKind.Body) when found.Points.Count <= 4:
                faces.Add(found);
                break;
            case (EquipmentLevel, ElementKind.Body):
                Equipment.Shapes.Add(new Shape(found, found.Points));
                break;
            case (EquipmentLevel, ElementKind.Circle):
            case (EquipmentLevel, ElementKind.Curve) when isClosed:
                Equipment.Shapes.Add(new Shape(found, found.Points));
                equipmentOutlines.Add(found);
                break;
            case (ModuleLevel, ElementKind.Body):
                Modules.Shapes.Add(new Shape(found, found.Points));
                break;
            case (ModuleLevel, ElementKind.Curve) when isClosed:
                Modules.Shapes.Add(Rectangle(found, found.Points));
                moduleOutlines.Add(found);
                break;
            case (EquipmentLevel or ModuleLevel, ElementKind.Curve):
                (level == ModuleLevel ? moduleLines : equipmentLines).Add(found);
                break;
            case (PipeLevel, ElementKind.Curve) when !isClosed:
                Pipes.Add(found);
                break;
            case (PipeLevel, ElementKind.Body or ElementKind.Block):
                double span = found.AllPoints.DefaultIfEmpty().Extent().Size.Length() * findings.MetresPerUnit;
                findings.PassOver(
                    found,
                    matters: span > LongestFitting || found.Element.Fault is not null,
                    "this level is for open lines and polylines",
                    "Draw the pipe as a line from nozzle to nozzle.");
                break;
            default:
                string wanted = level switch
                {
                    PipeLevel => "open lines and polylines",
                    ModuleLevel => "closed rectangles",
                    _ => "blocks, solids and closed outlines",
                };
                bool isTagged = findings.Convention.Has(found.Element, TagAttribute);
                findings.PassOver(found, matters: isTagged, $"this level is for {wanted}", "Draw it as one of those.");
                break;
        }
    }

    private void AssembleEquipment()
    {
        var lines = new Linework(equipmentLines, equipmentOutlines, findings.MetresPerUnit);
        var lineEnds = new PlanIndex<Point3>(lines.Open.SelectMany(line => line.Ends), end => new Box(end, end));
        bool IsArrowhead(List<Found> body) => body is [{ Element.Type: "SOLID" } filled]
            && filled.Points.Distinct().Count() == 3 && lineEnds.Near(filled.Points.Extent().Grown(1e-6)).Any();

        List<Shape> parts =
        [
            .. Equipment.Shapes,
            .. Joining.ByCorners(faces, face => face.Points).Where(body => !IsArrowhead(body))
                .Select(body => new Shape(body[0], [.. body.SelectMany(face => face.Points)])),
            .. lines.Outlines.Select(outline => new Shape(outline.Source, outline.Points)),
            .. lines.Wireframes(),
            .. lines.Areas(),
        ];
        Equipment.Shapes = Touching.Join(parts, roles.MayBeAPart, findings.MetresPerUnit);
        Equipment.Lines = lines.Open;
    }

    // A closed rectangle stays apart unless lines divide it, since the rack or the hull may be drawn against it.
    private void AssembleModules()
    {
        var lines = new Linework(moduleLines, moduleOutlines, findings.MetresPerUnit);
        Modules.Shapes.AddRange(lines.Outlines.Select(outline => Rectangle(outline.Source, outline.Points)));
        HashSet<Shape> areas = [.. lines.Areas()];
        var index = new PlanIndex<Shape>(areas, area => area.Box.Extent);
        bool IsDivided(Shape outline) =>
            index.Near(outline.Box.Extent).Where(area => outline.Covers(area, lines.Gap)).Sum(area => area.HullArea)
                >= NearlyAll * outline.HullArea;

        Modules.Shapes = Touching.Join(
            [.. Modules.Shapes, .. areas], shape => areas.Contains(shape) || IsDivided(shape), findings.MetresPerUnit);
        foreach (Shape ofLines in Modules.Shapes.Where(shape => shape.Parts.DefaultIfEmpty(shape).All(areas.Contains)))
        {
            ofLines.IsNoRectangle = ofLines.HullArea < NearlyAll * ofLines.Area;
        }

        Modules.Lines = lines.Open;
    }

    private static Shape Rectangle(Found found, IReadOnlyList<Point3> outline)
    {
        var shape = new Shape(found, outline);
        shape.IsNoRectangle = Math.Abs(SmallestBox.SignedArea(outline)) < NearlyAll * shape.Area;
        return shape;
    }
}
