using System.Reflection;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;
using System.Xml.Linq;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>The add-in's DLL for one generation, loaded afresh so that it shares no state with another test.</summary>
internal sealed class AddInBuild
{
    public const string Connect = "net48", V8i = "net35";
    public const string Interop = "Bentley.Interop.MicroStationDGN";

    public static readonly XNamespace Keyins =
        "http://www.bentley.com/schemas/1.0/MicroStation/AddIn/KeyinTree.xsd";

    private static readonly string Configuration =
        typeof(AddInBuild).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    public AddInBuild(string framework)
    {
        byte[] image = ForAnyProcessor(File.ReadAllBytes(PathOf(framework)));
        Assembly = new Context(framework).LoadFromStream(new MemoryStream(image));
        using Stream table = Assembly.GetManifestResourceStream("CommandTable.xml")!;
        CommandTable = XDocument.Load(table);
    }

    public Assembly Assembly { get; }

    public XDocument CommandTable { get; }

    public Type Entry => Assembly.GetExportedTypes().Single();

    public Dictionary<string, MethodInfo?> Handlers => CommandTable.Descendants(Keyins + "KeyinHandler").ToDictionary(
        handler => (string)handler.Attribute("Keyin")!, handler => Method((string)handler.Attribute("Function")!));

    public static string Source(string name) => Repository.File($"src/FpsoLayout.MicroStation/{name}");

    /// <summary>With FPSO_BUNDLE naming an unpacked Windows bundle, the tests run that bundle's DLLs.</summary>
    public static string PathOf(string framework) => Environment.GetEnvironmentVariable("FPSO_BUNDLE") is { } bundle
        ? Path.Combine(bundle, "plugins", "microstation", framework == Connect ? "connect" : "v8i", "FpsoLayout.dll")
        : Source($"bin/{Configuration}/{framework}/FpsoLayout.dll");

    /// <summary>The stand-in's assemblies for one generation, by their names.</summary>
    public static Dictionary<string, string> Facades(string framework)
    {
        (string Project, string Name)[] facades =
            [("Interop", Interop), ("Ustation", "ustation"), ("Utilities", "Bentley.MicroStation")];
        return facades.ToDictionary(
            facade => facade.Name,
            facade => Repository.File(
                $"tests/FpsoLayout.StandIn.{facade.Project}/bin/{Configuration}/{framework}/{facade.Name}.dll"));
    }

    /// <summary>The code is plain IL; only its header insists on x86 or x64.</summary>
    private static byte[] ForAnyProcessor(byte[] image)
    {
        var headers = new PEHeaders(new MemoryStream(image));
        BitConverter.TryWriteBytes(image.AsSpan(headers.CorHeaderStartOffset + 16), (int)CorFlags.ILOnly);
        if (headers.CoffHeader.Machine == Machine.Amd64 && System.Runtime.Intrinsics.Arm.ArmBase.Arm64.IsSupported)
        {
            BitConverter.TryWriteBytes(image.AsSpan(headers.CoffHeaderStartOffset), (ushort)Machine.Arm64);
        }

        return image;
    }

    private MethodInfo? Method(string function)
    {
        int dot = function.LastIndexOf('.');
        return Assembly.GetType(function[..dot])
            ?.GetMethod(function[(dot + 1)..], BindingFlags.Public | BindingFlags.Static, [typeof(string)]);
    }

    /// <summary>Unlike the .NET Framework, it lets a facade stand in for an assembly with another key.</summary>
    private sealed class Context(string framework) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName) => assemblyName.Name switch
        {
            "System.Windows.Forms" => typeof(System.Windows.Forms.Control).Assembly,
            Interop => typeof(StandIn.Running).Assembly,
            { } name when Facades(framework).TryGetValue(name, out string? path) => LoadFromAssemblyPath(path),
            _ => null,
        };
    }
}
