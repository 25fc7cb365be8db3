using System.Reflection;
using System.Runtime.Loader;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>Holds the stand-in's object model to a table of the metadata of Bentley's own assemblies.</summary>
public sealed class FacadeTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    [SkippableTheory]
    [InlineData(AddInBuild.Connect, "CONNECT")]
    [InlineData(AddInBuild.V8i, "V8i")]
    public void Interop_EachTypeMemberAndValue_IsBentleys(string framework, string generation)
    {
        Type[] types = TypesOf(framework);
        string[] departures = [.. Departures(types, Table(generation))];

        Assert.Contains(types, type => type.Name == "Application");
        Assert.True(departures.Length == 0, string.Join('\n', departures));
    }

    [SkippableFact]
    public void Departures_ConnectsFacadeAgainstV8i_AreTheItemTypes()
    {
        string[] departures = [.. Departures(TypesOf(AddInBuild.Connect), Table("V8i"))];

        Assert.Contains("Element.get_Items: Items ()", departures);
        Assert.Contains("ItemTypePropertyType.PropertyTypeString: 5", departures);
        Assert.All(departures, departure => Assert.Contains("Item", departure));
    }

    private static Type[] TypesOf(string framework) => [.. new AssemblyLoadContext(framework)
        .LoadFromAssemblyPath(AddInBuild.Facades(framework)[AddInBuild.Interop])
        .GetExportedTypes().Where(IsBentleys)];

    /// <summary>By type and member, the signature or value. A type's own row has no member.</summary>
    private static ILookup<(string Type, string Member), string> Table(string generation) =>
        File.ReadLines(Repository.Shared("notes/microstation-api.tsv"))
            .Select(line => line.Split('\t'))
            .Where(row => row[4] == "both" || row[4] == generation)
            .ToLookup(row => (row[1], row[2]), row => row[3].Replace("opt ", "", StringComparison.Ordinal));

    private static IEnumerable<string> Departures(Type[] types, ILookup<(string, string), string> table)
    {
        foreach (Type type in types)
        {
            // A type may leave out some of the real one's interfaces, but not that it is an element.
            string[] real = table[(type.Name, "")].FirstOrDefault("absent").Split([' ', ':', ',']);
            string[] bases = [.. type.GetInterfaces().Where(Counts).Select(face => face.Name)];
            if (real[0] != KindOf(type) || bases.Except(real).Any() || real.Except(bases).Contains("Element"))
            {
                yield return $"{type.Name}: {KindOf(type)} : {string.Join(',', bases)}";
            }

            foreach ((string name, string signature) in MembersOf(type))
            {
                if (!table[(type.Name, name)].Contains(signature))
                {
                    yield return $"{type.Name}.{name}: {signature}";
                }
            }
        }
    }

    private static bool IsBentleys(Type type) => type.Namespace == AddInBuild.Interop;

    private static bool Counts(Type face) => IsBentleys(face) || face == typeof(System.Collections.IEnumerable);

    private static string KindOf(Type type) =>
        type.IsInterface ? "interface" : type.IsEnum ? "enum" : type.IsValueType ? "struct" : "class";

    private static IEnumerable<(string Name, string Signature)> MembersOf(Type type) =>
    [
        .. type.GetMethods(Declared).Select(method => (method.Name, Signature(method.ReturnType, method))),
        .. type.GetConstructors().Select(constructor => (constructor.Name, Signature(typeof(void), constructor))),
        .. type.GetFields(Declared).Where(field => !field.IsSpecialName).Select(field =>
            (field.Name, field.IsLiteral ? $"{field.GetRawConstantValue()}" : field.FieldType.Name)),
    ];

    private static string Signature(Type result, MethodBase method)
    {
        IEnumerable<string> parameters = method.GetParameters()
            .Select(parameter => (parameter.IsOut ? "out " : "") + parameter.ParameterType.Name);
        return $"{result.Name} ({string.Join(", ", parameters)})";
    }
}
