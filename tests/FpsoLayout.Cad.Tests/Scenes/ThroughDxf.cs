using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Tests.Scenes;

/// <summary>Scenes into real DXF files and projects out of them, failing on any error or warning.</summary>
internal static class ThroughDxf
{
    public static byte[] Write(Scene scene, double metresPerUnit = 0.001, SolidStyle style = SolidStyle.Solid)
    {
        using var file = new MemoryStream();
        return ProjectText.Faultless(problems =>
        {
            DxfDrawing.New(metresPerUnit).Draw(scene, metresPerUnit, style, file, problems);
            return file.ToArray();
        });
    }

    public static DrawingContents Read(string path, DraftRecord companion) => ProjectText.Faultless(problems =>
    {
        var convention = new DrawingConvention(ProjectBuilder.DrawingSettings(companion));
        var snapshot = DxfDrawing.Open(path, problems)!.TakeSnapshot(convention.IsInputLevel, problems);
        return DrawingReader.Read(snapshot, companion, null, problems);
    });

    public static Project With(this DrawingContents contents, DraftRecord companion) =>
        ProjectText.Build(ProjectText.Faultless(problems => DraftMerge.Merge(contents.Draft, companion, problems)));
}
