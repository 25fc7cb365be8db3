using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Dxf;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>
/// A DXF file as a host: a snapshot out, a scene in. It never changes; drawing in it writes a new file.
/// </summary>
public sealed class DxfDrawing
{
    private readonly string name;
    private readonly DxfFile file;
    private readonly ModelSpace model;
    private readonly DrawnLayout drawn;
    private bool isBlank;

    private DxfDrawing(string name, DxfFile file)
    {
        // A layout's blocks are most of a drawing, and where they stand is all that an update needs of them.
        (this.name, this.file, model) = (name, file, new ModelSpace(file, deferred: Stamp.Application));
        drawn = new DrawnLayout(model);
    }

    /// <summary>Null when the drawing does not state its units.</summary>
    public double? MetresPerUnit => file.MetresPerUnit;

    /// <summary>
    /// Whether the drawing holds a layout with nothing of it erased, moved or left over from an earlier one.
    /// </summary>
    public bool HasWholeLayout => drawn.IsWhole;

    /// <summary>Whether anything is left of a layout that was drawn in it.</summary>
    public bool HasLayout => drawn.Entities.Count > 0;

    /// <inheritdoc cref="Snapshot.Memory"/>
    public string? Memory => LayoutMemory.Read(model);

    /// <returns>Null, with an error, if the file cannot be read.</returns>
    public static DxfDrawing? Open(string path, Problems problems) => DrawingFile.Open(path, "DXF", problems, () =>
    {
        try
        {
            return new DxfDrawing(path, DxfFile.Read(path));
        }
        catch (DxfException refusal)
        {
            Report(refusal, path, problems);
            return null;
        }
    });

    /// <summary>An empty drawing in DXF 2000.</summary>
    public static DxfDrawing New(double metresPerUnit)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(metresPerUnit);
        DxfFile blank = BlankDrawing.Create(metresPerUnit, Bounds.Empty, isOblique: false);
        return new DxfDrawing("new drawing", blank) { isBlank = true };
    }

    /// <summary>Has no elements, and adds an error, if the input levels expand to too much.</summary>
    public Snapshot TakeSnapshot(Func<string, bool> isInputLevel, Problems problems)
    {
        foreach (int line in file.BrokenTexts)
        {
            const string Cause = "a text holds a line break, and is read as one text";
            problems.Warn(new Place(name, $"line {line}"), Cause, "", Cause);
        }

        var empty = new Snapshot(name, MetresPerUnit, []);
        try
        {
            return DxfSnapshot.Fill(empty, model, drawn, isInputLevel);
        }
        catch (DxfException refusal)
        {
            Report(refusal, name, problems);
            return empty;
        }
    }

    /// <summary>
    /// Every top-level entity of model space that has geometry, generated or not. Warns of boxes that are missing or
    /// inexact.
    /// </summary>
    public IReadOnlyList<MeasuredEntity> Measure(Problems problems)
    {
        List<ModelEntity> entities;
        try
        {
            entities = [.. model.Entities.Select(model.Measured)];
        }
        catch (DxfException refusal)
        {
            Report(refusal, name, problems);
            return [];
        }

        var faulty = entities.Where(entity => entity.Fault is not null);
        foreach (var alike in faulty.GroupBy(entity => (model.TypeOf(entity), entity.Fault)))
        {
            string others = alike.Count() > 1 ? $" (and so for {alike.Count() - 1} more)" : "";
            problems.Warn(
                new Place(name, model.PlaceOf(alike.First())),
                $"this {alike.Key.Item1} is not measured exactly: {alike.Key.Fault}{others}",
                "This matters only if it is input, or if the layout is drawn over it.",
                "it is not measured exactly");
        }

        return
        [
            .. from entity in entities
               where entity.Kind != EntityKind.Text && !entity.Bounds.IsEmpty
               let box = entity.Bounds.ToBox()
               select new MeasuredEntity(model.HandleOf(entity), model.TypeOf(entity), entity.Layer, box.Min, box.Max),
        ];
    }

    /// <summary>
    /// Names what the user has changed in the drawn layout, which the next one replaces. False if surely nothing.
    /// </summary>
    /// <param name="drawnLast">The scene of that layout, if it is known.</param>
    /// <param name="next">The scene that is to replace it.</param>
    public bool ReportEdits(Func<Scene?> drawnLast, Scene next, double metresPerUnit, Problems problems)
    {
        List<(ModelEntity Entity, string Edit)> edits = [.. drawn.Edits(drawnLast, next.Followed, metresPerUnit)];
        foreach ((ModelEntity entity, string edit) in edits)
        {
            problems.Warn(
                new Place(name, model.PlaceOf(entity)),
                $"this {model.TypeOf(entity)} of the layout was {edit}, and is drawn afresh",
                "The numbered backup has your edit. What you put on a layer of your own stays.");
        }

        return edits.Count > 0 || !drawn.ShowsEdits;
    }

    /// <summary>Writes the whole file with the scene in it. If it adds an error it has written nothing.</summary>
    public DrawReport Draw(Scene scene, double metresPerUnit, SolidStyle style, Stream output, Problems problems)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(metresPerUnit);
        try
        {
            Bounds extent = SceneEntities.ExtentOf(scene.Shapes, metresPerUnit);
            var editor = new DxfEditor(
                isBlank ? BlankDrawing.Create(metresPerUnit, extent, isOblique: !scene.IsInput) : file);
            style = editor.TakesSolids ? style : SolidStyle.Mesh;
            int removed = scene.IsInput ? 0 : RemoveLayout(editor, problems);
            int? run = scene.IsInput ? null : drawn.NextRun;
            List<NewEntity> entities =
                new SceneEntities(editor, metresPerUnit, style, run, new Place(name), problems).Of(scene);
            if (scene.IsInput)
            {
                entities.ForEach(entity => editor.Add(entity));
            }
            else
            {
                drawn.AddNext(editor, entities, scene.Memory);
            }

            editor.Save(output);
            return new DrawReport(entities.Count, removed, drawn.Copies, style);
        }
        catch (DxfException refusal)
        {
            Report(refusal, name, problems);
            return new DrawReport(0, 0, drawn.Copies, style);
        }
    }

    private static void Report(DxfException refusal, string name, Problems problems) =>
        problems.Error(new Place(name, refusal.Where), refusal.Message, refusal.Remedy);

    private int RemoveLayout(DxfEditor editor, Problems problems)
    {
        var kept = editor.Remove(drawn.Entities);
        foreach ((ModelEntity entity, string dependant) in kept)
        {
            problems.Warn(
                new Place(name, model.PlaceOf(entity)),
                $"this {model.TypeOf(entity)} of the old layout is kept, because {dependant} is attached to it",
                "Erase it, or detach what is attached and draw again.",
                "part of the old layout is kept");
        }

        editor.Purge(LayoutLevels.Prefix, Stamp.Application);
        return drawn.Entities.Count - kept.Count;
    }
}
