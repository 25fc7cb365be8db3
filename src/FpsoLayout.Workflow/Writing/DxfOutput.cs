using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Plans;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Workflow.Writing;

/// <summary>Draws scenes into DXF.</summary>
internal static class DxfOutput
{
    /// <summary>The units of every new drawing, so that it shows the figures of layout.json.</summary>
    private const double Metres = 1;

    /// <summary>A drawing of the layout alone, in the plant's own frame.</summary>
    public static void WriteLayout(Project project, Layout layout, SolidStyle? style, Stream output) =>
        WriteNew(LayoutScene.Of(new PlacedPlant(project, layout), origin: default), style, output);

    /// <summary>The general arrangement, dated today.</summary>
    public static void WritePlans(Project project, Layout layout, Stream output) =>
        GeneralArrangement.Write(project, layout, output, DateOnly.FromDateTime(DateTime.Now));

    public static void WriteNew(Scene scene, SolidStyle? style, Stream output) =>
        Draw(DxfDrawing.New(Metres), scene, Metres, style ?? UsualStyle(scene), output, new Problems());

    /// <summary>Throws on an error, so that the half-written file never takes the place of the old one.</summary>
    public static DrawReport Draw(
        DxfDrawing drawing, Scene scene, double metresPerUnit, SolidStyle style, Stream output, Problems problems)
    {
        DrawReport report = drawing.Draw(scene, metresPerUnit, style, output, problems);
        return problems.HasErrors ? throw new BadInputException(problems.All) : report;
    }

    /// <summary>An input drawing is there to be edited, and meshes survive any editor.</summary>
    private static SolidStyle UsualStyle(Scene scene) => scene.IsInput ? SolidStyle.Mesh : SolidStyle.Solid;
}
