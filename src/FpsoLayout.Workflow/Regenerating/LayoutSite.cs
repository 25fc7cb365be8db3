using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>Decides where in a drawing a layout goes.</summary>
/// <param name="last">What was drawn there before.</param>
internal sealed class LayoutSite(Snapshot snapshot, double metresPerUnit, DrawingMemory? last)
{
    /// <summary>
    /// At the origin that the user gave most recently, on the command line or in the project. Without one it stays
    /// where it was, since the user may have drawn round it, unless it and the input have grown into each other.
    /// </summary>
    public DrawingMemory Place(Project project, Layout layout, Point3? given)
    {
        bool keepsChoice = last is { IsOriginChosen: true } && last.Project.Drawing.Origin == project.Drawing.Origin;
        Point3? chosen = given ?? (keepsChoice ? last!.Origin : project.Drawing.Origin);
        var plant = new PlacedPlant(project, layout);
        bool stays = last is { IsOriginChosen: false } && IsClear(plant, last.Origin);

        // A ship's stern is aft of its origin.
        var stern = new Point3(Math.Floor(Ship.Of(plant)?.Extent.Min.X ?? 0), 0, 0);
        Point3 origin = chosen ?? (stays ? last!.Origin : DrawingContents.ClearOf(snapshot, metresPerUnit) - stern);
        return new DrawingMemory(project, layout, origin) { IsOriginChosen = chosen is not null };
    }

    private static Box Extent(SnapshotElement element) =>
        element.Points.Select(point => new Box(point, point)).Concat(element.Members.Select(Extent))
            .DefaultIfEmpty(new Box(element.Position, element.Position)).Aggregate((all, box) => all.Union(box));

    private bool IsClear(PlacedPlant plant, Point3 origin)
    {
        Box plan = (Ship.Of(plant)?.Extent ?? plant.Modules.Select(module => module.Footprint).DefaultIfEmpty()
            .Aggregate((all, box) => all.Union(box))).Moved(origin);
        var inDrawing = new Box(plan.Min * (1 / metresPerUnit), plan.Max * (1 / metresPerUnit));
        return snapshot.Extent?.GapInPlanTo(inDrawing) > 0
            || snapshot.Elements.Select(Extent).All(input => input.GapInPlanTo(inDrawing) > 0);
    }
}
