using FpsoLayout.Cad.Dragging;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Reports;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>What a drawing remembers of the layout drawn in it last.</summary>
/// <param name="Origin">Where the layout was drawn, in metres.</param>
internal sealed record DrawingMemory(Project Project, Layout Layout, Point3 Origin)
{
    /// <summary>Whether the user gave the origin, which then stays even if the input grows into the layout.</summary>
    public bool IsOriginChosen { get; init; }

    /// <summary>How boxes are drawn in a DXF; null unless the user has chosen.</summary>
    public SolidStyle? Solids { get; init; }

    /// <summary>The handles of what was selected in a CAD host; none for the whole drawing.</summary>
    public IReadOnlyList<string> Selection { get; init; } = [];

    /// <summary>Null in a drawing that was stored without it.</summary>
    public RememberedInput? Input { get; init; }

    /// <summary>How the layout came from the one before it; null unless it was regenerated.</summary>
    public ReportRevision? Revision { get; init; }

    /// <summary>A cheaper layout that saved too little to be taken, kept so that it need not be found again.</summary>
    public Layout? Offered { get; init; }

    /// <summary>The items and modules that are to stay where <see cref="Layout"/> has them.</summary>
    public IReadOnlyList<string> Kept { get; init; } = [];

    /// <summary>How many shapes were drawn; null in a drawing of release 1.1, whose items are loose solids.</summary>
    public int? ShapeCount { get; init; }

    /// <summary>See <see cref="Scene.Followed"/>. It is not stored.</summary>
    public IReadOnlyList<Point3>? Followed { get; init; }

    public bool IsRouted => Layout.Pipes.Any(pipe => pipe.Route is not null || pipe.WhyUnrouted is not null);

    /// <summary>Null if there is no memory, or it is damaged or of a later format.</summary>
    public static DrawingMemory? Decode(string? text) => MemoryText.Read(text);

    public string Encode() => MemoryText.Write(this);

    public Drags DragsIn(Snapshot snapshot, double metresPerUnit, Func<string, bool> isPassedOver) =>
        DragReader.Read(new PlacedPlant(Project, Layout), Origin, snapshot, metresPerUnit, isPassedOver);

    /// <summary>After the user has moved all of it, which chooses its origin.</summary>
    public DrawingMemory Moved(Point3 by) =>
        by == default ? this : this with { Origin = Origin + by, IsOriginChosen = true };

    /// <summary>The layout at its origin, without this memory.</summary>
    public Scene Picture() => LayoutScene.Of(new PlacedPlant(Project, Layout), Origin, Kept);

    /// <summary>The layout at its origin, carrying this memory.</summary>
    public Scene ToScene()
    {
        Scene scene = Picture();
        return scene with { Memory = (this with { ShapeCount = scene.Shapes.Count }).Encode(), Followed = Followed };
    }
}
