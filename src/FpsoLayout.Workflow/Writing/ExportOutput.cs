using FpsoLayout.Cad.Ifc;
using FpsoLayout.Cad.Plans;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Workflow.Writing;

/// <summary>Writes the <see cref="Exports"/>, dated today.</summary>
internal static class ExportOutput
{
    public static void WriteIfc(Project project, Layout layout, Stream output) =>
        IfcModel.Write(project, layout, output, DateTime.Now);

    public static void WritePdf(Project project, Layout layout, Stream output) =>
        GeneralArrangement.WritePdf(project, layout, output, DateOnly.FromDateTime(DateTime.Now));
}
