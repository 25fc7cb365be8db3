using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Tests.Scenes;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using static FpsoLayout.Cad.Tests.Templates.BlockLibrary;

namespace FpsoLayout.Cad.Tests.Templates;

public class TemplateTests
{
    /// <summary>Set it to 1 to write the drawings anew after a change.</summary>
    private const string Rewrite = "FPSO_REWRITE_TEMPLATES";

    [Theory]
    [InlineData("seed.dxf")]
    [InlineData("blocks.dxf")]
    public void Drawing_InTheRepository_IsWhatItsSourceDraws(string name)
    {
        Scene source = name == "seed.dxf" ? InputScene.Levels : BlockLibrary.Scene;
        byte[] drawn = ThroughDxf.Write(source, style: SolidStyle.Mesh);
        if (Environment.GetEnvironmentVariable(Rewrite) == "1")
        {
            File.WriteAllBytes(Template(name), drawn);
        }

        Assert.True(
            drawn.SequenceEqual(File.ReadAllBytes(Template(name))),
            $"{name} is out of date. Run this test with {Rewrite}=1.");
    }

    [Fact]
    public void Blocks_WithTheSeedsCompanion_AreAProjectOfTheirStatedSizes()
    {
        DraftRecord companion = ProjectText.DraftFile(Template("seed.fpso.json"));

        Project project = ThroughDxf.Read(Template("blocks.dxf"), companion).With(companion);

        Assert.Equal(
            ProjectText.Of(project with { Equipment = [Separator, Exchanger, Pump, Vessel, Skid] }),
            ProjectText.Of(project));
    }

    [SkippableTheory]
    [InlineData("seed.dxf", "[]")]
    [InlineData("blocks.dxf", "['EXCHANGER', 'NOZZLE', 'PUMP', 'SEPARATOR', 'SKID', 'VESSEL']")]
    public void Drawing_InEzdxf_IsSoundAndHasTheLevelsAndBlocksWithAttributes(string name, string blocks)
    {
        const string Script = """
            import sys, ezdxf
            drawing = ezdxf.readfile(sys.argv[1])
            audit = drawing.audit()
            print(len(audit.errors) + len(audit.fixes), drawing.units)
            print(*sorted(layer.dxf.name for layer in drawing.layers if layer.dxf.name.startswith("FPSO")))
            print(sorted(block.name.removeprefix("FPSO_") for block in drawing.blocks
                if block.has_attdef("TAG") or block.has_attdef("NOZZLE")))
            """;

        Assert.Equal(
            $"0 4\nFPSO-EQUIPMENT FPSO-MODULE FPSO-NOZZLE FPSO-PIPE\n{blocks}\n",
            ExternalProgram.RunWithEzdxf("-c", Script, Template(name)).Output);
    }

    private static string Template(string name) => Repository.File($"cad-templates/{name}");
}
