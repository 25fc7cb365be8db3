using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;

namespace FpsoLayout.Workflow.Writing;

/// <summary>One layout's files in an output folder.</summary>
/// <param name="suffix">Tells it from the folder's other layouts, such as "-2".</param>
internal sealed class LayoutFiles(string folder, Exports exports, string suffix = "")
{
    private readonly string model = Path.Combine(folder, $"layout{suffix}.dxf");
    private readonly string plans = Path.Combine(folder, $"plans{suffix}.dxf");
    private readonly string ifc = Path.Combine(folder, $"layout{suffix}.ifc");
    private readonly string pdf = Path.Combine(folder, $"plans{suffix}.pdf");

    public string Json { get; } = Path.Combine(folder, $"layout{suffix}.json");

    /// <summary>Those that are asked for.</summary>
    public IReadOnlyList<string> Paths => [.. AllPaths.Where(IsAskedFor)];

    /// <summary>An export that an earlier run left would show another layout.</summary>
    public IReadOnlyList<string> AllPaths => [Json, model, plans, ifc, pdf];

    public void Start(
        OutputFiles output,
        Project project,
        Layout layout,
        SolidStyle? style,
        IReadOnlyList<string>? kept = null,
        bool keepPrevious = false)
    {
        output.Start(Json, () => LayoutJson.ToText(layout, project, kept ?? []), keepPrevious);
        if (layout.IsPartitionOnly)
        {
            return;
        }

        output.Start(model, stream => DxfOutput.WriteLayout(project, layout, style, stream));
        output.Start(plans, stream => DxfOutput.WritePlans(project, layout, stream));
        if (IsAskedFor(ifc))
        {
            output.Start(ifc, stream => ExportOutput.WriteIfc(project, layout, stream));
        }

        if (IsAskedFor(pdf))
        {
            output.Start(pdf, stream => ExportOutput.WritePdf(project, layout, stream));
        }
    }

    private bool IsAskedFor(string path) =>
        (path != ifc || exports.HasFlag(Exports.Ifc)) && (path != pdf || exports.HasFlag(Exports.Pdf));
}
