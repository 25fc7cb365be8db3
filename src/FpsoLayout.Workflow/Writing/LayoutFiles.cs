using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;

namespace FpsoLayout.Workflow.Writing;

/// <summary>One layout's files in an output folder.</summary>
/// <param name="suffix">Tells it from the folder's other layouts, such as "-2".</param>
internal sealed class LayoutFiles(string folder, string suffix = "")
{
    private readonly string model = Path.Combine(folder, $"layout{suffix}.dxf");
    private readonly string plans = Path.Combine(folder, $"plans{suffix}.dxf");

    public string Json { get; } = Path.Combine(folder, $"layout{suffix}.json");

    public IReadOnlyList<string> Paths => [Json, model, plans];

    public void Start(OutputFiles output, Project project, Layout layout, SolidStyle? style)
    {
        output.Start(Json, () => LayoutJson.ToText(layout));
        if (!layout.IsPartitionOnly)
        {
            output.Start(model, stream => DxfOutput.WriteLayout(project, layout, style, stream));
            output.Start(plans, stream => DxfOutput.WritePlans(project, layout, stream));
        }
    }
}
