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
        XElement root =
            build.CommandTable.Descendants(AddInBuild.Keyins + "RootKeyinTable").Single().Elements().Single();
        XElement table = build.CommandTable.Descendants(AddInBuild.Keyins + "KeyinTable")
            .Single(candidate => (string?)candidate.Attribute("ID") == (string?)root.Attribute("SubtableRef"));
        string[] keyins = [.. table.Elements()
            .Select(word => $"{root.Attribute("CommandWord")!.Value} {word.Attribute("CommandWord")!.Value}")
            .Order()];

        Assert.Equal(
            "CANCEL CHECK CLEAR DIAGNOSE DIALOG EXPORT IMPORT KEEP OPTIMIZE PLANS RELEASE REPORT SETUP UPDATE",
            string.Join(' ', keyins.Select(keyin => keyin["FPSO ".Length..])));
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
    public void Build_EachGeneration_HasItsBaseClassProcessorAndRuntimeAndNoDependencies(
        string framework, string baseClass, Machine machine, int runtime)
    {
        var build = new AddInBuild(framework);
        using FileStream file = File.OpenRead(AddInBuild.PathOf(framework));
        var headers = new PEHeaders(file);
        AssemblyName[] references = build.Assembly.GetReferencedAssemblies();

        Assert.Equal(baseClass, build.Entry.BaseType!.FullName);
        Assert.Contains(
            build.Entry.GetCustomAttributes(), attribute => attribute.GetType().FullName == baseClass + "Attribute");
        Assert.Equal(
            (machine, machine == Machine.I386),
            (headers.CoffHeader.Machine, headers.CorHeader!.Flags.HasFlag(CorFlags.Requires32Bit)));
        Assert.Equal(runtime, references.Single(reference => reference.Name == "mscorlib").Version!.Major);
        string[] ofWindows = ["mscorlib", "System", "System.Core", "System.Drawing", "System.Windows.Forms"];
        string[] ofBentley =
        [
            "Bentley.Interop.MicroStationDGN, Version=8.0.0.0, Culture=neutral, PublicKeyToken=4bf6c96a266e58d4",
            "Bentley.MicroStation, Version=1.0.0.0, Culture=neutral, PublicKeyToken=4bf6c96a266e58d4",
            "ustation, Version=1.0.0.0, Culture=neutral, PublicKeyToken=9bfed12b64a9b7df",
        ];
        Assert.Equal("FpsoLayout", build.Assembly.GetName().Name);
        IEnumerable<AssemblyName> others = references.Where(name => !ofWindows.Contains(name.Name));
        Assert.Equal(ofBentley, others.Select(name => name.FullName).Order());
    }

    [Fact]
    public void Ribbon_EachButton_IsOnTheTabAndTogetherTheySendEveryKeyin()
    {
        var ribbon = XDocument.Load(AddInBuild.Source("FpsoLayoutRibbon.xml"));
        IEnumerable<string> Names(string kind) =>
            ribbon.Descendants(kind).Select(part => part.Attribute("Name")!.Value).Distinct().Order();

        Assert.All(["Tab", "Group", "Button"], kind => Assert.Equal(Names(kind), Names(kind + "Ref")));
        IEnumerable<string> sent = ribbon.Descendants("Keyin").Select(keyin => keyin.Value.Replace(" ROUTE", ""));
        Assert.Equal(new AddInBuild(AddInBuild.Connect).Handlers.Keys.Order(), sent.Distinct().Order());
    }

    [Fact]
    public void Sources_OutsideTheEntryFolder_NeedOnlyTheInteropAssembly()
    {
        string project = Repository.File("src/FpsoLayout.MicroStation");
        string[] sources = [.. Directory.GetFiles(project, "*.cs", SearchOption.AllDirectories)
            .Where(path => Path.GetRelativePath(project, path).Split(Path.DirectorySeparatorChar)[0]
                is not ("Entry" or "obj"))];

        Assert.NotEmpty(sources);
        Assert.All(sources, path => Assert.DoesNotMatch(BeyondInterop(), File.ReadAllText(path)));
    }

    [GeneratedRegex(@"Bentley\.(?!Interop\.MicroStationDGN|\{)|\bEntry\b|Windows\.Forms|#if")]
    private static partial Regex BeyondInterop();
}
