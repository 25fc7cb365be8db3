using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace FpsoLayout.Cli.Tests.Promises;

/// <summary>Holds the dependency rules of docs/architecture.md.</summary>
public sealed class ArchitectureTests
{
    private const string Prefix = "FpsoLayout.";

    private static readonly Dictionary<string, string[]> Allowed = new()
    {
        ["Core"] = [],
        ["Dxf"] = [],
        ["Optimization"] = ["Core", "Google.OrTools"],
        ["Cad"] = ["Core", "Dxf"],
        ["Files"] = ["Core", "Newtonsoft.Json", "ClosedXML", "CsvHelper", "ExcelDataReader"],
        ["Workflow"] = ["Optimization", "Cad", "Files"],
        ["Cli"] = ["Workflow", "System.CommandLine", "Spectre.Console"],

        // The stand-in takes the place of MicroStation's own assemblies where they are not installed.
        ["MicroStation"] = ["StandIn"],
    };

    [Fact]
    public void Projects_EachInSrc_ReferenceOnlyWhatTheyMay() => Assert.All(ProjectFiles(), path =>
    {
        IEnumerable<string> references = XDocument.Load(path).Descendants()
            .Where(element => element.Name.LocalName is "ProjectReference" or "PackageReference" && (string?)element.Attribute("PrivateAssets") != "all")
            .Select(element => ShortName((string)element.Attribute("Include")!));
        Assert.Empty(references.Except(Allowed[ShortName(path)]));
    });

    /// <summary>A reference's own references can be used without being named, so the compiled code is asked too.</summary>
    [Theory]
    [InlineData("fpso-layout", "FpsoLayout.Dxf", "Google.OrTools", "ClosedXML", "CsvHelper")]
    [InlineData("FpsoLayout.Core", "System.Console", "System.Net", "System.Diagnostics.Process")]
    [InlineData("FpsoLayout.Optimization", "System.Console", "System.Net")]
    [InlineData("FpsoLayout.Cad", "System.Console", "System.Net")]
    [InlineData("FpsoLayout.Dxf", "System.Console", "System.Net")]
    [InlineData("FpsoLayout.Files", "System.Console", "System.Net.Http")]
    public void Assemblies_Compiled_DoNotUse(string assembly, params string[] forbidden) => Assert.DoesNotContain(
        Assembly.Load(assembly).GetReferencedAssemblies(),
        used => forbidden.Any(name => used.Name!.StartsWith(name, StringComparison.Ordinal)));

    [Fact]
    public void Core_Compiled_DoesNoInputOrOutput()
    {
        using var image = new PEReader(File.OpenRead(typeof(Core.Figures).Assembly.Location));
        MetadataReader metadata = image.GetMetadataReader();
        Assert.DoesNotContain("System.IO", metadata.TypeReferences.Select(type => metadata.GetString(metadata.GetTypeReference(type).Namespace)));
    }

    private static IEnumerable<string> ProjectFiles() =>
        Directory.GetDirectories(Repository.File("src")).SelectMany(folder => Directory.GetFiles(folder, "*.csproj"));

    private static string ShortName(string reference) =>
        (reference.EndsWith(".csproj", StringComparison.Ordinal) ? Path.GetFileNameWithoutExtension(reference) : reference)
            .Replace(Prefix, "", StringComparison.Ordinal);
}
