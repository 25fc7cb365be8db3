using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;

namespace FpsoLayout.Cad.Tests.Scenes;

public sealed class InputSceneTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(0.001, SolidStyle.Solid)]
    [InlineData(0.0254, SolidStyle.Mesh)]
    public void Of_AnyProjectWithItsCompanion_ReadsBackUnchanged(double metresPerUnit, SolidStyle style) =>
        Assert.All(AnyProject.Many(60), project =>
        {
            DraftRecord companion = Companion(project);

            Assert.Equal(
                ProjectText.Of(project),
                ProjectText.Of(Read(InputScene.Of(project), companion, metresPerUnit, style).With(companion)));
        });

    [Theory]
    [InlineData("p75.json")]
    [InlineData("p76-m10.json")]
    [InlineData("small-plant.json")]
    public void Of_Sample_ReadsBackUnchangedAndClaimsNoArrangement(string name)
    {
        Project project = ProjectText.Sample(name);

        DrawingContents contents = Read(InputScene.Of(project), Companion(project));

        Assert.Equal(ProjectText.Of(project), ProjectText.Of(contents.With(Companion(project))));
        Assert.False(contents.AsDrawn(project) is { } drawn && Judge.Check(project, drawn).IsValid);
    }

    [Fact]
    public void Companion_AfterEverythingInTheDrawingIsEdited_RaisesNoConflict()
    {
        Project project = SmallPlant.With();
        Project edited = project with
        {
            Modules =
            [
                .. project.Modules.Select(module =>
                    module with { Width = module.Width + 1, Length = module.Length + 1 }),
            ],
            Equipment = [.. project.Equipment.Select(item => new Item(
                item.Id, item.Length + 1, item.Width + 1, item.Height + 1, item.Weight + 1)
            {
                Name = "renamed",
                Module = "B",
                MinElevation = item.MinElevation,
                Mirrorable = item.Mirrorable,
                Nozzles = [.. item.Nozzles.Select(nozzle => nozzle with { Position = nozzle.Position * 0.5 })],
            })],
        };

        Assert.Equal(
            ProjectText.Of(edited),
            ProjectText.Of(Read(InputScene.Of(edited), Companion(project)).With(Companion(project))));
    }

    [Fact]
    public void Read_TheDrawingOfM10_GivesExactlyTheProjectFileAndTheDissertationsCost()
    {
        DraftRecord companion = ProjectText.DraftFile(Repository.Sample("p76-m10.fpso.json"));

        DrawingContents contents = ThroughDxf.Read(Repository.Sample("p76-m10.dxf"), companion);
        Project project = contents.With(companion);
        Verdict asDrawn = Judge.Check(project, contents.AsDrawn(project)!);

        Assert.Equal(ProjectText.Of(ProjectText.Sample("p76-m10.json")), ProjectText.Of(project));
        Assert.Empty(asDrawn.Violations);
        Assert.Equal("229,915.9", Figures.Cost(asDrawn.Cost!.Total));
    }

    private static DraftRecord Companion(Project project) =>
        ProjectText.Faultless(
            problems => ProjectJson.Parse(
                ProjectJson.ToText(InputScene.Companion(project)), "plant.fpso.json", problems));

    private DrawingContents Read(
        Scene scene, DraftRecord companion, double metresPerUnit = 0.001, SolidStyle style = SolidStyle.Solid)
    {
        File.WriteAllBytes(folder.File("plant.dxf"), ThroughDxf.Write(scene, metresPerUnit, style));
        return ThroughDxf.Read(folder.File("plant.dxf"), companion);
    }
}
