using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Files.Reports;
using FpsoLayout.Optimization;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Optimization.Routing;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Tests.Promises;

/// <summary>Holds the dependency rules of docs/design/architecture.md.</summary>
public sealed class ArchitectureTests
{
    private const string Prefix = "FpsoLayout.";

    private static readonly Dictionary<string, string[]> Allowed = new()
    {
        ["Core"] = [],
        ["Dxf"] = [],
        ["Dgn"] = ["OpenMcdf"],
        ["Optimization"] = ["Core", "Google.OrTools"],
        ["Cad"] = ["Core", "PDFsharp", "Dxf", "Dgn"],
        ["Files"] = ["Core", "Newtonsoft.Json", "CsvHelper", "ExcelDataReader", "ExcelNumberFormat", "SpreadCheetah"],
        ["Workflow"] = ["Optimization", "Cad", "Files"],
        ["Cli"] = ["Workflow", "System.CommandLine", "Spectre.Console"],

        // The stand-in takes the place of MicroStation's own assemblies where they are not installed.
        ["MicroStation"] = ["StandIn"],
    };

    [Fact]
    public void Projects_EachInSrc_ReferenceOnlyWhatTheyMay() => Assert.All(ProjectFiles(), path =>
    {
        IEnumerable<string> references = XDocument.Load(path).Descendants()
            .Where(element => element.Name.LocalName is "ProjectReference" or "PackageReference")
            .Where(element => (string?)element.Attribute("PrivateAssets") != "all")
            .Select(element => ShortName((string)element.Attribute("Include")!));
        Assert.Empty(references.Except(Allowed[ShortName(path)]));
    });

    /// <summary>
    /// A reference's own references can be used without being named, so the compiled code is asked too.
    /// </summary>
    [Theory]
    [InlineData("fpso-layout", "FpsoLayout.Dxf", "Google.OrTools", "SpreadCheetah", "CsvHelper")]
    [InlineData("FpsoLayout.Workflow", "System.Console", "System.Net", "Spectre", "FpsoLayout.Dxf", "Google.OrTools")]
    [InlineData("FpsoLayout.Core", "System.Console", "System.Net", "System.Diagnostics.Process")]
    [InlineData("FpsoLayout.Optimization", "System.Console", "System.Net")]
    [InlineData("FpsoLayout.Cad", "System.Console", "System.Net")]
    [InlineData("fpso-layout", "FpsoLayout.Dgn", "OpenMcdf")]
    [InlineData("FpsoLayout.Workflow", "FpsoLayout.Dgn", "OpenMcdf")]
    [InlineData("FpsoLayout.Dgn", "System.Console", "System.Net")]
    [InlineData("FpsoLayout.Dxf", "System.Console", "System.Net")]
    [InlineData("FpsoLayout.Files", "System.Console", "System.Net.Http")]
    public void Assemblies_Compiled_DoNotUse(string assembly, params string[] forbidden) => Assert.DoesNotContain(
        Assembly.Load(assembly).GetReferencedAssemblies(),
        used => forbidden.Any(name => used.Name!.StartsWith(name, StringComparison.Ordinal)));

    [Fact]
    public void Core_Compiled_DoesNoInputOrOutput() =>
        Assert.DoesNotContain("System.IO", TypesUsedBy(typeof(Core.Figures)).Select(type => type.Namespace));

    /// <summary>
    /// The command line parses and prints. Whatever solves, draws or writes a result is Workflow's to call.
    /// </summary>
    [Fact]
    public void CommandLine_Compiled_LeavesTheWorkToWorkflow()
    {
        string[] workers =
        [
            nameof(PlantSolver), nameof(Alternatives), nameof(LayoutReviser), nameof(PipeRouter), nameof(DxfDrawing),
            nameof(HtmlReport), nameof(ResultsWorkbook),
        ];
        Assert.Empty(workers.Intersect(TypesUsedBy(typeof(Program)).Select(type => type.Name)));
        Assert.Empty(workers.Except(TypesUsedBy(typeof(SolvePlan)).Select(type => type.Name)));
    }

    /// <summary>A package whose reference is not packed cannot be restored.</summary>
    [Fact]
    public void Projects_AllButTheAddIn_ArePacked() => Assert.All(
        ProjectFiles().Where(path => ShortName(path) != "MicroStation"),
        path => Assert.Equal("true", (string?)XDocument.Load(path).Descendants("IsPackable").SingleOrDefault()));

    private static List<(string Namespace, string Name)> TypesUsedBy(Type inAssembly)
    {
        using var image = new PEReader(File.OpenRead(inAssembly.Assembly.Location));
        MetadataReader metadata = image.GetMetadataReader();
        return
        [
            .. metadata.TypeReferences.Select(metadata.GetTypeReference)
                .Select(type => (metadata.GetString(type.Namespace), metadata.GetString(type.Name))),
        ];
    }

    private static IEnumerable<string> ProjectFiles() =>
        Directory.GetDirectories(Repository.File("src")).SelectMany(folder => Directory.GetFiles(folder, "*.csproj"));

    private static string ShortName(string reference) =>
        (reference.EndsWith(".csproj", StringComparison.Ordinal)
            ? Path.GetFileNameWithoutExtension(reference)
            : reference)
            .Replace(Prefix, "", StringComparison.Ordinal);
}
