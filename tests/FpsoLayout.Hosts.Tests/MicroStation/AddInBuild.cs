using System.Reflection;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;
using System.Xml.Linq;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>The add-in's own DLL for one generation, loaded afresh so that it shares no state with another test's.</summary>
internal sealed class AddInBuild
{
    public const string Connect = "net48", V8i = "net35";

    public static readonly XNamespace Keyins = "http://www.bentley.com/schemas/1.0/MicroStation/AddIn/KeyinTree.xsd";

    public AddInBuild(string framework)
    {
        Assembly = new Context().LoadFromStream(new MemoryStream(ForAnyProcessor(File.ReadAllBytes(PathOf(framework)))));
        using Stream table = Assembly.GetManifestResourceStream("CommandTable.xml")!;
        CommandTable = XDocument.Load(table);
    }

    public static string Configuration { get; } = typeof(AddInBuild).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    public Assembly Assembly { get; }

    public XDocument CommandTable { get; }

    public Type Entry => Assembly.GetExportedTypes().Single();

    public Dictionary<string, MethodInfo?> Handlers => CommandTable.Descendants(Keyins + "KeyinHandler")
        .ToDictionary(handler => (string)handler.Attribute("Keyin")!, handler => Method((string)handler.Attribute("Function")!));

    public static string PathOf(string framework) => Repository.File($"src/FpsoLayout.MicroStation/bin/{Configuration}/{framework}/FpsoLayout.TestBuild.dll");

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

    private MethodInfo? Method(string function) => Assembly.GetType(function[..function.LastIndexOf('.')])
        ?.GetMethod(function[(function.LastIndexOf('.') + 1)..], BindingFlags.Public | BindingFlags.Static, [typeof(string)]);

    private sealed class Context : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name == "System.Windows.Forms" ? typeof(System.Windows.Forms.Control).Assembly : null;
    }
}
