using System.Reflection;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed partial class BuildTests
{
    [Theory]
    [InlineData(AddInBuild.Connect)]
    [InlineData(AddInBuild.V8i)]
    public void CommandTable_KeywordsHandlersAndMethods_MatchOneForOne(string framework)
    {
        var build = new AddInBuild(framework);
        XElement root = build.CommandTable.Descendants(AddInBuild.Keyins + "RootKeyinTable").Single().Elements().Single();
        XElement table = build.CommandTable.Descendants(AddInBuild.Keyins + "KeyinTable")
            .Single(candidate => (string?)candidate.Attribute("ID") == (string?)root.Attribute("SubtableRef"));
        string[] keyins = [.. table.Elements().Select(word => $"{root.Attribute("CommandWord")!.Value} {word.Attribute("CommandWord")!.Value}").Order()];

        Assert.Equal(["FPSO CANCEL", "FPSO CHECK", "FPSO CLEAR", "FPSO EXPORT", "FPSO IMPORT", "FPSO OPTIMIZE", "FPSO SETUP", "FPSO UPDATE"], keyins);
        Assert.Equal(keyins, build.Handlers.Keys.Order());
        Assert.All(build.Handlers, handler =>
        {
            Assert.Equal(handler.Key, $"FPSO {handler.Value?.Name}", ignoreCase: true);
            Assert.Equal(typeof(void), handler.Value!.ReturnType);
        });
    }

    [Theory]
    [InlineData(AddInBuild.Connect, "Bentley.MstnPlatformNET.AddIn", Machine.Amd64, 4)]
    [InlineData(AddInBuild.V8i, "Bentley.MicroStation.AddIn", Machine.I386, 2)]
    public void Build_EachGeneration_HasItsBaseClassProcessorAndRuntimeAndNoDependencies(string framework, string baseClass, Machine machine, int runtime)
    {
        var build = new AddInBuild(framework);
        using FileStream file = File.OpenRead(AddInBuild.PathOf(framework));
        var headers = new PEHeaders(file);
        AssemblyName[] references = build.Assembly.GetReferencedAssemblies();

        Assert.Equal(baseClass, build.Entry.BaseType!.FullName);
        Assert.Contains(build.Entry.GetCustomAttributes(), attribute => attribute.GetType().FullName == baseClass + "Attribute");
        Assert.Equal((machine, machine == Machine.I386), (headers.CoffHeader.Machine, headers.CorHeader!.Flags.HasFlag(CorFlags.Requires32Bit)));
        Assert.Equal(runtime, references.Single(reference => reference.Name == "mscorlib").Version!.Major);
        Assert.Empty(references.Select(reference => reference.Name).Except(["mscorlib", "System", "System.Core", "System.Windows.Forms", "FpsoLayout.StandIn"]));
    }

    [Fact]
    public void Sources_OutsideTheEntryFolder_NeedOnlyTheInteropAssembly()
    {
        string project = Repository.File("src/FpsoLayout.MicroStation");
        string[] sources = [.. Directory.GetFiles(project, "*.cs", SearchOption.AllDirectories)
            .Where(path => Path.GetRelativePath(project, path).Split(Path.DirectorySeparatorChar)[0] is not ("Entry" or "obj"))];

        Assert.NotEmpty(sources);
        Assert.All(sources, path => Assert.DoesNotMatch(BeyondInterop(), File.ReadAllText(path)));
    }

    [GeneratedRegex(@"Bentley\.(?!Interop\.MicroStationDGN)|\bEntry\b|Windows\.Forms|#if")]
    private static partial Regex BeyondInterop();
}
